package canvas

// Color has straight alpha, and channels from 0 to 1.
type Color struct{ R, G, B, A float32 }

// White and Black are for highlights and shadows, in any theme.
var (
	White = Hex(0xFFFFFF)
	Black = Hex(0x000000)
)

// Hex returns the opaque colour 0xRRGGBB.
func Hex(rgb uint32) Color {
	return Color{float32(rgb>>16&255) / 255, float32(rgb>>8&255) / 255, float32(rgb&255) / 255, 1}
}

// Fade multiplies the opacity.
func (c Color) Fade(opacity float64) Color {
	c.A *= float32(min(max(opacity, 0), 1))
	return c
}

// Mix returns the colour a share t of the way to other.
func (c Color) Mix(other Color, t float64) Color {
	k := float32(min(max(t, 0), 1))
	return Color{c.R + (other.R-c.R)*k, c.G + (other.G-c.G)*k, c.B + (other.B-c.B)*k, c.A + (other.A-c.A)*k}
}

func (c Color) premultiplied(opacity float32) [4]float32 {
	a := c.A * opacity
	return [4]float32{c.R * a, c.G * a, c.B * a, a}
}
