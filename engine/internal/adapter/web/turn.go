package web

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"gridarena/engine"
)

func passed(t time.Time) bool { return !t.IsZero() && !time.Now().Before(t) }

func (d *Desk) awaitOpening(ctx context.Context) error {
	return d.await(ctx, func() (bool, time.Time) { return d.ended || passed(d.opens), d.opens })
}

// Collect opens a turn when its time has come, and returns what stands when it closes.
func (d *Desk) Collect(ctx context.Context, number int, asks []engine.Ask) ([]engine.Exchange, error) {
	if err := cmp.Or(d.awaitOpening(ctx), ctx.Err()); err != nil {
		return nil, err
	}
	var err error
	if d.openTurn(number, asks) {
		err = d.takeAnswers(ctx, asks)
	}
	exchanges := make([]engine.Exchange, len(asks))
	for i, ask := range asks {
		exchanges[i] = d.seats[ask.Seat].exchange()
	}
	d.update(func() { err = cmp.Or(err, d.failure) })
	return exchanges, err
}

// openTurn reports false for a turn after the organiser's End, which takes no answer.
func (d *Desk) openTurn(number int, asks []engine.Ask) (open bool) {
	d.update(func() {
		d.phase, d.turn, d.closes = engine.Open, number, time.Time{}
		if d.pace.timed {
			d.closes = d.opens.Add(d.timing.Open)
		}
		if d.ended {
			d.phase = engine.Paused
		}
		for _, ask := range asks {
			s := d.seats[ask.Seat]
			s.ask, s.receipt, s.early = ask, nil, nil
			s.gone = s.gone && s.Inner == nil
		}
		open = !d.ended
	})
	return open
}

func (d *Desk) takeAnswers(ctx context.Context, asks []engine.Ask) error {
	inner, stopInner := context.WithCancel(ctx)
	var thinking sync.WaitGroup
	for _, ask := range asks {
		if s := d.seats[ask.Seat]; s.Inner != nil {
			thinking.Go(func() { s.answerInside(inner, ask) })
		}
	}
	err := d.await(ctx, func() (bool, time.Time) {
		return d.failure != nil || d.ended || passed(d.closes) || d.allDone(), d.closes
	})
	d.update(d.closeTurn)
	stopInner()
	thinking.Wait()
	// An answer that arrived in time counts, however long it takes to check.
	return cmp.Or(err, d.await(ctx, func() (bool, time.Time) { return d.checking == 0, time.Time{} }))
}

func (d *Desk) allDone() bool {
	return !slices.ContainsFunc(d.seats, func(s *seat) bool {
		return !s.gone && (s.receipt == nil || s.Inner == nil && !d.pace.fast)
	})
}

// closeTurn keeps to the schedule that clients work out, unless nobody is left to follow it.
func (d *Desk) closeTurn() {
	d.phase = engine.Paused
	if d.pace.fast || !passed(d.closes) {
		d.opens = time.Now()
	} else {
		d.opens = d.closes.Add(d.timing.Pause)
	}
}

// Finish serves the end of the match when its time has come, and for a while after.
func (d *Desk) Finish(ctx context.Context, state engine.State) {
	_ = d.awaitOpening(ctx) // the result is recorded already
	d.update(func() {
		d.phase = engine.Over
		if parter, ok := state.(engine.Parter); ok {
			last := engine.Ask{Given: []engine.File{parter.Parting()}}
			for _, s := range d.seats {
				s.ask = last
			}
		}
	})
	const programPatience = time.Second
	over := time.Now()
	_ = d.await(ctx, func() (bool, time.Time) {
		until := over.Add(d.pace.linger)
		if !d.pace.fast && slices.ContainsFunc(d.seats, func(s *seat) bool { return s.Program != nil && !s.gone }) {
			until = over.Add(max(d.pace.linger, programPatience))
		}
		return passed(until), until
	})
}

// catchUp holds a request that comes in the instant between a turn's time and its opening.
func (d *Desk) catchUp() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = d.await(ctx, func() (bool, time.Time) {
		if !d.begun {
			// The match loop takes over right after Open, unless the caller has other plans.
			const takeOver = 250 * time.Millisecond
			until := d.seated.Add(takeOver)
			return d.seated.IsZero() || passed(until), until
		}
		if d.phase == engine.Open {
			return d.closes.IsZero() || !passed(d.closes.Add(d.timing.Pause)), time.Time{}
		}
		return d.phase == engine.Over || !passed(d.opens), time.Time{}
	})
}

func (d *Desk) currentPhase() engine.Phase {
	d.lock()
	defer d.mutex.Unlock()
	return d.phaseNow()
}

// phaseNow goes by the clock, which the match loop may not have caught up with.
func (d *Desk) phaseNow() engine.Phase {
	if d.phase == engine.Open && passed(d.closes) {
		return engine.Paused
	}
	return d.phase
}
