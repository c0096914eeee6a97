package tournament

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/maps"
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

// Bot returns the bot that an entrant plays with now.
func (t *Tournament) Bot(name string) string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if bot, replaced := t.facts.bots[name]; replaced && match.IsPath(bot) {
		return textfile.Resolve(t.Dir, bot)
	} else if replaced {
		return bot
	}
	return t.Entrants[slices.Index(t.Names, name)].Bot
}

// prepare copies and builds every program that is not ready yet, so that a broken one is found at once.
func (t *Tournament) prepare(ctx context.Context, w Watcher) error {
	for i, name := range t.Names {
		t.mutex.Lock()
		ready := t.prepared[name] != nil || t.facts.out[name]
		t.mutex.Unlock()
		if ready {
			continue
		}
		e, err := match.Prepare(ctx, t.game, name, t.Bot(name))
		if err != nil {
			return fmt.Errorf("%s cannot play until its program is mended or replaced, or it is disqualified: %w", name, err)
		}
		e.Token = t.Entrants[i].Token
		t.warn(w, e.Warnings)
		if err := t.seat(e); err != nil {
			return err
		}
	}
	return nil
}

func (t *Tournament) seat(e *match.Entrant) (err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if e.Remote() {
		if t.server == nil {
			if t.server, err = match.Listen(t.game, t.Listen); err != nil {
				return err
			}
		}
		e.Token = cmp.Or(e.Token, match.NewToken())
		t.server.Admit(e.Token)
	}
	t.prepared[e.Name] = e
	return nil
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

func (t *Tournament) configOf(f Fixture, w Watcher) (config match.Config, err error) {
	config = match.Config{
		Game: t.game, Seed: seeded.Rand(t.Seed, f.seedKey, 0).Int64N(1_000_000), Settings: t.Settings,
		TimeLimit: t.TimeLimit, MemoryLimit: t.MemoryLimit, Sandbox: t.Sandbox,
	}
	t.mutex.Lock()
	for _, name := range f.Seats {
		if config.Entrants = append(config.Entrants, t.prepared[name]); t.prepared[name] == nil {
			err = errReplaced
		}
	}
	config.Server, config.ByHand = t.server, w.Live && !t.unattended
	t.mutex.Unlock()
	if err == nil {
		config.Map, err = t.mapOf(f)
	}
	return config, err
}

var errReplaced = errors.New("a program was replaced")

// mapOf goes through the listed maps in a drawn order. An unlisted secret map is generated.
func (t *Tournament) mapOf(f Fixture) (engine.Map, error) {
	info, pool := t.game.Info(), t.Maps
	switch {
	case f.secret && len(t.SecretMaps) > 0:
		return t.SecretMaps[f.draw%len(t.SecretMaps)], nil
	case f.secret:
		text, err := t.game.NewMap(seeded.Rand(t.Seed, "secret map", f.draw).Int64(), nil)
		return engine.Map{Name: fmt.Sprint("secret ", f.draw+1), Text: text}, err
	case len(pool) == 0 && info.DefaultMap != "":
		m, _, err := games.LoadMap(t.game, "", 0, t.Settings)
		return m, err
	case len(pool) == 0:
		pool = maps.Of(info.Name)
	case f.Round.Kind == FinalRound || f.Round.Kind == TrialRound:
		return pool[f.draw%len(pool)], nil
	}
	return pool[seeded.Rand(t.Seed, "maps", 0).Perm(len(pool))[f.draw%len(pool)]], nil
}

func (t *Tournament) play(ctx context.Context, f Fixture, w Watcher) error {
	config, err := t.configOf(f, w)
	if errors.Is(err, errReplaced) {
		return nil
	} else if err != nil {
		return err
	}
	name, finished := t.replayOf(f, config)
	if finished != nil {
		return t.count(ctx, f, name, finished.Header, *finished.Result, w)
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return err
	}
	defer m.Close()
	t.warn(w, m.Warnings())
	file, err := replay.Create(filepath.Join(t.Dir, name), m.Header())
	if err != nil {
		return err
	}
	defer file.Close()
	running := Running{Fixture: f, Desk: m.Desk()}
	recorders := []match.Recorder{file}
	if w.Live {
		running.Feed = replay.NewFeed(engine.Record{Header: m.Header()})
		recorders = append(recorders, running.Feed)
	}
	t.mutex.Lock()
	t.running[f.ID].Feed, t.running[f.ID].Desk = running.Feed, running.Desk
	t.mutex.Unlock()
	if w.Started != nil {
		w.Started(running)
	}
	result, err := m.Play(ctx, recorders...)
	if err != nil {
		if running.Feed != nil {
			running.Feed.Stop(err)
		}
		return err
	}
	return t.count(ctx, f, name, m.Header(), result, w)
}

// replayOf names the match's replay. It returns the one that is there if that was finished just
// before arena was killed, and steps past any other that is worth keeping.
func (t *Tournament) replayOf(f Fixture, config match.Config) (name string, finished *replay.Replay) {
	t.mutex.Lock()
	voids := t.facts.voids[f.ID]
	t.mutex.Unlock()
	for attempt := 0; ; attempt++ {
		name = "replays/" + f.ID + strings.Repeat("-again", min(voids, 1))
		if voids > 1 || attempt > 0 {
			name += fmt.Sprintf("-%d.%d", voids, attempt)
		}
		name += replay.Extension
		r, err := replay.Open(filepath.Join(t.Dir, name))
		switch {
		case err != nil || r.Result == nil && !r.Recovered:
			return name, nil
		case r.Result != nil && r.Header.Seed == config.Seed && r.Header.Map.Text == config.Map.Text && slices.EqualFunc(r.Header.Players, config.Entrants,
			func(p engine.Player, e *match.Entrant) bool {
				return p.Name == e.Name && p.Bot == e.Bot && p.SHA256 == e.SHA256
			}):
			return name, r
		}
	}
}

func (t *Tournament) count(ctx context.Context, f Fixture, name string, header engine.Header, result engine.Result, w Watcher) error {
	t.mutex.Lock()
	err := ctx.Err() // the organiser may have called the match off
	if err == nil {
		err = t.note(Entry{Kind: Played, Match: f.ID, Replay: name, Map: header.Map.Name, Players: header.Players, Result: &result})
	}
	f.Played = t.facts.results[f.ID]
	t.mutex.Unlock()
	if err == nil && w.Finished != nil {
		w.Finished(f)
	}
	return err
}
