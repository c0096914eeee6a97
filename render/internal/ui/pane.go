package ui

import (
	"slices"
	"strings"
	"unicode"

	"gridarena/render/internal/canvas"
)

// Pane shows a long text in a fixed-width face. It scrolls, and its lines can be selected and copied.
type Pane struct {
	text    string
	columns int
	// starts holds where each line on screen begins.
	starts []int
	scroll Scroll
	// from and to are the selected lines, or -1.
	from, to int
	// wanted is the line to select when the pane is next drawn, counted from 1, or 0.
	wanted int
}

// Reveal selects a line of the next text that is drawn, counted from 1, and scrolls to it.
func (p *Pane) Reveal(line int) { p.wanted = line }

func (p *Pane) selectWanted() {
	start, number := 0, 0
	for line := range strings.Lines(p.text) {
		number++
		if number == p.wanted {
			p.from, _ = slices.BinarySearch(p.starts, start)
			next, _ := slices.BinarySearch(p.starts, start+len(line))
			p.to = next - 1
			break
		}
		start += len(line)
	}
	p.wanted = 0
}

// Selected returns the selected lines, or the whole text when there are none.
func (p *Pane) Selected() string {
	if p.from < 0 || p.starts == nil {
		return p.text
	}
	return p.text[p.starts[min(p.from, p.to)]:p.starts[max(p.from, p.to)+1]]
}

func (p *Pane) layOut(text string, columns int) {
	p.text, p.columns = text, columns
	p.starts = []int{0}
	p.from = -1
	column := 0
	for i, char := range text {
		wraps := column == columns && char != '\n' && char != '\r'
		if wraps {
			p.starts = append(p.starts, i)
			column = 0
		}
		column++
		if char == '\n' && i+1 < len(text) {
			p.starts = append(p.starts, i+1)
			column = 0
		}
	}
	p.starts = append(p.starts, len(text))
}

func (p *Pane) isSelected(line int) bool {
	return p.from >= 0 && line >= min(p.from, p.to) && line <= max(p.from, p.to)
}

// Printable makes a program's text fit for one line.
func Printable(text string) string { return strings.Map(printable, text) }

func printable(r rune) rune {
	switch {
	case r == '\n' || r == '\r':
		return -1
	case r == '\t':
		return ' '
	case unicode.IsControl(r):
		return '·'
	}
	return r
}

// Pane draws the text. Ctrl+C copies from it.
func (f *Frame) Pane(id string, area canvas.Rect, p *Pane, text string) {
	const lineHeight, towardDim, selectionOpacity = 26, 0.25, 0.22
	t := f.Mono(TextNote).In(f.Theme.Text.Mix(f.Theme.Dim, towardDim))
	columns := max(int((area.W-scrollBarWidth-Stroke)/f.Width("m", t)), 1)
	if text != p.text || columns != p.columns {
		p.layOut(text, columns)
	}
	if p.wanted > 0 {
		p.selectWanted()
		p.scroll.Offset = float64(p.from)*lineHeight - area.H/2
	}
	pressed := f.Input.Pressed
	f.List(id, area, &p.scroll, len(p.starts)-1, lineHeight, func(i int, r canvas.Rect) {
		if p.isSelected(i) {
			f.Box(r, 0, f.Theme.Accent.Fade(selectionOpacity))
		}
		f.Text(Printable(text[p.starts[i]:p.starts[i+1]]), r.At(0, 0.5), t)
	})
	if f.Dragged(id+" lines", area) {
		pointed := int((f.Input.Pointer.Y - area.Y + p.scroll.Offset) / lineHeight)
		p.to = min(max(pointed, 0), len(p.starts)-2)
		if pressed {
			p.from = p.to
		}
	}
	if f.Pressed("Ctrl+A") || f.Input.RightPressed {
		p.from = -1
	}
	if f.Pressed("Ctrl+C") {
		f.Copy(p.Selected())
	}
}
