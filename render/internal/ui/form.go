package ui

import (
	"path/filepath"

	"gridarena/render/internal/canvas"
)

// FormRowHeight keeps a line free under each control, so that a note moves nothing.
const FormRowHeight = ControlHeight + NoteHeight + SmallGap

// Form lays out labelled controls from the top of its area.
type Form struct {
	Area       canvas.Rect
	LabelWidth float64
}

// FormRow is the room of one control, and of the note under it.
type FormRow struct{ Control, Note canvas.Rect }

// Row writes a label, and takes its row off the form.
func (f *Frame) Row(form *Form, label string) FormRow {
	r := form.Area.CutTop(FormRowHeight)
	labelled := r.CutLeft(form.LabelWidth)
	labelled.CutRight(SmallGap)
	f.Fitted(label, labelled.CutTop(ControlHeight), f.Quiet(Smallest), TextTiny)
	control := r.CutTop(ControlHeight)
	return FormRow{Control: control, Note: r.CutTop(NoteHeight)}
}

// Labelled is Row with no line for a note. It returns the room for the control.
func (f *Frame) Labelled(area *canvas.Rect, label string, labelWidth float64) canvas.Rect {
	const rowGap = 10
	row := area.CutTop(ControlHeight)
	area.CutTop(rowGap)
	f.Fitted(label, row.CutLeft(labelWidth).Pad(Stroke, 0), f.Quiet(Smallest), TextTiny)
	return row
}

// Note writes why a row's value is refused, or else its help. It follows the row's control.
func (f *Frame) Note(row FormRow, refusal error, help string) {
	t := f.Quiet(TextNote)
	if refusal != nil {
		help = f.Problem(refusal)
		t.Color = f.Theme.Danger
		f.Outline(row.Control, FieldCorner, Stroke, f.Theme.Danger)
	}
	f.Brief(help, row.Note, t)
}

// Brief draws one line, and shows the whole text as a hint where it had to be shortened.
func (f *Frame) Brief(text string, r canvas.Rect, t canvas.Type) {
	f.Label(text, r, t)
	if f.Width(text, t) > r.W {
		f.Hint(r, text)
	}
}

// Paragraph writes from the top of area, and takes its room off. What does not fit is left out.
func (f *Frame) Paragraph(text string, area *canvas.Rect, t canvas.Type) {
	const leading = 1.3
	for _, line := range f.Wrap(text, area.W, t) {
		if area.H >= t.Size {
			f.Label(line, area.CutTop(t.Size*leading), t)
		}
	}
}

// FileButton shows a chosen file's name, or else a prompt, with a button to clear the choice.
func (f *Frame) FileButton(r canvas.Rect, path, prompt string) (pick, drop bool) {
	if path == "" {
		return f.Button(r, Button{Text: prompt, Icon: IconFolder}), false
	}
	drop = f.Tool(&r, Button{Icon: IconCross, Hint: f.T("Remove")})
	return f.Button(r, Button{Text: filepath.Base(path), Icon: IconFile}), drop
}

// SecretField is a Field whose text shows only while it has the caret.
func (f *Frame) SecretField(r canvas.Rect, text *string, hint string) {
	if *text == "" || f.Focused(text) {
		f.Field(r, text, hint)
		return
	}
	mask := "••••••••"
	f.Field(r, &mask, hint)
	if f.Focused(&mask) {
		f.Focus(text)
	}
}
