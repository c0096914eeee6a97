// Package teams is the organiser's view of remote teams: their address, tokens, answers and clock.
package teams

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
)

const (
	rowHeight  = ui.ControlHeight + ui.NoteHeight + ui.Gap
	headHeight = 2*ui.ControlHeight + 2*ui.SmallGap
	tokenWidth = 220
)

// Roster is what a panel shows.
type Roster struct {
	// Title heads each slip.
	Title, SlipsPath string
	URLs             []string
	Teams            []tournament.RemoteTeam
	Matches          []Match
	// AnswersAreSecret hides the answers with the tokens, where their times would tell who is playing.
	AnswersAreSecret bool
}

// Panel is the organiser's list of remote teams. Its tokens stay hidden until asked for, as
// the window may be on the big screen.
type Panel struct {
	revealed bool
	scroll   ui.Scroll
}

// ShowDialog lists a match's teams over the screen.
func ShowDialog(a *shell.Shell, hosted *match.HostedMatch) {
	var panel Panel
	m := Match{Hosted: hosted}
	waited := m.isWaiting()
	a.Show(func(f *ui.Frame) bool {
		roster := rosterOf(hosted)
		height := ui.DialogChrome + headHeight + rowHeight*float64(len(roster.Teams)) + ui.FooterChrome
		area, closed := f.Dialog(f.T("Teams"), ui.DialogWidth, min(height, ui.TallestDialog))
		m.DrawClock(a, f, area.CutBottom(ui.FooterHeight))
		area.CutBottom(ui.Gap)
		if roster.Teams != nil {
			panel.Draw(a, f, area, roster)
		}
		hasStarted := waited && !m.isWaiting()
		return closed || hasStarted
	})
}

func rosterOf(hosted *match.HostedMatch) Roster {
	access, live := hosted.Access(), hosted.Live()
	roster := Roster{
		Title:     window.Title,
		SlipsPath: filepath.Join(store.Home(), tournament.SlipsName),
		URLs:      access.URLs,
		Matches:   []Match{{Hosted: hosted}},
	}
	for _, seated := range access.Teams {
		team := tournament.RemoteTeam{Name: seated.Name, Token: seated.Token, Place: seated.Seat, Connected: live.Seats[seated.Seat].Connected}
		if last, answered := hosted.LastAnswer(seated.Seat); answered {
			team.Last = &last
		}
		roster.Teams = append(roster.Teams, team)
	}
	return roster
}

// Draw draws the address and the teams.
func (p *Panel) Draw(a *shell.Shell, f *ui.Frame, area canvas.Rect, roster Roster) {
	head := area.CutTop(headHeight)
	addresses := strings.Join(roster.URLs, "   ")
	f.Fitted(addresses, head.CutTop(ui.ControlHeight), f.Strong(ui.TextHeading).In(f.Theme.Accent), ui.TextTiny)
	bar := head.CutTop(ui.ControlHeight)
	if f.Tool(&bar, ui.Button{Text: f.T("Show tokens"), Icon: ui.IconEye, Primary: p.revealed}) {
		p.revealed = !p.revealed
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Slips"), Icon: ui.IconFile, Hint: f.T("Save a slip for each team, and open them to print")}) {
		warning := f.T("The page shows every team's token. Make sure that the hall cannot see this screen.")
		a.Confirm(f.T("Slips"), warning, f.T("Save and open"), func(f *ui.Frame) { roster.openSlips(a, f) })
	}
	f.Fitted(f.T("Hand out this address, and each team's own token."), bar, f.Quiet(ui.TextSmall), ui.TextTiny)
	f.List("teams", area, &p.scroll, len(roster.Teams), rowHeight, func(i int, r canvas.Rect) {
		p.drawTeam(a, f, r, roster, roster.Teams[i])
	})
}

func (r Roster) openSlips(a *shell.Shell, f *ui.Frame) {
	access := match.Access{URLs: r.URLs}
	for _, team := range r.Teams {
		access.Teams = append(access.Teams, match.TeamAccess{Seat: team.Place, Name: team.Name, Token: team.Token})
	}
	err := tournament.WriteSlips(r.SlipsPath, r.Title, access)
	a.Saved(f, r.SlipsPath, err)
	if err == nil {
		a.Reveal(f, r.SlipsPath)
	}
}

func (p *Panel) drawTeam(a *shell.Shell, f *ui.Frame, r canvas.Rect, roster Roster, team tournament.RemoteTeam) {
	f.Box(r.CutTop(ui.Hairline), 0, f.Theme.Raised)
	r.CutTop(ui.SmallGap)
	top := r.CutTop(ui.ControlHeight)
	hidden := roster.AnswersAreSecret && !p.revealed
	open, seat := roster.openSeatOf(team)
	canHandIn := open != nil && !hidden
	if f.Tool(&top, ui.Button{Text: f.T("Hand in"), Hint: f.T("Take this team's answer from a file"), Disabled: !canHandIn}) {
		a.Pick(picker.Request{Title: team.Name, Dir: a.Prefs.BotDir}, func(f *ui.Frame, path string) {
			open.askToHandIn(a, f, seat, team.Name, path)
		})
	}
	if f.Tool(&top, ui.Button{Text: f.T("Copy"), Hint: f.T("Copy its token")}) {
		f.Copy(team.Token)
	}
	f.Status(top.CutLeft(ui.IconSize).Center(), team.Connected)
	f.Brief(team.Name, top.Pad(ui.Gap, 0), f.Strong(ui.Smallest))

	below := r.CutTop(ui.NoteHeight)
	below.CutLeft(ui.IconSize + ui.Gap)
	if p.revealed {
		t := f.Mono(ui.Smallest)
		width := min(max(f.Width(team.Token, t), tokenWidth), below.W/2)
		f.Brief(team.Token, below.CutRight(width), t.RightAligned())
	}
	text, color := roster.statusOf(f, team)
	if hidden {
		text, color = f.T("Its answers show with the tokens, until the hall catches up"), f.Theme.Dim
	}
	f.Brief(text, below, f.Body(ui.TextSmall).In(color))
}

// statusOf speaks of the team's present match alone, so that an earlier answer is never taken for one of it.
func (r Roster) statusOf(f *ui.Frame, team tournament.RemoteTeam) (string, canvas.Color) {
	isSeated := false
	var last *match.Answer
	for _, m := range r.Matches {
		seated := m.seatedAs(team)
		if seated == nil || !m.isOn() {
			continue
		}
		isSeated = true
		answer, answered := m.Hosted.LastAnswer(seated.Seat)
		if answered && (last == nil || answer.At.After(last.At)) {
			last = &answer
		}
	}
	if isSeated || team.Last == nil {
		team.Last = last
		return lastAnswer(f, team)
	}
	text, _ := lastAnswer(f, team)
	return f.F("Between matches · %s", text), f.Theme.Dim
}

func lastAnswer(f *ui.Frame, team tournament.RemoteTeam) (string, canvas.Color) {
	switch {
	case team.Last == nil && team.Connected:
		return f.T("Connected, no answer yet"), f.Theme.Dim
	case team.Last == nil:
		return f.T("Not connected"), f.Theme.Dim
	case team.Last.Kept:
		return f.F("Answer accepted before the restart, %s into the match", clockText(team.Last.After)), f.Theme.Good
	}
	at := team.Last.At.Local().Format(time.TimeOnly)
	if team.Last.Accepted() {
		return f.F("Answer accepted at %s", at), f.Theme.Good
	}
	return f.F("Refused at %s: %s", at, f.Problem(team.Last.Refusal)), f.Theme.Danger
}

// seatedAs goes by the token, since a team may have been renamed. It returns nil for a team that is not in the match.
func (m Match) seatedAs(team tournament.RemoteTeam) *match.TeamAccess {
	teams := m.Hosted.Access().Teams
	i := slices.IndexFunc(teams, func(seated match.TeamAccess) bool { return seated.Token == team.Token })
	if i < 0 {
		return nil
	}
	return &teams[i]
}

// openSeatOf returns no match unless one takes the team's answers now.
func (r Roster) openSeatOf(team tournament.RemoteTeam) (open *Match, seat int) {
	for _, m := range r.Matches {
		seated := m.seatedAs(team)
		if seated != nil && m.Hosted.Live().Phase == engine.Open {
			return &m, seated.Seat
		}
	}
	return nil, 0
}
