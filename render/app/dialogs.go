package app

import (
	"context"
	"fmt"
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
)

// dialog lies over the screen, and takes all input until it reports that it is done.
type dialog func(f *ui.Frame) (done bool)

func (a *app) show(d dialog) { a.dialogs = append(a.dialogs, d) }

// problem tells of an error, and logs it.
func (a *app) problem(title string, err error) {
	logLine(title + ": " + err.Error())
	a.tell(title, err.Error())
}

// tell shows a message of the engine's. A compiler's output keeps its own layout.
func (a *app) tell(title, text string) {
	var pane ui.Pane
	first, rest, long := strings.Cut(text, "\n")
	a.show(func(f *ui.Frame) bool {
		height := 440.0
		if long {
			height = 860
		}
		area, closed := f.Dialog(title, 1400, height)
		footer := area.CutBottom(60)
		if f.Paragraph(f.Message(first), &area, f.Body(28)); long {
			f.Pane("message", area.Pad(0, 12), &pane, rest)
		}
		if f.Button(footer.CutLeft(200), ui.Button{Text: f.T("Copy")}) {
			f.Copy(text)
		}
		return f.Button(footer.CutRight(200), ui.Button{Text: f.T("OK"), Primary: true}) || f.Pressed("Enter") || closed
	})
}

// footer draws Cancel and the main button, and reports which was chosen.
func footer(f *ui.Frame, area *canvas.Rect, action string, possible bool) (accepted, cancelled bool) {
	r := area.CutBottom(60)
	area.CutBottom(ui.Gap)
	accepted = f.Button(r.CutRight(320), ui.Button{Text: action, Primary: true, Disabled: !possible}) || possible && f.Pressed("Enter")
	r.CutRight(ui.Gap)
	return accepted, f.Button(r.CutRight(200), ui.Button{Text: f.T("Cancel")})
}

func (a *app) confirm(title, text, action string, then func(f *ui.Frame)) {
	a.confirmOr(title, text, action, then, func() {})
}

func (a *app) confirmOr(title, text, action string, then func(f *ui.Frame), otherwise func()) {
	a.show(func(f *ui.Frame) bool {
		area, closed := f.Dialog(title, 1200, 420)
		accepted, cancelled := footer(f, &area, action, true)
		if f.Paragraph(text, &area, f.Body(28)); accepted {
			then(f)
		} else if cancelled || closed {
			otherwise()
		}
		return accepted || cancelled || closed
	})
}

// field is one line of a form.
type field struct {
	label, hint string
	text        *string
}

// ask fills in fields. It stays open, with the cause, while accept fails.
func (a *app) ask(title, action string, fields []field, accept func(f *ui.Frame) error) {
	var problem error
	focused := 0
	fresh := true
	a.show(func(f *ui.Frame) bool {
		if tab := f.Pressed("Tab"); (tab || fresh) && len(fields) > 0 {
			if fresh = false; tab {
				focused = (focused + 1) % len(fields)
			}
			f.Focus(fields[focused].text)
		}
		area, closed := f.Dialog(title, 1300, 290+64*float64(len(fields)))
		accepted, cancelled := footer(f, &area, action, true)
		for _, line := range fields {
			f.Field(f.Labelled(&area, line.label, 320), line.text, line.hint)
		}
		if accepted {
			problem = accept(f)
		}
		if problem != nil {
			f.Fitted(f.Message(problem.Error()), area, f.Body(ui.Smallest).In(f.Theme.Danger), 18)
		}
		return accepted && problem == nil || cancelled || closed
	})
}

func (a *app) menu(title string, items []string, then func(f *ui.Frame, chosen int)) {
	a.show(func(f *ui.Frame) bool {
		area, closed := f.Dialog(title, 900, 130+70*float64(len(items)))
		for i, item := range items {
			if f.Button(area.CutTop(70).Pad(0, 5), ui.Button{Text: item}) || f.Pressed(ui.Key(fmt.Sprint("Digit", i+1))) {
				then(f, i)
				return true
			}
		}
		return closed
	})
}

func (a *app) pick(request picker.Request, then func(f *ui.Frame, path string)) {
	p := picker.Open(request)
	a.show(func(f *ui.Frame) bool {
		path, done := p.Update(f)
		if path != "" {
			then(f, path)
		}
		return done
	})
}

// wait shows a spinner during work, which the user can cancel.
func (a *app) wait(title string, work func(ctx context.Context) (then func(f *ui.Frame))) {
	ctx, cancel := context.WithCancel(a.ctx)
	a.background(func() func(*ui.Frame) {
		then := work(ctx)
		return func(f *ui.Frame) {
			if ctx.Err() == nil {
				then(f)
			}
			cancel()
		}
	})
	a.show(func(f *ui.Frame) bool {
		area, closed := f.Dialog(title, 800, 280)
		if f.Spinner(area.Center(), 90); closed {
			cancel()
		}
		return ctx.Err() != nil
	})
}
