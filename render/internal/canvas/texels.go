package canvas

import "image"

// texels is the atlas or a picture, to read from.
type texels struct {
	pixels []uint8
	stride int
	size   image.Point
	mask   bool
}

func (c *Canvas) texelsOf(picture *Picture) texels {
	if picture == nil {
		return texels{pixels: c.Atlas.Pixels.Pix, stride: c.Atlas.Pixels.Stride, size: c.Atlas.Pixels.Rect.Max, mask: true}
	}
	return texels{pixels: picture.Pixels.Pix, stride: picture.Pixels.Stride, size: picture.Pixels.Rect.Max}
}

// neighbours returns the two texels about a position, and the second one's share.
func neighbours(position float32, count int) (first, second int, share float32) {
	position -= 0.5
	if position <= 0 {
		return 0, 0, 0
	}
	first = int(position)
	return min(first, count-1), min(first+1, count-1), position - float32(first)
}

func blend(a, b uint8, share float32) float32 { return float32(a) + (float32(b)-float32(a))*share }

// opacity reads a mask, smoothed.
func (t *texels) opacity(x, y float32) float32 {
	left, right, across := neighbours(x, t.size.X)
	top, bottom, down := neighbours(y, t.size.Y)
	top, bottom = top*t.stride, bottom*t.stride
	a, b := t.pixels[top+left], t.pixels[top+right]
	c, d := t.pixels[bottom+left], t.pixels[bottom+right]
	if a|b|c|d == 0 {
		return 0
	}
	upper, lower := blend(a, b, across), blend(c, d, across)
	return (upper + (lower-upper)*down) * (1.0 / 255)
}

// color reads a picture.
func (t *texels) color(x, y float32, blocky bool) (rgba [4]float32) {
	if blocky {
		column := min(max(int(x), 0), t.size.X-1)
		row := min(max(int(y), 0), t.size.Y-1)
		texel := t.pixels[row*t.stride+pixelBytes*column:][:pixelBytes]
		for i, level := range texel {
			rgba[i] = float32(level) * (1.0 / 255)
		}
		return rgba
	}
	left, right, across := neighbours(x, t.size.X)
	top, bottom, down := neighbours(y, t.size.Y)
	for i := range rgba {
		upper := blend(t.pixels[top*t.stride+pixelBytes*left+i], t.pixels[top*t.stride+pixelBytes*right+i], across)
		lower := blend(t.pixels[bottom*t.stride+pixelBytes*left+i], t.pixels[bottom*t.stride+pixelBytes*right+i], across)
		rgba[i] = (upper + (lower-upper)*down) * (1.0 / 255)
	}
	return rgba
}
