package ui

import (
	"unicode/utf8"

	"gridarena/render/internal/canvas"
)

// Focus gives a field the caret, with its text selected.
func (f *Frame) Focus(text *string) {
	f.editing = editing{text: text, caret: utf8.RuneCountInString(*text), all: true}
	f.Caret = canvas.Rect{W: Hairline} // or the frame would end with no caret, and drop it
}

// Focused reports whether a field has the caret.
func (f *Frame) Focused(text *string) bool { return f.editing.text == text }

// Field edits one line of text, and reports whether it changed. The hint stands in for an empty one.
func (f *Frame) Field(r canvas.Rect, text *string, hint string) (changed bool) {
	const textShare, padding, hintOpacity = 0.46, 14, 0.7
	before := *text
	t := f.Body(min(r.H*textShare, TextLarge))
	inside := r.Pad(padding, 0)
	f.stopAtField(r, text)
	wasFocused := f.Focused(text)
	if wasFocused {
		f.edit()
	}
	clicked := f.Touched(r)
	switch {
	case clicked && wasFocused:
		offset := f.CaretNear(*text, f.Input.Pointer.X-inside.X+f.editing.scroll, t)
		f.editing.moveTo(utf8.RuneCountInString((*text)[:offset]))
	case clicked:
		f.Focus(text)
	case wasFocused && (f.Input.Pressed || f.Pressed("Escape")):
		f.editing = editing{}
	}
	f.Box(r, FieldCorner, f.Theme.Ground)
	f.Outline(r, FieldCorner, Stroke, f.Theme.Raised)
	composing := f.Focused(text) && f.Input.Composing != ""
	if *text == "" && !composing {
		f.Label(hint, inside, t.In(f.Theme.Dim.Fade(hintOpacity)))
	}
	if f.Focused(text) {
		f.Outline(r, FieldCorner, Stroke, f.Theme.Accent)
		f.drawEditing(inside, t)
	} else {
		f.Label(*text, inside, t)
	}
	return *text != before
}

// drawEditing scrolls the text to its caret. That does not blink, so a still window need not be painted.
func (f *Frame) drawEditing(inside canvas.Rect, t canvas.Type) {
	const overhang, selectionOpacity = 3, 0.4
	e := &f.editing
	letters := []rune(*e.text)
	caret := min(e.caret, len(letters))
	beforeCaret := string(letters[:caret]) + f.Input.Composing
	shown := beforeCaret + string(letters[caret:])
	caretX := f.CaretX(shown, len(beforeCaret), t)
	overflow := max(f.Width(shown, t)-inside.W, 0)
	e.scroll = min(max(e.scroll, caretX-inside.W), caretX, overflow)
	start := inside.At(0, 0.5).Off(-e.scroll, 0)
	f.Caret = canvas.Around(start.Off(caretX, 0), Stroke, t.Size*canvas.LineHeight)
	f.Clipped(inside.Inset(-overhang), func() {
		if e.all {
			selection := canvas.Rect{X: start.X, Y: f.Caret.Y, W: f.Width(*e.text, t), H: f.Caret.H}
			f.Box(selection, SmallCorner, f.Theme.Accent.Fade(selectionOpacity))
		}
		f.Text(shown, start, t)
		f.Box(f.Caret, Hairline, f.Theme.Text)
	})
}

// stopAtField keeps the focus and the caret together.
func (f *Frame) stopAtField(r canvas.Rect, text *string) {
	k := &f.focus
	field := stop{rect: r, field: true, list: k.within}
	if f.Focused(text) && f.hearsKeys() {
		k.spot = spot{stop: field, shown: k.shown, placed: true}
		k.found = false
	}
	hasFocus := f.stopAt(field)
	if hasFocus && !f.Focused(text) {
		f.Focus(text)
	}
}
