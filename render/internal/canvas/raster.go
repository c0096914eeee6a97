package canvas

import (
	"image"
	"math"
	"runtime"
	"sync"
)

// Rasterize paints the frame with no graphics card. It mirrors the window's shader.
func (c *Canvas) Rasterize() *image.RGBA {
	out := image.NewRGBA(image.Rectangle{Max: c.pixels})
	var bands sync.WaitGroup
	count := runtime.GOMAXPROCS(0)
	for band := range count {
		rows := image.Rect(0, c.pixels.Y*band/count, c.pixels.X, c.pixels.Y*(band+1)/count)
		bands.Go(func() {
			for i, batch := range c.Batches {
				source := texels{pixels: c.Atlas.Pixels.Pix, stride: c.Atlas.Pixels.Stride, size: c.Atlas.Pixels.Rect.Max, mask: true}
				if p := batch.Picture; p != nil {
					source = texels{pixels: p.Pixels.Pix, stride: p.Pixels.Stride, size: p.Pixels.Rect.Max}
				}
				for _, q := range c.BatchQuads(i) {
					q.paint(out, batch.Clip.Intersect(rows), &source)
				}
			}
		})
	}
	bands.Wait()
	return out
}

func abs(v float32) float32 { return math.Float32frombits(math.Float32bits(v) &^ (1 << 31)) }

func floor(v float32) float32 { return float32(math.Floor(float64(v))) }

func unit(v float32) float32 {
	switch {
	case v < 0:
		return 0
	case v > 1:
		return 1
	}
	return v
}

func (q *Quad) paint(out *image.RGBA, clip image.Rectangle, source *texels) {
	reachX, reachY := abs(q.Cos)*q.HalfW+abs(q.Sin)*q.HalfH, abs(q.Sin)*q.HalfW+abs(q.Cos)*q.HalfH
	area := image.Rect(int(q.X-reachX), int(q.Y-reachY), int(q.X+reachX)+1, int(q.Y+reachY)+1).Intersect(clip)
	perU, perV := 0.5/q.HalfW, 0.5/q.HalfH
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := out.Pix[out.PixOffset(area.Min.X, y):]
		dy := float32(y) + 0.5 - q.Y
		for i := range area.Dx() {
			dx := float32(area.Min.X+i) + 0.5 - q.X
			localX, localY := dx*q.Cos+dy*q.Sin, dy*q.Cos-dx*q.Sin
			u, v := 0.5+localX*perU, 0.5+localY*perV
			if u < 0 || u >= 1 || v < 0 || v >= 1 {
				continue
			}
			var r, g, b, a float32
			if q.Form[0] < 0 {
				r, g, b, a = source.sample(q.Source[0]+(q.Source[2]-q.Source[0])*u, q.Source[1]+(q.Source[3]-q.Source[1])*v, q.Form[1] == 1)
			} else {
				a = q.coverage(localX, localY)
				r, g, b = a, a, a
			}
			if a == 0 {
				continue
			}
			pixel := row[4*i : 4*i+4 : 4*i+4]
			a *= q.Top[3] + (q.Bottom[3]-q.Top[3])*v
			pixel[0] = uint8(255*r*(q.Top[0]+(q.Bottom[0]-q.Top[0])*v) + float32(pixel[0])*(1-a) + 0.5)
			pixel[1] = uint8(255*g*(q.Top[1]+(q.Bottom[1]-q.Top[1])*v) + float32(pixel[1])*(1-a) + 0.5)
			pixel[2] = uint8(255*b*(q.Top[2]+(q.Bottom[2]-q.Top[2])*v) + float32(pixel[2])*(1-a) + 0.5)
			pixel[3] = uint8(255*a + float32(pixel[3])*(1-a) + 0.5)
		}
	}
}

// coverage goes by the signed distance to the box's edge.
func (q *Quad) coverage(x, y float32) float32 {
	radius, edge := q.Form[2], q.Form[3]
	if radius < 0 {
		radius = 0
	}
	distance, other := abs(x)-q.Form[0]+radius, abs(y)-q.Form[1]+radius
	if distance > 0 && other > 0 {
		distance = float32(math.Sqrt(float64(distance*distance + other*other)))
	} else if other > distance {
		distance = other
	}
	distance -= radius
	inside := unit(0.5 - distance)
	switch {
	case q.Form[2] < 0:
		period := -q.Form[2]
		across := abs(x+y-period*floor((x+y)/period+0.5)) * math.Sqrt2 / 2
		return inside * unit(edge/2-across+0.5)
	case edge > 0:
		return inside - unit(0.5-distance-edge)
	case edge < 0:
		t := unit(0.5 + 0.5*distance/edge)
		return t * t * (3 - 2*t)
	}
	return inside
}

type texels struct {
	pixels []uint8
	stride int
	size   image.Point
	mask   bool
}

func (t *texels) sample(x, y float32, blocky bool) (r, g, b, a float32) {
	add := func(x, y int, weight float32) {
		if weight == 0 {
			return
		}
		x, y, weight = min(max(x, 0), t.size.X-1), min(max(y, 0), t.size.Y-1), weight/255
		if t.mask {
			a += weight * float32(t.pixels[y*t.stride+x])
			r, g, b = a, a, a
			return
		}
		texel := t.pixels[y*t.stride+4*x:][:4]
		r, g, b, a = r+weight*float32(texel[0]), g+weight*float32(texel[1]), b+weight*float32(texel[2]), a+weight*float32(texel[3])
	}
	if blocky {
		add(int(x), int(y), 1)
		return r, g, b, a
	}
	left, top := floor(x-0.5), floor(y-0.5)
	fx, fy := x-0.5-left, y-0.5-top
	add(int(left), int(top), (1-fx)*(1-fy))
	add(int(left)+1, int(top), fx*(1-fy))
	add(int(left), int(top)+1, (1-fx)*fy)
	add(int(left)+1, int(top)+1, fx*fy)
	return r, g, b, a
}
