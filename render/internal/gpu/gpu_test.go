package gpu

import (
	"image"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/engine/testkit"
	"gridarena/render/internal/canvas"
)

func TestATurnedQuadKeepsItsSourceAndColoursAtItsCorners(t *testing.T) {
	quarterTurn := canvas.Quad{
		X: 100, Y: 50, HalfW: 20, HalfH: 10, Sin: 1,
		Source: [4]float32{1, 2, 3, 4},
		Top:    [4]float32{1, 0, 0, 1},
		Bottom: [4]float32{0, 0, 0.5, 0.5},
		Form:   [4]float32{5, 6, 7, 8},
	}
	want := []ebiten.Vertex{
		topLeft:     {DstX: 110, DstY: 30, SrcX: 1, SrcY: 2, ColorR: 1, ColorA: 1},
		topRight:    {DstX: 110, DstY: 70, SrcX: 3, SrcY: 2, ColorR: 1, ColorA: 1},
		bottomLeft:  {DstX: 90, DstY: 30, SrcX: 1, SrcY: 4, ColorB: 0.5, ColorA: 0.5},
		bottomRight: {DstX: 90, DstY: 70, SrcX: 3, SrcY: 4, ColorB: 0.5, ColorA: 0.5},
	}
	for i := range want {
		want[i].Custom0, want[i].Custom1, want[i].Custom2, want[i].Custom3 = 5, 6, 7, 8
	}
	got, _ := new(mesh).of([]canvas.Quad{quarterTurn})
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAMeshFitsEachBatchWhateverCameBefore(t *testing.T) {
	three := []uint32{0, 1, 2, 1, 3, 2, 4, 5, 6, 5, 7, 6, 8, 9, 10, 9, 11, 10}
	var m mesh
	for _, quads := range []int{1, 3, 0, 2} {
		vertices, indices := m.of(make([]canvas.Quad, quads))
		if len(vertices) != 4*quads || !slices.Equal(indices, three[:6*quads]) {
			t.Errorf("%d quads have %d vertices and the indices %v", quads, len(vertices), indices)
		}
	}
}

func TestOnlyTheChangedPartOfAMaskIsSent(t *testing.T) {
	mask := &image.Alpha{Pix: []uint8{1, 2, 3, 4, 5, 6, 7, 8, 9}, Stride: 3, Rect: image.Rect(0, 0, 3, 3)}
	got := asWhite(mask, image.Rect(1, 1, 2, 3))
	if want := []byte{5, 5, 5, 5, 8, 8, 8, 8}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Ebitengine compiles a shader at once, and holds drawing back until a window opens.
func TestATextureLivesAsLongAsItsPictureIsDrawn(t *testing.T) {
	painter, err := NewPainter()
	testkit.Check(t, err)
	screen := ebiten.NewImage(192, 108)
	picture := &canvas.Picture{Pixels: image.NewRGBA(image.Rect(0, 0, 2, 2))}
	var c canvas.Canvas
	frame := func(pictures ...*canvas.Picture) *texture {
		c.Begin(192, 108)
		c.Text("A", canvas.Pt(500, 500), canvas.Type{Size: 200, Color: canvas.White})
		for _, p := range pictures {
			c.Picture(p, p.Pixels.Rect, c.Bounds(), canvas.White)
		}
		painter.Draw(screen, &c)
		return painter.pictures[picture]
	}

	first := frame(picture)
	if first == nil || !c.Atlas.Changed.Empty() {
		t.Fatalf("the picture's texture is %v, and %v of the atlas is not sent", first, c.Atlas.Changed)
	}
	picture.Version++
	if second := frame(picture); second != first || second.version != picture.Version {
		t.Errorf("the changed picture has the texture %+v", second)
	}
	if frame() != nil {
		t.Error("the texture outlives its picture")
	}
}
