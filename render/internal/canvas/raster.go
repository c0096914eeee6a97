package canvas

import (
	"encoding/binary"
	"image"
	"math"
)

// This file paints one quad, as the window's shader does.

func abs(v float32) float32 { return math.Float32frombits(math.Float32bits(v) &^ (1 << 31)) }

func floor(v float32) float32 { return float32(math.Floor(float64(v))) }

// clamp keeps a share from 0 to 1.
func clamp(v float32) float32 {
	switch {
	case v < 0:
		return 0
	case v > 1:
		return 1
	}
	return v
}

func sqrt(v float32) float32 { return float32(math.Sqrt(float64(v))) }

// bounds holds every pixel that the quad touches.
func (q *Quad) bounds() image.Rectangle {
	reachX := abs(q.Cos)*q.HalfW + abs(q.Sin)*q.HalfH
	reachY := abs(q.Sin)*q.HalfW + abs(q.Cos)*q.HalfH
	return image.Rect(int(q.X-reachX), int(q.Y-reachY), int(q.X+reachX)+1, int(q.Y+reachY)+1)
}

// run is the pixels of a row from one column up to, but not including, another.
type run struct{ from, to int }

// within keeps the pixels whose centres are from left up to right.
func (r run) within(left, right float32) run {
	column := func(x float32) int {
		return int(math.Ceil(float64(min(max(x-0.5, float32(r.from)), float32(r.to)))))
	}
	from := column(left)
	return run{from, max(column(right), from)}
}

// between keeps the pixels at which slope*(x-origin)+offset is within half of zero.
func (r run) between(origin, slope, offset, half float32) run {
	const flat = 1e-6
	if abs(slope) < flat {
		if offset < -half || offset >= half {
			return run{}
		}
		return r
	}
	middle, reach := origin-offset/slope, half/abs(slope)
	return r.within(middle-reach, middle+reach)
}

// tint is a premultiplied colour, with red, green and blue from 0 to 255.
type tint struct{ r, g, b, a float32 }

func (q *Quad) tintAt(localY float32) tint {
	v := clamp(0.5 + 0.5*localY/q.HalfH)
	mix := func(i int) float32 { return q.Top[i] + (q.Bottom[i]-q.Top[i])*v }
	return tint{255 * mix(0), 255 * mix(1), 255 * mix(2), mix(alpha)}
}

// over paints a share of the tint on a pixel.
func (t tint) over(pixel []uint8, share float32) {
	pixel = pixel[:pixelBytes]
	kept := 1 - t.a*share
	pixel[0] = uint8(t.r*share + float32(pixel[0])*kept + 0.5)
	pixel[1] = uint8(t.g*share + float32(pixel[1])*kept + 0.5)
	pixel[2] = uint8(t.b*share + float32(pixel[2])*kept + 0.5)
	pixel[3] = uint8(255*t.a*share + float32(pixel[3])*kept + 0.5)
}

// fill paints a share of the tint on pixels. Neighbours are mostly alike, so a result is used again.
func (t tint) fill(pixels []uint8, share float32) {
	if share <= 0 || len(pixels) == 0 {
		return
	}
	opaque := t.a*share >= 1
	before := binary.LittleEndian.Uint32(pixels)
	t.over(pixels, share)
	after := binary.LittleEndian.Uint32(pixels)
	for pixels = pixels[pixelBytes:]; len(pixels) >= pixelBytes; pixels = pixels[pixelBytes:] {
		present := binary.LittleEndian.Uint32(pixels)
		if opaque || present == before {
			binary.LittleEndian.PutUint32(pixels, after)
			continue
		}
		t.over(pixels, share)
		before, after = present, binary.LittleEndian.Uint32(pixels)
	}
}

// paint keeps to the area. What it gives a pixel does not depend on the area.
func (q *Quad) paint(out *image.RGBA, area image.Rectangle, source *texels) {
	if q.HalfW <= 0 || q.HalfH <= 0 {
		return
	}
	upright := q.Sin == 0 && q.Cos == 1
	columns := run{area.Min.X, area.Max.X}
	if upright {
		columns = columns.within(q.X-q.HalfW, q.X+q.HalfW)
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row, dy := out.Pix[y*out.Stride:], float32(y)+0.5-q.Y
		switch {
		case !upright:
			inWidth := columns.between(q.X, q.Cos, dy*q.Sin, q.HalfW)
			inside := inWidth.between(q.X, -q.Sin, dy*q.Cos, q.HalfH)
			q.paintRun(row, inside, dy, source)
		case dy < -q.HalfH || dy >= q.HalfH:
			continue
		case q.isTexture() || q.isHatched():
			q.paintRun(row, columns, dy, source)
		default:
			q.paintBoxRow(row, columns, dy)
		}
	}
}

// paintRun works out every pixel.
func (q *Quad) paintRun(row []uint8, pixels run, dy float32, source *texels) {
	color := q.tintAt(dy * q.Cos)
	varies := q.Sin != 0 && q.Top != q.Bottom
	perX := (q.Source[2] - q.Source[0]) / (2 * q.HalfW)
	perY := (q.Source[3] - q.Source[1]) / (2 * q.HalfH)
	for x := pixels.from; x < pixels.to; x++ {
		dx := float32(x) + 0.5 - q.X
		localX, localY := dx*q.Cos+dy*q.Sin, dy*q.Cos-dx*q.Sin
		if varies {
			color = q.tintAt(localY)
		}
		if !q.isTexture() {
			if share := q.coverage(localX, localY); share > 0 {
				color.over(row[pixelBytes*x:], share)
			}
			continue
		}
		u, v := q.Source[0]+(localX+q.HalfW)*perX, q.Source[1]+(localY+q.HalfH)*perY
		if !source.mask {
			texel := source.color(u, v, q.isBlocky())
			tint{texel[0] * color.r, texel[1] * color.g, texel[2] * color.b, texel[3] * color.a}.over(row[pixelBytes*x:], 1)
		} else if share := source.opacity(u, v); share > 0 {
			color.over(row[pixelBytes*x:], share)
		}
	}
}

// paintBoxRow fills the middle of an upright box's row at once, and works out only its ends.
func (q *Quad) paintBoxRow(row []uint8, pixels run, dy float32) {
	even, outer := q.reaches(dy)
	if outer < q.HalfW {
		pixels = pixels.within(q.X-outer, q.X+outer)
	}
	middle := pixels.within(q.X-even, q.X+even)
	color := q.tintAt(dy)
	color.fill(row[pixelBytes*middle.from:pixelBytes*middle.to], q.coverage(0, dy))
	for _, end := range [...]run{{pixels.from, middle.from}, {middle.to, pixels.to}} {
		for x := end.from; x < end.to; x++ {
			if share := q.coverage(float32(x)+0.5-q.X, dy); share > 0 {
				color.over(row[pixelBytes*x:], share)
			}
		}
	}
}

// reaches returns how far from the middle of a box's row the coverage is even, and how far there is any.
func (q *Quad) reaches(y float32) (even, outer float32) {
	radius, edge := q.Form[formRadius], q.Form[formEdge]
	// The coverage changes from this far inside the edge to this far outside.
	inside, outside := 0.5+edge, float32(0.5)
	if edge < 0 {
		inside, outside = -edge, -edge
	}
	straight, intoCorner := q.Form[formHalfW]-radius, abs(y)-q.Form[formHalfH]+radius
	chord := func(r float32) float32 {
		if intoCorner <= 0 {
			return r
		}
		return sqrt(max(r*r-intoCorner*intoCorner, 0))
	}
	even = straight + min(max(intoCorner, radius-inside), 0)
	if radius > inside {
		even = straight + chord(radius-inside)
	}
	return max(even, 0), straight + chord(radius+outside)
}

// coverage goes by the signed distance to the box's edge.
func (q *Quad) coverage(x, y float32) float32 {
	radius, edge := q.Form[formRadius], q.Form[formEdge]
	if radius < 0 {
		radius = 0
	}
	distance, other := abs(x)-q.Form[formHalfW]+radius, abs(y)-q.Form[formHalfH]+radius
	if distance > 0 && other > 0 {
		distance = sqrt(distance*distance + other*other)
	} else if other > distance {
		distance = other
	}
	distance -= radius
	inside := clamp(0.5 - distance)
	switch {
	case q.isHatched():
		period := -q.Form[formRadius]
		across := abs(x+y-period*floor((x+y)/period+0.5)) * math.Sqrt2 / 2
		return inside * clamp(edge/2-across+0.5)
	case edge > 0:
		return inside - clamp(0.5-distance-edge)
	case edge < 0:
		t := clamp(0.5 + 0.5*distance/edge)
		return t * t * (3 - 2*t)
	}
	return inside
}
