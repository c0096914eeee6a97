package canvas

import (
	"sort"
	"unicode"
	"unicode/utf8"

	"gridarena/render/internal/typeset"
)

// This file is for text that letter by letter will not do: other scripts, and loose marks.

// plain reports whether the embedded fonts have every letter, and none needs shaping.
func (f *fonts) plain(text string, face Face) bool {
	for _, char := range text {
		if char >= utf8.RuneSelf && !f.letter(face, char).plain {
			return false
		}
	}
	return true
}

func standsAlone(char rune) bool { return !unicode.In(char, unicode.Mark, unicode.Cf) }

// shaped returns nil for plain text, and in a hurry for text whose fonts are still being found.
func (c *Canvas) shaped(text string, face Face) *typeset.Line {
	switch {
	case c.fonts.plain(text, face):
		return nil
	case c.Hurried:
		return c.fonts.setter.LineIfReady(text, face)
	}
	return c.fonts.setter.Line(text, face)
}

// FontWarning says that the computer has no font for some of a name, or is nil. A hurried canvas
// says nothing until it knows.
func (c *Canvas) FontWarning(name string) error {
	if line := c.shaped(name, Bold); line != nil {
		return line.Warning()
	}
	return nil
}

// fittingShaped cuts between whole letters, after one at least. A cut changes how letters join, so
// what is left is measured again.
func (c *Canvas) fittingShaped(text string, line *typeset.Line, width float64, t Type) int {
	stops := line.Stops
	last := sort.Search(len(stops), func(i int) bool { return stops[i].Before*t.Size > width+slack }) - 1
	for last > 1 && c.Width(text[:stops[last].Offset], t) > width+slack {
		last--
	}
	return stops[max(last, 1)].Offset
}
