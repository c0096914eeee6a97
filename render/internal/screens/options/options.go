// Package options is the dialog for a game's options, which a set-up and the workshop share.
package options

import (
	"cmp"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

const (
	labelWidth  = 340
	numberWidth = 240
)

// Question asks for some options.
type Question struct {
	Title, Action string
	// Fields stand above the options.
	Fields  []shell.Field
	Options *draft.Options
	// Accept takes the answer. The dialog stays open, with the cause, while that fails.
	Accept func() error
}

type dialog struct {
	Question
	shell   *shell.Shell
	failure error
}

// Ask opens the dialog.
func Ask(a *shell.Shell, q Question) {
	d := &dialog{Question: q, shell: a}
	a.Show(d.update)
}

func (d *dialog) update(f *ui.Frame) (done bool) {
	rows := len(d.Fields) + len(d.Options.List)
	height := ui.DialogChrome + ui.FormRowHeight*float64(rows) + ui.NoteHeight + ui.FooterChrome
	area, closed := f.Dialog(d.Title, ui.DialogWidth, height)
	form := ui.Form{Area: area, LabelWidth: labelWidth}
	for _, field := range d.Fields {
		field.Draw(f, &form)
	}
	for i := range d.Options.List {
		d.drawOption(f, &form, i)
	}
	possible := d.Options.Sound() && !slices.ContainsFunc(d.Fields, shell.Field.IsRefused)
	accepted, cancelled := f.Footer(&form.Area, d.Action, possible)
	if accepted {
		d.failure = d.Accept()
	}
	f.Brief(f.Problem(d.failure), form.Area, f.Body(ui.TextSmall).In(f.Theme.Danger))
	taken := accepted && d.failure == nil
	return taken || cancelled || closed
}

func (d *dialog) drawOption(f *ui.Frame, form *ui.Form, i int) {
	option, value := d.Options.List[i], &d.Options.Values[i]
	row := f.Row(form, f.T(option.Name))
	switch {
	case option.File:
		d.drawFile(f, row.Control, option, value)
	case option.Values == nil:
		f.Field(row.Control, value, "")
	case option.Values.Typed():
		drawTyped(f, row, *option.Values, value, d.Options.Refusal(i))
	default:
		drawChoice(f, row.Control, *option.Values, value)
	}
}

func (d *dialog) drawFile(f *ui.Frame, r canvas.Rect, option engine.Option, path *string) {
	pick, drop := f.FileButton(r, *path, f.T("Choose a file"))
	if pick {
		request := picker.Request{Title: f.T(option.Name), Dir: d.shell.Prefs.BotDir}
		d.shell.Pick(request, func(_ *ui.Frame, chosen string) { *path = chosen })
	}
	if drop {
		*path = ""
	}
}

// drawTyped draws a number with its unit, and buttons for the words that may stand in for it.
func drawTyped(f *ui.Frame, row ui.FormRow, values engine.Values, value *string, refusal error) {
	rest := row.Control
	row.Control = rest.CutLeft(numberWidth)
	isWord := false
	for _, choice := range values.Choices {
		chosen := *value == choice.Value
		isWord = isWord || chosen
		clicked := f.Tool(&rest, ui.Button{Text: f.T(choice.Name), Primary: chosen})
		switch {
		case clicked && chosen:
			*value = ""
		case clicked:
			*value = choice.Value
		}
	}
	if isWord {
		f.Button(row.Control, ui.Button{Disabled: true})
	} else {
		f.Field(row.Control, value, cmp.Or(values.Usual, f.T("Automatic")))
	}
	f.Label(f.T(string(values.Unit)), rest.Pad(ui.Gap, 0), f.Body(ui.Smallest))
	help := ""
	if values.High > 0 {
		help = f.F("%d to %d", values.Low, values.High)
	}
	f.Note(row, refusal, help)
}

// drawChoice empties the value when the usual word is chosen, or when it is none of the words.
func drawChoice(f *ui.Frame, r canvas.Rect, values engine.Values, value *string) {
	var words, names []string
	if values.Usual == "" {
		words = append(words, "")
		names = append(names, f.T("Automatic"))
	}
	for _, choice := range values.Choices {
		words = append(words, choice.Value)
		names = append(names, f.T(choice.Name))
	}
	word := cmp.Or(strings.ToLower(*value), values.Usual)
	changed := ui.Choose(f, r, &word, words, names...)
	switch {
	case !slices.Contains(words, word), changed && word == values.Usual:
		*value = ""
	case changed:
		*value = word
	}
}
