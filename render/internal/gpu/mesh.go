package gpu

import (
	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/render/internal/canvas"
)

// The corners of a quad, in the order of its vertices.
const (
	topLeft = iota
	topRight
	bottomLeft
	bottomRight
	corners
)

// triangles is the two halves of a quad.
var triangles = [...]uint32{topLeft, topRight, bottomLeft, topRight, bottomRight, bottomLeft}

// mesh turns quads into triangles, in buffers that it uses again.
type mesh struct {
	vertices []ebiten.Vertex
	indices  []uint32
}

// of returns what is good until the next call.
func (m *mesh) of(quads []canvas.Quad) (vertices []ebiten.Vertex, indices []uint32) {
	m.vertices = m.vertices[:0]
	for i := range quads {
		m.vertices = appendVertices(m.vertices, &quads[i])
	}
	// The indices are the same for any quads, so they only ever grow.
	for quad := len(m.indices) / len(triangles); quad < len(quads); quad++ {
		for _, corner := range triangles {
			m.indices = append(m.indices, uint32(quad*corners)+corner)
		}
	}
	return m.vertices, m.indices[:len(quads)*len(triangles)]
}

func appendVertices(vertices []ebiten.Vertex, q *canvas.Quad) []ebiten.Vertex {
	for corner := range corners {
		x, srcX := -q.HalfW, q.Source[0]
		if corner == topRight || corner == bottomRight {
			x, srcX = q.HalfW, q.Source[2]
		}
		y, srcY, color := -q.HalfH, q.Source[1], &q.Top
		if corner == bottomLeft || corner == bottomRight {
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
