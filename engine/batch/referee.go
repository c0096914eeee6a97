package batch

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
)

// Referee plays matches that share the computer, so that none loses by that. The zero value is ready,
// and safe for concurrent use.
type Referee struct {
	// oneAtATime says that no match has company.
	oneAtATime bool
	// alone is held for reading by a match that shares the computer, and for writing by one that has it to itself.
	alone sync.RWMutex

	mutex sync.Mutex
	// slow marks the entrants that ran out of time even alone.
	slow map[string]bool
	// warnings are those of the first match that opened.
	warnings []string
	opened   sync.Once
}

// Play plays a match with no needless waiting, and again alone if a program ran out of time in company.
func (r *Referee) Play(ctx context.Context, config match.Config) (engine.Record, error) {
	if config.Game.Info().Link == engine.ByHTTP {
		config.Settings = slices.Concat(match.UnhurriedIn(config.Game), slices.DeleteFunc(slices.Clone(config.Settings), awaitsOrganiser))
	}
	r.alone.RLock()
	record, err := r.playOnce(ctx, config)
	r.alone.RUnlock()
	if err != nil || r.oneAtATime || !r.newlyLate(record.Result) {
		return record, err
	}
	r.alone.Lock()
	defer r.alone.Unlock()
	record, err = r.playOnce(ctx, config)
	if err == nil {
		r.markSlow(record.Result)
	}
	return record, err
}

// awaitsOrganiser is for a start that would never come, as these matches have nobody to give it.
func awaitsOrganiser(s engine.Setting) bool {
	return s.Key == "start-in" && strings.EqualFold(s.Value, "manual")
}

func (r *Referee) playOnce(ctx context.Context, config match.Config) (engine.Record, error) {
	if err := ctx.Err(); err != nil {
		return engine.Record{}, err
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return engine.Record{}, err
	}
	defer m.Close()
	r.opened.Do(func() { r.warnings = m.Warnings() })
	feed := replay.NewFeed(engine.Record{Header: m.Header()})
	_, err = m.Play(ctx, feed)
	record, _ := feed.Snapshot()
	return record, err
}

func (r *Referee) newlyLate(result *engine.Result) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.ContainsFunc(result.Players, func(p engine.PlayerResult) bool {
		return p.Faults[engine.Timeout] > 0 && !r.slow[p.Name]
	})
}

func (r *Referee) markSlow(result *engine.Result) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.slow == nil {
		r.slow = map[string]bool{}
	}
	for _, p := range result.Players {
		if p.Faults[engine.Timeout] > 0 {
			r.slow[p.Name] = true
		}
	}
}

// Lead is 1 if a did better than b, -1 if worse, and else 0. They are of one match, or in a game
// with one seat of two matches on one seed, which are then compared as in an event.
func Lead(info engine.Info, a, b engine.Standing) int {
	if info.MaxSeats > 1 {
		return cmp.Compare(b.Rank, a.Rank)
	}
	return cmp.Compare(info.Event.Lead(a, b), 0)
}

// Margin is by how much a is ahead of b in one figure.
func Margin(criterion engine.Criterion, a, b engine.Standing) int { return criterion.Margin(a, b) }
