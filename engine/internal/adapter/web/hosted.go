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

// Desk runs one match's clock and takes its answers. Its methods are safe for concurrent use,
// but only the match loop calls Begin, Collect, Finish and Close.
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

// Open seats the guests, and starts the local programs. The caller closes the desk.
func Open(ctx context.Context, plan Plan) (*Desk, error) {
	d := &Desk{plan: plan, timing: plan.Protocol.Timing(), changed: make(chan struct{}), watch: awake.Start()}
	var err error
	if d.pace, err = paceOf(plan); err != nil {
		return nil, err
	}
	for i, guest := range plan.Guests {
		if other := slices.IndexFunc(plan.Guests, func(g Guest) bool { return g.Token == guest.Token }); other < i {
			return nil, sameToken.New(plan.Guests[other].Name, guest.Name)
		}
		d.names = append(d.names, guest.Name)
		d.seats = append(d.seats, newSeat(d, i, guest))
	}
	if plan.Server != nil {
		plan.Server.attach(d)
	}
	var starts errgroup.Group
	for _, s := range d.seats {
		starts.Go(func() error { return s.launch(ctx) })
	}
	if err := starts.Wait(); err != nil {
		d.Close()
		return nil, err
	}
	d.update(func() { d.seated = time.Now() })
	return d, nil
}

// Begin starts the countdown to the first turn. Each answer goes to record before it is acknowledged.
func (d *Desk) Begin(first int, record func(engine.Receipt) error) {
	d.record = record
	d.update(func() {
		d.turn = first
		d.begun = true
		switch {
		case !d.opens.IsZero():
			d.setOpening(d.opens) // the organiser was quicker
		case !d.pace.manual:
			d.startIn(d.pace.countdown)
		}
	})
}

func (d *Desk) awaitBegin(ctx context.Context) {
	_ = d.await(ctx, func() (bool, time.Time) { return d.begun || d.phase == engine.Over, time.Time{} }) // a client that left needs no reply
}

// update changes the desk, and wakes all who wait on it.
func (d *Desk) update(change func()) {
	d.lock()
	defer d.mutex.Unlock()
	change()
	close(d.changed)
	d.changed = make(chan struct{})
}

// await waits until ready, which runs under the lock, says so. It may name a time to be asked again.
func (d *Desk) await(ctx context.Context, ready func() (done bool, again time.Time)) error {
	for {
		d.lock()
		done, again := ready()
		changed := d.changed
		d.mutex.Unlock()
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
func (d *Desk) Close() {
	if d.plan.Server != nil {
		d.plan.Server.detach(d)
	}
	d.update(func() { d.phase = engine.Over })
	for _, s := range d.seats {
		s.close()
	}
}
