package window

import (
	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/render/internal/ui"
)

// pointer shows a hand over controls, and leaves a big screen when it rests.
type pointer struct {
	movedAt float64
	shown   pointerLook
}

type pointerLook struct{ hidden, hand bool }

func (p *pointer) look(f *ui.Frame, fullScreen bool) pointerLook {
	const restSeconds = 3
	if f.Input.Moved || f.Input.Down {
		p.movedAt = f.Now
	}
	rests := f.Now-p.movedAt > restSeconds
	return pointerLook{hidden: fullScreen && rests && !f.OverControl, hand: f.OverControl}
}

func (p *pointer) show(look pointerLook) {
	if look == p.shown {
		return
	}
	p.shown = look
	mode := ebiten.CursorModeVisible
	if look.hidden {
		mode = ebiten.CursorModeHidden
	}
	shape := ebiten.CursorShapeDefault
	if look.hand {
		shape = ebiten.CursorShapePointer
	}
	ebiten.SetCursorMode(mode)
	ebiten.SetCursorShape(shape)
}
