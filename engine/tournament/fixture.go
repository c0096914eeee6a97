package tournament

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/maps"
)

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
