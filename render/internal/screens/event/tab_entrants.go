package event

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawEntrants keeps the order of entry, so that no row moves when a result comes in.
func (e *screen) drawEntrants(f *ui.Frame, area canvas.Rect) {
	footer := cutFooter(&area)
	if f.Tool(&footer, ui.Button{Text: f.T("Add an entrant"), Icon: ui.IconPlus}) {
		e.add(f)
	}
	if f.Tool(&footer, ui.Button{Text: f.T("Play-off")}) {
		e.playOff(f)
	}
	teams := e.Details.Teams
	e.list(f, area, len(teams), func(i int, r canvas.Rect) { e.drawEntrant(f, r, teams[i]) })
}

func (e *screen) drawEntrant(f *ui.Frame, r canvas.Rect, team tournament.Team) {
	if f.Tool(&r, ui.Button{Text: f.T("Decide…")}) {
		e.offer(team.Name, e.optionsFor(f, team))
	}
	if team.Disqualified {
		f.Pill(&r, f.T("Disqualified"), ui.TextTiny, f.Theme.Danger)
	} else if team.Withdrawn {
		f.Pill(&r, f.T("Withdrew"), ui.TextTiny, f.Theme.Warning)
	}
	r.CutRight(ui.SmallGap)
	mark := r.CutLeft(r.H)
	mark.CutRight(ui.Gap)
	f.TeamMark(team.Kit.Outfit, mark.Center(), ui.IconSize)
	about := joined(e.standingOf(f, team.Name), team.School, filepath.Base(team.Bot))
	drawLines(f, r, team.Name, about, f.Theme.Dim)
}

func (e *screen) standingOf(f *ui.Frame, name string) string {
	row, group := rowOf(name, e.Item.Table)
	if e.Item.Veiled > 0 && e.Event.OnShow() {
		return f.T("Its rank is kept for the awards")
	}
	hasBegun := row.Played > 0 || row.Points != 0
	showsABye := e.DrawIsSecret && row.Wins > 0
	if !hasBegun || showsABye {
		return ""
	}
	points := f.Count(row.Points, "%d point", "%d points")
	if row.Adjustment != 0 {
		points += fmt.Sprintf(" (%+d)", row.Adjustment)
	}
	standing := joined(f.F("Rank %d", row.Rank), points)
	if group == 0 || e.DrawIsSecret {
		return standing
	}
	return joined(f.Problem(tournament.Round{Kind: tournament.GroupRound, Group: group}.Name()), standing)
}

// rowOf finds a team as the hall does: in its group, counted from 1, until the knockout is known.
func rowOf(name string, table *tournament.Table) (row tournament.Row, group int) {
	isIt := func(row tournament.Row) bool { return row.Name == name }
	if table.Bracket == nil {
		for g, rows := range table.Groups {
			if i := slices.IndexFunc(rows, isIt); i >= 0 {
				return rows[i], g + 1
			}
		}
	}
	if i := slices.IndexFunc(table.Standings, isIt); i >= 0 {
		row = table.Standings[i]
	}
	return row, 0
}

// joined leaves out the parts that are empty.
func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

func (e *screen) optionsFor(f *ui.Frame, team tournament.Team) []option {
	about := func(decide func(*ui.Frame, string)) func(*ui.Frame) {
		return func(f *ui.Frame) { decide(f, team.Name) }
	}
	options := []option{
		{f.T("Adjust its points"), about(e.adjust)},
		{f.T("Replace its program"), about(e.replace)},
		{f.T("Rename"), about(e.rename)},
		{f.T("School and members"), func(f *ui.Frame) { e.describeTeam(f, team) }},
		{f.T("Choose its colour"), func(f *ui.Frame) { e.chooseColour(f, team) }},
		{f.T("Choose a picture"), func(f *ui.Frame) { e.choosePicture(f, team.Name, tournament.PictureDetail) }},
	}
	if team.Disqualified || team.Withdrawn {
		options = append(options, option{f.T("Reinstate"), about(e.reinstate)})
	} else {
		options = append(options, option{f.T("Withdraw"), about(e.withdraw)})
	}
	if !team.Disqualified {
		options = append(options, option{f.T("Disqualify"), about(e.disqualify)})
	}
	if team.Picture != "" {
		remove := func(f *ui.Frame) { e.setPicture(f, team.Name, tournament.PictureDetail, "") }
		options = append(options, option{f.T("Remove its picture"), remove})
	}
	return options
}
