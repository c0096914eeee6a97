package canvas

import (
	"cmp"
	"hash/maphash"
	"image"
	"runtime"
	"sync"
	"sync/atomic"
)

// Rasterize paints the frame with no graphics card.
func (c *Canvas) Rasterize() *image.RGBA {
	picture, _ := new(Rasterizer).Paint(c)
	return picture
}

// tileSide is the side of the squares that are painted again or left alone.
const tileSide = 32

// Rasterizer paints frame after frame with no graphics card. It paints a tile again only when the
// quads that touch it differ from those of the frame before.
type Rasterizer struct {
	// Workers is how many goroutines paint, or 0 for one a core.
	Workers int

	out     *image.RGBA
	columns int
	// digests holds a hash of each tile's quads, and painted those of the frame before.
	digests, painted []uint64
	// bands holds the quads that touch each row of tiles.
	bands [][]placed
	// pictures keeps the last frame's alive, so that no new one gets the address of an old one.
	pictures []*Picture
}

// placed is a quad with the pixels that it may touch.
type placed struct {
	quad   *Quad
	area   image.Rectangle
	source *texels
}

// imprint is all that decides a batch's pixels, but for its quads.
type imprint struct {
	clip    image.Rectangle
	atlas   *image.Alpha
	picture *Picture
	version int
}

var digestSeed = maphash.MakeSeed()

// Paint returns the frame, which is good until the next call, and the parts that may have changed.
func (r *Rasterizer) Paint(c *Canvas) (picture *image.RGBA, changed []image.Rectangle) {
	if r.out == nil || r.out.Rect.Max != c.pixels {
		r.resize(c.pixels)
	}
	r.distribute(c)
	changed = r.changedParts()
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range cmp.Or(r.Workers, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for {
				i := int(taken.Add(1)) - 1
				if i >= len(changed) {
					return
				}
				r.paintPart(changed[i])
			}
		})
	}
	workers.Wait()
	return r.out, changed
}

// resize forgets what was painted.
func (r *Rasterizer) resize(pixels image.Point) {
	r.columns = (pixels.X + tileSide - 1) / tileSide
	rows := (pixels.Y + tileSide - 1) / tileSide
	r.out = image.NewRGBA(image.Rectangle{Max: pixels})
	r.bands = make([][]placed, rows)
	r.digests = make([]uint64, r.columns*rows)
	r.painted = make([]uint64, r.columns*rows)
}

// distribute gives each quad to the bands and tiles that it touches.
func (r *Rasterizer) distribute(c *Canvas) {
	r.digests, r.painted = r.painted, r.digests
	for i := range r.digests {
		r.digests[i] = 1 // unlike a tile that was never painted
	}
	for i := range r.bands {
		r.bands[i] = r.bands[i][:0]
	}
	var pictures []*Picture
	for i, batch := range c.Batches {
		mark := imprint{clip: batch.Clip, atlas: c.Atlas.Pixels, version: c.Atlas.resets}
		if batch.Picture != nil {
			mark.picture, mark.version = batch.Picture, batch.Picture.Version
			pictures = append(pictures, batch.Picture)
		}
		source, batchDigest := c.texelsOf(batch.Picture), maphash.Comparable(digestSeed, mark)
		quads := c.BatchQuads(i)
		for j := range quads {
			q := &quads[j]
			r.place(placed{q, q.bounds().Intersect(batch.Clip), &source}, batchDigest^maphash.Comparable(digestSeed, *q))
		}
	}
	r.pictures = pictures
}

func (r *Rasterizer) place(p placed, digest uint64) {
	const mixer = 0x9E3779B97F4A7C15 // odd, so that the order of quads counts and nothing is lost
	if p.area.Empty() {
		return
	}
	for band := p.area.Min.Y / tileSide; band*tileSide < p.area.Max.Y; band++ {
		r.bands[band] = append(r.bands[band], p)
		for column := p.area.Min.X / tileSide; column*tileSide < p.area.Max.X; column++ {
			tile := &r.digests[band*r.columns+column]
			*tile = *tile*mixer + digest
		}
	}
}

// changedParts joins the changed tiles of each band into runs.
func (r *Rasterizer) changedParts() (parts []image.Rectangle) {
	for i, digest := range r.digests {
		if digest == r.painted[i] {
			continue
		}
		corner := image.Pt(i%r.columns, i/r.columns).Mul(tileSide)
		tile := image.Rect(0, 0, tileSide, tileSide).Add(corner).Intersect(r.out.Rect)
		last := len(parts) - 1
		if last >= 0 && corner == image.Pt(parts[last].Max.X, parts[last].Min.Y) {
			parts[last].Max = tile.Max
		} else {
			parts = append(parts, tile)
		}
	}
	return parts
}

func (r *Rasterizer) paintPart(part image.Rectangle) {
	for y := part.Min.Y; y < part.Max.Y; y++ {
		clear(r.out.Pix[r.out.PixOffset(part.Min.X, y):][:pixelBytes*part.Dx()])
	}
	for _, p := range r.bands[part.Min.Y/tileSide] {
		if p.area.Overlaps(part) {
			p.quad.paint(r.out, p.area.Intersect(part), p.source)
		}
	}
}
