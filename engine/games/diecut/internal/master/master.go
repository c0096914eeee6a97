// Package master solves Die Cutting in few cuts. docs/games/diecut.md describes the method.
//
// A cut to the left drops its lifted pieces at the right end of their rows. So every row is a pool
// of unsorted pieces on the left, and a tail of finished ones that grows on the right (board.go).
// Two sorts of cut do the work:
//
//   - A gather lifts just the pieces that some rows' tails need next (gather.go).
//   - A stir moves pieces between the pools (stir.go). Of all stirs, a forecast picks those after
//     which many large gathers fit at once (forecast.go).
//
// A beam search chooses among them (search.go, explore.go), by a score that counts finished pieces
// and keeps the tails even (tally.go). It runs twice: by rows until a narrow strip is left, and
// then by the columns of that strip. What little remains is moved piece by piece (single.go).
//
// No decision depends on a clock, on the number of threads or on floating point (effort.go).
package master

import (
	"context"
	"math/rand/v2"
	"slices"
)

// FullEffort solves the largest board in under a minute on two cores.
const FullEffort = 140_000

// smallBoard is the most pieces for which solving twice is worth halving the effort.
const smallBoard = 128 * 128

// Options say how hard to work.
type Options struct {
	// Effort is the work to spend on each piece of the board, in the steps of effort.go.
	Effort int64
	// Threads changes how long it takes, and never the answer.
	Threads int
}

// Solve returns cuts that turn the start into the goal, or as near to it as its pieces allow.
// The grids have the same size, with sides from 1 to 256. It fails only when the context ends.
func Solve(ctx context.Context, start, goal Grid, random *rand.Rand, options Options) ([]Cut, error) {
	goal = nearestGoal(start, goal)
	long, short := max(goal.Width, goal.Height), min(goal.Width, goal.Height)
	if long < 2*short && long*short <= smallBoard {
		return solveBothWays(ctx, start, goal, random, options)
	}
	// Long lines leave a short strip.
	if goal.Width >= goal.Height {
		return solveByRows(ctx, start, goal, random, options)
	}
	return solveByColumns(ctx, start, goal, random, options)
}

// solveBothWays gives each way half the effort. A picture is often much easier one way than the other.
func solveBothWays(ctx context.Context, start, goal Grid, random *rand.Rand, options Options) ([]Cut, error) {
	options.Effort /= 2
	byRows, err := solveByRows(ctx, start, goal, random, options)
	if err != nil {
		return nil, err
	}
	byColumns, err := solveByColumns(ctx, start, goal, random, options)
	if err != nil {
		return nil, err
	}
	if len(byColumns) < len(byRows) {
		return byColumns, nil
	}
	return byRows, nil
}

func solveByColumns(ctx context.Context, start, goal Grid, random *rand.Rand, options Options) ([]Cut, error) {
	cuts, err := solveByRows(ctx, start.transposed(), goal.transposed(), random, options)
	return transposedCuts(cuts), err
}

func solveByRows(ctx context.Context, start, goal Grid, random *rand.Rand, options Options) ([]Cut, error) {
	strip := stripWidth(goal)
	byRows, err := newStage(goal, strip, false, random).search(ctx, start, options)
	if err != nil {
		return nil, err
	}

	// Transposed, the strip is the same task again, with the finished part as its floor.
	start = byRows.board().grid().transposed()
	goal = goal.leftPart(strip).transposed()
	byColumns, err := newStage(goal, 1, true, random).search(ctx, start, options)
	if err != nil {
		return nil, err
	}

	corner := sortCorner(byColumns.board().grid().Cells, goal.leftPart(1).Cells)
	return slices.Concat(byRows.trail.all(), transposedCuts(byColumns.trail.all()), corner), nil
}

// stripWidth is how many columns the first stage leaves. It needs some to stir until its end,
// and more with more rows, since the longest tail is then further ahead.
func stripWidth(g Grid) int {
	width := min(4+g.Height/64, g.Width)
	// Good gathers bring an even number of pieces to a row.
	return width + (g.Width-width)%2
}
