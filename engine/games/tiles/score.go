package tiles

import "math/bits"

// cellSet has a bit for each cell.
type cellSet [maxSide]uint32

func (s *cellSet) has(p Place) bool { return s[p.Y-1]>>(p.X-1)&1 != 0 }
func (s *cellSet) set(p Place)      { s[p.Y-1] |= 1 << (p.X - 1) }
func (s *cellSet) unset(p Place)    { s[p.Y-1] &^= 1 << (p.X - 1) }

// enclosed returns the cells from which no path between the tiles leads to the border.
func (f *Field) enclosed(tiles *cellSet) (inside cellSet) {
	all := uint32(1)<<f.Width - 1
	for y := 1; y < f.Height-1; y++ {
		inside[y] = all >> 1 &^ 1 &^ tiles[y]
	}
	outside := func(y int) uint32 { return all &^ tiles[y] &^ inside[y] }
	for changed := true; changed; {
		changed = false
		for y := 1; y < f.Height-1; y++ {
			reached := outside(y)
			more := (outside(y-1) | outside(y+1) | reached<<1 | reached>>1) & inside[y]
			for more != 0 {
				inside[y] &^= more
				more = (more<<1 | more>>1) & inside[y]
				changed = true
			}
		}
	}
	return inside
}

// sum adds up the cells' values, or their absolute values.
func (f *Field) sum(cells *cellSet, absolute bool) (total int) {
	for y, points := range f.Points {
		for row := cells[y]; row != 0; row &= row - 1 {
			value := points[bits.TrailingZeros32(row)]
			if absolute && value < 0 {
				value = -value
			}
			total += value
		}
	}
	return total
}

func (f *Field) areaPoints(tiles *cellSet) int {
	inside := f.enclosed(tiles)
	return f.sum(&inside, true)
}

// Score is one team's points.
type Score struct {
	Tile int `json:"tile"`
	Area int `json:"area"`
}

// Total is what decides a match.
func (s Score) Total() int { return s.Tile + s.Area }

func (p *position) score(seat int) Score {
	return Score{Tile: p.sum(&p.tiles[seat], false), Area: p.areaPoints(&p.tiles[seat])}
}
