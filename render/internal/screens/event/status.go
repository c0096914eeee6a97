package event

import (
	"slices"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// drawStatus says what the event waits for, and lists the notices with the newest first.
func (e *screen) drawStatus(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	area, article, status := card.Inset(ui.Padding), &e.console.status, e.Status()
	headline := area.CutTop(ui.NoteHeight + ui.SmallGap)
	f.Disc(headline.CutLeft(ui.IconSize).At(0.3, 0.5), ui.SmallGap, colorOf(f.Theme, status.State))
	e.offerSecretNotices(f, &headline)
	f.Brief(e.headline(f, status.State), headline, f.Strong(ui.TextBody))
	switch status.State {
	case conduct.Stopped:
		e.drawRemedies(f, cutFooter(&area))
		if e.FailureIsSecret() {
			article.Add(f.T("The cause may name a match that the hall does not know of yet."), f.Quiet(ui.TextBody))
		} else {
			f.AddProblem(article, e.Failure(), f.Theme.Danger)
		}
	case conduct.AwaitsStart, conduct.CountsDown, conduct.AwaitsAnswers, conduct.AwaitsJudge:
		article.Add(matchName(f.Language, status.Match), f.Quiet(ui.TextBody))
	}
	if e.SecretNotices() != nil {
		article.Add(f.T("There is a notice about secret maps, behind the button above."), f.Body(ui.TextBody).In(f.Theme.Warning))
	}
	for _, notice := range slices.Backward(e.Notices()) {
		f.AddProblem(article, notice, f.Theme.Warning)
	}
	f.Article("status", area, article)
}

// offerSecretNotices takes a button off the bar if there are any.
func (e *screen) offerSecretNotices(f *ui.Frame, bar *canvas.Rect) {
	notices := e.SecretNotices()
	if notices == nil {
		return
	}
	title := f.Count(len(notices), "%d notice about secret maps", "%d notices about secret maps")
	if f.Tool(bar, ui.Button{Icon: ui.IconAlert, Hint: title}) {
		text := f.T("This can give away a secret map. Make sure that the hall cannot see this screen.")
		e.shell.Confirm(title, text, f.T("Look at it"), func(*ui.Frame) { e.shell.Tell(title, notices...) })
	}
}

// matchName takes nil for a match that the hall does not know of.
func matchName(l words.Language, known *tournament.Fixture) string {
	if known == nil {
		return l.T("A later match")
	}
	return l.Problem(known.Name())
}

func colorOf(theme *ui.Theme, state conduct.State) canvas.Color {
	switch state {
	case conduct.Stopped:
		return theme.Danger
	case conduct.AwaitsStart, conduct.Paused:
		return theme.Warning
	case conduct.Over, conduct.GoesOn:
		return theme.Good
	}
	return theme.Accent
}

func (e *screen) headline(f *ui.Frame, state conduct.State) string {
	switch state {
	case conduct.Stopped:
		return f.T("Judging has stopped. No finished match is lost.")
	case conduct.AwaitsStart:
		return f.T("A match waits for you to start it, in the Teams tab.")
	case conduct.Paused:
		return f.T("Judging is paused. No match starts until you judge on.")
	case conduct.CountsDown:
		return f.T("The countdown is running.")
	case conduct.AwaitsAnswers:
		return f.T("Waiting for the teams' answers.")
	case conduct.AwaitsJudge:
		return f.T("The show waits for the judge.")
	case conduct.Over:
		return f.T("The event is over. The results files hold everything.")
	}
	playback := e.hall.playback
	switch {
	case e.Show.OnBreak():
		return f.T("The show is on a break. B ends it.")
	case playback != nil && playback.Player.Waiting():
		return f.T("The show waits for the judge.")
	case e.hall.held || playback != nil && !playback.Player.Playing():
		return f.T("The match on screen is paused. Space plays it.")
	case e.Item.AwaitsPress || e.shell.Prefs.ByHand && e.Show.CanGoOn():
		return f.T("The show waits for Enter.")
	}
	return f.T("The show is running.")
}

// drawRemedies offers what can get the judge going again.
func (e *screen) drawRemedies(f *ui.Frame, bar canvas.Rect) {
	if f.Tool(&bar, ui.Button{Text: f.T("Try again")}) {
		e.TryAgain()
		return
	}
	unready := e.Unready()
	if unready == nil {
		if e.FailureIsSecret() && f.Tool(&bar, ui.Button{Text: f.T("Show the cause"), Icon: ui.IconEye}) {
			failure := e.Failure()
			e.shell.Confirm(f.T("Show the cause"), onlyHere(f), f.T("Look at it"), func(f *ui.Frame) {
				e.shell.Tell(f.T("Judging has stopped. No finished match is lost."), failure)
			})
		}
		return
	}
	name := unready.Name
	if f.Tool(&bar, ui.Button{Text: f.T("Withdraw")}) {
		e.withdraw(f, name)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Replace")}) {
		e.replace(f, name)
	}
	if unready.Candidates != nil && f.Tool(&bar, ui.Button{Text: f.T("Choose its file"), Primary: true}) {
		e.shell.Menu(f.F("Which file plays for %s?", name), unready.Candidates, func(f *ui.Frame, chosen int) {
			file := unready.Candidates[chosen]
			e.decide(f, plainDecision(f.F("%s plays with %s", name, file), f.T("Save"), setting(name, tournament.EntryDetail, file)))
		})
	}
	if unready.Status == match.FailsConfined && f.Tool(&bar, ui.Button{Text: f.T("Sandbox"), Primary: true}) {
		e.askAboutSandbox(f, name)
	}
}

func (e *screen) askAboutSandbox(f *ui.Frame, name string) {
	set := func(title, value, note string) func(*ui.Frame) {
		d := plainDecision(title, f.T("Save"), setting(name, tournament.UnconfinedDetail, value))
		d.note = note
		return func(f *ui.Frame) { e.decide(f, d) }
	}
	e.offer(name, []option{
		{f.T("Keep it in the sandbox"), set(f.F("%s stays in the sandbox", name), "false", f.T("It takes its verdicts if it fails there."))},
		{f.T("Let it play outside the sandbox"), set(f.F("%s plays outside the sandbox", name), "true", f.T("It can then read and change your files. The results will say so."))},
	})
}
