package canvas

import (
	"math"
	"strings"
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
	masks, stretch := wholePixels(size), 1.0
	if t.Zoom != 0 && t.Zoom != 1 || size > largestMask {
		if t.Zoom != 0 {
			size *= t.Zoom
		}
		stretch = size / float64(masks)
	}
	pen := anchor.Times(c.scale).Off(0, size*capHeight/2)
	if t.Align != Left {
		pen.X -= c.Width(text, t) / t.Size * size * float64(t.Align)
	}
	if line := c.shaped(text, t.Face); line != nil {
		for _, g := range line.Glyphs {
			c.stamp(glyphKey{face: firstShaped + Face(g.Font), index: sfnt.GlyphIndex(g.ID), size: masks}, pen.Off(g.X*size, g.Y*size), stretch, t.Color)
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
			c.stamp(glyphKey{face: l.face, index: l.index, size: masks}, pen, stretch, t.Color)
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

// Label draws one line in r, and shortens it with an ellipsis if it must.
func (c *Canvas) Label(text string, r Rect, t Type) {
	if c.Width(text, t) > r.W {
		text = c.ellipsize(text, r.W, t)
	}
	c.Text(text, r.At(float64(t.Align), 0.5), t)
}

func (c *Canvas) ellipsize(text string, width float64, t Type) string {
	return strings.TrimRight(text[:c.fitting(text, width-c.Width("…", t), t)], " ") + "…"
}

// fitting returns how many bytes of the text fit the width.
func (c *Canvas) fitting(text string, width float64, t Type) int {
	// No line holds more, and wrapping a long log must not shape all its rest for every line.
	const longest = 2048
	if len(text) > longest && !c.fonts.plain(text[:longest], t.Face) {
		end := longest
		for end > longest-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end]
	}
	if line := c.shaped(text, t.Face); line != nil {
		return c.fittingShaped(text, line, width, t)
	}
	var previous letter
	for i, char := range text {
		l := c.fonts.letter(t.Face, char)
		width -= (c.fonts.kern(previous, l) + l.advance) * t.Size
		if width < -slack && i > 0 {
			return i
		}
		previous = l
	}
	return len(text)
}

// Wrap breaks text into lines at spaces, or inside a word that is too long.
func (c *Canvas) Wrap(text string, width float64, t Type) []string {
	var lines []string
	for rest := range strings.SplitSeq(text, "\n") {
		for {
			end := c.fitting(rest, width, t)
			if end == len(rest) {
				break
			}
			if space := strings.LastIndexByte(rest[:end+1], ' '); space > 0 {
				end = space
			}
			lines = append(lines, rest[:end])
			rest = strings.TrimLeft(rest[end:], " ")
		}
		lines = append(lines, rest)
	}
	return lines
}

// Fitted sets text in the middle of r's height. It shrinks the type down to the smallest size,
// wraps where r is high enough, and only then shortens the text.
func (c *Canvas) Fitted(text string, r Rect, t Type, smallest float64) {
	room := func() int { return max(int(r.H/(t.Size*LineHeight)), 1) }
	lines := c.Wrap(text, r.W, t)
	for len(lines) > room() && t.Size > smallest {
		t.Size = max(math.Floor(t.Size*0.92), smallest)
		lines = c.Wrap(text, r.W, t)
	}
	if last := room() - 1; len(lines) > last+1 {
		lines = append(lines[:last], c.ellipsize(lines[last]+" "+lines[last+1], r.W, t))
	}
	for i, line := range lines {
		c.Text(line, r.At(float64(t.Align), 0.5).Off(0, (float64(i)-float64(len(lines)-1)/2)*t.Size*LineHeight), t)
	}
}
