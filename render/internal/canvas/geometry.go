package canvas

import "math"

// Point is a place or an offset, in units.
type Point struct{ X, Y float64 }

// Pt is short for a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the offset of that length in the direction of the angle, clockwise from the right.
func Polar(angle, length float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos * length, sin * length}
}

// Add returns p moved by q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns the offset from q to p.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Off returns p moved by x and y.
func (p Point) Off(x, y float64) Point { return Point{p.X + x, p.Y + y} }

// Times scales an offset.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Toward returns the point a share t of the way to q.
func (p Point) Toward(q Point, t float64) Point { return p.Add(q.Sub(p).Times(t)) }

// Length returns the length of an offset.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Angle returns the direction of an offset.
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) }

// Turned returns an offset turned clockwise by the angle.
func (p Point) Turned(angle float64) Point { return Polar(p.Angle()+angle, p.Length()) }

// Rect is an upright rectangle, in units.
type Rect struct{ X, Y, W, H float64 }

// Around returns the rectangle of that size with its centre at p.
func Around(p Point, w, h float64) Rect { return Rect{p.X - w/2, p.Y - h/2, w, h} }

// Center returns the middle.
func (r Rect) Center() Point { return r.At(0.5, 0.5) }

// At returns the point at shares of the width and the height.
func (r Rect) At(x, y float64) Point { return Point{r.X + r.W*x, r.Y + r.H*y} }

// Right returns the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the bottom edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Inset shrinks every side.
func (r Rect) Inset(d float64) Rect { return r.Pad(d, d) }

// Pad shrinks the left and right by x, and the top and bottom by y.
func (r Rect) Pad(x, y float64) Rect { return Rect{r.X + x, r.Y + y, r.W - 2*x, r.H - 2*y} }

// Off returns r moved by x and y.
func (r Rect) Off(x, y float64) Rect { return Rect{r.X + x, r.Y + y, r.W, r.H} }

// Scaled grows r about its centre.
func (r Rect) Scaled(k float64) Rect { return Around(r.Center(), r.W*k, r.H*k) }

// Share returns the left part of r, as of a progress bar.
func (r Rect) Share(share float64) Rect { return Rect{r.X, r.Y, r.W * min(max(share, 0), 1), r.H} }

// Contains reports whether p is inside.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.X && p.X < r.Right() && p.Y >= r.Y && p.Y < r.Bottom()
}

// Fit returns the largest centred rectangle whose width over height is aspect.
func (r Rect) Fit(aspect float64) Rect {
	w := min(r.W, r.H*aspect)
	return Around(r.Center(), w, w/aspect)
}

// CutTop takes a strip off the top, and returns it.
func (r *Rect) CutTop(h float64) Rect {
	r.Y, r.H = r.Y+h, r.H-h
	return Rect{r.X, r.Y - h, r.W, h}
}

// CutBottom takes a strip off the bottom, and returns it.
func (r *Rect) CutBottom(h float64) Rect {
	r.H -= h
	return Rect{r.X, r.Bottom(), r.W, h}
}

// CutLeft takes a strip off the left, and returns it.
func (r *Rect) CutLeft(w float64) Rect {
	r.X, r.W = r.X+w, r.W-w
	return Rect{r.X - w, r.Y, w, r.H}
}

// CutRight takes a strip off the right, and returns it.
func (r *Rect) CutRight(w float64) Rect {
	r.W -= w
	return Rect{r.Right(), r.Y, w, r.H}
}

// Column returns column i of n equal ones with a gap between them.
func (r Rect) Column(i, n int, gap float64) Rect {
	w := (r.W - gap*float64(n-1)) / float64(n)
	return Rect{r.X + float64(i)*(w+gap), r.Y, w, r.H}
}

// Row returns row i of n equal ones with a gap between them.
func (r Rect) Row(i, n int, gap float64) Rect {
	h := (r.H - gap*float64(n-1)) / float64(n)
	return Rect{r.X, r.Y + float64(i)*(h+gap), r.W, h}
}
