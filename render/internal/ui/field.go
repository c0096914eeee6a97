package ui

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/typeset"
)

// editing is the field that has the caret.
type editing struct {
	text  *string
	caret int
	// all says that the whole text is selected.
	all bool
	// scroll is how much of the text is hidden at the left.
	scroll float64
}

// Focus gives a field the caret, with its text selected.
func (f *Frame) Focus(text *string) {
	f.editing, f.Caret = editing{text: text, caret: utf8.RuneCountInString(*text), all: true}, canvas.Rect{W: 1}
}

// Focused reports whether a field has the caret.
func (f *Frame) Focused(text *string) bool { return f.editing.text == text }

// Field edits one line of text, and reports whether it changed. The hint stands in for an empty one.
func (f *Frame) Field(r canvas.Rect, text *string, hint string) (changed bool) {
	before, t, inside := *text, f.Body(min(r.H*0.46, 28)), r.Pad(14, 0)
	f.stopAtField(r, text)
	wasFocused := f.Focused(text)
	if wasFocused {
		f.edit()
	}
	switch clicked := f.Touched(r); {
	case clicked && wasFocused:
		offset := f.CaretNear(*text, f.Input.Pointer.X-inside.X+f.editing.scroll, t)
		f.editing.all, f.editing.caret = false, utf8.RuneCountInString((*text)[:offset])
	case clicked:
		f.Focus(text)
	case wasFocused && (f.Input.Pressed || f.Pressed("Escape")):
		f.editing = editing{}
	}
	f.Box(r, FieldCorner, f.Theme.Ground)
	f.Outline(r, FieldCorner, Stroke, f.Theme.Raised)
	if *text == "" && (!f.Focused(text) || f.Input.Composing == "") {
		f.Label(hint, inside, t.In(f.Theme.Dim.Fade(0.7)))
	}
	if f.editing.text != text {
		f.Label(*text, inside, t)
		return *text != before
	}
	letters := []rune(*text)
	caret := min(f.editing.caret, len(letters))
	beforeCaret := string(letters[:caret]) + f.Input.Composing
	shown := beforeCaret + string(letters[caret:])
	caretX := f.CaretX(shown, len(beforeCaret), t)
	f.editing.scroll = min(max(f.editing.scroll, caretX-inside.W), caretX, max(f.Width(shown, t)-inside.W, 0))
	start := inside.At(0, 0.5).Off(-f.editing.scroll, 0)
	f.Caret = canvas.Around(start.Off(caretX, 0), 2, t.Size*1.25)
	f.Outline(r, FieldCorner, Stroke, f.Theme.Accent)
	f.Clipped(inside.Inset(-3), func() {
		if f.editing.all {
			f.Box(canvas.Rect{X: start.X, Y: f.Caret.Y, W: f.Width(*text, t), H: f.Caret.H}, 3, f.Theme.Accent.Fade(0.4))
		}
		f.Text(shown, start, t)
		f.Box(f.Caret, 1, f.Theme.Text) // one that blinked would have the window painted without end
	})
	return *text != before
}

// stopAtField keeps the focus and the caret together.
func (f *Frame) stopAtField(r canvas.Rect, text *string) {
	k, field := &f.focus, stop{rect: r, field: true, list: f.focus.within}
	if f.Focused(text) && f.hearsKeys() {
		k.spot, k.found = spot{stop: field, shown: k.shown, placed: true}, false
	}
	if f.stopAt(field) && !f.Focused(text) {
		f.Focus(text)
	}
}

func (f *Frame) edit() {
	const longest = 400
	e, typed := &f.editing, f.Input.Typed
	letters := []rune(*e.text)
	e.caret = min(e.caret, len(letters))
	erase := func(from, to int) {
		if e.all {
			from, to = 0, len(letters)
		}
		letters, e.caret, e.all = slices.Delete(letters, max(from, 0), min(to, len(letters))), max(from, 0), false
	}
	move := func(to int) { e.caret, e.all = min(max(to, 0), len(letters)), false }
	rightwards := 1
	if typeset.RightToLeft(*e.text) {
		rightwards = -1
	}
	f.Input.Keys = slices.DeleteFunc(f.Input.Keys, func(key Key) bool {
		switch key {
		case "Enter", "Tab", "Shift+Tab", "Escape", "F11", "Ctrl+S":
			return false
		case "Backspace":
			erase(e.caret-retyped(letters[:e.caret], typed), e.caret)
		case "Delete":
			erase(e.caret, e.caret+1)
		case "ArrowLeft":
			move(e.caret - rightwards)
		case "ArrowRight":
			move(e.caret + rightwards)
		case "Home":
			move(0)
		case "End":
			move(len(letters))
		case "Ctrl+A":
			e.all = true
		case "Ctrl+C":
			f.Copy(*e.text)
		case "Ctrl+V":
			typed = []rune(strings.Join(strings.Fields(f.Paste()), " "))
		}
		return true
	})
	if typed = slices.DeleteFunc(typed, unicode.IsControl); len(typed) > 0 {
		erase(e.caret, e.caret)
		left := []rune(norm.NFC.String(string(letters[:e.caret]) + string(typed[:min(len(typed), max(longest-len(letters), 0))])))
		letters, e.caret = append(left, letters[e.caret:]...), len(left)
	}
	*e.text, f.Input.Typed = string(letters), nil
}

// retyped returns how many letters a Backspace removes. UniKey accents a syllable by sending
// several at once and then its letters again, and a frame sees those as one.
func retyped(before, typed []rune) int {
	bare := func(r rune) rune {
		first, _ := utf8.DecodeRuneInString(norm.NFD.String(strings.ReplaceAll(strings.ToLower(string(r)), "đ", "d")))
		return first
	}
	for n := min(len(before), len(typed)); n > 1; n-- {
		if slices.EqualFunc(before[len(before)-n:], typed[:n], func(a, b rune) bool { return bare(a) == bare(b) }) {
			return n
		}
	}
	return 1
}
