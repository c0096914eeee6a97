package canvas

import (
	"image"
	"image/draw"
)

const (
	atlasWidth, atlasHeight = 4096, 2048
	// largestGlyph is the most pixels that a glyph is drawn at, and largestShape a shape. Larger ones are stretched.
	largestGlyph, largestShape = 400, 700
)

// Atlas holds the glyphs and shapes drawn so far, each at the size it is used. When it fills up,
// the next frame starts an empty one.
type Atlas struct {
	Pixels *image.Alpha
	// Changed is the part written since its reader last emptied it.
	Changed image.Rectangle

	cursor    image.Point
	rowHeight int
	full      bool
	// resets counts the times it was emptied, after which a place holds another mask.
	resets int
	glyphs map[glyphKey]glyph
	shapes map[shapeKey]image.Rectangle
}

func (a *Atlas) reset() {
	if a.Pixels == nil {
		a.Pixels = image.NewAlpha(image.Rect(0, 0, atlasWidth, atlasHeight))
	}
	*a = Atlas{Pixels: a.Pixels, Changed: a.Changed, resets: a.resets + 1, glyphs: map[glyphKey]glyph{}, shapes: map[shapeKey]image.Rectangle{}}
}

// reserve returns a cleared place with a clear border, so that smoothing reads no neighbour. The
// place is empty when the atlas is full.
func (a *Atlas) reserve(size image.Point) image.Rectangle {
	const border = 2
	size = size.Add(image.Pt(2*border, 2*border))
	if a.cursor.X+size.X > atlasWidth {
		a.cursor = image.Pt(0, a.cursor.Y+a.rowHeight)
		a.rowHeight = 0
	}
	place := image.Rectangle{Min: a.cursor, Max: a.cursor.Add(size)}
	if !place.In(a.Pixels.Rect) {
		a.full = true
		return image.Rectangle{}
	}
	a.cursor.X = place.Max.X
	a.rowHeight = max(a.rowHeight, size.Y)
	a.Changed = a.Changed.Union(place)
	draw.Draw(a.Pixels, place, image.Transparent, image.Point{}, draw.Src)
	return place.Inset(border)
}
