package tournament

import (
	"cmp"
	"context"

	"gridarena/engine/awake"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/tournament/internal/judge"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Running is a match that is being played.
type Running struct {
	Fixture
	// Feed is nil unless the event is watched. Desk is the match as it is hosted, and nil unless the game is played over HTTP.
	Feed *replay.Feed
	Desk *match.HostedMatch
}

// Unready is the error of a team whose program keeps the event from going on.
type Unready = judge.Unready

// Watcher hears of an event's progress, on any goroutine. Its functions may be nil.
type Watcher struct {
	// Live keeps each match in a feed while it runs, and lets remote teams wait for a start by hand.
	Live bool
	// ByHand is that wait alone. With neither, and no countdown set, a match starts once all its teams have connected.
	ByHand bool
	// Warn has the English of what Notice has.
	Warn     func(warning string)
	Notice   func(notice *problem.Problem)
	Started  func(m Running)
	Finished func(f Fixture)
}

// Run plays until the event is finished, and writes the results. After an error, which is never
// scored against anyone, it can be called again.
func (t *Tournament) Run(ctx context.Context, w Watcher) error {
	defer awake.Hold()()
	t.mutex.Lock()
	t.watcher = w
	t.mutex.Unlock()
	t.judge.Serve(judge.Audience{Feeds: w.Live, ByHand: w.Live || w.ByHand, Warn: t.tell, Started: t.started})
	t.keepPictures()
	err := t.runner.Run(ctx, func(f machine.Fixture) {
		if w.Finished != nil {
			w.Finished(fixtureOf(f))
		}
	})
	writeErr := t.WriteResults()
	return cmp.Or(err, writeErr)
}

func (t *Tournament) tell(notice *problem.Problem) {
	t.mutex.Lock()
	w := t.watcher
	t.mutex.Unlock()
	if w.Warn != nil {
		w.Warn(notice.Error())
	}
	if w.Notice != nil {
		w.Notice(notice)
	}
}

func (t *Tournament) started(live judge.Live) {
	t.mutex.Lock()
	w, byCountdown := t.watcher, t.byCountdown
	t.mutex.Unlock()
	if byCountdown {
		countDown(live.Hosted)
	}
	if w.Started != nil {
		w.Started(Running{Fixture: fixtureOf(live.Fixture), Feed: live.Feed, Desk: live.Hosted})
	}
}

func (t *Tournament) runningOf(m *runner.Match) Running {
	live, _ := t.judge.Live(m) // until its seats are ready, it has no feed, and is not hosted
	return Running{Fixture: fixtureOf(m.Fixture), Feed: live.Feed, Desk: live.Hosted}
}

// Running returns the match with that id, or nil unless it is being played.
func (t *Tournament) Running(id string) *Running {
	m := t.runner.Match(id)
	if m == nil {
		return nil
	}
	return new(t.runningOf(m))
}

// AllRunning returns the matches that are being played, the oldest first.
func (t *Tournament) AllRunning() (all []Running) {
	for _, m := range t.runner.Matches() {
		all = append(all, t.runningOf(m))
	}
	return all
}

// HasWork reports whether Run would find a match to judge.
func (t *Tournament) HasWork() bool {
	for range t.machine.Pending {
		return true
	}
	return false
}
