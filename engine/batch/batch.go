// Package batch plays many matches, to measure whether a bot got better.
package batch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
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

const keptLosses, longestName = 3, 24

// Plan describes a batch. Each seed is played once for each rotation of the seats, on one map.
type Plan struct {
	match.Config
	Maps          []engine.Map
	Matches, Jobs int
	// UntilSure stops once a SequentialTest has decided on the first entrant against the second, and
	// Matches is then the most. Each seed is played twice, with those two in each other's seats. In
	// a game with one seat, each of the two plays it alone.
	UntilSure bool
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

// seating returns which of the seeds a match has, counted from 0, and the entrant in each seat.
func (p Plan) seating(index int) (nthSeed int, seated []int) {
	count := len(p.Entrants)
	nthSeed, rotation := index/count, index%count
	order := make([]int, count)
	for i := range order {
		order[i] = i
	}
	if p.UntilSure {
		// Rotations alone would nearly always seat the first bot before the second.
		nthSeed = index / 2
		rotation = (nthSeed/len(p.Maps) + nthSeed%len(p.Maps)) % count
		if index%2 == 1 {
			order[0], order[1] = 1, 0
		}
		if p.Game.Info().MaxSeats == 1 {
			return nthSeed, order[:1]
		}
	}
	return nthSeed, slices.Concat(order[rotation:], order[:rotation])
}

// played is one match. Its players are in the order of the plan's entrants, and nil for one that sat out.
type played struct {
	index   int
	players []*engine.PlayerResult
	slowest []Slow
	// loss is set until it is counted, if the first bot lost.
	loss *loss
}

type loss struct {
	index, margin int
	record        engine.Record
}

type batch struct {
	Plan
	referee Referee

	mutex sync.Mutex
	// matches holds those that count. Under UntilSure they are taken in order, and early holds the rest.
	matches []*played
	early   map[int]*played
	test    SequentialTest
	losses  []loss
}

var errSure = errors.New("the test has decided")

// Run plays the batch. When ctx ends or a match fails, it still reports on the matches that finished.
func Run(ctx context.Context, plan Plan) (Report, error) {
	info := plan.Game.Info()
	switch {
	case plan.UntilSure && len(plan.Entrants) < 2:
		return Report{}, needsTwo
	case plan.UntilSure && len(plan.Entrants) > 2 && info.MaxSeats == 1:
		return Report{}, onlyTwo.New(info.Title)
	}
	b := &batch{Plan: plan, early: map[int]*played{}, referee: Referee{oneAtATime: plan.Jobs <= 1}}
	jobs, playing := errgroup.WithContext(ctx)
	jobs.SetLimit(min(max(plan.Jobs, 1), plan.MostJobs()))
	for i := 0; i < plan.Matches && playing.Err() == nil; i++ {
		jobs.Go(func() error { return b.play(playing, i) })
	}
	stopped := ctx.Err()
	failure := jobs.Wait()
	err := cmp.Or(failure, stopped)
	if b.test.Verdict() != Unsure {
		err = nil // whatever became of the matches after the last that counts
	}
	report := b.report()
	for _, l := range b.losses {
		header := l.record.Header
		name := fmt.Sprintf("loss_%s_%s_seed-%d%s", header.Game, store.FileName(b.Entrants[0].Name, longestName), header.Seed, replay.Extension)
		path := store.Unused(filepath.Join(b.LossDir, name))
		if saveErr := replay.Save(path, l.record); saveErr != nil {
			return report, cmp.Or(err, saveErr)
		}
		report.WorstLosses = append(report.WorstLosses, path)
	}
	return report, err
}

func (b *batch) play(ctx context.Context, index int) error {
	nthSeed, seated := b.seating(index)
	config := b.Config
	config.Seed = b.Seed + int64(nthSeed)
	config.Map = b.Maps[nthSeed%len(b.Maps)]
	config.Entrants = nil
	for _, entrant := range seated {
		config.Entrants = append(config.Entrants, b.Entrants[entrant])
	}
	record, err := b.referee.Play(ctx, config)
	if err != nil {
		return err
	}
	err = b.take(b.summarise(index, seated, record))
	b.Progress()
	return err
}

func (b *batch) summarise(index int, seated []int, record engine.Record) *played {
	p := &played{index: index, players: make([]*engine.PlayerResult, len(b.Entrants)), slowest: make([]Slow, len(b.Entrants))}
	results := record.Result.Players
	for seat, entrant := range seated {
		p.players[entrant] = &results[seat]
	}
	for _, turn := range record.Turns {
		for _, e := range turn.Exchanges {
			entrant := seated[e.Seat]
			if e.Time > p.slowest[entrant].Time && b.Entrants[entrant].Local() {
				p.slowest[entrant] = Slow{Time: e.Time, Seed: record.Header.Seed, Map: record.Header.Map.Name, Turn: turn.Number}
			}
		}
	}
	if p.players[0] != nil && b.outcome(p, 0) == lost {
		top := 0
		if len(results) > 1 {
			top = slices.MaxFunc(results, func(a, b engine.PlayerResult) int { return a.Score - b.Score }).Score
		}
		p.loss = &loss{index: index, margin: top - p.players[0].Score, record: record}
	}
	return p
}

// take counts a match. A test is given the matches in their own order, not in that in which they
// ended, so its verdict and the figures are the same at any number of jobs.
func (b *batch) take(p *played) error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if !b.UntilSure {
		b.count(p)
		return nil
	}
	b.early[p.index] = p
	for b.test.Verdict() == Unsure {
		next := b.early[len(b.matches)]
		if next == nil {
			return nil
		}
		delete(b.early, next.index)
		b.count(next)
		if round := 2 * len(b.Maps); len(b.matches)%round == 0 {
			b.test.AddRound(b.leads(b.matches[len(b.matches)-round:]))
		}
	}
	return errSure
}

func (b *batch) count(p *played) {
	b.matches = append(b.matches, p)
	if p.loss == nil {
		return
	}
	b.losses = append(b.losses, *p.loss)
	p.loss = nil
	slices.SortFunc(b.losses, func(a, b loss) int { return cmp.Or(b.margin-a.margin, a.index-b.index) })
	b.losses = slices.Delete(b.losses, min(keptLosses, len(b.losses)), len(b.losses))
}

// leads gives the first bot's lead over the second for each seed's two matches.
func (b *batch) leads(round []*played) (leads []float64) {
	info := b.Game.Info()
	for pair := range slices.Chunk(round, 2) {
		one, other := pair[0].players, pair[1].players
		if info.MaxSeats == 1 {
			leads = append(leads, float64(Lead(info, one[0].Standing, other[1].Standing)))
			continue
		}
		sum := Lead(info, one[0].Standing, one[1].Standing) + Lead(info, other[0].Standing, other[1].Standing)
		leads = append(leads, float64(sum)/2)
	}
	return leads
}
