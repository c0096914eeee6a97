package film

import "image"

// yuvPicture is a frame as H.264 takes it: BT.709 in the limited range, with one colour for each
// square of four pixels. Converting only what changed is much cheaper than leaving it to ffmpeg.
type yuvPicture struct {
	// The sides are even; an odd picture's last row or column is repeated.
	width, height int
	planes        []byte
}

func newYUVPicture(size image.Point) *yuvPicture {
	p := &yuvPicture{width: size.X + size.X%2, height: size.Y + size.Y%2}
	p.planes = make([]byte, p.width*p.height*3/2)
	return p
}

// The weights of BT.709 in the limited range, in 65536ths.
const (
	weightBits = 16

	redInY, greenInY, blueInY    = 11966, 40254, 4064
	redInCb, greenInCb, blueInCb = -6596, -22188, 28784
	redInCr, greenInCr, blueInCr = 28784, -26145, -2639
)

func luma(pixel []uint8) uint8 {
	const black, rounding = 16 << weightBits, 1 << (weightBits - 1)
	y := redInY*int(pixel[0]) + greenInY*int(pixel[1]) + blueInY*int(pixel[2])
	return uint8((y + black + rounding) >> weightBits)
}

// chroma takes the sums of four pixels.
func chroma(r, g, b int) (cb, cr uint8) {
	const bits = weightBits + 2
	const grey, rounding = 128 << bits, 1 << (bits - 1)
	cb = uint8((redInCb*r + greenInCb*g + blueInCb*b + grey + rounding) >> bits)
	cr = uint8((redInCr*r + greenInCr*g + blueInCr*b + grey + rounding) >> bits)
	return cb, cr
}

// update converts a part whose corner is at even coordinates.
func (p *yuvPicture) update(from *image.RGBA, part image.Rectangle) {
	area := p.width * p.height
	for y := part.Min.Y; y < part.Max.Y; y += 2 {
		upper, lower := from.Pix[y*from.Stride:], from.Pix[min(y+1, part.Max.Y-1)*from.Stride:]
		upperLuma, lowerLuma := p.planes[y*p.width:], p.planes[(y+1)*p.width:]
		blue, red := p.planes[area+y*p.width/4:], p.planes[area*5/4+y*p.width/4:]
		for x := part.Min.X; x < part.Max.X; x += 2 {
			left, right := pixelBytes*x, pixelBytes*min(x+1, part.Max.X-1)
			a, b := upper[left:left+3], upper[right:right+3]
			c, d := lower[left:left+3], lower[right:right+3]
			upperLuma[x], upperLuma[x+1] = luma(a), luma(b)
			lowerLuma[x], lowerLuma[x+1] = luma(c), luma(d)
			sum := func(channel int) int { return int(a[channel]) + int(b[channel]) + int(c[channel]) + int(d[channel]) }
			blue[x/2], red[x/2] = chroma(sum(0), sum(1), sum(2))
		}
	}
}
