package canvas

// Style is how a box is drawn. Lengths are in units.
type Style struct {
	Color Color
	// Bottom, when set, makes a gradient from Color at the top.
	Bottom Color
	Radius float64
	// Stroke draws only an outline, inside the box. Blur softens the edge by that much each way.
	Stroke, Blur float64
	// Hatch draws diagonal lines that far apart along an edge, each Stroke wide.
	Hatch float64
	Angle float64
}

// Styled draws a box.
func (c *Canvas) Styled(r Rect, s Style) {
	if r.W <= 0 || r.H <= 0 {
		return
	}
	k := c.scale
	halfW, halfH := float32(r.W*k/2), float32(r.H*k/2)
	reach := float32(1 + s.Blur*k)
	q := Quad{
		X: float32(r.X*k) + halfW, Y: float32(r.Y*k) + halfH, HalfW: halfW + reach, HalfH: halfH + reach, Cos: 1,
		Form: [4]float32{halfW, halfH, min(float32(s.Radius*k), halfW, halfH), float32((s.Stroke - s.Blur) * k)},
		Top:  s.Color.premultiplied(c.opacity),
	}
	q.Source = [4]float32{-q.HalfW, -q.HalfH, q.HalfW, q.HalfH}
	q.Bottom = q.Top
	if s.Bottom != (Color{}) {
		q.Bottom = s.Bottom.premultiplied(c.opacity)
	}
	if s.Hatch > 0 {
		q.Form[formRadius] = float32(-s.Hatch * k)
	}
	q.turn(s.Angle)
	c.add(q, nil)
}

// Box fills a rounded rectangle.
func (c *Canvas) Box(r Rect, radius float64, color Color) {
	c.Styled(r, Style{Color: color, Radius: radius})
}

// Outline strokes the inside of a rounded rectangle's edge.
func (c *Canvas) Outline(r Rect, radius, width float64, color Color) {
	if width > 0 {
		c.Styled(r, Style{Color: color, Radius: radius, Stroke: width})
	}
}

// Disc fills a circle.
func (c *Canvas) Disc(center Point, radius float64, color Color) {
	c.Box(Around(center, 2*radius, 2*radius), radius, color)
}

// Ring strokes the inside of a circle's edge.
func (c *Canvas) Ring(center Point, radius, width float64, color Color) {
	c.Outline(Around(center, 2*radius, 2*radius), radius, width, color)
}

// Glow fades from the centre to nothing at the radius.
func (c *Canvas) Glow(center Point, radius float64, color Color) {
	c.Styled(Around(center, radius, radius), Style{Color: color, Radius: radius / 2, Blur: radius / 2})
}

// Line draws a line with round ends.
func (c *Canvas) Line(from, to Point, width float64, color Color) {
	along := to.Sub(from)
	c.Styled(Around(from.Toward(to, 0.5), along.Length()+width, width), Style{Color: color, Radius: width / 2, Angle: along.Angle()})
}
