package runner

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"testing/synctest"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

var errDiskFull = errors.New("the disk is full")

// ending is how the test ends a match.
type ending func(machine.Ticket) (machine.Outcome, error)

func normally(t machine.Ticket) (machine.Outcome, error) {
	return paper.OutcomeOf(t, paper.Higher), nil
}

func outOfTime(t machine.Ticket) (machine.Outcome, error) {
	outcome := paper.OutcomeOf(t, paper.Higher)
	outcome.Result.Players[0].Faults = map[engine.Verdict]int{engine.Timeout: 1}
	return outcome, nil
}

func inFailure(machine.Ticket) (machine.Outcome, error) { return machine.Outcome{}, errDiskFull }

func inPanic(machine.Ticket) (machine.Outcome, error) { panic("a bug") }

// bench is a round robin of four, whose matches run until the test ends them. It is their Judge.
type bench struct {
	*Runner
	needs   Needs
	endings map[string]chan ending
	stopped chan error
}

func (b *bench) Ready(context.Context) error { return nil }

func (b *bench) Needs(machine.Ticket) Needs { return b.needs }

func (b *bench) Discard(machine.Outcome) {}

func (b *bench) Waits(*Match) bool { return false }

func (b *bench) Play(ctx context.Context, m *Match) (machine.Outcome, error) {
	select {
	case end := <-b.endings[m.ID]:
		return end(m.Ticket)
	case <-ctx.Done():
		return machine.Outcome{}, ctx.Err()
	}
}

func startBench(t *testing.T, parallel, cores int, needs Needs) *bench {
	terms := paper.TermsOf("robots", engine.RoundRobin, 4)
	terms.Listed = true
	m := paper.Open(terms)
	b := &bench{needs: needs, endings: map[string]chan ending{}, stopped: make(chan error, 1)}
	for _, f := range m.Table(machine.Official).Fixtures {
		b.endings[f.ID] = make(chan ending)
	}
	b.Runner = New(m, b, parallel, cores)
	go func() { b.stopped <- b.Run(t.Context(), func(machine.Fixture) {}) }()
	synctest.Wait()
	return b
}

// state lists the matches that run, and counts those that are judged.
func (b *bench) state() string {
	var ids []string
	for _, m := range b.Matches() {
		ids = append(ids, m.ID)
	}
	return fmt.Sprint(ids, b.machine.Table(machine.Official).Matches())
}

type step func(*bench)

func end(id string, how ending) step { return func(b *bench) { b.endings[id] <- how } }

func decide(kind machine.Kind, entrant string) step {
	return func(b *bench) { testkit.Must(paper.Decide(b.machine, machine.Decision{Kind: kind, Entrant: entrant})) }
}

func TestMatchesAtOnceFitTheComputerAndTheTeams(t *testing.T) {
	for _, c := range []struct {
		name            string
		parallel, cores int
		needs           Needs
		want            string
	}{
		{"one at a time", 1, 8, Needs{Cores: 1}, "[r1-p1] 0"},
		{"as many as asked for", 3, 8, Needs{Cores: 1}, "[r1-p1 r1-p2 r2-p1] 0"},
		{"no more than the cores serve", 8, 5, Needs{Cores: 2}, "[r1-p1 r1-p2] 0"},
		{"one even if it needs more", 8, 1, Needs{Cores: 2}, "[r1-p1] 0"},
		{"remote teams need no core", 2, 0, Needs{Remote: true}, "[r1-p1 r1-p2] 0"},
		{"a remote team is in one at a time", 8, 8, Needs{Remote: true, Exclusive: []string{"e1"}}, "[r1-p1] 0"},
	} {
		synctest.Test(t, func(t *testing.T) {
			paper.Expect(t, c.name, startBench(t, c.parallel, c.cores, c.needs).state(), c.want)
		})
	}
}

func TestWhatFollowsAnEndingOrADecision(t *testing.T) {
	t.Setenv("ARENA_HOME", t.TempDir())
	timeOut, failure := end("r1-p1", outOfTime), end("r1-p1", inFailure)
	first, second := end("r1-p1", normally), end("r1-p2", normally)
	pause := decide(machine.Pause, "")
	for _, c := range []struct {
		name      string
		steps     []step
		after     string
		stoppedBy error
	}{
		{"the next takes a free place", []step{first}, "[r1-p2 r2-p1] 1", nil},
		{"a pause lets matches end, and starts none", []step{pause, first}, "[r1-p2] 1", nil},
		{"judging goes on", []step{pause, first, decide(machine.Resume, "")}, "[r1-p2 r2-p1] 1", nil},
		{"a withdrawal calls its match off", []step{pause, decide(machine.Withdraw, "e1")}, "[r1-p2] 0", nil},
		{"a time-out in company does not count", []step{timeOut}, "[r1-p2] 0", nil},
		{"its match is played again alone", []step{timeOut, second}, "[r1-p1] 1", nil},
		{"and then it counts", []step{timeOut, second, timeOut}, "[r2-p1 r2-p2] 2", nil},
		{"a failure starts no match", []step{failure}, "[r1-p2] 0", nil},
		{"but keeps the one under way", []step{failure, second}, "[] 1", errDiskFull},
		{"a panic is a failure", []step{end("r1-p1", inPanic), second}, "[] 1", panicked},
	} {
		synctest.Test(t, func(t *testing.T) {
			b := startBench(t, 2, 2, Needs{Cores: 1})
			for _, step := range c.steps {
				step(b)
				synctest.Wait()
			}
			paper.Expect(t, c.name, b.state(), c.after)
			var err error
			if len(b.stopped) > 0 {
				err = <-b.stopped
			}
			if !errors.Is(err, c.stoppedBy) {
				t.Errorf("%s: it has stopped with %v, want %v", c.name, err, c.stoppedBy)
			}
		})
	}
}
