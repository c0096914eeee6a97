package ui

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gridarena/render/internal/typeset"
)

const longestField = 400

// editing is the field that has the caret. Its places count letters.
type editing struct {
	text  *string
	caret int
	// all says that the whole text is selected.
	all bool
	// scroll is how much of the text is hidden at the left.
	scroll float64
}

func (e *editing) letters() []rune { return []rune(*e.text) }

func (e *editing) moveTo(place int) {
	e.caret = min(max(place, 0), len(e.letters()))
	e.all = false
}

// erase removes the selection instead, if there is one.
func (e *editing) erase(from, to int) {
	letters := e.letters()
	if e.all {
		from, to = 0, len(letters)
	}
	*e.text = string(slices.Delete(letters, max(from, 0), min(to, len(letters))))
	e.moveTo(from)
}

func (e *editing) insert(typed []rune) {
	e.erase(e.caret, e.caret)
	letters := e.letters()
	room := max(longestField-len(letters), 0)
	typed = typed[:min(len(typed), room)]
	left := norm.NFC.String(string(letters[:e.caret]) + string(typed))
	*e.text = left + string(letters[e.caret:])
	e.caret = utf8.RuneCountInString(left)
}

// passingKeys are the only ones that a field leaves to its screen.
var passingKeys = []Key{"Enter", "Tab", "Shift+Tab", "Escape", "F11", "Ctrl+S"}

func (f *Frame) edit() {
	e := &f.editing
	e.caret = min(e.caret, len(e.letters()))
	var passing []Key
	for _, key := range f.Input.Keys {
		if slices.Contains(passingKeys, key) {
			passing = append(passing, key)
		} else {
			f.editByKey(key)
		}
	}
	typed := slices.DeleteFunc(f.Input.Typed, unicode.IsControl)
	if len(typed) > 0 {
		e.insert(typed)
	}
	f.Input.Keys = passing
	f.Input.Typed = nil
}

func (f *Frame) editByKey(key Key) {
	e := &f.editing
	rightwards := 1
	if typeset.RightToLeft(*e.text) {
		rightwards = -1
	}
	switch key {
	case "Backspace":
		e.erase(e.caret-retyped(e.letters()[:e.caret], f.Input.Typed), e.caret)
	case "Delete":
		e.erase(e.caret, e.caret+1)
	case "ArrowLeft":
		e.moveTo(e.caret - rightwards)
	case "ArrowRight":
		e.moveTo(e.caret + rightwards)
	case "Home":
		e.moveTo(0)
	case "End":
		e.moveTo(len(e.letters()))
	case "Ctrl+A":
		e.all = true
	case "Ctrl+C":
		f.Copy(*e.text)
	case "Ctrl+V":
		f.Input.Typed = []rune(strings.Join(strings.Fields(f.Paste()), " "))
	}
}

// retyped returns how many letters a Backspace removes. UniKey accents a syllable by sending
// several at once and then its letters again, and a frame sees those as one.
func retyped(before, typed []rune) int {
	alike := func(a, b rune) bool { return unaccented(a) == unaccented(b) }
	for n := min(len(before), len(typed)); n > 1; n-- {
		if slices.EqualFunc(before[len(before)-n:], typed[:n], alike) {
			return n
		}
	}
	return 1
}

func unaccented(letter rune) rune {
	letter = unicode.ToLower(letter)
	if letter == 'đ' {
		return 'd'
	}
	base, _ := utf8.DecodeRuneInString(norm.NFD.String(string(letter)))
	return base
}
