package window

import (
	"io/fs"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (w *Window) readInput() ui.Input {
	f := w.frame
	x, y := ebiten.CursorPositionF()
	input := ui.Input{
		Pointer:      canvas.Pt(x, y).Times(f.Pixel()),
		Pressed:      inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft),
		RightPressed: inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight),
		Keys:         w.keyboard.keys(readKeyStates(), f.Now),
		Typed:        ebiten.AppendInputChars(nil),
		Dropped:      droppedPaths(),
	}
	w.typist.read(f, &input)
	input.Closing = ebiten.IsWindowBeingClosed()
	input.Down = input.Pressed || ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft)
	_, input.Wheel = ebiten.Wheel()
	// The pointer seems to jump while the window finds its place.
	const settlingSeconds = 0.5
	input.Moved = input.Pointer != f.Input.Pointer && f.Now > settlingSeconds
	return input
}

func droppedPaths() (paths []string) {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return nil
	}
	entries, _ := fs.ReadDir(dropped, ".")
	for _, entry := range entries {
		if file, ok := entry.(ebiten.AbsPather); ok {
			paths = append(paths, file.AbsPath())
		}
	}
	return paths
}
