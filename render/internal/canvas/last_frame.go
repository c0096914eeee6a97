package canvas

import (
	"image"
	"slices"
)

// LastFrame remembers a canvas's frame, so that a window need not paint the same picture again.
type LastFrame struct {
	pixels   image.Point
	quads    []Quad
	batches  []Batch
	versions []int
}

// Matches reports whether the canvas would paint exactly the remembered frame.
func (l *LastFrame) Matches(c *Canvas) bool {
	if l.pixels != c.pixels || !c.Atlas.Changed.Empty() {
		return false
	}
	if !slices.Equal(l.quads, c.Quads) || !slices.Equal(l.batches, c.Batches) {
		return false
	}
	for i, batch := range c.Batches {
		if batch.pictureVersion() != l.versions[i] {
			return false
		}
	}
	return true
}

// Remember copies the canvas's frame.
func (l *LastFrame) Remember(c *Canvas) {
	l.pixels = c.pixels
	l.quads = append(l.quads[:0], c.Quads...)
	l.batches = append(l.batches[:0], c.Batches...)
	l.versions = l.versions[:0]
	for _, batch := range c.Batches {
		l.versions = append(l.versions, batch.pictureVersion())
	}
}

func (b Batch) pictureVersion() int {
	if b.Picture == nil {
		return 0
	}
	return b.Picture.Version
}
