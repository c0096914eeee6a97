package web

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/problem"
)

// seat is one guest's place in one match.
type seat struct {
	Guest
	match  *HostedMatch
	number int
	local
	// team is nil for a guest inside arena.
	team      *team
	allowance *allowance
	room      room
	last      lastAnswer
	// arrived is closed by the first request.
	arrived chan struct{}

	// The match's lock guards the rest.
	connected, gone bool
	ask             engine.Ask
	receipt         *engine.Receipt
	// kept is the receipt with which it begins a match that was cut off, or nil.
	kept *engine.Receipt
	// early is a slow built-in bot's first answer, which counts only while it has no receipt.
	early *engine.File
	// queue is closed when the team's last submission is dealt with, so that they count in order.
	queue   chan struct{}
	refusal error
	log     requestLog
	took    time.Duration
}

func newSeat(m *HostedMatch, number int, guest Guest) *seat {
	site := m.plan.Game.Site()
	return &seat{Guest: guest, match: m, number: number, allowance: newAllowance(site), room: newRoom(site), arrived: make(chan struct{})}
}

func (s *seat) arrive() {
	s.match.mutex.Lock()
	defer s.match.mutex.Unlock()
	if !s.connected {
		s.connected = true
		close(s.arrived)
	}
}

func (s *seat) outOfRoom() bool { return s.room.full() && s.match.currentPhase() == engine.Open }

// view never waits. If its start is told to the team, the match is bound by it.
func (s *seat) view(told bool) (engine.WebSeatView, engine.Ask) {
	m := s.match
	m.lock()
	defer m.mutex.Unlock()
	view := engine.WebSeatView{
		ID: m.id, Seat: s.number, Names: m.names, Protocol: m.plan.Protocol, Phase: m.phaseNow(), Start: m.start, Receipt: s.receipt,
	}
	if m.start.IsZero() && told {
		m.promised = time.Now().Add(2 * time.Second).Truncate(time.Second)
		view.Start = m.promised
	}
	return view, s.ask
}

// submit is engine.WebSeat's Submit.
func (s *seat) submit(body []byte) (engine.Receipt, int, error) {
	arrival := time.Now()
	receipt, turn, err := s.submitInOrder(body)
	answer := Answer{At: arrival, Refusal: err}
	if err == nil {
		answer.Turn, answer.Figures = turn, receipt.Figures
	}
	s.last.set(answer)
	if s.team != nil {
		s.team.last.set(answer)
	}
	return receipt, turn, err
}

func (s *seat) submitInOrder(body []byte) (receipt engine.Receipt, turn int, err error) {
	m := s.match
	var ahead chan struct{}
	done := make(chan struct{})
	defer close(done)
	m.update(func() {
		if m.phaseNow() != engine.Open {
			err = engine.ErrClosed
			return
		}
		m.checking++
		turn = m.turn
		receipt = engine.Receipt{Seat: s.number, At: time.Since(m.opens), Sent: 1}
		if s.remote() {
			receipt.At += m.elapsed
		}
		ahead, s.queue = s.queue, done
	})
	if err != nil {
		return receipt, turn, err
	}
	// Deferred, so that not even a panic over one answer can hold the turn open.
	defer m.update(func() { m.checking-- })
	if ahead != nil {
		<-ahead
	}
	err = s.accept(&receipt, body)
	return receipt, turn, err
}

func (s *seat) accept(receipt *engine.Receipt, body []byte) error {
	m := s.match
	var earlier *engine.File
	m.update(func() {
		if s.receipt != nil {
			earlier = s.receipt.Answer
			receipt.Sent = s.receipt.Sent + 1
		}
	})
	answer, figures, err := m.plan.Protocol.Accept(s.number, earlier, body)
	if err != nil {
		m.update(func() { s.refusal = err })
		return err
	}
	if s.repeatsKept(answer) {
		*receipt = *s.kept
		return nil
	}
	receipt.Answer, receipt.Figures = &engine.File{Name: answerName, Data: answer}, figures
	if s.Inner != nil && !s.Human {
		receipt.At = 0 // a built-in bot's match must not depend on the computer's speed
	} else if err := s.save(*receipt, earlier); err != nil {
		m.update(func() { m.failure = err })
		return engine.ErrUnsaved
	}
	m.update(func() { s.receipt = receipt })
	return nil
}

func (s *seat) save(receipt engine.Receipt, earlier *engine.File) error {
	repeated := earlier != nil && bytes.Equal(earlier.Data, receipt.Answer.Data)
	if !repeated {
		s.room.take(len(receipt.Answer.Data))
	}
	return s.match.record(receipt)
}

// answerEarly is no submission, so that the later answer is not counted as a second one.
func (s *seat) answerEarly(ask engine.Ask) {
	builtin, _ := s.Inner.(adapter.Builtin)
	bot, ok := builtin.Bot.(engine.EarlyBot)
	if !ok {
		return
	}
	answer, err := bot.EarlyAnswer(ask)
	if err != nil {
		return // the full answer meets the same fault, and reports it
	}
	s.match.update(func() {
		if s.match.phaseNow() == engine.Open {
			s.early = &engine.File{Name: answerName, Data: answer}
		}
	})
}

func (s *seat) answerInside(ctx context.Context, ask engine.Ask) {
	s.answerEarly(ask)
	e, err := s.Inner.Ask(ctx, ask)
	if err == nil && e.Answer != nil {
		_, _, err = s.submit(e.Answer.Data)
	}
	failed := err != nil && ctx.Err() == nil && !errors.Is(err, engine.ErrClosed)
	s.match.update(func() {
		s.gone = e.Answer == nil
		s.took = e.Time
		if failed {
			s.match.failure = problem.About(s.Name, err)
		}
	})
}

// exchange is the record of the turn that has just closed.
func (s *seat) exchange() engine.Exchange {
	e := engine.Exchange{Reply: engine.Reply{Seat: s.number}}
	var gone bool
	s.match.update(func() {
		gone = s.gone
		switch {
		case s.receipt != nil:
			e.Reply, e.Time = s.receipt.Reply(), cmp.Or(s.took, s.receipt.At)
		case s.early != nil:
			e.Answer, e.Sent = s.early, 1
		case s.refusal != nil:
			e.Fail(engine.Unreadable, answerRefused.New(s.refusal))
		case s.match.ended:
			e.Fail(engine.NoAnswer, endedEarly)
		case s.log.late:
			e.Fail(engine.Timeout, answerLate)
		case s.connected || s.Inner != nil:
			e.Fail(engine.NoAnswer, silent)
		default:
			e.Fail(engine.NoAnswer, notConnected)
		}
		e.Wrote = s.log.take()
		s.refusal = nil
	})
	s.describeProgram(&e, gone)
	if e.Fault != "" {
		e.Fail(e.Fault, problem.Hide(e.CauseOfFault(), s.Token, hiddenToken))
	}
	for i := range e.Wrote {
		e.Wrote[i].Data = bytes.ReplaceAll(e.Wrote[i].Data, []byte(s.Token), []byte(hiddenToken))
	}
	return e
}

const (
	answerName  = "answer.json"
	hiddenToken = "<token>"
)
