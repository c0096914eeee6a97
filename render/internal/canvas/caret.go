package canvas

import (
	"math"
	"sort"

	"gridarena/render/internal/typeset"
)

func (c *Canvas) stops(text string, t Type) []typeset.Stop {
	if line := c.shaped(text, t.Face); line != nil {
		return line.Stops
	}
	var stops []typeset.Stop
	var previous letter
	x := 0.0
	for offset, char := range text {
		stops = append(stops, typeset.Stop{Offset: offset, X: x})
		l := c.fonts.letter(t.Face, char)
		x += c.fonts.kern(previous, l) + l.advance
		previous = l
	}
	return append(stops, typeset.Stop{Offset: len(text), X: x})
}

// CaretX returns how far from a line's left end the caret stands, after that many bytes.
func (c *Canvas) CaretX(text string, offset int, t Type) float64 {
	stops := c.stops(text, t)
	return stops[sort.Search(len(stops)-1, func(i int) bool { return stops[i].Offset >= offset })].X * t.Size
}

// CaretNear returns the number of bytes after which the caret is nearest to x.
func (c *Canvas) CaretNear(text string, x float64, t Type) (offset int) {
	least := math.Inf(1)
	for _, stop := range c.stops(text, t) {
		if distance := math.Abs(stop.X*t.Size - x); distance < least {
			offset, least = stop.Offset, distance
		}
	}
	return offset
}
