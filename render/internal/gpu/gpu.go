// Package gpu draws a canvas with Ebitengine, in one call for each batch.
package gpu

import (
	_ "embed"
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/render/internal/canvas"
)

//go:embed quad.kage
var shaderSource []byte

// Painter keeps the textures of one canvas.
type Painter struct {
	shader   *ebiten.Shader
	atlas    *ebiten.Image
	pictures map[*canvas.Picture]*texture
	vertices []ebiten.Vertex
	indices  []uint32
}

type texture struct {
	image   *ebiten.Image
	version int
	used    bool
}

// NewPainter compiles the shader.
func NewPainter() (*Painter, error) {
	shader, err := ebiten.NewShader(shaderSource)
	return &Painter{shader: shader, pictures: map[*canvas.Picture]*texture{}}, err
}

// Draw draws the canvas's frame.
func (p *Painter) Draw(screen *ebiten.Image, c *canvas.Canvas) {
	p.uploadAtlas(&c.Atlas)
	for i, batch := range c.Batches {
		quads := c.BatchQuads(i)
		p.vertices = p.vertices[:0]
		for q := range quads {
			p.vertices = appendVertices(p.vertices, &quads[q])
		}
		for first := uint32(len(p.indices) / 6 * 4); len(p.indices) < 6*len(quads); first += 4 {
			p.indices = append(p.indices, first, first+1, first+2, first+1, first+3, first+2)
		}
		options := &ebiten.DrawTrianglesShaderOptions{}
		options.Images[0] = p.source(batch.Picture)
		target := screen.RecyclableSubImage(batch.Clip)
		target.DrawTrianglesShader32(p.vertices, p.indices[:6*len(quads)], p.shader, options)
		target.Recycle()
	}
	for picture, t := range p.pictures {
		if !t.used {
			t.image.Deallocate()
			delete(p.pictures, picture)
		}
		t.used = false
	}
}

func appendVertices(vertices []ebiten.Vertex, q *canvas.Quad) []ebiten.Vertex {
	for corner := range 4 {
		x, y, srcX, srcY, color := -q.HalfW, -q.HalfH, q.Source[0], q.Source[1], &q.Top
		if corner&1 != 0 {
			x, srcX = q.HalfW, q.Source[2]
		}
		if corner&2 != 0 {
			y, srcY, color = q.HalfH, q.Source[3], &q.Bottom
		}
		vertices = append(vertices, ebiten.Vertex{
			DstX: q.X + x*q.Cos - y*q.Sin, DstY: q.Y + x*q.Sin + y*q.Cos, SrcX: srcX, SrcY: srcY,
			ColorR: color[0], ColorG: color[1], ColorB: color[2], ColorA: color[3],
			Custom0: q.Form[0], Custom1: q.Form[1], Custom2: q.Form[2], Custom3: q.Form[3],
		})
	}
	return vertices
}

func (p *Painter) uploadAtlas(atlas *canvas.Atlas) {
	if p.atlas == nil {
		p.atlas = ebiten.NewImageWithOptions(atlas.Pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true})
	}
	changed := atlas.Changed
	if changed.Empty() {
		return
	}
	pixels := make([]byte, 0, 4*changed.Dx()*changed.Dy())
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		for _, a := range atlas.Pixels.Pix[atlas.Pixels.PixOffset(changed.Min.X, y):][:changed.Dx()] {
			pixels = append(pixels, a, a, a, a)
		}
	}
	part := p.atlas.RecyclableSubImage(changed)
	part.WritePixels(pixels)
	part.Recycle()
	atlas.Changed = image.Rectangle{}
}

func (p *Painter) source(picture *canvas.Picture) *ebiten.Image {
	if picture == nil {
		return p.atlas
	}
	t := p.pictures[picture]
	if t == nil {
		t = &texture{image: ebiten.NewImageWithOptions(picture.Pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true}), version: picture.Version - 1}
		p.pictures[picture] = t
	}
	if t.version != picture.Version {
		t.image.WritePixels(picture.Pixels.Pix)
	}
	t.version, t.used = picture.Version, true
	return t.image
}
