package robots

import (
	"encoding/binary"
	"math/bits"
)

// loopFinder finds the cells that a colour encloses. Each turn asks that of every colour, so
// it spreads the outside over 64 cells at a time, one bit a cell, row by row.
type loopFinder struct {
	width, cells int
	// Each set has margin empty words at both ends, so that a shift never leaves it.
	edge, passable, outside []uint64
}

const margin = 2 + maxSide/64

func newLoopFinder(l *Layout) loopFinder {
	cells := l.Height * l.Width
	words := (cells+63)/64 + 2*margin
	sets := make([]uint64, 3*words)
	f := loopFinder{width: l.Width, cells: cells, edge: sets[:words], passable: sets[words : 2*words], outside: sets[2*words:]}
	mark := func(i int) { f.edge[margin+i>>6] |= 1 << (i & 63) }
	for c := range l.Width {
		mark(c)
		mark(cells - 1 - c)
	}
	for r := range l.Height {
		mark(r * l.Width)
		mark(r*l.Width + l.Width - 1)
	}
	return f
}

// enclosed returns the open cells of other colours, or of none, that the seat's colour encloses.
func (f *loopFinder) enclosed(p *position, seat int) []Cell {
	f.markPassable(p.grid, colour(seat))
	f.spreadOutside()
	var cells []Cell
	for w, passable := range f.passable {
		for inside := passable &^ f.outside[w]; inside != 0; inside &= inside - 1 {
			if c := p.cell((w-margin)*64 + bits.TrailingZeros64(inside)); p.open(c) {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

// markPassable sets the bit of every cell that is not of the colour, eight cells at a time.
func (f *loopFinder) markPassable(grid []byte, colour byte) {
	const (
		eachByte = 0x0101010101010101
		gather   = 0x0102040810204080 // moves bit 0 of each byte into the top byte
	)
	clear(f.passable)
	i := 0
	for ; i+8 <= f.cells; i += 8 {
		differs := binary.LittleEndian.Uint64(grid[i:]) ^ eachByte*uint64(colour)
		nonZero := (differs + eachByte*0x7F) >> 7 & eachByte // cells are ASCII, so no byte carries
		f.passable[margin+i>>6] |= nonZero * gather >> 56 << (i & 63)
	}
	for ; i < f.cells; i++ {
		if grid[i] != colour {
			f.passable[margin+i>>6] |= 1 << (i & 63)
		}
	}
}

// spreadOutside needs no guard between rows: a step off one side lands on the other side's
// edge, which is outside already.
func (f *loopFinder) spreadOutside() {
	out := f.outside
	for w := range out {
		out[w] = f.edge[w] & f.passable[w]
	}
	rowWords, rowBits := f.width/64, uint(f.width%64)
	for grew := true; grew; {
		grew = false
		for w := margin; w < len(out)-margin; w++ {
			passable := f.passable[w]
			if out[w] == passable {
				continue
			}
			above := out[w-rowWords]<<rowBits | out[w-rowWords-1]>>(64-rowBits)
			below := out[w+rowWords]>>rowBits | out[w+rowWords+1]<<(64-rowBits)
			beside := out[w]<<1 | out[w-1]>>63 | out[w]>>1 | out[w+1]<<63
			if reached := (out[w] | above | below | beside) & passable; reached != out[w] {
				out[w], grew = reached, true
			}
		}
	}
}
