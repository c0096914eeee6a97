package editor

import (
	"strconv"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	brushesAcross = 10
	brushSize     = 64
	brushPitch    = brushSize + ui.SmallGap

	symmetryLabelWidth = 150
	labelWidth         = 280
	stepWidth          = 70
	markWidth          = 48

	shortestSide  = 3
	largestNumber = 256
)

func (e *Editor) drawTools(f *ui.Frame, area *canvas.Rect) {
	e.drawPalette(f, area)
	area.CutTop(ui.Gap)
	symmetries := f.Labelled(area, f.T("Symmetry"), symmetryLabelWidth)
	e.symmetry = f.Choice(symmetries, e.symmetry, f.T("None"), f.T("Mirror"), f.T("Half turn"), f.T("Four ways"))
	e.drawNumbers(f, area)
	undo := ui.Button{Text: f.T("Undo"), Hint: "Ctrl+Z", Disabled: !e.Changed()}
	if f.ButtonOrKey(f.Labelled(area, "", labelWidth), undo, "Ctrl+Z") {
		e.undo()
	}
}

func (e *Editor) drawPalette(f *ui.Frame, area *canvas.Rect) {
	var line canvas.Rect
	for i, brush := range e.brushes {
		if i%brushesAcross == 0 {
			line = area.CutTop(brushPitch)
			line.H = brushSize
		}
		r := line.CutLeft(brushSize)
		line.CutLeft(ui.SmallGap)
		f.Box(r, ui.FieldCorner, f.Theme.Raised)
		drawBrush(f, r.Inset(ui.TinyGap), brush)
		f.Hint(r, f.T(brush.Name))
		if f.Clicked(r) {
			e.brush = i
		}
		if i == e.brush {
			f.Outline(r.Inset(-ui.TinyGap/2), ui.ButtonCorner, ui.ThickStroke, f.Theme.Accent)
		}
	}
}

// drawNumbers offers the map's size, and the game's own number if it has one.
func (e *Editor) drawNumbers(f *ui.Frame, area *canvas.Rect) {
	rows, cols := e.sketch.Size()
	newRows := drawStepper(f, area, f.T("Rows"), rows, shortestSide)
	newCols := drawStepper(f, area, f.T("Columns"), cols, shortestSide)
	number := e.sketch.Number
	if e.sketch.NumberName != "" {
		number = drawStepper(f, area, f.T(e.sketch.NumberName), number, 0)
	}
	if newRows != rows || newCols != cols || number != e.sketch.Number {
		e.beginStep(newRows, newCols)
		e.sketch.Number = number
	}
}

func drawStepper(f *ui.Frame, area *canvas.Rect, label string, value, least int) int {
	r := f.Labelled(area, label, labelWidth)
	if f.Button(r.CutLeft(stepWidth), ui.Button{Icon: ui.IconMinus, Disabled: value <= least}) {
		value--
	}
	if f.Button(r.CutRight(stepWidth), ui.Button{Icon: ui.IconPlus, Disabled: value >= largestNumber}) {
		value++
	}
	f.Label(strconv.Itoa(value), r, f.Strong(ui.TextLarge).Centered())
	return value
}

func (e *Editor) drawChecks(f *ui.Frame, r canvas.Rect) {
	f.Card(r)
	r = r.Inset(ui.Padding)
	mark := r.CutLeft(markWidth).At(0, 0).Off(ui.IconSize/2, ui.Gap)
	switch e.soundness() {
	case unplayable:
		f.Status(mark, false)
		f.Paragraph(f.Problem(e.err), &r, f.Body(ui.Smallest).In(f.Theme.Danger))
	case doubtful:
		f.Shape(ui.IconAlert, mark, ui.IconSize, 0, f.Theme.Warning)
		f.Paragraph(f.T("It plays, but look at this"), &r, f.Strong(ui.Smallest).In(f.Theme.Warning))
	case sound:
		f.Status(mark, true)
		f.Paragraph(f.T("This map is within the contest's limits."), &r, f.Body(ui.Smallest))
	}
	for _, warning := range e.warnings {
		f.Paragraph(f.Problem(warning), &r, f.Quiet(ui.Smallest))
	}
}
