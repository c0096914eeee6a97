// Package runner has an event's matches judged: which start when, and which results count. It
// draws nothing, and plays no match itself.
package runner

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"sync"

	"gridarena/engine/logbook"
	"gridarena/engine/tournament/internal/machine"
)

// Judge plays matches. Its methods are called on many goroutines.
type Judge interface {
	// Ready readies the program of every team that plays.
	Ready(ctx context.Context) error
	// Needs must not call the machine.
	Needs(t machine.Ticket) Needs
	// Play plays a match to its end. An error is never a team's doing.
	Play(ctx context.Context, m *Match) (machine.Outcome, error)
	// Discard removes what is left of an outcome that will never count.
	Discard(outcome machine.Outcome)
	// Waits reports whether a match stands ready for the organiser's word.
	Waits(m *Match) bool
}

// Needs is what a match takes while it runs.
type Needs struct {
	Cores int
	// Exclusive lists the teams that can be in no other match meanwhile.
	Exclusive []string
	// Remote says that people take part, so that it cannot be played again on the quiet.
	Remote bool
}

// Runner is safe for concurrent use, but only one Run may be going on.
type Runner struct {
	machine *machine.Machine
	judge   Judge
	// parallel is the most matches at once, and cores what they share.
	parallel, cores int
	woken           chan struct{}

	mutex   sync.Mutex
	running map[string]*Match
	started int64
	// alone holds the matches that must have the computer to themselves, and slow the programs
	// that ran out of time even then.
	alone    map[string]bool
	slow     map[program]bool
	failure  error
	attended bool
}

type program struct {
	team  string
	since int
}

// New returns a runner that is not running yet.
func New(m *machine.Machine, judge Judge, parallel, cores int) *Runner {
	return &Runner{
		machine: m, judge: judge, parallel: max(parallel, 1), cores: cores, woken: make(chan struct{}, 1),
		running: map[string]*Match{}, alone: map[string]bool{}, slow: map[program]bool{},
	}
}

// Attend says whether a director is leading a hall through the event, for which Run may then wait.
func (r *Runner) Attend(attended bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.attended = attended
	r.wake()
}

func (r *Runner) wake() {
	select {
	case r.woken <- struct{}{}:
	default:
	}
}

// Run judges until nothing is left that it can wait for. After a failure it starts no match, but
// lets those that are under way finish. It tells of each result that counts.
func (r *Runner) Run(ctx context.Context, counted func(machine.Fixture)) error {
	var matches sync.WaitGroup
	defer matches.Wait()
	r.fail(nil)
	readyAfter := -1
	for ctx.Err() == nil {
		changed := r.machine.Changed()
		decisions := r.machine.DecisionCount()
		if decisions != readyAfter && !r.mustStop() {
			readyAfter = decisions
			if err := r.judge.Ready(ctx); err != nil {
				r.fail(err)
			}
		}
		for _, m := range r.schedule(ctx) {
			matches.Go(func() { r.play(m, counted) })
		}
		if r.idle() && r.mustStop() {
			return r.failed()
		}
		select {
		case <-changed:
		case <-r.woken:
		case <-ctx.Done():
		}
	}
	return context.Cause(ctx)
}

func (r *Runner) mustStop() bool { return r.failed() != nil || r.isDone() }

// isDone reports whether the event is finished, or waits for a hall that nobody is leading.
func (r *Runner) isDone() bool {
	for range r.machine.Pending {
		return false
	}
	r.mutex.Lock()
	attended := r.attended
	r.mutex.Unlock()
	return !attended || r.machine.Table(machine.Official).Finished
}

func (r *Runner) idle() bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return len(r.running) == 0
}

// fail keeps the first failure, or with nil forgets it.
func (r *Runner) fail(err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if err == nil || r.failure == nil {
		r.failure = err
	}
}

func (r *Runner) failed() error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.failure
}

// Match returns the match with that id, or nil unless it is being played.
func (r *Runner) Match(id string) *Match {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.running[id]
}

// Matches returns those that are being played, in the order in which they were started.
func (r *Runner) Matches() []*Match {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.SortedFunc(maps.Values(r.running), func(a, b *Match) int { return int(a.number - b.number) })
}

func (r *Runner) play(m *Match, counted func(machine.Fixture)) {
	fixture, err := r.judgeAndCount(m)
	calledOff := m.ctx.Err() != nil || errors.Is(err, machine.ErrCalledOff)
	if err != nil && !calledOff {
		r.fail(inMatch.New(m.Name(), err))
	}
	if err == nil {
		m.state.Store(int32(Counted))
		counted(fixture)
	} else {
		m.state.Store(int32(CalledOff))
	}
	m.stop()
	r.mutex.Lock()
	defer r.mutex.Unlock()
	delete(r.running, m.ID)
	r.wake()
}

func (r *Runner) judgeAndCount(m *Match) (fixture machine.Fixture, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			logbook.Add(fmt.Sprintf("match %s: %v\n%s", m.ID, cause, debug.Stack()))
			err = panicked.New(logbook.Path())
		}
	}()
	outcome, err := r.judge.Play(m.ctx, m)
	if err != nil {
		return fixture, err
	}
	if r.mustPlayAlone(m, outcome) {
		r.judge.Discard(outcome)
		return fixture, machine.ErrCalledOff
	}
	return r.machine.Count(m.Ticket, outcome)
}
