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

func (m *HostedMatch) awaitOpening(ctx context.Context) error {
	return m.await(ctx, func() (bool, time.Time) { return m.ended || passed(m.opens), m.opens })
}

// Collect opens a turn when its time has come, and returns what stands when it closes.
func (m *HostedMatch) Collect(ctx context.Context, number int, asks []engine.Ask) ([]engine.Exchange, error) {
	if err := m.awaitOpening(ctx); err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if err := m.saveKept(); err != nil {
		return nil, err
	}
	var err error
	if m.openTurn(number, asks) {
		err = m.takeAnswers(ctx, asks)
	}
	exchanges := make([]engine.Exchange, len(asks))
	for i, ask := range asks {
		exchanges[i] = m.seats[ask.Seat].exchange()
	}
	m.update(func() { err = cmp.Or(err, m.failure) })
	return exchanges, err
}

// openTurn reports false for a turn after the organiser's End, which takes no answer.
func (m *HostedMatch) openTurn(number int, asks []engine.Ask) (open bool) {
	m.update(func() {
		m.phase, m.turn, m.closes = engine.Open, number, time.Time{}
		if m.pace.timed {
			m.closes = m.opens.Add(m.timing.Open)
		}
		if m.ended {
			m.phase = engine.Paused
		}
		for _, ask := range asks {
			s := m.seats[ask.Seat]
			s.ask, s.receipt, s.early = ask, s.kept, nil
			s.gone = s.gone && s.Inner == nil
		}
		open = !m.ended
	})
	return open
}

func (m *HostedMatch) takeAnswers(ctx context.Context, asks []engine.Ask) error {
	inner, stopInner := context.WithCancel(ctx)
	var thinking sync.WaitGroup
	for _, ask := range asks {
		if s := m.seats[ask.Seat]; s.Inner != nil {
			thinking.Go(func() { s.answerInside(inner, ask) })
		}
	}
	err := m.await(ctx, func() (bool, time.Time) {
		return m.failure != nil || m.ended || passed(m.closes) || m.allDone(), m.closes
	})
	m.update(m.closeTurn)
	stopInner()
	thinking.Wait()
	// An answer that arrived in time counts, however long it takes to check.
	checkErr := m.await(ctx, func() (bool, time.Time) { return m.checking == 0, time.Time{} })
	return cmp.Or(err, checkErr)
}

func (m *HostedMatch) allDone() bool {
	return !slices.ContainsFunc(m.seats, func(s *seat) bool {
		mayAnswerAgain := s.Inner == nil && !m.pace.fast
		return !s.gone && (s.receipt == nil || mayAnswerAgain)
	})
}

// closeTurn keeps to the schedule that clients work out, unless nobody is left to follow it.
func (m *HostedMatch) closeTurn() {
	m.phase = engine.Paused
	if m.pace.fast || !passed(m.closes) {
		m.opens = time.Now()
	} else {
		m.opens = m.closes.Add(m.timing.Pause)
	}
}

// Finish serves the end of the match when its time has come, and for a while after.
func (m *HostedMatch) Finish(ctx context.Context, state engine.State) {
	_ = m.awaitOpening(ctx) // the result is recorded already
	m.update(func() {
		m.phase = engine.Over
		if parter, ok := state.(engine.Parter); ok {
			last := engine.Ask{Given: []engine.File{parter.Parting()}}
			for _, s := range m.seats {
				s.ask = last
			}
		}
	})
	const programPatience = time.Second
	over := time.Now()
	_ = m.await(ctx, func() (bool, time.Time) {
		until := over.Add(m.pace.linger)
		if !m.pace.fast && slices.ContainsFunc(m.seats, func(s *seat) bool { return s.Program != nil && !s.gone }) {
			until = over.Add(max(m.pace.linger, programPatience))
		}
		return passed(until), until
	})
}

// catchUp holds a request that comes in the instant between a turn's time and its opening.
func (m *HostedMatch) catchUp() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = m.await(ctx, func() (bool, time.Time) {
		if !m.begun {
			// The match loop takes over right after Open, unless the caller has other plans.
			const takeOver = 250 * time.Millisecond
			until := m.seated.Add(takeOver)
			return m.seated.IsZero() || passed(until), until
		}
		if m.phase == engine.Open {
			return m.closes.IsZero() || !passed(m.closes.Add(m.timing.Pause)), time.Time{}
		}
		return m.phase == engine.Over || !passed(m.opens), time.Time{}
	})
}

func (m *HostedMatch) currentPhase() engine.Phase {
	m.lock()
	defer m.mutex.Unlock()
	return m.phaseNow()
}

// phaseNow goes by the clock, which the match loop may not have caught up with.
func (m *HostedMatch) phaseNow() engine.Phase {
	if m.phase == engine.Open && passed(m.closes) {
		return engine.Paused
	}
	return m.phase
}
