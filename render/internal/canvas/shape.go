package canvas

import (
	"image"
	"math"
	"slices"

	"golang.org/x/image/vector"
)

// Shape is a set of outlines in the square from -1 to 1. An outline that runs the other way round
// inside another is a hole. Make each shape once: the atlas knows it by its address.
type Shape struct {
	outlines [][]Point
	// least and most are the corners of the part that has outlines.
	least, most Point
}

// NewShape joins outlines.
func NewShape(outlines ...[]Point) *Shape {
	s := &Shape{outlines: outlines, least: Pt(1, 1), most: Pt(-1, -1)}
	for _, p := range slices.Concat(outlines...) {
		s.least = Pt(min(s.least.X, p.X), min(s.least.Y, p.Y))
		s.most = Pt(max(s.most.X, p.X), max(s.most.Y, p.Y))
	}
	return s
}

// inked returns the part of a mask of that side that has outlines. Only this is kept and drawn,
// which for a thin shape is a small share.
func (s *Shape) inked(side int) image.Rectangle {
	at := func(v float64, round func(float64) float64) int { return int(round((v + 1) * float64(side) / 2)) }
	part := image.Rect(at(s.least.X, math.Floor), at(s.least.Y, math.Floor), at(s.most.X, math.Ceil), at(s.most.Y, math.Ceil))
	return part.Intersect(image.Rect(0, 0, side, side))
}

// Polygon reads x, y pairs, and rounds each corner by up to the radius.
func Polygon(radius float64, coordinates ...float64) []Point {
	const steps = 6
	n := len(coordinates) / 2
	corner := func(i int) Point { return Pt(coordinates[2*(i%n)], coordinates[2*(i%n)+1]) }
	var outline []Point
	for i := n; i < 2*n; i++ {
		at := corner(i)
		near := func(other Point) Point { return at.Toward(other, min(radius/other.Sub(at).Length(), 0.5)) }
		from, to := near(corner(i-1)), near(corner(i+1))
		for step := range steps + 1 {
			t := float64(step) / steps
			outline = append(outline, from.Toward(at, t).Toward(at.Toward(to, t), t))
		}
	}
	return outline
}

// Arc runs along a circle between two angles.
func Arc(center Point, radius, from, to float64) []Point {
	const steps = 48
	outline := make([]Point, steps+1)
	for i := range outline {
		outline[i] = center.Add(Polar(from+(to-from)*float64(i)/steps, radius))
	}
	return outline
}

type shapeKey struct {
	shape  *Shape
	pixels int
}

// maskSide rounds a size in pixels up to the next step, so that a growing shape needs few masks.
func maskSide(pixels float64) int {
	const smallest, step = 4, 1.2
	wanted := min(max(pixels, smallest), largestShape)
	steps := math.Ceil(math.Log(wanted) / math.Log(step))
	return int(math.Ceil(math.Pow(step, steps)))
}

// Shape draws the shape's square with the given side, turned clockwise by the angle.
func (c *Canvas) Shape(s *Shape, center Point, side, angle float64, color Color) {
	if side <= 0 {
		return
	}
	key := shapeKey{s, maskSide(side * c.scale)}
	inked := s.inked(key.pixels)
	place, ok := c.Atlas.shapes[key]
	if !ok {
		place = c.Atlas.reserve(inked.Size())
		s.rasterize(c.Atlas.Pixels, place, key.pixels)
		c.Atlas.shapes[key] = place
	}
	if place.Empty() {
		return
	}
	stretch := side * c.scale / float64(key.pixels)
	offset := Pt(float64(inked.Min.X+inked.Max.X-key.pixels), float64(inked.Min.Y+inked.Max.Y-key.pixels)).Times(stretch / 2)
	if angle != 0 {
		offset = offset.Turned(angle)
	}
	source := place.Inset(-1)
	half := Pt(float64(source.Dx()), float64(source.Dy())).Times(stretch / 2)
	c.texture(center.Times(c.scale).Add(offset), half, angle, source, color, nil)
}

func (s *Shape) rasterize(mask *image.Alpha, place image.Rectangle, side int) {
	if place.Empty() {
		return
	}
	r := vector.NewRasterizer(place.Dx(), place.Dy())
	half, corner := float64(side)/2, s.inked(side).Min
	at := func(p Point) (x, y float32) {
		return float32((p.X+1)*half - float64(corner.X)), float32((p.Y+1)*half - float64(corner.Y))
	}
	for _, outline := range s.outlines {
		r.MoveTo(at(outline[0]))
		for _, p := range outline[1:] {
			r.LineTo(at(p))
		}
		r.ClosePath()
	}
	r.Draw(mask, place, image.Opaque, image.Point{})
}
