package canvas

import "math"

// Quad is a turned rectangle, in pixels.
type Quad struct {
	X, Y, HalfW, HalfH float32
	Cos, Sin           float32
	// Source holds the source position at the top left and the bottom right corner. For a box it
	// is measured from the centre, and for a texture it is in texels.
	Source [4]float32
	// Top and Bottom are premultiplied colours.
	Top, Bottom [4]float32
	// Form is a box's half width, half height, corner radius and edge. An edge above 0 is a stroke,
	// and below 0 a blur. A radius below 0 is the period of hatching, whose line width is the edge.
	// A half width below 0 marks a texture, which is smoothed unless the half height is 1.
	Form [4]float32
}

// The places in a Quad's Form, which quad.kage reads as x, y, z and w.
const (
	formHalfW = iota
	formHalfH
	formRadius
	formEdge
)

// What a Form holds in place of a box's half width and half height.
const (
	textureMark = -1
	blockyMark  = 1
)

// alpha is the place of the opacity in a colour, and pixelBytes the size of an RGBA pixel.
const (
	alpha      = 3
	pixelBytes = 4
)

func (q *Quad) turn(angle float64) {
	if angle != 0 {
		sin, cos := math.Sincos(angle)
		q.Sin, q.Cos = float32(sin), float32(cos)
	}
}

func (q *Quad) isTexture() bool { return q.Form[formHalfW] < 0 }

func (q *Quad) isBlocky() bool { return q.Form[formHalfH] == blockyMark }

func (q *Quad) isHatched() bool { return q.Form[formRadius] < 0 }
