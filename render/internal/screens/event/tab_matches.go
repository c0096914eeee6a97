package event

import (
	"slices"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
)

// drawMatches lists those that the hall knows of, since later ones would give away who won.
func (e *screen) drawMatches(f *ui.Frame, area canvas.Rect) {
	if e.DrawIsSecret {
		f.Label(f.T("The matches are listed once the hall has seen the draw."), area, f.Quiet(ui.Smallest).Centered())
		return
	}
	table := e.Item.Table
	count := f.Count(table.Matches(), "%d match shown", "%d matches shown")
	if table.Pairings > 0 {
		count += " · " + f.Count(table.Pairings, "%d pairing decided", "%d pairings decided")
	}
	f.Label(count, area.CutBottom(ui.NoteHeight+ui.SmallGap), f.Quiet(ui.TextSmall))
	e.list(f, area, len(table.Fixtures), func(i int, r canvas.Rect) { e.drawMatch(f, r, table.Fixtures[i]) })
}

func (e *screen) drawMatch(f *ui.Frame, r canvas.Rect, fixture tournament.Fixture) {
	progress, replay := e.ProgressOf(fixture)
	void := ui.Button{Text: f.T("Void"), Hint: f.T("Void this match, and play it again")}
	unplayed := f.T("It has not been played yet.")
	if f.Tool(&r, greyIf(progress == conduct.ToCome, void, unplayed)) {
		title := f.F("Void: %s", f.Problem(fixture.Name()))
		e.decide(f, plainDecision(title, f.T("Void"), tournament.Entry{Kind: tournament.Void, Match: fixture.ID}))
	}
	look := ui.Button{Icon: ui.IconEye, Hint: f.T("Look at it in this window only")}
	if f.Tool(&r, greyIf(replay == "", look, unplayed)) {
		e.lookAt(f, replay)
	}
	film := ui.Button{Icon: ui.IconCamera, Hint: f.T("Save a picture or a film")}
	if f.Tool(&r, greyIf(progress != conduct.Shown, film, f.T("It can be filmed once the hall has seen it."))) {
		e.offerMatchFilm(f, fixture, replay)
	}
	headline := f.Problem(fixture.LineUp())
	if progress == conduct.Shown {
		headline = phrase.Outcome(f.Language, fixture.Played.Result)
	}
	state, color := e.stateOfMatch(f, fixture.ID, progress)
	drawLines(f, r, headline, joined(f.Problem(fixture.Place()), state), color)
}

func (e *screen) stateOfMatch(f *ui.Frame, id string, progress conduct.Progress) (string, canvas.Color) {
	isOnScreen := e.Item.Kind.Plays() && slices.Contains(e.Item.Matches, id)
	switch {
	case progress == conduct.Shown:
	case progress == conduct.AwaitingStart:
		return f.T("Waiting to start"), f.Theme.Warning
	case isOnScreen:
		return f.T("On screen"), f.Theme.Accent
	case progress == conduct.Unshown:
		return f.T("Judged, not shown yet"), f.Theme.Dim
	case progress == conduct.BeingPlayed:
		return f.T("Being played"), f.Theme.Dim
	}
	return "", f.Theme.Dim
}
