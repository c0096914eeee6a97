package diecut

import (
	"bytes"
	"math/bits"
	"math/rand/v2"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

type bot struct {
	seed  int64
	solve func(p *Problem, random *rand.Rand) []Op
}

func newBot(solve func(*Problem, *rand.Rand) []Op) func(int64, engine.Settings) engine.Bot {
	return func(seed int64, _ engine.Settings) engine.Bot { return bot{seed, solve} }
}

func (b bot) Answer(ask engine.Ask) ([]byte, error) {
	problem, err := askedProblem(ask)
	if err != nil {
		return nil, err
	}
	return FormatAnswer(b.solve(problem, seeded.Rand(b.seed, "cuts", 0))), nil
}

func askedProblem(ask engine.Ask) (*Problem, error) {
	return ReadProblem(engine.Map{Name: ask.Given[0].Name, Text: string(ask.Given[0].Data)})
}

func cutAtRandom(p *Problem, random *rand.Rand) []Op {
	ops := make([]Op, 40+random.IntN(40))
	for i := range ops {
		ops[i] = Op{random.Int32N(13), random.Int32N(int32(p.Start.Width)), random.Int32N(int32(p.Start.Height)), random.Int32N(4)}
	}
	return ops
}

// solver builds each row of the goal in the board's top row, from left to right, and then sends
// that row to the bottom. It drops runs of the right pieces into the top row from the rows below.
type solver struct {
	// longest is the longest run that it looks for. With shifts, it also turns a row to line a run up.
	longest int
	shifts  bool

	*Cutter
	ops []Op
	// open counts the rows that are not finished, the top one included.
	open int
}

var bestSolver = solver{longest: maxSide, shifts: true}

func (s solver) solve(p *Problem, _ *rand.Rand) []Op {
	s.Cutter = p.NewCutter()
	for s.open = s.Height; s.open > 0 && s.Mismatches(p.Goal) > 0; s.open-- {
		goal := p.Goal.Row(s.Height - s.open)
		for x := range goal {
			if s.Cells[x] != goal[x] {
				s.fetch(x, goal[x:])
			}
		}
		s.cut(fixedNumber(maxSide, solid), 0, 1-maxSide, Up)
	}
	return s.ops
}

func (s *solver) cut(p, x, y, slide int) {
	op := Op{int32(p), int32(x), int32(y), int32(slide)}
	s.ops = append(s.ops, op)
	s.Cut(op)
}

// room is the widest run that a square die can drop from a row without touching the finished ones.
func (s *solver) room(y int) int { return min(1<<(bits.Len(uint(s.open-y))-1), s.longest) }

func (s *solver) drop(x, y, length int) {
	s.cut(fixedNumber(1<<bits.Len(uint(length-1)), solid), x, y, Down)
}

// fetch puts at least the first of the wanted pieces on column x of the top row.
func (s *solver) fetch(x int, wanted []byte) {
	row, length := 0, 0
	for y := 1; y < s.open; y++ {
		cells := s.Row(y)[x:]
		most := min(s.room(y), len(wanted))
		n := 0
		for n < most && cells[n] == wanted[n] {
			n++
		}
		if n > length {
			row, length = y, n
		}
	}
	// Two cuts must bring more than twice as much as one.
	if far, from, run := s.findRun(wanted, 2*length+1); run > 0 {
		s.cut(fixedNumber(maxSide, rowStripes), (from-x+s.Width)%s.Width-maxSide, far+2-maxSide, Left)
		row, length = far, run
	}
	if length > 0 {
		s.drop(x, row, length)
	} else {
		s.fetchOne(x, wanted[0])
	}
}

// findRun looks in the odd rows, which a striped die can turn while the top row stays.
func (s *solver) findRun(wanted []byte, least int) (row, from, length int) {
	for y := 1; s.shifts && y < s.open; y += 2 {
		for least <= min(s.room(y), len(wanted)) {
			i := bytes.Index(s.Row(y), wanted[:least])
			if i < 0 {
				break
			}
			row, from, length = y, i, least
			least++
		}
	}
	return row, from, length
}

// fetchOne is the slow way that always works: into the top row, and then along it.
func (s *solver) fetchOne(x int, piece byte) {
	if bytes.IndexByte(s.Row(0)[x:], piece) < 0 {
		i := bytes.IndexByte(s.Cells[s.Width:s.open*s.Width], piece)
		if i < 0 {
			return // the goal has more of this piece than the board
		}
		s.cut(0, i%s.Width, 1+i/s.Width, Left)
		s.cut(0, s.Width-1, 1+i/s.Width, Down)
	}
	for gap := bytes.IndexByte(s.Row(0)[x:], piece); gap > 0; gap &= gap - 1 {
		side := gap & -gap
		s.cut(fixedNumber(side, solid), x, 1-side, Left)
	}
}
