package web

import (
	"context"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
)

// thinker has an early answer, and a better one once it is told to finish.
type thinker struct {
	engine.Bot
	thinking, finish chan struct{}
}

func (thinker) EarlyAnswer(engine.Ask) ([]byte, error) { return []byte("early"), nil }

func (b thinker) AnswerContext(ctx context.Context, _ engine.Ask) ([]byte, error) {
	close(b.thinking)
	select {
	case <-b.finish:
		return []byte("better"), nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func TestASlowBotsEarlyAnswerStandsUnlessItFinishes(t *testing.T) {
	for _, want := range []string{"early", "better"} {
		r := newRig(t, unlimited)
		bot := thinker{thinking: make(chan struct{}), finish: make(chan struct{})}
		guests := []Guest{{Name: "red", Token: "red", Inner: adapter.Builtin{Bot: bot}}, {Name: "blue", Token: "blue"}}
		m, err := Open(t.Context(), Plan{Game: r.game, Protocol: echo{}, Server: r.Server, Guests: guests, ByHand: true})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(m.Close)
		exchanges := r.collect(m, "state")
		m.Start(0)
		<-bot.thinking
		if want == "better" {
			close(bot.finish)
			r.await("the better answer", func() bool { return m.Live().Seats[0].Receipt != nil })
		}
		m.End()
		e := exchanges()[0]
		if e.Answer == nil || string(e.Answer.Data) != want || e.Sent != 1 || e.Fault != "" {
			t.Errorf("want one %s answer, got %+v", want, e.Reply)
		}
	}
}

func TestATeamWasLastHeardAtItsLastRequest(t *testing.T) {
	r := newRig(t, unlimited)
	m, _ := r.play("state")
	for range 2 {
		before := time.Now()
		r.get("red", "/1")
		if at, heard := m.LastHeard(0); !heard || at.Before(before) {
			t.Errorf("red was heard at %v, and called after %v", at, before)
		}
	}
	if at, heard := m.LastHeard(1); heard {
		t.Errorf("blue was heard at %v", at)
	}
}
