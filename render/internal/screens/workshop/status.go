package workshop

import (
	"slices"

	"gridarena/engine/batch"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
	"gridarena/render/internal/workshop"
)

const (
	bannerHeight  = 190
	badgeSize     = 84
	progressWidth = 260
	// failureShare is the most of the page that an error takes from the scoresheet.
	failureShare = 0.55
)

// A status is how things stand, in a headline and a sentence. With no icon, it has a spinner.
type status struct {
	title, detail string
	icon          *canvas.Shape
	color         canvas.Color
}

var verdictLooks = map[batch.Verdict]struct {
	word, sentence string
	icon           *canvas.Shape
}{
	batch.Better: {words.Key("Better"), words.Key("%s is better than %s"), iconUp},
	batch.Worse:  {words.Key("Worse"), words.Key("%s is worse than %s"), iconDown},
	batch.Same:   {words.Key("The same"), words.Key("%s is the same as %s"), iconLevel},
	batch.Unsure: {words.Key("Not sure yet"), words.Key("%s against %s: not sure yet"), iconUnsure},
}

func verdictColor(f *ui.Frame, verdict batch.Verdict) canvas.Color {
	switch verdict {
	case batch.Better:
		return f.Theme.Good
	case batch.Worse:
		return f.Theme.Danger
	case batch.Same:
		return f.Theme.Accent
	}
	return f.Theme.Dim
}

func (s *botScreen) isBroken() bool {
	return s.view.Broken != nil && s.view.Activity != workshop.Checking
}

func trouble(f *ui.Frame, title, detail string) status {
	return status{title: title, detail: detail, icon: ui.IconAlert, color: f.Theme.Danger}
}

func delayStatus(f *ui.Frame, delay workshop.Delay) status {
	name := workshop.VersionName(delay.Version)
	title := f.F("%s has not answered yet: an endless loop?", name)
	if delay.Answered {
		title = f.F("%s has answered, and is still running", name)
	}
	detail := f.F("Each match waits up to %s for it. Set a shorter time limit under Rules.", delay.Limit.String())
	return status{title: title, detail: detail, icon: ui.IconAlert, color: f.Theme.Warning}
}

func (s *botScreen) status(f *ui.Frame) status {
	scoresheet := s.view.Scoresheet
	checking := s.view.Activity == workshop.Checking
	switch {
	case s.isBroken():
		return trouble(f, f.T("This save does not run"), f.T("Nothing is lost. Mend it, and save again."))
	case s.view.Stopped != nil && !checking:
		return trouble(f, f.T("The matches have stopped"), f.Problem(s.view.Stopped))
	case checking || scoresheet == nil:
		return status{title: f.T("Checking your bot…"), detail: f.T("It is built, and plays a few turns."), color: f.Theme.Accent}
	case s.view.Delay != nil:
		return delayStatus(f, *s.view.Delay)
	case scoresheet.Base == 0:
		return status{
			title:  f.F("%s is your starting point", workshop.VersionName(scoresheet.Version)),
			detail: f.T("Change your bot and save it: the new version then plays the same matches."),
			icon:   ui.IconStar,
			color:  f.Theme.Accent,
		}
	}
	look := verdictLooks[scoresheet.Verdict]
	detail := f.F("On the same seeds it did better on %d, worse on %d and the same on %d.",
		scoresheet.Ahead, scoresheet.Behind, scoresheet.Level)
	if scoresheet.Ahead+scoresheet.Behind+scoresheet.Level == 0 {
		detail = f.T("Both play the same rivals, maps and seeds.")
	}
	return status{
		title:  f.F(look.sentence, workshop.VersionName(scoresheet.Version), workshop.VersionName(scoresheet.Base)),
		detail: detail,
		icon:   look.icon,
		color:  verdictColor(f, scoresheet.Verdict),
	}
}

// drawStatus paints a card in the status's colour, and returns the room for buttons and that under the headline.
func drawStatus(f *ui.Frame, card canvas.Rect, status status, buttonWidth float64) (buttons, rest canvas.Rect) {
	const tint, outlineOpacity = 0.1, 0.5
	const spinnerSize, iconSize = 0.8 * badgeSize, 0.48 * badgeSize
	f.Box(card, ui.Corner, f.Theme.Panel.Mix(status.color, tint))
	f.Outline(card, ui.Corner, ui.Stroke, status.color.Fade(outlineOpacity))
	rest = card.Pad(ui.WideGap, ui.Padding)
	line := rest.CutTop(badgeSize)
	badge := line.CutLeft(badgeSize).Center()
	if status.icon == nil {
		f.Spinner(badge, spinnerSize)
	} else {
		f.Disc(badge, badgeSize/2, status.color)
		f.Shape(status.icon, badge, iconSize, 0, f.Theme.On())
	}
	line.CutLeft(ui.Padding)
	buttons = canvas.Around(line.CutRight(buttonWidth).Center(), buttonWidth, ui.FooterHeight)
	line.CutRight(ui.Gap)
	f.Brief(status.detail, line.CutBottom(ui.NoteHeight), f.Quiet(ui.Smallest))
	f.Fitted(status.title, line, f.Strong(ui.TextTitle), ui.TextHeading)
	rest.CutTop(ui.Gap)
	return buttons, rest
}

func (s *botScreen) drawBanner(a *shell.Shell, f *ui.Frame, card canvas.Rect, status status) {
	button, bar := drawStatus(f, card, status, ui.WideButtonWidth)
	scoresheet := s.view.Scoresheet
	if scoresheet == nil || s.view.Activity == workshop.Checking {
		return
	}
	if scoresheet.Total.Changed != nil {
		hint := f.T("Both versions on the seed whose result changed most")
		if f.Button(button, ui.Button{Text: f.T("Side by side"), Icon: iconSideBySide, Primary: true, Hint: hint}) {
			s.openSideBySide(a, f, scoresheet.Total)
		}
	}
	if len(s.view.Versions) > 1 {
		if f.Tool(&bar, ui.Button{Text: f.T("Compare with…")}) {
			s.chooseBase(a, f)
		}
	}
	more := ui.Button{Text: f.T("Play more"), Disabled: s.view.Activity == workshop.Playing || !s.view.CanPlayMore}
	if s.view.Stopped != nil {
		more = ui.Button{Text: f.T("Try again")}
	}
	if f.Tool(&bar, more) {
		s.workshop.PlayMore()
	}
	s.drawWarnings(a, f, &bar)
	s.drawProgress(f, bar)
}

func (s *botScreen) drawWarnings(a *shell.Shell, f *ui.Frame, bar *canvas.Rect) {
	warnings := slices.Clone(s.view.LeftOut)
	for _, v := range s.view.Versions {
		if v.Number != s.view.Scoresheet.Version {
			continue
		}
		for _, finding := range v.Findings {
			warnings = append(warnings, finding.Err)
		}
	}
	if len(warnings) == 0 {
		return
	}
	text := f.Count(len(warnings), "%d thing to look at", "%d things to look at")
	button := *bar
	if f.Tool(bar, ui.Button{Text: text, Icon: ui.IconAlert}) {
		a.Tell(text, warnings...)
	}
	button.CutLeft(bar.W + ui.SmallGap)
	f.Outline(button, button.H/4, ui.Stroke, f.Theme.Warning)
}

func (s *botScreen) drawProgress(f *ui.Frame, r canvas.Rect) {
	if s.view.Activity != workshop.Playing {
		f.Disc(r.CutLeft(badgeSize).Center(), ui.SmallGap, f.Theme.Good)
		r.CutLeft(ui.Padding)
		f.Label(f.T("Waiting for your next save"), r, f.Body(ui.TextSmall))
		return
	}
	f.Spinner(r.CutLeft(badgeSize).Center(), ui.IconSize)
	r.CutLeft(ui.Padding)
	track := canvas.Around(r.CutLeft(progressWidth).Center(), progressWidth, ui.BarHeight)
	f.Bar(track, float64(s.view.Done)/float64(max(s.view.Most, 1)), f.Theme.Accent)
	f.Fitted(f.F("%d of at most %d matches", s.view.Done, s.view.Most), r.Pad(ui.Gap, 0), f.Body(ui.TextSmall), ui.TextTiny)
}

// drawBroken takes as much off the top of the page as the error needs, and scrolls the rest.
func (s *botScreen) drawBroken(a *shell.Shell, f *ui.Frame, page *canvas.Rect, status status) {
	for _, finding := range s.view.Broken {
		f.AddProblem(&s.failure, finding.Err, f.Theme.Text)
		if finding.Output != "" {
			s.failure.Add(finding.Output, f.Mono(ui.TextSmall).In(f.Theme.Dim))
		}
	}
	const chrome = 2*ui.Padding + badgeSize + ui.Gap + ui.Hairline
	most := page.H
	if s.view.Scoresheet != nil {
		most *= failureShare
	}
	height := min(chrome+f.ArticleHeight(&s.failure, page.W-2*ui.Margin), most)
	bar, area := drawStatus(f, page.CutTop(height), status, 2*ui.ButtonWidth)
	if f.Tool(&bar, ui.Button{Text: f.T("Copy")}) {
		f.Copy(s.failure.Text())
	}
	if s.checkReplay() != "" {
		if f.Tool(&bar, ui.Button{Text: f.T("Inspector"), Icon: ui.IconEye}) {
			s.inspectCheck(a, f)
		}
	}
	f.Article("failure", area, &s.failure)
}
