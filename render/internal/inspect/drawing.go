package inspect

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/ui"
)

const mostStrokes = 5000

// drawing is what a bot's stderr lines put on the board. docs/debugging.md lists them.
type drawing struct {
	marks, labels, paths []stroke
	heat                 map[cell]float64
	refused              []botlog.Refusal
}

// cell is a row and a column, counted from 0.
type cell [2]int

type stroke struct {
	cells []cell
	text  string
	// color is transparent for the seat's own.
	color canvas.Color
}

var namedColors = map[string]uint32{
	"red": 0xFF4D6D, "green": 0x4BE3A4, "blue": 0x3DB8FF, "yellow": 0xFFD84A,
	"orange": 0xFF7A45, "purple": 0xC77DFF, "white": 0xFFFFFF,
}

var coldColor, hotColor = canvas.Hex(0x2A5BFF), canvas.Hex(0xFF2E88)

// forms says how each line is written.
var forms = map[string]string{
	"@mark": "@mark CELL [COLOUR]", "@label": "@label CELL TEXT", "@path": "@path CELL CELL... [COLOUR]", "@heat": "@heat CELL NUMBER",
}

func readDrawing(stderr *engine.File, traits board.Traits) drawing {
	d := drawing{heat: map[cell]float64{}}
	lines := 0
	botlog.Commands(stderr, func(line int, command string, words []string) {
		form, draws := forms[command]
		if !draws {
			return
		}
		lines++
		switch {
		case lines == mostStrokes+1:
			d.refused = append(d.refused, botlog.Refusal{Line: line, Why: botlog.TooManyStrokes.New(mostStrokes)})
		case lines <= mostStrokes:
			if ok := d.readLine(command, words, traits); !ok {
				d.refused = append(d.refused, botlog.Refusal{Line: line, Why: botlog.Misspelt.New(form)})
			}
		}
	})
	return d
}

// readLine leaves out a line that it cannot read whole.
func (d *drawing) readLine(command string, rest []string, traits board.Traits) (ok bool) {
	mostCells := 1
	if command == "@path" {
		mostCells = mostStrokes
	}
	var s stroke
	s.cells, rest = readCells(rest, mostCells, traits)
	if s.cells == nil {
		return false
	}
	s.text = strings.Join(rest, " ")
	color, colored := readColor(s.text)
	s.color = color
	styled := colored || s.text == ""
	value, isNumber := botlog.Number(s.text)
	switch {
	case command == "@mark" && styled:
		d.marks = append(d.marks, s)
	case command == "@path" && styled && len(s.cells) > 1:
		d.paths = append(d.paths, s)
	case command == "@label" && s.text != "":
		s.text = botlog.Caption(rest)
		d.labels = append(d.labels, s)
	case command == "@heat" && isNumber:
		d.heat[s.cells[0]] = value
	default:
		return false
	}
	return true
}

// readCells reads pairs of numbers for as long as there are any, and returns the words after them.
func readCells(words []string, most int, traits board.Traits) (cells []cell, rest []string) {
	for len(words) >= 2 && len(cells) < most {
		first, firstErr := strconv.ParseInt(words[0], 10, 16)
		second, secondErr := strconv.ParseInt(words[1], 10, 16)
		if firstErr != nil || secondErr != nil {
			break
		}
		if traits.ColumnFirst {
			first, second = second, first
		}
		cells = append(cells, cell{int(first) - traits.FirstIndex, int(second) - traits.FirstIndex})
		words = words[2:]
	}
	return cells, words
}

// readColor reads a colour's name, or #RRGGBB.
func readColor(text string) (canvas.Color, bool) {
	if rgb, named := namedColors[strings.ToLower(text)]; named {
		return canvas.Hex(rgb), true
	}
	rgb, err := strconv.ParseUint(strings.TrimPrefix(text, "#"), 16, 24)
	if err != nil || len(text) != len("#RRGGBB") {
		return canvas.Color{}, false
	}
	return canvas.Hex(uint32(rgb)), true
}

func (d *drawing) notesOn(row, col int) (notes string) {
	const longest = 200
	if value, ok := d.heat[cell{row, col}]; ok {
		notes = fmt.Sprintf("  [%.6g]", value)
	}
	for _, label := range d.labels {
		if label.cells[0] == (cell{row, col}) && len(notes) < longest {
			notes += "  [" + label.text + "]"
		}
	}
	return notes
}

func (c cell) middle(g board.Grid) canvas.Point { return g.Middle(c[0], c[1]) }

func (d *drawing) draw(f *ui.Frame, g board.Grid, own canvas.Color) {
	own = own.Mix(f.Theme.Text, 0.5)
	f.Clipped(g.Window, func() {
		d.drawHeat(f, g)
		for _, path := range d.paths {
			drawPath(f, g, path.cells, cmp.Or(path.color, own))
		}
		for _, mark := range d.marks {
			drawMark(f, g, mark.cells[0], cmp.Or(mark.color, own))
		}
		for _, label := range d.labels {
			drawLabel(f, label.cells[0].middle(g), label.text)
		}
	})
}

func (d *drawing) drawHeat(f *ui.Frame, g board.Grid) {
	const coldRadius, hotRadius = 0.14, 0.44 // in cells
	low, high := math.Inf(1), math.Inf(-1)
	for _, value := range d.heat {
		low, high = min(low, value), max(high, value)
	}
	for c, value := range d.heat {
		share := ui.Span(value, low, high)
		f.Disc(c.middle(g), g.Size*ui.Lerp(coldRadius, hotRadius, share), coldColor.Mix(hotColor, share).Fade(0.85))
	}
}

func drawPath(f *ui.Frame, g board.Grid, cells []cell, color canvas.Color) {
	const widthShare, leastWidth, endShare, leastEnd = 0.11, 3, 0.18, 5
	for i := 1; i < len(cells); i++ {
		f.Line(cells[i-1].middle(g), cells[i].middle(g), max(g.Size*widthShare, leastWidth), color)
	}
	f.Disc(cells[len(cells)-1].middle(g), max(g.Size*endShare, leastEnd), color)
}

func drawMark(f *ui.Frame, g board.Grid, c cell, color canvas.Color) {
	const leastRadius = 8
	radius := max(g.Size/2, leastRadius)
	f.Ring(c.middle(g), radius+ui.Stroke, ui.ThickStroke+2*ui.Stroke, f.Theme.Ground.Fade(0.7))
	f.Ring(c.middle(g), radius, ui.ThickStroke, color)
}

func drawLabel(f *ui.Frame, at canvas.Point, text string) {
	const height = 24
	t := f.Strong(ui.TextTiny).In(canvas.White).Centered()
	f.Box(canvas.Around(at, f.Width(text, t)+ui.SmallGap, height), ui.SmallCorner, ui.Ink.Fade(0.8))
	f.Text(text, at, t)
}
