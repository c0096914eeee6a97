package typeset

import (
	"fmt"
	"slices"
)

// Line is shaped text. Its lengths are in shares of the type size.
type Line struct {
	// Glyphs are in order from the left.
	Glyphs []Glyph
	Width  float64
	// Stops are the places between whole letters, in the order of the text, from its start to its end.
	Stops []Stop

	text    string
	missing []rune
}

// Glyph is an outline at its place, with Y downwards from the baseline.
type Glyph struct {
	// Font is a number that the setter gave.
	Font int
	ID   uint16
	X, Y float64
}

// Stop is a place at which text may be cut, or a caret may stand.
type Stop struct {
	// Offset is in bytes.
	Offset int
	// X is the place on screen, and Before the width of all the text before it.
	X, Before float64
}

// Warning says which characters no font has, or is nil.
func (l *Line) Warning() error {
	const mostListed = 4
	if len(l.missing) == 0 {
		return nil
	}
	var characters []string
	for _, char := range l.missing {
		// The warning would show the same box as the name, so it gives the code.
		code := fmt.Sprintf("%U", char)
		if len(characters) < mostListed && !slices.Contains(characters, code) {
			characters = append(characters, code)
		}
	}
	return noFont.New(l.text, characters)
}
