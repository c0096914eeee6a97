package event

import (
	"slices"

	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// drawStatus says what the event waits for, and lists the notices with the newest first.
func (e *screen) drawStatus(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	const lampRadius = 8
	area := card.Inset(ui.Padding)
	article := &e.console.status
	status := e.Status()
	headline := area.CutTop(ui.NoteHeight + ui.SmallGap)
	f.Disc(headline.CutLeft(2*lampRadius).Center(), lampRadius, colorOf(f.Theme, status.State))
	headline.CutLeft(ui.IconSize - 2*lampRadius)
	e.offerSecretNotices(f, &headline)
	f.Brief(e.headline(f, status.State), headline, f.Strong(ui.TextBody))
	switch status.State {
	case conduct.Stopped:
		e.drawRemedies(f, cutFooter(&area))
		if e.FailureIsSecret() {
			article.Add(f.T("The cause may name a match that the hall does not know of yet."), f.Quiet(ui.TextBody))
		} else {
			f.AddProblem(article, e.failureInShort(), f.Theme.Danger)
		}
	case conduct.AwaitsStart, conduct.CountsDown, conduct.AwaitsAnswers, conduct.AwaitsJudge:
		article.Add(matchName(f.Language, status.Match), f.Quiet(ui.TextBody))
	}
	if rank := e.TiedPrize(); rank > 0 && status.State != conduct.Stopped {
		text := f.F("Teams are level for rank %d. They share its prize, unless you call a play-off now.", rank)
		article.Add(text, f.Body(ui.TextBody).In(f.Theme.Warning))
		if skipped := e.hall.event(f.Language).SkippedPrizes(e.Item); skipped != "" {
			article.Add(skipped, f.Body(ui.TextBody).In(f.Theme.Warning))
		}
		bar := cutFooter(&area)
		if f.Tool(&bar, ui.Button{Text: f.T("Play-off")}) {
			e.playOff(f)
		}
	}
	if e.SecretNotices() != nil {
		article.Add(f.T("There is a notice about secret maps, behind the button above."), f.Body(ui.TextBody).In(f.Theme.Warning))
	}
	for _, notice := range slices.Backward(e.Notices()) {
		f.AddProblem(article, problem.WithoutFolders(notice), f.Theme.Warning)
	}
	f.Article("status", area, article)
}

// failureInShort keeps the folders of any failure but a team's, since they may name the drive that is full.
func (e *screen) failureInShort() error {
	if e.Unready() == nil {
		return e.Failure()
	}
	return problem.WithoutFolders(e.Failure())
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
	clockRuns := state == conduct.CountsDown || state == conduct.AwaitsAnswers
	if clockRuns && e.Show.OnBreak() {
		return f.T("The teams' clock runs behind the break. B ends the break.")
	}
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
	switch {
	case e.Show.OnBreak():
		return f.T("The show is on a break. B ends it.")
	case e.hall.awaitsTurns():
		return f.T("The show waits for the judge.")
	case e.hall.isPaused():
		return f.T("The match on screen is paused. Space plays it.")
	case e.hall.awaitsPress() && e.Show.CanGoOn():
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
	if unready := e.Unready(); unready != nil {
		e.drawRemediesFor(f, bar, unready)
		return
	}
	if !e.FailureIsSecret() {
		return
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Show the cause"), Icon: ui.IconEye}) {
		failure := e.Failure()
		e.shell.Confirm(f.T("Show the cause"), onlyHere(f), f.T("Look at it"), func(f *ui.Frame) {
			e.shell.Tell(f.T("Judging has stopped. No finished match is lost."), failure)
		})
	}
}

func (e *screen) drawRemediesFor(f *ui.Frame, bar canvas.Rect, team *tournament.Unready) {
	if f.Tool(&bar, ui.Button{Text: f.T("Withdraw")}) {
		e.withdraw(f, team.Name)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Replace")}) {
		e.replace(f, team.Name)
	}
	if team.Candidates != nil {
		if f.Tool(&bar, ui.Button{Text: f.T("Choose its file"), Primary: true}) {
			e.askForFile(f, team.Name, team.Candidates)
		}
	}
	if team.Status == match.FailsConfined {
		if f.Tool(&bar, ui.Button{Text: f.T("Sandbox"), Primary: true}) {
			e.askAboutSandbox(f, team.Name)
		}
	}
}

func (e *screen) askForFile(f *ui.Frame, name string, files []string) {
	e.shell.Menu(f.F("Which file plays for %s?", name), files, func(f *ui.Frame, chosen int) {
		entry := setting(name, tournament.EntryDetail, files[chosen])
		e.decide(f, plainDecision(settingInWords(f.Language, entry), f.T("Save"), entry))
	})
}

func (e *screen) askAboutSandbox(f *ui.Frame, name string) {
	set := func(title, value, note string) func(*ui.Frame) {
		d := plainDecision(title, f.T("Save"), setting(name, tournament.UnconfinedDetail, value))
		d.note = note
		return func(f *ui.Frame) { e.decide(f, d) }
	}
	keepIn := set(f.F("%s stays in the sandbox", name), "false", f.T("It takes its verdicts if it fails there."))
	letOut := set(f.F("%s plays outside the sandbox", name), "true", f.T("It can then read and change your files. The results will say so."))
	e.offer(name, []option{{f.T("Keep it in the sandbox"), keepIn}, {f.T("Let it play outside the sandbox"), letOut}})
}
