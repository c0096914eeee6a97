package canvas

import (
	"image"
	"math"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"gridarena/assets"
)

// Face is a typeface.
type Face int

// The faces. A letter that a face lacks comes from the Japanese one.
const (
	Regular Face = iota
	Bold
	Mono
	japanese
)

var typefaces = sync.OnceValue(func() []*sfnt.Font {
	var parsed []*sfnt.Font
	for _, name := range []string{"Inter-Medium.otf", "Inter-Bold.otf", "JetBrainsMono-Regular.ttf", "Mplus1-Medium.otf"} {
		data, _ := assets.Files.ReadFile("fonts/" + name)
		f, err := sfnt.Parse(data)
		if err != nil {
			panic("embedded font " + name + ": " + err.Error())
		}
		parsed = append(parsed, f)
	}
	return parsed
})

// letter is a character's glyph and measures, in shares of the type size.
type letter struct {
	face    Face
	index   sfnt.GlyphIndex
	advance float64
}

type letterKey struct {
	face Face
	char rune
}

type pairKey struct {
	face        Face
	left, right sfnt.GlyphIndex
}

type fonts struct {
	buffer  sfnt.Buffer
	letters map[letterKey]letter
	kerning map[pairKey]float64
}

// measuringSize is large enough that rounding to 1/64 pixel does not matter.
const measuringSize = fixed.Int26_6(256 << 6)

func (f *fonts) letter(face Face, char rune) letter {
	if l, ok := f.letters[letterKey{face, char}]; ok {
		return l
	}
	if f.letters == nil {
		f.letters, f.kerning = map[letterKey]letter{}, map[pairKey]float64{}
	}
	// A font's errors leave the zero glyph, which is the box for a missing letter.
	l := letter{face: face}
	for _, candidate := range []Face{face, Regular, japanese} {
		if index, _ := typefaces()[candidate].GlyphIndex(&f.buffer, char); index != 0 {
			l.face, l.index = candidate, index
			break
		}
	}
	advance, _ := typefaces()[l.face].GlyphAdvance(&f.buffer, l.index, measuringSize, font.HintingNone)
	l.advance = float64(advance) / float64(measuringSize)
	f.letters[letterKey{face, char}] = l
	return l
}

func (f *fonts) kern(left, right letter) float64 {
	if left.face != right.face || left.index == 0 {
		return 0
	}
	key := pairKey{left.face, left.index, right.index}
	kern, ok := f.kerning[key]
	if !ok {
		amount, _ := typefaces()[left.face].Kern(&f.buffer, left.index, right.index, measuringSize, font.HintingNone)
		kern = float64(amount) / float64(measuringSize)
		f.kerning[key] = kern
	}
	return kern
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
	segments, _ := typefaces()[key.face].LoadGlyph(&c.fonts.buffer, key.index, fixed.I(key.size), nil)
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
	r := vector.NewRasterizer(place.Dx(), place.Dy())
	for _, segment := range segments {
		var x, y [3]float32
		for i, p := range segment.Args {
			x[i], y[i] = float32(float64(p.X)/64+shift.X), float32(float64(p.Y)/64+shift.Y)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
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

func wholePixels(size float64) int { return int(min(max(math.Round(size), 1), largestMask)) }
