package setup

import (
	"gridarena/render/internal/editor"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

type editorScreen struct {
	editor     *editor.Editor
	game, name string
	save       func(name, text string) error
}

// Update implements shell.Screen.
func (e *editorScreen) Update(a *shell.Shell, f *ui.Frame) string {
	const nameWidth = 480
	bar, body := a.Page(f, f.T("Map editor"))
	e.editor.Update(f, body)
	text, playable := e.editor.Text()
	refusal := editor.NameRefusal(e.game, e.name)
	possible := playable && refusal == nil
	save := ui.Button{Text: f.T("Save"), Primary: true, Disabled: !possible, Hint: "Ctrl+S"}
	if f.ToolOrKey(&bar, save, "Ctrl+S") {
		if err := e.save(e.name, text); err != nil {
			a.Problem(f.F("%s cannot be saved", e.name), err)
		} else {
			a.Pop()
		}
	}
	field := bar.CutRight(nameWidth)
	bar.CutRight(ui.Gap)
	f.Field(field, &e.name, f.T("Name"))
	noteWidth := f.Width(f.Problem(refusal), f.Quiet(ui.TextNote)) + ui.Hairline
	f.Note(ui.FormRow{Control: field, Note: bar.CutRight(noteWidth)}, refusal, "")
	return f.T("Map editor")
}

// AtStake implements shell.Guard.
func (e *editorScreen) AtStake(f *ui.Frame) string {
	if e.editor.Changed() {
		return f.T("The map is not saved.")
	}
	return ""
}
