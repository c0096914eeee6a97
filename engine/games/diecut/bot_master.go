package diecut

import (
	"context"
	"runtime"

	"gridarena/engine"
	"gridarena/engine/games/diecut/internal/master"
	"gridarena/engine/internal/seeded"
)

// masterBot implements engine.SlowBot and engine.EarlyBot.
type masterBot struct {
	seed    int64
	options master.Options
}

func newMaster(seed int64, _ engine.Settings) engine.Bot {
	const mostThreads = 4 // more would mostly wait
	return masterBot{seed, master.Options{Effort: master.FullEffort, Threads: min(runtime.GOMAXPROCS(0), mostThreads)}}
}

func (b masterBot) Answer(ask engine.Ask) ([]byte, error) {
	return b.AnswerContext(context.Background(), ask)
}

func (b masterBot) EarlyAnswer(ask engine.Ask) ([]byte, error) {
	return bot{b.seed, bestSolver.solve}.Answer(ask)
}

func (b masterBot) AnswerContext(ctx context.Context, ask engine.Ask) ([]byte, error) {
	problem, err := askedProblem(ask)
	if err != nil {
		return nil, err
	}
	ops, err := b.solve(ctx, problem)
	if err != nil {
		return nil, err
	}
	return FormatAnswer(ops), nil
}

func (b masterBot) solve(ctx context.Context, p *Problem) ([]Op, error) {
	// On a tiny board, or one that is nearly solved already, the simple method can be the shorter.
	simple := bestSolver.solve(p, nil)
	if len(simple) == 0 {
		return simple, nil
	}
	cuts, err := master.Solve(ctx, master.Grid(p.Start), master.Grid(p.Goal), seeded.Rand(b.seed, "cuts", 0), b.options)
	if err != nil {
		return nil, err
	}
	ops := make([]Op, len(cuts))
	for i, cut := range cuts {
		ops[i] = Op{int32(fixedNumber(cut.Side, int(cut.Kind))), int32(cut.X), int32(cut.Y), int32(cut.Slide)}
	}
	if len(simple) < len(ops) && p.after(simple).Mismatches(p.Goal) <= p.after(ops).Mismatches(p.Goal) {
		return simple, nil
	}
	return ops, nil
}
