package canvas

import (
	"image"
	"math"

	"golang.org/x/image/vector"
)

// Shape is a set of outlines in the square from -1 to 1. An outline that runs the other way round
// inside another is a hole. Make each shape once: the atlas knows it by its address.
type Shape struct{ outlines [][]Point }

// NewShape joins outlines.
func NewShape(outlines ...[]Point) *Shape { return &Shape{outlines} }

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

// Shape draws the shape's square with the given side, turned clockwise by the angle.
func (c *Canvas) Shape(s *Shape, center Point, side, angle float64, color Color) {
	if side <= 0 {
		return
	}
	// Sizes come in steps, so that a growing shape needs few masks.
	const step = 1.2
	wanted := min(max(side*c.scale, 4), largestShape)
	key := shapeKey{s, int(math.Ceil(math.Pow(step, math.Ceil(math.Log(wanted)/math.Log(step)))))}
	place, ok := c.Atlas.shapes[key]
	if !ok {
		place = c.Atlas.reserve(image.Pt(key.pixels, key.pixels))
		s.rasterize(c.Atlas.Pixels, place)
		c.Atlas.shapes[key] = place
	}
	if !place.Empty() {
		half := side * c.scale / 2 * float64(key.pixels+2) / float64(key.pixels)
		c.texture(center.Times(c.scale), Pt(half, half), angle, place.Inset(-1), color, nil)
	}
}

func (s *Shape) rasterize(mask *image.Alpha, place image.Rectangle) {
	if place.Empty() {
		return
	}
	r := vector.NewRasterizer(place.Dx(), place.Dy())
	half := float64(place.Dx()) / 2
	for _, outline := range s.outlines {
		r.MoveTo(float32((outline[0].X+1)*half), float32((outline[0].Y+1)*half))
		for _, p := range outline[1:] {
			r.LineTo(float32((p.X+1)*half), float32((p.Y+1)*half))
		}
		r.ClosePath()
	}
	r.Draw(mask, place, image.Opaque, image.Point{})
}
