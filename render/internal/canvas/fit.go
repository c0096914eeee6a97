package canvas

import (
	"math"
	"strings"
	"unicode/utf8"
)

// Label draws one line in r, and shortens it with an ellipsis if it must.
func (c *Canvas) Label(text string, r Rect, t Type) {
	if c.Width(text, t) > r.W {
		text = c.ellipsize(text, r.W, t)
	}
	c.Text(text, r.At(float64(t.Align), 0.5), t)
}

func (c *Canvas) ellipsize(text string, width float64, t Type) string {
	return strings.TrimRight(text[:c.fitting(text, width-c.Width("…", t), t)], " ") + "…"
}

// fitting returns how many bytes of the text fit the width.
func (c *Canvas) fitting(text string, width float64, t Type) int {
	// No line holds more, and wrapping a long log must not shape all its rest for every line.
	const longest = 2048
	if len(text) > longest && !c.fonts.plain(text[:longest], t.Face) {
		end := longest
		for end > longest-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end]
	}
	if line := c.shaped(text, t.Face); line != nil {
		return c.fittingShaped(text, line, width, t)
	}
	var previous letter
	for i, char := range text {
		l := c.fonts.letter(t.Face, char)
		width -= (c.fonts.kern(previous, l) + l.advance) * t.Size
		if width < -slack && i > 0 {
			return i
		}
		previous = l
	}
	return len(text)
}

// Wrap breaks text into lines at spaces, or inside a word that is too long.
func (c *Canvas) Wrap(text string, width float64, t Type) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		line, rest := c.cutLine(paragraph, width, t)
		lines = append(lines, line)
		for rest != "" {
			line, rest = c.cutLine(rest, width, t)
			lines = append(lines, line)
		}
	}
	return lines
}

// cutLine drops the spaces at which it cuts.
func (c *Canvas) cutLine(text string, width float64, t Type) (line, rest string) {
	end := c.fitting(text, width, t)
	if end == len(text) {
		return text, ""
	}
	if space := strings.LastIndexByte(text[:end+1], ' '); space > 0 {
		end = space
	}
	return text[:end], strings.TrimLeft(text[end:], " ")
}

// Fitted sets text in the middle of r's height. It shrinks the type down to the smallest size,
// wraps where r is high enough, and only then shortens the text.
func (c *Canvas) Fitted(text string, r Rect, t Type, smallest float64) {
	const shrink = 0.92
	room := func() int { return max(int(r.H/(t.Size*LineHeight)), 1) }
	lines := c.Wrap(text, r.W, t)
	for len(lines) > room() && t.Size > smallest {
		t.Size = max(math.Floor(t.Size*shrink), smallest)
		lines = c.Wrap(text, r.W, t)
	}
	if len(lines) > room() {
		last := room() - 1
		lines = append(lines[:last], c.ellipsize(lines[last]+" "+lines[last+1], r.W, t))
	}
	middle := r.At(float64(t.Align), 0.5)
	for i, line := range lines {
		linesBelow := float64(i) - float64(len(lines)-1)/2
		c.Text(line, middle.Off(0, linesBelow*t.Size*LineHeight), t)
	}
}
