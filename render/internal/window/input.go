package window

import (
	"io/fs"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// keyboard repeats held keys by the clock, since frames come at any rate.
type keyboard struct {
	held     ebiten.Key
	holding  bool
	repeatAt float64
}

var repeating = []ebiten.Key{
	ebiten.KeyArrowLeft, ebiten.KeyArrowRight, ebiten.KeyArrowUp, ebiten.KeyArrowDown, ebiten.KeyBackspace, ebiten.KeyDelete,
}

func (k *keyboard) read(now float64) (keys []ui.Key) {
	const firstRepeat, laterRepeats = 0.4, 0.06
	pressed := inpututil.AppendJustPressedKeys(nil)
	for _, key := range pressed {
		if slices.Contains(repeating, key) {
			k.held = key
			k.holding = true
			k.repeatAt = now + firstRepeat
		}
	}
	k.holding = k.holding && ebiten.IsKeyPressed(k.held)
	if k.holding && now >= k.repeatAt {
		pressed = append(pressed, k.held)
		k.repeatAt = now + laterRepeats
	}
	// A modifier counts even when it was let go again within a slow frame.
	with := func(left, right ebiten.Key) bool {
		return ebiten.IsKeyPressed(left) || ebiten.IsKeyPressed(right) || inpututil.IsKeyJustReleased(left) || inpututil.IsKeyJustReleased(right)
	}
	prefix := ""
	if with(ebiten.KeyControlLeft, ebiten.KeyControlRight) {
		prefix = "Ctrl+"
	}
	for _, key := range pressed {
		if key == ebiten.KeyNumpadEnter {
			key = ebiten.KeyEnter
		}
		switch {
		case key == ebiten.KeyTab && with(ebiten.KeyAltLeft, ebiten.KeyAltRight): // it changes windows
		case key == ebiten.KeyTab && with(ebiten.KeyShiftLeft, ebiten.KeyShiftRight):
			keys = append(keys, "Shift+Tab")
		default:
			keys = append(keys, ui.Key(prefix+key.String()))
		}
	}
	return keys
}

func (w *Window) readInput() ui.Input {
	f := w.frame
	x, y := ebiten.CursorPositionF()
	input := ui.Input{
		Pointer:      canvas.Pt(x, y).Times(f.Pixel()),
		Pressed:      inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft),
		RightPressed: inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight),
		Keys:         w.keyboard.read(f.Now),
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

// pointer shows a hand over controls, and leaves a big screen when it rests.
type pointer struct {
	movedAt      float64
	hidden, hand bool
}

func (p *pointer) update(f *ui.Frame) {
	const restSeconds = 3
	if f.Input.Moved || f.Input.Down {
		p.movedAt = f.Now
	}
	if hidden := f.Now-p.movedAt > restSeconds && !f.OverControl; hidden != p.hidden {
		p.hidden = hidden
		if hidden && ebiten.IsFullscreen() {
			ebiten.SetCursorMode(ebiten.CursorModeHidden)
		} else {
			ebiten.SetCursorMode(ebiten.CursorModeVisible)
		}
	}
	if f.OverControl != p.hand {
		shape := ebiten.CursorShapeDefault
		p.hand = f.OverControl
		if p.hand {
			shape = ebiten.CursorShapePointer
		}
		ebiten.SetCursorShape(shape)
	}
}
