// Package canvas turns drawing into one list of quads. The window sends that list to the graphics
// card, and Rasterize paints the same list with no display.
package canvas

import (
	"image"
	"math"
)

// A canvas is at least this many units wide and high, so a unit is a pixel at 1080p.
const (
	UnitsWide = 1920
	UnitsHigh = 1080
)

// Batch is a run of quads with one clip and one texture.
type Batch struct {
	First int
	Clip  image.Rectangle
	// Picture is nil for the atlas.
	Picture *Picture
}

// Picture is an image to draw. Whoever changes its pixels counts up Version.
type Picture struct {
	Pixels  *image.RGBA
	Version int
	// Blocky keeps its pixels sharp when enlarged.
	Blocky bool
}

// Canvas collects one frame. It is not safe for concurrent use.
type Canvas struct {
	Quads   []Quad
	Batches []Batch
	Atlas   Atlas
	// Hurried is for a window: rather than wait for the computer's fonts, it leaves out their letters for some frames.
	Hurried bool
	// OnCaption, when set, hears of each text and of the pixel at its middle. Tests find controls by it.
	OnCaption func(text string, at image.Point)

	pixels  image.Point
	scale   float64
	opacity float32
	clip    image.Rectangle
	fonts   fonts
	page    *Rect
}

// Begin starts a frame of the given size in pixels.
func (c *Canvas) Begin(width, height int) {
	scale := min(float64(width)/UnitsWide, float64(height)/UnitsHigh)
	if scale != c.scale || c.Atlas.full {
		c.Atlas.reset()
	}
	c.pixels = image.Pt(width, height)
	c.scale = scale
	c.opacity = 1
	c.clip = image.Rectangle{Max: c.pixels}
	c.Quads, c.Batches = c.Quads[:0], c.Batches[:0]
}

// Bounds returns the whole canvas.
func (c *Canvas) Bounds() Rect {
	if c.page != nil {
		return *c.page
	}
	return Rect{0, 0, float64(c.pixels.X) / c.scale, float64(c.pixels.Y) / c.scale}
}

// Pixel returns the size of one pixel in units.
func (c *Canvas) Pixel() float64 { return 1 / c.scale }

// Snap moves each edge to the nearest pixel boundary, where it is sharp.
func (c *Canvas) Snap(r Rect) Rect {
	snap := func(v float64) float64 { return math.Round(v*c.scale) / c.scale }
	x, y := snap(r.X), snap(r.Y)
	return Rect{x, y, snap(r.Right()) - x, snap(r.Bottom()) - y}
}

// Faded draws at a share of the present opacity.
func (c *Canvas) Faded(opacity float64, draw func()) {
	if opacity <= 0 {
		return
	}
	outer := c.opacity
	c.opacity *= float32(min(opacity, 1))
	draw()
	c.opacity = outer
}

// Clipped draws nothing outside r.
func (c *Canvas) Clipped(r Rect, draw func()) {
	outer := c.clip
	pixel := func(v float64) int { return int(math.Round(v * c.scale)) }
	c.clip = outer.Intersect(image.Rect(pixel(r.X), pixel(r.Y), pixel(r.Right()), pixel(r.Bottom())))
	draw()
	c.clip = outer
}

// Visible reports whether p is inside the present clip.
func (c *Canvas) Visible(p Point) bool {
	return image.Pt(int(p.X*c.scale), int(p.Y*c.scale)).In(c.clip)
}

// BatchQuads returns the quads of batch i.
func (c *Canvas) BatchQuads(i int) []Quad {
	if i+1 < len(c.Batches) {
		return c.Quads[c.Batches[i].First:c.Batches[i+1].First]
	}
	return c.Quads[c.Batches[i].First:]
}

func (c *Canvas) add(q Quad, picture *Picture) {
	invisible := q.Top[alpha] <= 0 && q.Bottom[alpha] <= 0
	if invisible || c.clip.Empty() {
		return
	}
	last := len(c.Batches) - 1
	continues := last >= 0 && c.Batches[last].Clip == c.clip && c.Batches[last].Picture == picture
	if !continues {
		c.Batches = append(c.Batches, Batch{First: len(c.Quads), Clip: c.clip, Picture: picture})
	}
	c.Quads = append(c.Quads, q)
}

// texture adds a quad whose centre and half sizes are in pixels.
func (c *Canvas) texture(center, half Point, angle float64, source image.Rectangle, color Color, picture *Picture) {
	tint := color.premultiplied(c.opacity)
	q := Quad{
		X: float32(center.X), Y: float32(center.Y), HalfW: float32(half.X), HalfH: float32(half.Y), Cos: 1,
		Source: [4]float32{float32(source.Min.X), float32(source.Min.Y), float32(source.Max.X), float32(source.Max.Y)},
		Top:    tint, Bottom: tint, Form: [4]float32{formHalfW: textureMark},
	}
	q.turn(angle)
	if picture != nil && picture.Blocky {
		q.Form[formHalfH] = blockyMark
	}
	c.add(q, picture)
}

// Picture stretches a part of the picture over r.
func (c *Canvas) Picture(p *Picture, part image.Rectangle, r Rect, tint Color) {
	c.texture(r.Center().Times(c.scale), Pt(r.W, r.H).Times(c.scale/2), 0, part, tint, p)
}

// Shrunk draws into r as if it were that many units wide.
func (c *Canvas) Shrunk(r Rect, width float64, draw func(r Rect)) {
	outer, k := c.scale, width/r.W
	c.Clipped(r, func() {
		c.scale /= k
		draw(Rect{r.X * k, r.Y * k, width, r.H * k})
		c.scale = outer
	})
}

// Page draws a whole screen into r: Bounds is then r, as wide as a canvas.
func (c *Canvas) Page(r Rect, draw func()) {
	c.Shrunk(r, UnitsWide, func(page Rect) {
		outer := c.page
		c.page = &page
		draw()
		c.page = outer
	})
}
