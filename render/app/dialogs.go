package app

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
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

// toast is a short notice that needs no answer.
type toast struct {
	text  string
	until float64
}

func (t *toast) say(f *ui.Frame, text string) { t.text, t.until = text, f.Now+6 }

func (t *toast) draw(f *ui.Frame) {
	f.Faded(2*(t.until-f.Now), func() {
		r := canvas.Around(f.Bounds().At(0.5, 0).Off(0, 130), min(f.Width(t.text, f.Body(26))+64, 1700), 76)
		f.Floating(r)
		f.Fitted(t.text, r.Pad(24, 0), f.Body(26).Centered(), 20)
	})
}

var keyHelp = [][2]string{
	{"Space", words.Key("Play or pause")},
	{"←  →", words.Key("One turn back or on")},
	{"Home  End", words.Key("Start or end of the match")},
	{"↑  ↓", words.Key("Faster or slower")},
	{"PgUp  PgDn", words.Key("Previous or next big event")},
	{"R", words.Key("The last big moment again")},
	{"V", words.Key("Next view")},
	{"+  −  0", words.Key("Zoom a die cutting board")},
	{"B", words.Key("Broadcast or inspector")},
	{"F", words.Key("Next fault")},
	{"Tab  T", words.Key("Inspector: next seat, next file")},
	{"Enter", words.Key("Event: next card")},
	{"O", words.Key("Organiser's controls")},
	{"P", words.Key("Projector window")},
	{"M", words.Key("Sound on or off")},
	{"F11", words.Key("Full screen")},
	{"Ctrl+O", words.Key("Open a replay, or drop one on the window")},
	{"Esc", words.Key("Back")},
}

func keysDialog(f *ui.Frame) bool {
	rows := (len(keyHelp) + 1) / 2
	area, closed := f.Dialog(f.T("Keys"), 1640, float64(rows)*58+140)
	for i, help := range keyHelp {
		row := area.Column(i/rows, 2, ui.Margin).Row(i%rows, rows, 10)
		key := row.CutLeft(200)
		f.Box(key, 10, f.Theme.Raised)
		f.Label(help[0], key, f.Strong(ui.Smallest).Centered())
		f.Fitted(f.T(help[1]), row.Pad(20, 0), f.Body(26), 20)
	}
	return closed || slices.Contains(f.Input.Typed, '?')
}

// page draws a screen's title with a way back, and returns the rest of its top bar and the room below.
func (a *app) page(f *ui.Frame, title string) (bar, body canvas.Rect) {
	body = canvas.Around(f.Bounds().Center(), min(f.Bounds().W, 2100)-2*ui.Margin, f.Bounds().H-2*ui.Margin+16)
	bar = body.CutTop(64)
	body.CutTop(ui.Gap + 4)
	if f.Button(bar.CutLeft(64), ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}) {
		a.back(f)
	}
	bar.CutLeft(20)
	f.Label(title, bar.CutLeft(min(f.Width(title, f.Strong(42))+ui.Margin, bar.W/2)), f.Strong(42))
	return bar, body
}

// tool draws a button at the right of a bar, as wide as its text.
func tool(f *ui.Frame, bar *canvas.Rect, b ui.Button) bool {
	width := bar.H
	if b.Text != "" {
		width = f.Width(b.Text, f.Strong(min(bar.H*0.45, 28))) + 36
	}
	if b.Text != "" && b.Icon != nil {
		width += 42
	}
	r := bar.CutRight(width)
	bar.CutRight(8)
	return f.Button(r, b)
}
