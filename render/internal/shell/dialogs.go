package shell

import (
	"context"
	"slices"
	"strings"

	"gridarena/engine/firewall"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
)

// Dialog lies over the screen, and takes all input until it reports that it is done.
type Dialog func(f *ui.Frame) (done bool)

// Show opens a dialog.
func (a *Shell) Show(d Dialog) {
	a.dialogs = append(a.dialogs, d)
	a.opened++
}

// Problem tells of an error, and logs it.
func (a *Shell) Problem(title string, err error) {
	Log(title + ": " + err.Error())
	a.Tell(title, err)
}

// Tell shows problems, each with its advice.
func (a *Shell) Tell(title string, problems ...error) {
	var article ui.Article
	a.Show(func(f *ui.Frame) bool {
		for _, err := range problems {
			f.AddProblem(&article, err, f.Theme.Text)
		}
		area, closed := articleDialog(f, title, &article)
		footer := area.CutBottom(ui.FooterHeight)
		area.CutBottom(ui.Gap)
		if f.Button(footer.CutLeft(ui.ButtonWidth), ui.Button{Text: f.T("Copy")}) {
			f.Copy(article.Text())
		}
		f.Article("message", area, &article)
		accepted := f.ButtonOrKey(footer.CutRight(ui.ButtonWidth), ui.Button{Text: f.T("OK"), Primary: true}, "Enter")
		return accepted || closed
	})
}

// articleDialog is as high as its article and a footer need.
func articleDialog(f *ui.Frame, title string, article *ui.Article) (area canvas.Rect, closed bool) {
	height := ui.DialogChrome + f.ArticleHeight(article, ui.DialogWidth-2*ui.Margin) + ui.Margin + ui.FooterChrome
	return f.Dialog(title, ui.DialogWidth, min(height, ui.TallestDialog))
}

// Confirm asks before an action.
func (a *Shell) Confirm(title, text, action string, then func(f *ui.Frame)) {
	a.confirm(plainQuestion(title, text, action, then))
}

// ConfirmWhile is Confirm for a question that can lapse. It closes with no answer once it no longer applies.
func (a *Shell) ConfirmWhile(applies func() bool, title, text, action string, then func(f *ui.Frame)) {
	q := plainQuestion(title, text, action, then)
	q.applies = applies
	a.confirm(q)
}

// ConfirmByClick is ConfirmWhile that Enter does not answer, since a presenter's clicker sends that for the show.
func (a *Shell) ConfirmByClick(applies func() bool, title, text, action string, then func(f *ui.Frame)) {
	q := plainQuestion(title, text, action, then)
	q.applies = applies
	q.ignoresEnter = true
	a.confirm(q)
}

// ConfirmDespite shows warnings with their advice, and asks whether to go on.
func (a *Shell) ConfirmDespite(title string, warnings []error, action string, then func(f *ui.Frame), otherwise func()) {
	fill := func(f *ui.Frame, article *ui.Article) {
		for _, warning := range warnings {
			f.AddProblem(article, warning, f.Theme.Warning)
		}
	}
	a.confirm(question{title: title, action: action, fill: fill, then: then, otherwise: otherwise})
}

// WarnOfFirewall asks before listening at an address, if the firewall would keep other computers out.
func (a *Shell) WarnOfFirewall(f *ui.Frame, address string, then func(f *ui.Frame)) {
	notice := firewall.Notice(address)
	if notice == nil {
		then(f)
		return
	}
	a.confirm(question{
		title:    f.T("Teams on other computers"),
		action:   f.T("Start"),
		fill:     func(f *ui.Frame, article *ui.Article) { f.AddProblem(article, notice, f.Theme.Warning) },
		then:     then,
		commands: strings.Join(firewall.Commands(), "\n"),
	})
}

type question struct {
	title, action string
	fill          func(*ui.Frame, *ui.Article)
	then          func(*ui.Frame)

	// The rest may be left out. otherwise follows a refusal, and commands can be copied.
	otherwise    func()
	applies      func() bool
	commands     string
	ignoresEnter bool

	article ui.Article
}

func plainQuestion(title, text, action string, then func(f *ui.Frame)) question {
	fill := func(f *ui.Frame, article *ui.Article) { article.Add(text, f.Body(ui.TextLarge)) }
	return question{title: title, action: action, fill: fill, then: then}
}

func (a *Shell) confirm(q question) {
	const lateSeconds = 1.5
	a.Show(func(f *ui.Frame) bool {
		if q.applies != nil && !q.applies() {
			a.lateAnswersUntil = f.Now + lateSeconds
			return true
		}
		return q.update(f)
	})
}

// dropLateAnswer keeps a click or an Enter for a question that has just lapsed from what lay beneath it.
func (a *Shell) dropLateAnswer(f *ui.Frame) {
	if f.Now < a.lateAnswersUntil {
		f.Input.Pressed = false
		f.Pressed("Enter")
	}
}

func (q *question) update(f *ui.Frame) (done bool) {
	if q.ignoresEnter {
		f.Pressed("Enter")
	}
	q.fill(f, &q.article)
	area, closed := articleDialog(f, q.title, &q.article)
	if q.commands != "" {
		if f.Button(ui.FooterLeft(area, ui.ButtonWidth), ui.Button{Text: f.T("Copy")}) {
			f.Copy(q.commands)
		}
	}
	accepted, cancelled := f.Footer(&area, q.action, true)
	f.Article("question", area, &q.article)
	refused := cancelled || closed
	switch {
	case accepted:
		q.then(f)
	case refused && q.otherwise != nil:
		q.otherwise()
	}
	return accepted || refused
}

// Field is one line of a form.
type Field struct {
	// Hint stands in an empty field, and Help under any.
	Label, Hint, Help string
	Text              *string
	// Check, when set, is asked in every frame. Its refusal shows under the field once that holds text.
	Check func(text string) error
}

func (field Field) refusal() error {
	if field.Check == nil {
		return nil
	}
	return field.Check(*field.Text)
}

// IsRefused reports whether the check refuses the text.
func (field Field) IsRefused() bool { return field.refusal() != nil }

// Draw takes the field's row off a form.
func (field Field) Draw(f *ui.Frame, form *ui.Form) {
	row := f.Row(form, field.Label)
	f.Field(row.Control, field.Text, field.Hint)
	var refusal error
	if *field.Text != "" {
		refusal = field.refusal()
	}
	f.Note(row, refusal, field.Help)
}

// Ask fills in fields. It stays open, with the cause, while accept fails.
func (a *Shell) Ask(title, action string, fields []Field, accept func(f *ui.Frame) error) {
	const labelWidth, causeHeight = 320, 2 * ui.NoteHeight
	var failure error
	a.Show(func(f *ui.Frame) bool {
		typing := slices.ContainsFunc(fields, func(field Field) bool { return f.Focused(field.Text) })
		if !typing && !f.FocusShown() && len(fields) > 0 {
			f.Focus(fields[0].Text)
		}
		height := ui.DialogChrome + ui.FormRowHeight*float64(len(fields)) + causeHeight + ui.FooterChrome
		area, closed := f.Dialog(title, ui.DialogWidth, height)
		sound := !slices.ContainsFunc(fields, Field.IsRefused)
		accepted, cancelled := f.Footer(&area, action, sound)
		form := ui.Form{Area: area, LabelWidth: labelWidth}
		for _, field := range fields {
			field.Draw(f, &form)
		}
		if accepted {
			failure = accept(f)
		}
		f.Fitted(f.Problem(failure), form.Area, f.Body(ui.Smallest).In(f.Theme.Danger), ui.TextTiny)
		taken := accepted && failure == nil
		return taken || cancelled || closed
	})
}

// Menu asks for one of a few items.
func (a *Shell) Menu(title string, items []string, then func(f *ui.Frame, chosen int)) {
	const rowHeight = ui.FooterHeight + ui.SmallGap
	var scroll ui.Scroll
	a.Show(func(f *ui.Frame) bool {
		height := ui.DialogChrome + rowHeight*float64(len(items))
		area, closed := f.Dialog(title, ui.NarrowDialog, min(height, ui.TallestDialog))
		chosen := -1
		f.List("menu", area, &scroll, len(items), rowHeight, func(i int, r canvas.Rect) {
			if f.ButtonOrKey(r.CutTop(ui.FooterHeight), ui.Button{Text: items[i]}, ui.DigitKey(i)) {
				chosen = i
			}
		})
		if chosen >= 0 {
			then(f, chosen)
		}
		return chosen >= 0 || closed
	})
}

// Pick asks for a file or a folder.
func (a *Shell) Pick(request picker.Request, then func(f *ui.Frame, path string)) {
	p := picker.Open(request)
	a.Show(func(f *ui.Frame) bool {
		path, done := p.Update(f)
		if path != "" {
			then(f, path)
		}
		return done
	})
}

// Wait shows a spinner during work, which the user can cancel.
func (a *Shell) Wait(title string, work func(ctx context.Context) (then func(f *ui.Frame))) {
	ctx, cancel := context.WithCancel(a.Context)
	a.Background(func() func(*ui.Frame) {
		then := work(ctx)
		return func(f *ui.Frame) {
			if ctx.Err() == nil {
				then(f)
			}
			cancel()
		}
	})
	a.Show(func(f *ui.Frame) bool {
		const spinnerSize = 90
		area, closed := f.Dialog(title, ui.NarrowDialog, ui.DialogChrome+spinnerSize+2*ui.Margin)
		f.Spinner(area.Center(), spinnerSize)
		if closed {
			cancel()
		}
		return ctx.Err() != nil
	})
}

// CloseDialogs closes every Dialog, with no answer.
func (a *Shell) CloseDialogs() { a.dialogs = nil }

// HasDialog reports whether a dialog lies over the screen.
func (a *Shell) HasDialog() bool { return len(a.dialogs) > 0 }
