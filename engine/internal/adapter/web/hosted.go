package web

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/awake"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/program"
)

// Plan describes a match over HTTP.
type Plan struct {
	Game     engine.WebGame
	Protocol engine.Protocol
	// Server is nil when every guest is inside arena.
	Server   *Server
	Guests   []Guest
	Settings engine.Settings
	// ByHand makes remote teams wait for Start, unless the settings give a countdown. Untimed turns wait for every answer.
	ByHand, Untimed bool
	Memory          int64
}

// Guest is who sits in a seat: a bot or a person inside arena, a local program, or else a remote team.
type Guest struct {
	Name, Token string
	Inner       adapter.Seat
	Human       bool
	Program     *program.Program
}

func (g Guest) remote() bool { return g.Inner == nil && g.Program == nil }

// HostedMatch runs one match's clock and takes its answers. Its methods are safe for concurrent use,
// but only the match loop calls Begin, Collect, Finish and Close.
type HostedMatch = Desk

// Desk is HostedMatch under its released name, which the declaration must keep.
type Desk struct {
	plan   Plan
	timing engine.Timing
	pace   pace
	id     int
	names  []string
	seats  []*seat
	record func(engine.Receipt) error

	mutex sync.Mutex
	// changed is closed, and replaced, whenever something happens.
	changed chan struct{}
	phase   engine.Phase
	turn    int
	// begun says that the match loop has taken over, and ended that the organiser has called the end.
	begun, ended bool
	// seated is when Open returned.
	seated time.Time
	// opens is when the present turn opened, or when the next will. It is zero until the start is set.
	start, opens, closes time.Time
	// elapsed is how long the remote teams had had before the match was cut off.
	elapsed time.Duration
	// watch notices a sleep, which moves those times on.
	watch awake.Stopwatch
	// promised is the latest time that teams were told the match would not start before.
	promised time.Time
	// checking counts the answers that arrived in time and are not accepted or refused yet.
	checking int
	failure  error
}

// pace is the settings that every game over HTTP has.
type pace struct {
	countdown, linger time.Duration
	manual, fast      bool
	// timed is false when turns have no deadline.
	timed bool
}

func paceOf(plan Plan) (p pace, err error) {
	remote := slices.ContainsFunc(plan.Guests, Guest.remote)
	word, paceErr := plan.Settings.Choice("pace", "clock", "fast")
	p.fast = word == "fast" || plan.Untimed
	p.timed = !plan.Untimed && slices.ContainsFunc(plan.Guests, func(g Guest) bool { return g.Inner == nil })
	if remote {
		p.countdown, p.linger = 10*time.Second, 3*time.Second
	}
	given, set := plan.Settings.Find("start-in")
	p.manual = strings.EqualFold(given.Value, "manual") || !set && remote && plan.ByHand
	if !p.manual {
		p.countdown, err = plan.Settings.Duration("start-in", p.countdown)
	}
	var lingerErr error
	p.linger, lingerErr = plan.Settings.Duration("linger", p.linger)
	return p, cmp.Or(paceErr, err, lingerErr)
}

// Open seats the guests, and starts the local programs. The caller closes the match.
func Open(ctx context.Context, plan Plan) (*HostedMatch, error) {
	pace, err := paceOf(plan)
	if err != nil {
		return nil, err
	}
	m := &HostedMatch{plan: plan, timing: plan.Protocol.Timing(), pace: pace, changed: make(chan struct{}), watch: awake.Start()}
	for i, guest := range plan.Guests {
		if other := slices.IndexFunc(plan.Guests, func(g Guest) bool { return g.Token == guest.Token }); other < i {
			return nil, sameToken.New(plan.Guests[other].Name, guest.Name)
		}
		m.names = append(m.names, guest.Name)
		m.seats = append(m.seats, newSeat(m, i, guest))
	}
	if plan.Server != nil {
		plan.Server.attach(m)
	}
	var starts errgroup.Group
	for _, s := range m.seats {
		starts.Go(func() error { return s.launch(ctx) })
	}
	if err := starts.Wait(); err != nil {
		m.Close()
		return nil, err
	}
	m.update(func() { m.seated = time.Now() })
	return m, nil
}

// Begin starts the countdown to the first turn. Each answer goes to record before it is acknowledged.
func (m *HostedMatch) Begin(first int, record func(engine.Receipt) error) {
	m.record = record
	m.update(func() {
		m.turn = first
		m.begun = true
		switch {
		case !m.opens.IsZero():
			m.setOpening(m.opens) // the organiser was quicker
		case !m.pace.manual:
			m.startIn(m.pace.countdown)
		}
	})
}

func (m *HostedMatch) awaitBegin(ctx context.Context) {
	// A client that left needs no reply.
	_ = m.await(ctx, func() (bool, time.Time) { return m.begun || m.phase == engine.Over, time.Time{} })
}

// update changes the match, and wakes all who wait on it.
func (m *HostedMatch) update(change func()) {
	m.lock()
	defer m.mutex.Unlock()
	change()
	close(m.changed)
	m.changed = make(chan struct{})
}

// await waits until ready, which runs under the lock, says so. It may name a time to be asked again.
func (m *HostedMatch) await(ctx context.Context, ready func() (done bool, again time.Time)) error {
	for {
		m.lock()
		done, again := ready()
		changed := m.changed
		m.mutex.Unlock()
		if done {
			return nil
		}
		var due <-chan time.Time
		if !again.IsZero() {
			due = time.After(time.Until(again))
		}
		select {
		case <-changed:
		case <-due:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

// Close ends the local programs, and leaves the server.
func (m *HostedMatch) Close() {
	if m.plan.Server != nil {
		m.plan.Server.detach(m)
	}
	m.update(func() { m.phase = engine.Over })
	for _, s := range m.seats {
		s.close()
	}
}
