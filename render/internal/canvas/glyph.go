package canvas

import (
	"image"
	"math"

	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// firstShaped is the face of the setter's font 0.
const firstShaped = japanese + 1

// outline returns a glyph's, in pixels with Y downwards.
func (f *fonts) outline(key glyphKey) sfnt.Segments {
	if key.face < firstShaped {
		segments, _ := typefaces()[key.face].LoadGlyph(&f.buffer, key.index, fixed.I(key.size), nil)
		return segments
	}
	operations := [...]sfnt.SegmentOp{
		opentype.SegmentOpMoveTo: sfnt.SegmentOpMoveTo, opentype.SegmentOpLineTo: sfnt.SegmentOpLineTo,
		opentype.SegmentOpQuadTo: sfnt.SegmentOpQuadTo, opentype.SegmentOpCubeTo: sfnt.SegmentOpCubeTo,
	}
	source, size := f.setter.Outline(int(key.face-firstShaped), uint16(key.index))
	scale := float32(fixed.I(key.size)) / size
	segments := make(sfnt.Segments, len(source))
	for i, segment := range source {
		segments[i].Op = operations[segment.Op]
		for j, p := range segment.Args {
			segments[i].Args[j] = fixed.Point26_6{X: fixed.Int26_6(p.X * scale), Y: fixed.Int26_6(-p.Y * scale)}
		}
	}
	return segments
}

// subpixels is how many horizontal positions inside a pixel a glyph is drawn at.
const subpixels = 3

type glyphKey struct {
	face           Face
	index          sfnt.GlyphIndex
	size, subpixel int
}

// glyph is a mask in the atlas, and the offset of its corner from the pen.
type glyph struct {
	place  image.Rectangle
	offset image.Point
}

func (c *Canvas) glyph(key glyphKey) glyph {
	g, ok := c.Atlas.glyphs[key]
	if ok {
		return g
	}
	segments := c.fonts.outline(key)
	if len(segments) > 0 {
		bounds := segments.Bounds()
		g.offset = image.Pt(bounds.Min.X.Floor(), bounds.Min.Y.Floor())
		g.place = c.Atlas.reserve(image.Pt(bounds.Max.X.Ceil()+1, bounds.Max.Y.Ceil()).Sub(g.offset))
		shift := Pt(float64(key.subpixel)/subpixels-float64(g.offset.X), -float64(g.offset.Y))
		rasterizeGlyph(segments, shift, c.Atlas.Pixels, g.place)
	}
	c.Atlas.glyphs[key] = g
	return g
}

func rasterizeGlyph(segments sfnt.Segments, shift Point, mask *image.Alpha, place image.Rectangle) {
	if place.Empty() {
		return
	}
	const onePixel = 64 // in fixed.Int26_6
	r := vector.NewRasterizer(place.Dx(), place.Dy())
	for _, segment := range segments {
		var x, y [3]float32
		for i, p := range segment.Args {
			x[i] = float32(float64(p.X)/onePixel + shift.X)
			y[i] = float32(float64(p.Y)/onePixel + shift.Y)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			r.ClosePath()
			r.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			r.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			r.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			r.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	r.Draw(mask, place, image.Opaque, image.Point{})
}

func wholePixels(size float64) int { return int(min(max(math.Round(size), 1), largestGlyph)) }
