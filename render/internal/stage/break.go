package stage

import (
	"cmp"
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/ui"
)

// breakPageSeconds is how long a break stays on each note, and on each part of the standings.
const breakPageSeconds = 8

func (c card) drawBreak(page canvas.Rect) {
	const rankingWidth, messageHeight = 940, 230
	c.drawDrift()
	c.drawSponsors(&page)
	top := page.CutTop(titleHeight + ui.Margin)
	c.drawEventName(&top)
	if len(c.Notes) > 0 {
		c.drawNote(&page, c.Notes[int(c.age/breakPageSeconds)%len(c.Notes)])
	}
	if len(c.After.Rankings) > 0 {
		c.drawStandingsSoFar(page.CutRight(rankingWidth))
		page.CutRight(2 * ui.Margin)
	}
	c.drawWhatFollows(&page)
	if c.Seconds > 0 {
		c.drawCountdown(page.CutBottom(page.H - messageHeight).Inset(ui.Gap))
	}
	c.Fitted(c.Heading, page, c.Strong(ui.TextScore).Centered(), ui.TextCallout)
}

// drawStandingsSoFar turns through the rankings, a few rows at a time. A knockout lists the teams that are left.
func (c card) drawStandingsSoFar(area canvas.Rect) {
	const mostRows = 8
	excerpts := excerptsOf(c.After.Rankings, mostRows)
	if excerpts == nil {
		return
	}
	c.drawOrder(&area)
	on := excerpts[int(c.age/breakPageSeconds)%len(excerpts)]
	ranking := c.After.Rankings[on.ranking]
	ranking.Name = cmp.Or(ranking.Name, c.T("Standings"))
	l := layOutRows(area, ranking, on.first, 1, min(len(ranking.Rows), mostRows))
	if !ranking.NamesOnly {
		c.drawRanking(l, ranking, ranking)
		return
	}
	c.drawRankingName(l.header.Pad(ui.Padding, 0), ranking.Name)
	for i, row := range ranking.Rows[l.first:l.end] {
		r := l.body.Row(i, l.perColumn, ui.SmallGap)
		c.Card(r)
		c.drawChip(r.Pad(ui.SmallGap, 0), row.Name, c.Team(row.Name).Kit.Outfit, c.rowType(r))
	}
}

// drawCountdown is a ring of dots that go out one by one.
func (c card) drawCountdown(r canvas.Rect) {
	const dots, largest = 60, 520
	// These are in radii of the ring.
	const (
		dotsAt      = 0.95
		dotRadius   = 0.032
		insideWidth = 1.5
		digitSize   = 0.48
	)
	radius := min(r.W, r.H, largest) / 2
	left := max(c.Seconds-c.age, 0)
	for i := range dots {
		color := c.Theme.Raised
		if float64(i) < left/c.Seconds*dots {
			color = c.Theme.Accent
		}
		angle := 2*math.Pi*float64(i)/dots - math.Pi/2
		c.Disc(r.Center().Add(canvas.Polar(angle, radius*dotsAt)), radius*dotRadius, color)
	}
	inside := canvas.Around(r.Center(), radius*insideWidth, radius)
	if left == 0 {
		c.Fitted(c.T("We go on in a moment"), inside, c.Strong(ui.TextName).Centered(), ui.Smallest)
		return
	}
	digits := canvas.Type{Face: canvas.Mono, Size: math.Round(radius * digitSize), Color: c.Theme.Text}
	c.Fitted(phrase.Clock(math.Ceil(left)), inside, digits.Centered(), ui.Smallest)
}
