package canvas

import (
	"cmp"
	"image"
	"math"
	"unicode/utf8"

	"golang.org/x/image/font/sfnt"
)

// Align is the share of a text's width that lies left of its anchor.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Center Align = 0.5
	Right  Align = 1
)

// Type is how text is set.
type Type struct {
	Face  Face
	Size  float64
	Color Color
	Align Align
	// Zoom, when set, stretches the text without drawing new glyphs. It is for animation.
	Zoom float64
}

// In returns the type in another colour.
func (t Type) In(color Color) Type {
	t.Color = color
	return t
}

// Centered returns the type set about its anchor.
func (t Type) Centered() Type {
	t.Align = Center
	return t
}

// RightAligned returns the type set to end at its anchor.
func (t Type) RightAligned() Type {
	t.Align = Right
	return t
}

const (
	capHeight = 0.727
	// LineHeight leaves room for stacked Vietnamese marks.
	LineHeight = 1.25
	// slack keeps rounding from cutting text that just fits.
	slack = 1e-6
)

// Width returns the width of one line.
func (c *Canvas) Width(text string, t Type) float64 {
	if line := c.shaped(text, t.Face); line != nil {
		return line.Width * t.Size
	}
	width := 0.0
	var previous letter
	for _, char := range text {
		l := c.fonts.letter(t.Face, char)
		width += c.fonts.kern(previous, l) + l.advance
		previous = l
	}
	return width * t.Size
}

// Text draws one line, with the middle of its capitals at the anchor's height.
func (c *Canvas) Text(text string, anchor Point, t Type) {
	if c.OnCaption != nil {
		c.Caption(text, anchor.Off(c.Width(text, t)*float64(Center-t.Align), 0))
	}
	size := t.Size * c.scale
	maskSize := wholePixels(size)
	zoom := cmp.Or(t.Zoom, 1)
	stretch := 1.0
	if zoom != 1 || size > largestGlyph {
		size *= zoom
		stretch = size / float64(maskSize)
	}
	pen := anchor.Times(c.scale).Off(0, size*capHeight/2)
	if t.Align != Left {
		pen.X -= c.Width(text, t) / t.Size * size * float64(t.Align)
	}
	if line := c.shaped(text, t.Face); line != nil {
		for _, g := range line.Glyphs {
			key := glyphKey{face: firstShaped + Face(g.Font), index: sfnt.GlyphIndex(g.ID), size: maskSize}
			c.stamp(key, pen.Off(g.X*size, g.Y*size), stretch, t.Color)
		}
		return
	}
	var previous letter
	for _, char := range text {
		l := c.fonts.letter(t.Face, char)
		pen.X += c.fonts.kern(previous, l) * size
		if pen.X > float64(c.clip.Max.X) {
			return
		}
		if l.plain || char < utf8.RuneSelf { // any other is waiting for its font
			c.stamp(glyphKey{face: l.face, index: l.index, size: maskSize}, pen, stretch, t.Color)
		}
		pen.X += l.advance * size
		previous = l
	}
}

// stamp draws a glyph with its origin at a place in pixels.
func (c *Canvas) stamp(key glyphKey, origin Point, stretch float64, color Color) {
	if stretch == 1 {
		x := math.Floor(origin.X)
		key.subpixel = int((origin.X - x) * subpixels)
		origin = Pt(x, math.Round(origin.Y))
	}
	if g := c.glyph(key); !g.place.Empty() {
		half := Pt(float64(g.place.Dx()), float64(g.place.Dy())).Times(0.5)
		center := origin.Add(half.Off(float64(g.offset.X), float64(g.offset.Y)).Times(stretch))
		c.texture(center, half.Off(1, 1).Times(stretch), 0, g.place.Inset(-1), color, nil)
	}
}

// Caption tells OnCaption of a text that is, or names what is, at a place. It draws nothing.
func (c *Canvas) Caption(text string, at Point) {
	if c.OnCaption == nil || text == "" || !c.Visible(at) {
		return
	}
	pixel := at.Times(c.scale)
	c.OnCaption(text, image.Pt(int(pixel.X), int(pixel.Y)))
}
