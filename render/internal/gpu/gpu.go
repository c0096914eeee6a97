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
	mesh     mesh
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
		vertices, indices := p.mesh.of(c.BatchQuads(i))
		options := &ebiten.DrawTrianglesShaderOptions{}
		options.Images[0] = p.source(batch.Picture)
		target := screen.RecyclableSubImage(batch.Clip)
		target.DrawTrianglesShader32(vertices, indices, p.shader, options)
		target.Recycle()
	}
	p.dropUnused()
}

// dropUnused frees the textures of the pictures that this frame did not draw.
func (p *Painter) dropUnused() {
	for picture, t := range p.pictures {
		if !t.used {
			t.image.Deallocate()
			delete(p.pictures, picture)
		}
		t.used = false
	}
}

func (p *Painter) uploadAtlas(atlas *canvas.Atlas) {
	if p.atlas == nil {
		p.atlas = newImage(atlas.Pixels.Rect)
	}
	changed := atlas.Changed
	if changed.Empty() {
		return
	}
	part := p.atlas.RecyclableSubImage(changed)
	part.WritePixels(asWhite(atlas.Pixels, changed))
	part.Recycle()
	atlas.Changed = image.Rectangle{}
}

// asWhite returns a part of a mask as premultiplied white, which the shader then tints.
func asWhite(mask *image.Alpha, part image.Rectangle) []byte {
	const pixelBytes = 4
	pixels := make([]byte, 0, pixelBytes*part.Dx()*part.Dy())
	for y := part.Min.Y; y < part.Max.Y; y++ {
		row := mask.Pix[mask.PixOffset(part.Min.X, y):][:part.Dx()]
		for _, a := range row {
			pixels = append(pixels, a, a, a, a)
		}
	}
	return pixels
}

func newImage(bounds image.Rectangle) *ebiten.Image {
	return ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
}

func (p *Painter) source(picture *canvas.Picture) *ebiten.Image {
	if picture == nil {
		return p.atlas
	}
	t, known := p.pictures[picture]
	if !known {
		t = &texture{image: newImage(picture.Pixels.Rect)}
		p.pictures[picture] = t
	}
	if !known || t.version != picture.Version {
		t.image.WritePixels(picture.Pixels.Pix)
		t.version = picture.Version
	}
	t.used = true
	return t.image
}
