package diecut

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"sync"
)

const maxSide = 256

// Board is a grid of pieces from 0 to 3, or a die's grid of 0 and 1.
type Board struct {
	Width, Height int
	// Cells holds the rows from the top.
	Cells []byte
}

// Clone returns a copy that can be cut.
func (b Board) Clone() Board {
	b.Cells = slices.Clone(b.Cells)
	return b
}

// Row returns one row's cells.
func (b Board) Row(y int) []byte { return b.Cells[y*b.Width : (y+1)*b.Width] }

// Mismatches counts the pieces that differ from the goal's.
func (b Board) Mismatches(goal Board) int { return differing(b.Cells, goal.Cells) }

func differing(a, b []byte) (count int) {
	for ; len(a) >= 8; a, b = a[8:], b[8:] {
		apart := binary.LittleEndian.Uint64(a) ^ binary.LittleEndian.Uint64(b)
		count += bits.OnesCount64((apart | apart>>1) & 0x0101010101010101)
	}
	for i := range a {
		if a[i] != b[i] {
			count++
		}
	}
	return count
}

func (b Board) digits() []string {
	rows := make([]string, b.Height)
	for y := range rows {
		row := slices.Clone(b.Row(y))
		for x := range row {
			row[x] += '0'
		}
		rows[y] = string(row)
	}
	return rows
}

func (b Board) counts() (counts [4]int) {
	for _, piece := range b.Cells {
		counts[piece]++
	}
	return counts
}

// Die is a pattern that lifts the pieces under its 1s.
type Die struct {
	Board
	// rowStep is 1 or 2 for a die of whole rows, and 0 for any other.
	rowStep int
}

// Lifts reports whether the die has a 1 at a place, which may lie outside it.
func (d *Die) Lifts(x, y int) bool {
	return uint(x) < uint(d.Width) && uint(y) < uint(d.Height) && d.Cells[y*d.Width+x] != 0
}

// The types of the fixed dies. Die 0 is a single cell, and each side from 2 up has one of each.
const (
	solid = iota
	rowStripes
	columnStripes

	// FixedDies counts them. General dies are numbered from here.
	FixedDies = 25
)

func fixedNumber(side, kind int) int {
	if side == 1 {
		return 0
	}
	return 3*(bits.Len(uint(side))-2) + 1 + kind
}

var fixedDies = sync.OnceValue(func() (dies [FixedDies]*Die) {
	dies[0] = newFixedDie(1, solid)
	for side := 2; side <= maxSide; side *= 2 {
		for _, kind := range []int{solid, rowStripes, columnStripes} {
			dies[fixedNumber(side, kind)] = newFixedDie(side, kind)
		}
	}
	return dies
})

func newFixedDie(side, kind int) *Die {
	die := &Die{Board: Board{side, side, make([]byte, side*side)}}
	rowStep, columnStep := 1, 1
	switch kind {
	case rowStripes:
		rowStep = 2
	case columnStripes:
		columnStep = 2
	}
	if columnStep == 1 {
		die.rowStep = rowStep
	}
	for y := 0; y < side; y += rowStep {
		for x := 0; x < side; x += columnStep {
			die.Cells[y*side+x] = 1
		}
	}
	return die
}
