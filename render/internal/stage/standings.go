package stage

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const (
	rowsPerColumn = 12
	// PageSeconds is how long each page of long standings stands.
	PageSeconds = 6.0
)

// Pages counts those of the standings.
func Pages(entrants int) int { return (entrants + 2*rowsPerColumn - 1) / (2 * rowsPerColumn) }

var figureNames = map[string]string{
	engine.ScoreFigure: words.Key("Score"), "shots": words.Key("Shots"), "cleared": words.Key("Cleared"), "mismatches": words.Key("Wrong"),
}

// drawStandings counts the points up, and then moves the rows into their new order.
func (c card) drawStandings(area canvas.Rect) {
	count := len(c.After.Rows)
	columns := min((count+rowsPerColumn-1)/rowsPerColumn, 2)
	perColumn := min((count+columns-1)/columns, rowsPerColumn)
	area = canvas.Around(area.Center(), min(area.W, 1300*float64(columns)), min(area.H, float64(perColumn)*128+40))
	header := area.CutTop(40)
	first := int(c.age/PageSeconds) % Pages(count) * 2 * rowsPerColumn
	place := func(i int) canvas.Rect {
		return area.Column((i-first)/perColumn, columns, ui.Margin).Row((i-first)%perColumn, perColumn, 8)
	}
	for i := range columns {
		r := header.Column(i, columns, ui.Margin).Pad(24, 0)
		c.Label(c.T("Points"), r.CutRight(150), c.Quiet(ui.Smallest).RightAligned())
		c.Label(c.T(cmp.Or(figureNames[c.After.Figure], c.After.Figure)), r.CutRight(150), c.Quiet(ui.Smallest).RightAligned())
		c.Label(c.T("Played"), r.CutRight(110), c.Quiet(ui.Smallest).RightAligned())
	}
	counted, moved := ui.Span(c.age, 0.7, 1.5), ui.Smooth(ui.Span(c.age, 1.5, 2.5))
	for i := min(count, first+columns*perColumn) - 1; i >= first; i-- {
		row, r := c.After.Rows[i], place(i)
		was := row
		if j := slices.IndexFunc(c.Before.Rows, func(r tournament.Row) bool { return r.Name == row.Name }); j >= 0 {
			from := place(min(max(j, first), first+columns*perColumn-1))
			was, r.X, r.Y = c.Before.Rows[j], ui.Lerp(from.X, r.X, moved), ui.Lerp(from.Y, r.Y, moved)
		}
		if moved < 0.5 {
			row.Rank = was.Rank
		}
		c.drawRow(r, row, was, counted)
	}
}

func (c card) drawRow(r canvas.Rect, row, was tournament.Row, counted float64) {
	if c.Card(r); slices.Contains(c.Played, row.Name) && len(c.Played) < len(c.Names) {
		c.Outline(r, ui.Corner, 3, c.Theme.Accent.Fade(0.7))
	}
	t, rank := c.Strong(min(max(r.H*0.45, 26), 50)), c.Theme.Dim
	between := func(from, to int) string {
		return strconv.Itoa(int(math.Round(ui.Lerp(float64(from), float64(to), counted))))
	}
	if row.Rank == 1 && row.Played > 0 {
		rank = medals[0].Mix(c.Theme.Text, 0.15)
	}
	r = r.Pad(24, 0)
	c.Text(strconv.Itoa(row.Rank), r.CutLeft(t.Size*1.6).At(0.35, 0.5), t.In(rank).Centered())
	c.drawBadge(row.Name, r.CutLeft(r.H).Inset(r.H*0.15))
	c.Fitted(between(was.Points, row.Points), r.CutRight(150), t.RightAligned(), ui.Smallest)
	small := c.Quiet(min(t.Size, 32)).RightAligned()
	c.Fitted(between(was.Figures[c.After.Figure], row.Figures[c.After.Figure]), r.CutRight(150), small, ui.Smallest)
	c.Label(strconv.Itoa(row.Played), r.CutRight(110), small)
	if row.Disqualified {
		c.Pill(&r, c.T("Disqualified"), ui.Smallest, c.Theme.Danger)
	} else if row.Qualified != nil && *row.Qualified {
		c.Pill(&r, c.T("Qualified"), ui.Smallest, c.Theme.Good)
	}
	c.Fitted(row.Name, r.Pad(12, 0), t, ui.Smallest)
}

// drawBracket shows at most eight pairings of a round: the part of the bracket in which the last match was.
func (c card) drawBracket(area canvas.Rect) {
	const most = 8
	rounds, first, offset := c.After.Bracket, 0, 0
	for r, round := range rounds {
		i := slices.IndexFunc(round, func(p tournament.Pairing) bool {
			return len(c.Played) == 2 && slices.Contains(p.Names[:], c.Played[0]) && slices.Contains(p.Names[:], c.Played[1])
		})
		if i >= 0 {
			first, offset = min(r, max(len(rounds)-4, 0)), i/most*most
		}
	}
	count, leaves := min(len(rounds)-first, 4), min(len(rounds[first]), most)
	area = canvas.Around(area.Center(), min(area.W, float64(count)*640), area.H)
	place := func(r, i int) canvas.Rect {
		slot := area.Column(r, count, 64).Row(i, leaves>>r, 0)
		return canvas.Around(slot.Center(), slot.W, min(area.H/float64(leaves)-8, 170))
	}
	for r := range count {
		for i := range leaves >> r {
			index, box := offset>>r+i, place(r, i)
			now := rounds[first+r][index]
			was := now
			if len(c.Before.Bracket) == len(rounds) {
				was = c.Before.Bracket[first+r][index]
			}
			if r+1 < count {
				from, to, color := box.At(1, 0.5), place(r+1, i/2).At(0, 0.25+0.5*float64(i%2)), c.Theme.Raised
				if now.Done && (was.Done || c.age > 1.2) {
					color = c.Theme.Accent
				}
				c.Line(from, from.Off(32, 0), 4, color)
				c.Line(from.Off(32, 0), to.Off(-32, 0), 4, color)
				c.Line(to.Off(-32, 0), to, 4, color)
			}
			c.drawPairing(box, now, was)
		}
	}
}

var decisionNames = map[tournament.Decision]string{
	tournament.Bye: words.Key("bye"), tournament.Walkover: words.Key("walkover"), tournament.TieBreak: words.Key("tie-break"), tournament.Lots: words.Key("by lot"),
}

// drawPairing turns from how it was to how it is, and slides a new name in.
func (c card) drawPairing(box canvas.Rect, now, was tournament.Pairing) {
	c.Card(box)
	shown := now
	if c.age < 0.8 {
		shown = was
	}
	for side, name := range now.Names {
		r, arrived := box.Row(side, 2, 0).Pad(14, 0), 1.0
		if name != was.Names[side] {
			arrived = ui.Out(ui.Span(c.age, 1.2, 2))
		}
		t := c.Strong(min(max(r.H*0.45, ui.Smallest), 36))
		if shown.Done && name != shown.Winner {
			t.Color = c.Theme.Dim.Fade(0.7)
		}
		r.X -= 120 * (1 - arrived)
		c.Faded(arrived*float64(min(len(name), 1)), func() {
			if shown.Decision != tournament.Bye && (shown.Done || shown.Tally != [2]int{}) {
				tally := strconv.Itoa(shown.Tally[side])
				c.Label(tally, r.CutRight(c.Width(tally, t)+12), t.RightAligned())
			}
			if how := c.T(decisionNames[shown.Decision]); name == shown.Winner && how != "" {
				c.Label(how, r.CutRight(c.Width(how, c.Quiet(ui.Smallest))+8), c.Quiet(ui.Smallest).RightAligned())
			}
			c.drawBadge(name, r.CutLeft(r.H).Inset(r.H*0.16))
			c.Fitted(name, r.Pad(6, 0), t, ui.Smallest)
		})
	}
}
