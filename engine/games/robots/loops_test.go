package robots

import (
	"slices"
	"testing"

	"gridarena/engine/internal/seeded"
)

// plainEnclosed is the rule as written, cell by cell.
func plainEnclosed(p *position, seat int) []Cell {
	outside := make([]bool, len(p.grid))
	var reach func(c Cell)
	reach = func(c Cell) {
		if !p.Contains(c) || outside[p.index(c)] || p.grid[p.index(c)] == colour(seat) {
			return
		}
		outside[p.index(c)] = true
		for _, d := range directions {
			reach(c.plus(d))
		}
	}
	for i := range p.grid {
		if p.Ring(p.cell(i)) == 0 {
			reach(p.cell(i))
		}
	}
	return slices.DeleteFunc(p.openCells(), func(c Cell) bool { return outside[p.index(c)] || p.grid[p.index(c)] == colour(seat) })
}

func TestLoopFinderAgreesWithThePlainRule(t *testing.T) {
	enclosed := 0
	for width := 1; width <= maxSide; width++ {
		random := seeded.Rand(1, "test", width)
		for range 5 {
			p := position{Layout: &Layout{Height: 1 + random.IntN(maxSide), Width: width}, sealed: random.IntN(3)}
			cells := []byte("AAAAAA....#B.....")[random.IntN(4):]
			for range p.Height * p.Width {
				p.grid = append(p.grid, seeded.Pick(random, cells))
			}
			finder := newLoopFinder(p.Layout)
			got, want := finder.enclosed(&p, 0), plainEnclosed(&p, 0)
			if !slices.Equal(got, want) {
				t.Fatalf("%dx%d: enclosed %v, want %v", p.Height, p.Width, got, want)
			}
			enclosed += len(got)
		}
	}
	if enclosed == 0 {
		t.Error("no board had a loop")
	}
}
