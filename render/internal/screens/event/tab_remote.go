package event

import (
	"path/filepath"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/teams"
	"gridarena/render/internal/ui"
)

// drawRemote keeps the same room for the matches' clocks however many there are, so that the teams below stay put.
func (e *screen) drawRemote(f *ui.Frame, area canvas.Rect) {
	const clockHeight = ui.NoteHeight + ui.ControlHeight + 2*ui.Gap
	const mostClocks = 2
	e.offerLaterMatches(f, cutFooter(&area))
	roster := e.remoteRoster(f)
	matches := roster.Matches
	clocks := area.CutTop(clockHeight * float64(min(max(e.Event.Parallel, 1), mostClocks)))
	if matches == nil {
		f.Label(f.T("No match that the hall knows of waits for remote teams."), clocks, f.Quiet(ui.Smallest).Centered())
	}
	f.List("clocks", clocks, &e.console.scrolls[remoteTab], len(matches), clockHeight, func(i int, r canvas.Rect) {
		f.Brief(matches[i].Name, r.CutTop(ui.NoteHeight+ui.Gap), f.Strong(ui.Smallest))
		matches[i].DrawClock(e.shell, f, r.CutTop(ui.ControlHeight))
	})
	f.Box(area.CutTop(ui.Hairline), 0, f.Theme.Raised)
	area.CutTop(ui.Gap)

	if roster.URLs == nil {
		f.Label(f.T("No team plays from another computer."), area, f.Quiet(ui.Smallest).Centered())
		return
	}
	e.console.teams.Draw(e.shell, f, area, roster)
}

func (e *screen) remoteRoster(f *ui.Frame) teams.Roster {
	roster := teams.Roster{
		Title:            e.Details.Title,
		SlipsPath:        filepath.Join(e.Event.Dir, tournament.SlipsName),
		AnswersAreSecret: e.AnswersAreSecret(),
	}
	roster.URLs, roster.Teams = e.Event.Remote()
	for _, m := range e.ServedMatches() {
		roster.Matches = append(roster.Matches, teams.Match{
			Hosted:      m.HostedMatch,
			Name:        matchName(f.Language, m.Fixture),
			Secret:      m.Fixture == nil,
			Seats:       seatsOf(m.Fixture),
			BehindBreak: e.Show.OnBreak(),
			Report:      func(incident tournament.Kind, team string) { e.Note(e.Event.Report(incident, m.ID, team)) },
		})
	}
	return roster
}

func (e *screen) offerLaterMatches(f *ui.Frame, bar canvas.Rect) {
	title := f.T("Later matches")
	if !f.Tool(&bar, ui.Button{Text: title, Icon: ui.IconEye, Primary: e.ListsLaterMatches}) {
		return
	}
	if e.ListsLaterMatches {
		e.ListsLaterMatches = false
		return
	}
	text := f.T("They can be started ahead of the show. That one waits can tell who has gone through. Make sure that the hall cannot see this screen.")
	e.shell.Confirm(title, text, f.T("Look at it"), func(*ui.Frame) { e.ListsLaterMatches = true })
}

func seatsOf(known *tournament.Fixture) []string {
	if known == nil {
		return nil
	}
	return known.Seats
}
