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
