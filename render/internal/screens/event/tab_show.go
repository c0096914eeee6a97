package event

import (
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const (
	lineHeight       = 50
	nextPictureWidth = 400
)

// nextPicture is the next item's.
type nextPicture struct {
	stage stage.Stage
	scene *scene.Scene
	// of is what the scene was made of.
	of       tournament.Item
	language words.Language
}

func (p *nextPicture) shows(item tournament.Item, language words.Language) bool {
	return p.of.Table == item.Table && p.language == language && isSameLine(p.of.Line, item.Line)
}

func (e *screen) drawRunOfShow(f *ui.Frame, area canvas.Rect) {
	e.drawNext(f, area.CutTop(pictureHeight(nextPictureWidth)))
	area.CutTop(ui.Gap)
	e.drawSkips(f, cutFooter(&area))
	e.drawEnd(f, area.CutTop(ui.ControlHeight))
	area.CutTop(ui.SmallGap)
	e.drawList(f, area)
}

func (e *screen) drawNext(f *ui.Frame, r canvas.Rect) {
	const settledAge = 5
	picture := r.CutLeft(nextPictureWidth)
	r.CutLeft(ui.Padding)
	f.Box(picture, 0, f.Theme.Ground)
	next, exists := e.Show.Upcoming()
	if !exists {
		f.Label(f.T("Nothing follows."), r, f.Quiet(ui.TextBody))
		return
	}
	p := &e.console.next
	if !p.shows(next, f.Language) {
		p.of = next
		p.language = f.Language
		p.scene = e.hall.event(f.Language).Preview(next)
	}
	f.Deaf(func() { f.Page(picture, func() { p.stage.Draw(f, p.scene, settledAge) }) })

	f.Label(f.T("Next"), r.CutTop(ui.NoteHeight), f.Quiet(ui.TextSmall))
	name, about := e.lineInWords(f, next.Line)
	f.Brief(name, r.CutTop(ui.ControlHeight), f.Strong(ui.TextHeading))
	f.Fitted(about, r.CutTop(2*ui.NoteHeight), f.Body(ui.TextSmall), ui.TextTiny)
	if lacks := e.Show.Lacks(); lacks != nil {
		text := f.F("It waits for the judge: %s", f.Problem(lacks[0].Name()))
		if len(lacks) > 1 {
			text = f.F("%s and %d more", text, len(lacks)-1)
		}
		f.Fitted(text, r, f.Body(ui.TextSmall).In(f.Theme.Warning), ui.TextTiny)
	}
}

func clockIn(seconds float64) string {
	return time.Now().Add(time.Duration(seconds * float64(time.Second))).Format("15:04")
}

func (e *screen) drawEnd(f *ui.Frame, bar canvas.Rect) {
	const mostOverrun = 60
	limit := f.T("No time limit")
	if e.Details.ShowMinutes > 0 {
		limit = f.F("Fitted to %d min", e.Details.ShowMinutes)
	}
	if f.Tool(&bar, ui.Button{Icon: ui.IconCamera, Hint: f.T("Save a film of the show")}) {
		e.offerShowFilm(f)
	}
	if f.Tool(&bar, ui.Button{Text: limit, Hint: f.T("Minutes for the show")}) {
		e.changeMinutes(f)
	}
	run, left := e.Show.Seconds()
	t := f.Strong(ui.TextBody)
	overrun := run + left - 60*float64(e.Details.ShowMinutes)
	if e.Details.ShowMinutes > 0 && overrun > mostOverrun {
		t.Color = f.Theme.Warning
	}
	left += e.hall.breakLeft()
	end := f.F("Ends at about %s, in %s", clockIn(left), phrase.Length(f.Language, left))
	if count := e.unwatchedAhead(); count > 0 {
		warning := f.Count(count, "To fit, %d match goes unwatched", "To fit, %d matches go unwatched")
		f.Label(warning, bar.CutBottom(ui.TextSmall), f.Body(ui.TextNote).In(f.Theme.Warning))
	}
	f.Fitted(end, bar, t, ui.TextTiny)
}

// unwatchedAhead counts the matches of which the hall will see only a score, or only the standings after them.
func (e *screen) unwatchedAhead() (count int) {
	lines, at := e.Show.List()
	for _, line := range lines[at+1:] {
		if line.Kind == tournament.ResultsItem || line.Kind == tournament.StandingsItem {
			count += line.Count
		}
	}
	return count
}

func (e *screen) hasFinal() bool {
	return e.Event.Format != engine.RoundRobin && e.Event.Format != engine.Trials
}

func (e *screen) drawSkips(f *ui.Frame, bar canvas.Rect) {
	obstacle := e.obstacleToSkip(f)
	round := greyIf(obstacle != "", ui.Button{Text: f.T("Skip the round")}, obstacle)
	if f.Button(placeInRow(bar, 0), round) {
		meant := e.roundToSkip()
		e.askToSkip(f, round.Text, func() bool { return e.roundToSkip() == meant }, e.Show.SkipRound)
	}
	all := greyIf(obstacle != "", ui.Button{Text: f.T("Skip to the final")}, obstacle)
	if !e.hasFinal() {
		all.Text = f.T("Skip to last round")
	}
	if f.Button(placeInRow(bar, 1), all) {
		e.askToSkip(f, all.Text, func() bool { return !e.Item.Table.Finished }, e.Show.SkipToFinal)
	}
	undo := greyIf(!e.Show.CanUndo(), ui.Button{Text: f.T("Undo the skip")}, f.T("Nothing has been skipped since the latest result."))
	if f.Button(placeInRow(bar, 2), undo) {
		e.Note(e.Show.Undo())
		e.shell.Toast(f, f.T("The skipped matches will be shown. Their results are public, and stand."))
	}
}

// obstacleToSkip is empty where the show can skip.
func (e *screen) obstacleToSkip(f *ui.Frame) string {
	next := e.Item.Table.Next()
	switch {
	case e.Show.CanSkip():
		return ""
	case next == nil:
		return f.T("No match is left to skip.")
	case next.Round.IsFinal():
		return f.T("A final is never skipped.")
	case e.Event.Judged(next.ID) == nil:
		return f.T("The first match to be skipped is not judged yet.")
	case next.Round.Kind == tournament.PlayOffRound:
		return f.T("This play-off cannot be skipped. To the result shortens a match.")
	}
	return f.T("The last round is never skipped. To the result shortens a match.")
}

// askToSkip says so if the show has meanwhile come to where nothing can be skipped.
func (e *screen) askToSkip(f *ui.Frame, title string, applies func() bool, skip func() error) {
	text := f.T("The hall sees the standings after the matches that are judged, without watching them.")
	text += " " + f.T("Those results then stand, even if you undo the skip.")
	if e.hasFinal() {
		text += " " + f.T("A final is never skipped.")
	}
	e.shell.ConfirmWhile(applies, title, text, f.T("Skip"), func(f *ui.Frame) {
		if !e.Show.CanSkip() {
			e.shell.Toast(f, f.T("Nothing was skipped: the next match is not judged yet, or is of the last round."))
			return
		}
		e.Note(skip())
	})
}

// roundToSkip takes the groups together.
func (e *screen) roundToSkip() (round tournament.Round) {
	if next := e.Item.Table.Next(); next != nil {
		round = next.Round
		round.Group = 0
	}
	return round
}

func (e *screen) drawList(f *ui.Frame, area canvas.Rect) {
	const highlight = 0.16
	lines, at := e.Show.List()
	c := &e.console
	scroll := &c.scrolls[showTab]
	if c.listedAt != at {
		c.listedAt = at
		scroll.Offset = float64(at-1) * lineHeight
	}
	starts := make([]float64, len(lines))
	_, left := e.Show.Seconds()
	for i := len(lines) - 1; i > at; i-- {
		left -= lines[i].Seconds
		starts[i] = left + e.hall.breakLeft()
	}
	f.List("run", area, scroll, len(lines), lineHeight, func(i int, r canvas.Rect) {
		r = r.Pad(0, ui.Stroke)
		if f.Button(r, ui.Button{Flat: true}) {
			e.askToGoTo(f, i, lines[i])
		}
		switch {
		case i < at:
			e.drawLine(f, r, lines[i], "", f.Theme.Dim)
		case i == at:
			f.Box(r, ui.FieldCorner, f.Theme.Accent.Fade(highlight))
			e.drawLine(f, r, lines[i], f.T("Now"), f.Theme.Text)
		default:
			e.drawLine(f, r, lines[i], clockIn(starts[i]), f.Theme.Text)
		}
	})
}

func (e *screen) drawLine(f *ui.Frame, r canvas.Rect, line tournament.Line, start string, color canvas.Color) {
	const startWidth, nameWidth, lengthWidth = 96, 190, 84
	r = r.Pad(ui.SmallGap, 0)
	length := phrase.Clock(line.Seconds)
	if line.InFull {
		length = "≈" + length
	}
	name, about := e.lineInWords(f, line)
	f.Label(start, r.CutLeft(startWidth), f.Body(ui.TextSmall).In(color))
	f.Label(length, r.CutRight(lengthWidth), f.Quiet(ui.TextSmall).RightAligned())
	f.Fitted(name, r.CutLeft(nameWidth), f.Strong(ui.TextSmall).In(color), ui.TextTiny)
	f.Brief(about, r, f.Quiet(ui.TextSmall))
}

var kindNames = map[tournament.ItemKind]string{
	tournament.TitleItem:      words.Key("Title"),
	tournament.HowToPlayItem:  words.Key("How to play"),
	tournament.TeamsItem:      words.Key("The teams"),
	tournament.VersusItem:     words.Key("Line-up"),
	tournament.MatchItem:      words.Key("Match in full"),
	tournament.HighlightsItem: words.Key("Highlights"),
	tournament.WallItem:       words.Key("Several at once"),
	tournament.ResultsItem:    words.Key("Results"),
	tournament.StandingsItem:  words.Key("Standings"),
	tournament.AwardItem:      words.Key("Award"),
	tournament.PodiumItem:     words.Key("Podium"),
}

func (e *screen) lineInWords(f *ui.Frame, line tournament.Line) (name, about string) {
	event := e.hall.event(f.Language)
	name = f.T(kindNames[line.Kind])
	if line.Earlier {
		name = f.T("Shown earlier")
	}
	switch {
	case line.Kind == tournament.DrawItem:
		return event.DrawName(line.Round), event.RoundName(line.Round)
	case line.Kind == tournament.AwardItem:
		return name, event.Prize(line.Rank)
	case line.Round.Kind == "":
		return name, ""
	case line.Kind == tournament.StandingsItem && line.Count > 0:
		unwatched := f.Count(line.Count, "after %d match unwatched", "after %d matches unwatched")
		return name, joined(event.RoundName(line.Round), unwatched)
	case line.Count > 1:
		return name, joined(event.RoundName(line.Round), f.Count(line.Count, "%d match", "%d matches"))
	case len(line.Matches) == 1 && e.Known(line.Matches[0]) != nil:
		return name, f.Problem(e.Known(line.Matches[0]).Name())
	}
	return name, event.RoundName(line.Round)
}

// askToGoBack asks, since one stray click would take the hall's picture away.
func (e *screen) askToGoBack(f *ui.Frame, index int, line tournament.Line) {
	applies := func() bool {
		lines, at := e.Show.List()
		return index <= at && isSameLine(lines[index], line)
	}
	text := f.T("The show goes back to this item, and goes on from there.")
	e.shell.ConfirmWhile(applies, joined(e.lineInWords(f, line)), text, f.T("Go there"), func(*ui.Frame) { e.Note(e.Show.GoTo(index)) })
}

// askToGoTo asks on the way forward only where the hall would get results that it has not watched.
func (e *screen) askToGoTo(f *ui.Frame, index int, line tournament.Line) {
	if _, at := e.Show.List(); index <= at {
		e.askToGoBack(f, index, line)
		return
	}
	passed := e.Show.Passes(index)
	if passed == 0 {
		e.Note(e.Show.GoTo(index))
		return
	}
	text := f.Count(passed, "%d match is passed over, and its result counts as shown.", "%d matches are passed over, and their results count as shown.")
	if e.hasFinal() {
		text += " " + f.T("A final is never skipped.")
	}
	text += " " + f.T("The show stops before a match that is not judged.")
	name, about := e.lineInWords(f, line)
	applies := func() bool {
		_, isAhead := e.findAhead(line, index)
		return isAhead
	}
	e.shell.ConfirmWhile(applies, joined(name, about), text, f.T("Go there"), func(*ui.Frame) {
		if place, isAhead := e.findAhead(line, index); isAhead {
			e.Note(e.Show.GoTo(place))
		}
	})
}

// findAhead looks for a line that stood at an index, since the show goes on and its list may be planned anew.
func (e *screen) findAhead(line tournament.Line, index int) (place int, isAhead bool) {
	lines, at := e.Show.List()
	isTheOne := func(other tournament.Line) bool { return isSameLine(line, other) }
	if index < len(lines) && isTheOne(lines[index]) {
		return index, index > at
	}
	distance := slices.IndexFunc(lines[at:], isTheOne)
	return at + distance, distance > 0
}

func isSameLine(a, b tournament.Line) bool {
	return a.Kind == b.Kind && a.Round == b.Round && a.Rank == b.Rank && slices.Equal(a.Matches, b.Matches)
}
