package ui

import (
	"slices"
	"strconv"

	"gridarena/render/internal/canvas"
)

// Key is a key with its modifiers, named as in "Space", "ArrowLeft", "B", "Ctrl+O" or "Shift+Tab".
type Key string

// Input is what the user did since the last frame.
type Input struct {
	Pointer canvas.Point
	Moved   bool
	// Down is the left button's state. Pressed and RightPressed are true for one frame.
	Down, Pressed, RightPressed bool
	Wheel                       float64
	// Keys holds the keys that went down, or repeat while held.
	Keys  []Key
	Typed []rune
	// Composing is what an input method has not finished yet.
	Composing string
	// Closing says that the user wants to close the window.
	Closing bool
	// Dropped holds the paths of files dropped on the window.
	Dropped []string
}

// DigitKey is the key that picks an item of a list, counted from 0.
func DigitKey(item int) Key { return Key("Digit" + strconv.Itoa(item+1)) }

// Nowhere is a pointer that is on nothing.
var Nowhere = canvas.Pt(-1, -1)

// Pressed reports whether one of the keys was pressed, and takes it, so that it acts once.
func (f *Frame) Pressed(keys ...Key) bool {
	i := slices.IndexFunc(f.Input.Keys, func(k Key) bool { return slices.Contains(keys, k) })
	if i >= 0 {
		f.Input.Keys = slices.Delete(f.Input.Keys, i, i+1)
	}
	return i >= 0
}

// Over reports whether the pointer is in r.
func (f *Frame) Over(r canvas.Rect) bool {
	return r.Contains(f.Input.Pointer) && f.Visible(f.Input.Pointer) && f.dragging == ""
}

// Clicked makes r something to click, or to press by the keyboard's focus, and takes the click.
func (f *Frame) Clicked(r canvas.Rect) bool { return f.activated(stop{rect: r}) }

func (f *Frame) activated(s stop) bool {
	if f.pressedAt(s) {
		return true
	}
	return f.Touched(s.rect)
}

// Touched is Clicked for the pointer alone, where the place matters or the keys have another way.
func (f *Frame) Touched(r canvas.Rect) bool {
	if !f.Over(r) {
		return false
	}
	f.OverControl = true
	clicked := f.Input.Pressed
	f.Input.Pressed = false
	return clicked
}

// Dragged reports whether the button is still down since a press in r.
func (f *Frame) Dragged(id string, r canvas.Rect) bool {
	if f.Touched(r) {
		f.dragging = id
	}
	return f.dragging == id
}

// Deaf draws with no input, as what lies under a dialog.
func (f *Frame) Deaf(draw func()) {
	input, deaf := f.Input, f.focus.deaf
	f.Input = Input{Pointer: Nowhere}
	f.focus.deaf = true
	draw()
	f.Input, f.focus.deaf = input, deaf
}
