package tournament

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"gridarena/engine/match"
	"gridarena/engine/replay"
)

// Running is a match that is being played.
type Running struct {
	Fixture
	// Feed is nil unless the event is watched. Desk is nil unless the game is played over HTTP.
	Feed *replay.Feed
	Desk *match.Desk
	stop context.CancelFunc
}

// Watcher hears of an event's progress, on any goroutine. Its functions may be nil.
type Watcher struct {
	// Live keeps each match in a feed while it runs, and lets remote teams wait for a start by hand.
	Live     bool
	Warn     func(warning string)
	Started  func(m Running)
	Finished func(f Fixture)
}

// runner is the part of a tournament that plays. The tournament's lock guards it.
type runner struct {
	changed            chan struct{}
	paused, unattended bool
	running            map[string]*Running
	prepared           map[string]*match.Entrant
	// retired holds replaced programs, which a match may still be using.
	retired match.Roster
	server  *match.Server
	warned  map[string]bool
}

func newRunner() runner {
	return runner{changed: make(chan struct{}, 1), running: map[string]*Running{}, prepared: map[string]*match.Entrant{}, warned: map[string]bool{}}
}

func (r *runner) wake() {
	select {
	case r.changed <- struct{}{}:
	default:
	}
}

func (r *runner) release() {
	for _, e := range r.prepared {
		e.Close()
	}
	if r.retired.Close(); r.server != nil {
		r.server.Close()
	}
}

// Run plays until the event is finished, and writes the results. After an error, which is never
// scored against anyone, it can be called again.
func (t *Tournament) Run(ctx context.Context, w Watcher) (err error) {
	defer func() { err = cmp.Or(err, t.WriteResults()) }()
	ctx, cancel := context.WithCancelCause(ctx)
	var matches sync.WaitGroup
	defer matches.Wait()
	defer cancel(nil)
	for ctx.Err() == nil {
		if t.Table().Finished {
			matches.Wait() // a server may still be showing the last one's end
			return nil
		}
		if err := t.prepare(ctx, w); err != nil {
			return err
		}
		for _, f := range t.Table().Fixtures {
			if f.Played != nil {
				continue
			}
			own, stop := context.WithCancel(ctx)
			claimed, full := t.claim(f, stop)
			if !claimed {
				if stop(); full {
					break
				}
				continue
			}
			matches.Go(func() {
				if err := t.play(own, f, w); err != nil && own.Err() == nil {
					cancel(fmt.Errorf("match %s: %w", f.ID, err))
				}
				stop()
				t.mutex.Lock()
				defer t.mutex.Unlock()
				delete(t.running, f.ID)
				t.wake()
			})
		}
		select {
		case <-t.changed:
		case <-ctx.Done():
		}
	}
	return context.Cause(ctx)
}

func (t *Tournament) claim(f Fixture, stop context.CancelFunc) (claimed, full bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	// Without a cached table, a result has come since the fixture was read.
	full = t.paused || len(t.running) >= max(t.Parallel, 1) || t.tables[0] == nil ||
		!slices.ContainsFunc(t.tables[0].Fixtures, func(now Fixture) bool { return now.ID == f.ID && now.Played == nil })
	if claimed = !full && t.running[f.ID] == nil; claimed {
		t.running[f.ID] = &Running{Fixture: f, stop: stop}
	}
	return claimed, full
}

func (t *Tournament) warn(w Watcher, warnings []string) {
	for _, warning := range warnings {
		t.mutex.Lock()
		fresh := !t.warned[warning]
		t.warned[warning] = true
		t.mutex.Unlock()
		if fresh && w.Warn != nil {
			w.Warn(warning)
		}
	}
}
