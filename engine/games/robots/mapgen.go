package robots

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// Wall pieces that read as architecture once they are mirrored.
var wallPieces = [][]Cell{
	{{0, 0}},
	{{0, 0}, {0, 1}},
	{{0, 0}, {1, 0}},
	{{0, 0}, {0, 1}, {0, 2}},
	{{0, 0}, {1, 0}, {2, 0}},
	{{0, 0}, {0, 1}, {1, 0}},
	{{0, 1}, {1, 1}, {1, 0}},
	{{0, 0}, {0, 1}, {1, 0}, {1, 1}},
	{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {2, 0}},
}

func generateLayout(seed int64, settings engine.Settings) (Layout, error) {
	random := seeded.Rand(seed, "map", 0)
	usualSide := 13 + 2*random.IntN(5)
	usualPeriod := 8 + random.IntN(7)
	usualDensity := 10 + random.IntN(11)
	height, heightErr := settings.Int("rows", usualSide, 5, maxSide)
	width, widthErr := settings.Int("cols", height, 5, maxSide)
	period, periodErr := settings.Int("k", usualPeriod, 1, 1000)
	density, densityErr := settings.Int("walls", usualDensity, 0, 40)
	if err := cmp.Or(heightErr, widthErr, periodErr, densityErr); err != nil {
		return Layout{}, err
	}
	l := Layout{Height: height, Width: width, Period: period}
	l.cells = slices.Repeat([]byte{empty}, l.Height*l.Width)
	l.scatterWalls(random, len(l.cells)*density/100)
	return l, nil
}

func (l *Layout) scatterWalls(random *rand.Rand, wanted int) {
	pinwheel := l.Height == l.Width && random.IntN(2) == 0
	for tries, walls := 0, 0; walls < wanted && tries < 4*len(l.cells); tries++ {
		corner := Cell{random.IntN(l.Height), random.IntN(l.Width)}
		var cells []Cell
		for _, offset := range seeded.Pick(random, wallPieces) {
			cells = append(cells, l.images(corner.plus(offset), pinwheel)...)
		}
		if slices.ContainsFunc(cells, l.crowded) {
			continue
		}
		walled := *l
		walled.cells = slices.Clone(l.cells)
		for _, c := range cells {
			walled.cells[l.index(c)] = wall
		}
		if _, _, split := walled.disconnection(); !split {
			*l = walled
			walls += len(cells)
		}
	}
}

// images returns c under the map's symmetry: quarter turns, or both mirrors.
func (l *Layout) images(c Cell, pinwheel bool) []Cell {
	r, col := c.Row(), c.Col()
	lastRow, lastCol := l.Height-1, l.Width-1
	if pinwheel {
		return []Cell{c, {col, lastRow - r}, {lastRow - r, lastCol - col}, {lastCol - col, r}}
	}
	return []Cell{c, {r, lastCol - col}, {lastRow - r, col}, {lastRow - r, lastCol - col}}
}

// crowded keeps a lane around every piece, and the last ring free for the endgame.
func (l *Layout) crowded(c Cell) bool {
	if !l.Contains(c) || l.Ring(c) == l.rings()-1 {
		return true
	}
	for i := range 9 {
		if near := c.plus(Cell{i/3 - 1, i%3 - 1}); l.Contains(near) && l.Wall(near) {
			return true
		}
	}
	return false
}
