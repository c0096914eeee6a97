package ui

import (
	"math"
	"slices"

	"gridarena/render/internal/canvas"
)

// stop is a control that the focus can rest on.
type stop struct {
	rect canvas.Rect
	// label tells a control from another that takes its place.
	label string
	field bool
	list  listing
}

// listing is the list that a stop lies in. Outside lists it is zero.
type listing struct {
	id     string
	area   canvas.Rect
	scroll *Scroll
	offset float64
	// rows is the list's length, and row the stop's.
	rows, row int
}

// spot is where the focus is.
type spot struct {
	stop
	// shown is set by Tab alone. Until then every key is the screen's.
	shown bool
	// placed says that stop is set. lost says that its control has gone: keys then press nothing,
	// not even a control that appears in its place, until the focus is moved.
	placed, lost bool
}

// focus lets the keyboard work every control.
type focus struct {
	spot
	// found is set once this frame has drawn the control.
	found bool
	// relabelUntil lets a button that was just pressed change its text, as Pause does to Resume.
	relabelUntil float64

	// held is the key that is kept from the screen in this frame, and waiting those for later frames.
	held, waiting []Key
	// moving says that this frame may move the focus, so lists must lay out rows that are out of view.
	moving bool

	stops []stop
	// groups are the cards and lists, each of which Tab goes through before the next.
	groups []canvas.Rect
	// within is the list that is being drawn, and screen and pixel are the canvas outside any picture in a picture.
	within       listing
	screen       canvas.Rect
	pixel        float64
	deaf, dialog bool

	// under holds the focus of the screens and dialogs beneath, by their depth.
	under         map[int]spot
	depth, opened int
}

var (
	tabKeys      = []Key{"Tab", "Shift+Tab"}
	pressKeys    = []Key{"Enter", "Space"}
	verticalKeys = []Key{"ArrowUp", "ArrowDown"}
	sideKeys     = []Key{"ArrowLeft", "ArrowRight"}
	pageKeys     = []Key{"PageUp", "PageDown", "Home", "End"}
)

// FocusShown reports whether the user is going through the controls by keyboard.
func (f *Frame) FocusShown() bool { return f.focus.shown }

// Control is something that the user can work. Only buttons and tabs have a label.
type Control struct {
	canvas.Rect
	Label string
}

// Controls returns those in view that this frame has drawn so far. Under a dialog there are none.
func (f *Frame) Controls() (controls []Control) {
	for _, s := range f.focus.stops {
		if s.inView() {
			controls = append(controls, Control{Rect: s.rect, Label: s.label})
		}
	}
	return controls
}

// DropFocus gives the keys back to the screen.
func (f *Frame) DropFocus() {
	f.focus.spot = spot{}
	f.focus.held = nil
}

// confineFocus forgets the controls that lie under a dialog.
func (f *Frame) confineFocus() {
	if f.hearsKeys() {
		f.focus.stops, f.focus.groups = nil, nil
		f.focus.dialog = true
	}
}

// Layer says how many screens and dialogs are open, and how many have ever been opened. A new one
// starts with no focus, and the one beneath gets its own back.
func (f *Frame) Layer(depth, opened int) {
	k := &f.focus
	if depth == k.depth && opened == k.opened {
		return
	}
	if k.under == nil {
		k.under = map[int]spot{}
	}
	k.under[k.depth] = k.spot
	isNew := opened != k.opened
	k.depth, k.opened = depth, opened
	f.DropFocus()
	if !isNew {
		k.spot = k.under[depth]
	}
	for above := range k.under {
		if above >= depth {
			delete(k.under, above)
		}
	}
}

// Steered makes r one stop that uses the arrows, Enter and Space itself. While it has the focus,
// read is called and finds them with Pressed.
func (f *Frame) Steered(r canvas.Rect, read func()) (focused bool) {
	if !f.stopAt(stop{rect: r}) {
		return false
	}
	others := f.Input.Keys
	f.Input.Keys = f.focus.held
	read()
	f.focus.held = f.Input.Keys
	f.Input.Keys = others
	return true
}

func (k *focus) takes(key Key) bool {
	switch {
	case !k.shown:
		return false
	case k.field && !k.lost:
		return slices.Contains(verticalKeys, key)
	case slices.Contains(pageKeys, key):
		return k.list.id != ""
	}
	return slices.Contains(pressKeys, key) || slices.Contains(verticalKeys, key) || slices.Contains(sideKeys, key)
}

// startFocus takes one key a frame, so that quick keys act in order on a slow computer.
func (f *Frame) startFocus() {
	k := &f.focus
	if k.waiting != nil {
		f.Input.Keys = append(k.waiting, f.Input.Keys...)
		k.waiting = nil
	}
	if f.Input.Pressed {
		k.spot = spot{}
	}
	if k.shown && !k.dialog && f.Pressed("Escape") {
		k.shown = false
		f.editing = editing{}
	}
	k.stops, k.groups = k.stops[:0], k.groups[:0]
	k.held = nil
	k.screen, k.pixel = f.Bounds(), f.Pixel()
	k.found, k.dialog = false, false
	keys := f.Input.Keys
	i := slices.IndexFunc(keys, func(key Key) bool { return k.takes(key) || slices.Contains(tabKeys, key) })
	k.moving = i >= 0
	if !k.moving {
		return
	}
	k.waiting = slices.Clone(keys[i+1:])
	f.Input.Keys = keys[:i+1]
	if k.takes(keys[i]) {
		k.held = []Key{keys[i]}
		f.Input.Keys = keys[:i]
	}
}

func (f *Frame) hearsKeys() bool {
	return !f.focus.deaf && f.Bounds() == f.focus.screen && f.Pixel() == f.focus.pixel
}

func (f *Frame) group(r canvas.Rect) {
	if f.hearsKeys() {
		f.focus.groups = append(f.focus.groups, r)
	}
}

// stopAt offers a control to the focus, and reports whether it has it.
func (f *Frame) stopAt(s stop) bool {
	k := &f.focus
	reachable := k.screen.Contains(s.rect.Center()) || k.within.id != ""
	if !f.hearsKeys() || s.rect.W <= 0 || !reachable {
		return false
	}
	s.list = k.within
	k.stops = append(k.stops, s)
	sameLabel := s.label == k.label || f.Now < k.relabelUntil
	sought := k.shown && k.placed && !k.lost && !k.found
	if !sought || !sameLabel || !s.isAt(k.stop) {
		return false
	}
	k.stop = s
	k.found = true
	return true
}

// isAt allows for scrolling, and for a button whose width follows its text.
func (s stop) isAt(other stop) bool {
	a, b := s.rect.Off(0, s.list.offset), other.rect.Off(0, other.list.offset)
	return s.list.id == other.list.id && math.Abs(a.H-b.H) < 1 && a.Contains(b.Center()) && b.Contains(a.Center())
}

// pressedAt is stopAt for something to click, and reports Enter or Space on it.
func (f *Frame) pressedAt(s stop) bool {
	const relabelSeconds = 0.5
	k := &f.focus
	hasFocus := f.stopAt(s)
	pressed := len(k.held) > 0 && slices.Contains(pressKeys, k.held[0])
	if !hasFocus || !pressed {
		return false
	}
	k.held = nil
	k.relabelUntil = f.Now + relabelSeconds
	return true
}

func (f *Frame) hasFocus(r canvas.Rect) bool {
	k := &f.focus
	return k.shown && !k.lost && f.hearsKeys() && r == k.rect
}

// finishFocus moves by the keys that no control or screen has used.
func (f *Frame) finishFocus() {
	k := &f.focus
	k.lost = k.shown && k.placed && !k.found
	f.drawFocus()
	next, moved := stop{}, false
	switch {
	case f.Pressed("Tab"), k.shown && !k.placed:
		next, moved = k.inOrder(1)
		k.shown = true // controls that hide themselves come up for it
	case f.Pressed("Shift+Tab"):
		next, moved = k.inOrder(-1)
		k.shown = true
	case len(k.held) > 0:
		next, moved = k.toward(k.held[0])
	}
	if moved {
		k.spot = spot{stop: next, shown: true, placed: true}
		k.relabelUntil = 0
		f.editing = editing{}
		next.reveal()
	}
}

func (s stop) reveal() {
	if s.list.scroll == nil || s.rect == s.list.area {
		return
	}
	above := s.list.area.Y - s.rect.Y
	below := s.rect.Bottom() - s.list.area.Bottom()
	switch {
	case above > 0:
		s.list.scroll.Offset -= above + SmallGap
	case below > 0:
		s.list.scroll.Offset += below + SmallGap
	}
}

// drawFocus draws a ring in the text's colour, since the accent already means "chosen".
func (f *Frame) drawFocus() {
	const reach, corner, lostOpacity = TinyGap, ButtonCorner + Stroke, 0.3
	k := &f.focus
	if !k.shown || !k.placed {
		return
	}
	color, room := f.Theme.Text, k.screen
	if k.lost {
		color = color.Fade(lostOpacity)
	}
	if k.list.id != "" {
		room = k.list.area.Inset(-reach - Stroke)
	}
	f.Clipped(room, func() {
		f.Outline(k.rect.Inset(-reach-Stroke), corner+Stroke, ThickStroke+2*Stroke, f.Theme.Ground)
		f.Outline(k.rect.Inset(-reach), corner, ThickStroke, color)
	})
}
