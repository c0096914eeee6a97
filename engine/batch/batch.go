// Package batch plays many matches, to measure whether a bot got better.
package batch

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/store"
)

const keptLosses = 3

// Plan describes a batch. Each seed is played once for each rotation of the seats, on one map.
type Plan struct {
	match.Config
	Maps          []engine.Map
	Matches, Jobs int
	// LossDir is where the first bot's worst losses go.
	LossDir  string
	Progress func()
}

// MostJobs is how many matches can run at once with a core for each program.
func (p Plan) MostJobs() int {
	programs := 0
	for _, e := range p.Entrants {
		if e.Local() {
			programs++
		}
	}
	switch {
	case programs == 0:
		return 256
	case p.Game.Info().Link == engine.ByHTTP:
		return max(runtime.GOMAXPROCS(0)/programs, 1)
	}
	return runtime.GOMAXPROCS(0)
}

// played is one match, with its players in the order of the plan's entrants.
type played struct {
	seed    int64
	players []engine.PlayerResult
	slowest []Slow
}

type loss struct {
	index, margin int
	record        engine.Record
}

type batch struct {
	Plan
	// alone is held for reading by a match that shares the computer, and for writing by one that has it to itself.
	alone sync.RWMutex

	mutex   sync.Mutex
	matches []*played
	losses  []loss
	// slow marks the entrants that ran out of time even alone.
	slow     map[string]bool
	warnings []string
}

// Run plays the batch. When ctx ends or a match fails, it still reports on the matches that finished.
func Run(ctx context.Context, plan Plan) (Report, error) {
	b := &batch{Plan: plan, matches: make([]*played, plan.Matches), slow: map[string]bool{}}
	if b.Game.Info().Link == engine.ByHTTP {
		b.Settings = slices.Concat(match.Unhurried, b.Settings)
	}
	jobs, ctx := errgroup.WithContext(ctx)
	jobs.SetLimit(min(max(plan.Jobs, 1), plan.MostJobs()))
	for i := 0; i < plan.Matches && ctx.Err() == nil; i++ {
		jobs.Go(func() error { return b.playFairly(ctx, i) })
	}
	stopped := ctx.Err()
	err := cmp.Or(jobs.Wait(), stopped)
	report := b.report()
	for _, l := range b.losses {
		path := store.Unused(filepath.Join(b.LossDir, fmt.Sprintf("loss_%s_%s_seed-%d%s", l.record.Header.Game, store.FileName(b.Entrants[0].Name, 24), l.record.Header.Seed, replay.Extension)))
		if saveErr := replay.Save(path, l.record); saveErr != nil {
			return report, cmp.Or(err, saveErr)
		}
		report.WorstLosses = append(report.WorstLosses, path)
	}
	return report, err
}

// playFairly plays a match again alone if a program ran out of time in company.
func (b *batch) playFairly(ctx context.Context, index int) error {
	b.alone.RLock()
	record, err := b.play(ctx, index)
	b.alone.RUnlock()
	if err == nil && b.Jobs > 1 && b.newlyLate(record.Result, false) {
		b.alone.Lock()
		record, err = b.play(ctx, index)
		b.alone.Unlock()
		if err == nil {
			b.newlyLate(record.Result, true)
		}
	}
	if err == nil {
		b.count(index, record)
		b.Progress()
	}
	return err
}

func (b *batch) newlyLate(result *engine.Result, remember bool) (late bool) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	for _, player := range result.Players {
		if player.Faults[engine.Timeout] > 0 && !b.slow[player.Name] {
			late, b.slow[player.Name] = true, remember
		}
	}
	return late
}

func (b *batch) play(ctx context.Context, index int) (engine.Record, error) {
	config, seats := b.Config, len(b.Entrants)
	config.Seed, config.Map = b.Seed+int64(index/seats), b.Maps[index/seats%len(b.Maps)]
	config.Entrants = slices.Concat(b.Entrants[index%seats:], b.Entrants[:index%seats])
	m, err := match.Open(ctx, config)
	if err != nil {
		return engine.Record{}, err
	}
	defer m.Close()
	if index == 0 {
		b.warnings = m.Warnings()
	}
	feed := replay.NewFeed(engine.Record{Header: m.Header()})
	_, err = m.Play(ctx, feed)
	record, _ := feed.Snapshot()
	return record, err
}

func (b *batch) count(index int, record engine.Record) {
	seats := len(b.Entrants)
	p := &played{seed: record.Header.Seed, players: make([]engine.PlayerResult, seats), slowest: make([]Slow, seats)}
	top := math.MinInt
	for seat, player := range record.Result.Players {
		p.players[(seat+index)%seats], top = player, max(top, player.Score)
	}
	for _, turn := range record.Turns {
		for _, e := range turn.Exchanges {
			if slowest := &p.slowest[(e.Seat+index)%seats]; e.Time > slowest.Time && b.Entrants[(e.Seat+index)%seats].Local() {
				*slowest = Slow{Time: e.Time, Seed: p.seed, Map: record.Header.Map.Name, Turn: turn.Number}
			}
		}
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.matches[index] = p; b.outcome(p, 0) == lost {
		if seats == 1 {
			top = 0
		}
		b.losses = append(b.losses, loss{index, top - p.players[0].Score, record})
		slices.SortFunc(b.losses, func(a, b loss) int { return cmp.Or(b.margin-a.margin, a.index-b.index) })
		b.losses = slices.Delete(b.losses, min(keptLosses, len(b.losses)), len(b.losses))
	}
}
