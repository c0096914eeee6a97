package stage

import (
	"slices"
	"strconv"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// resultAt is when the result of one of so many matches comes up.
func resultAt(place, count int) float64 {
	const lead, sweep = 0.8, 2.0
	return lead + sweep*float64(place)/float64(count)
}

const (
	// verdictHeight holds two lines.
	verdictHeight = 2*ui.Smallest*canvas.LineHeight + ui.Stroke
	// smallestVerdict lets a long name fit on one line of a crowded card.
	smallestVerdict = 14
)

func (c card) drawResults(area canvas.Rect) {
	const rowHeight = 96
	const mostSeats, mostRowsInTwoColumns = 8, 16
	const largestLabelShare = 0.26
	rows := 1
	labelHeight := 0.0
	for _, m := range c.Matches {
		rows = max(rows, min(len(m.Seats), mostSeats))
		if m.Label != "" {
			labelHeight = max(labelHeight, ui.HeadingHeight)
		}
		if m.Verdict != "" {
			labelHeight = verdictHeight
		}
	}
	layout := cells{across: 2, widest: halfPage, tallest: float64(rows)*rowHeight + labelHeight, gap: ui.WideGap}
	isCrowded := len(c.Matches)*rows > mostRowsInTwoColumns
	comeInThrees := labelHeight > 0 && len(c.Matches)%3 == 0
	if isCrowded || comeInThrees {
		layout.across = 3
	}
	places := layout.in(area, len(c.Matches))
	for i, m := range c.Matches {
		r := places.cell(i)
		c.drawBox(r, ui.Corner)
		r = r.Inset(ui.SmallGap)
		label := r.CutTop(min(labelHeight, r.H*largestLabelShare))
		told := ui.Span(c.age-resultAt(i, len(c.Matches)), 0, fadeSeconds)
		c.drawResultLabel(label.Pad(ui.Gap, 0), m, told)
		for row, seat := range pageOf(inListedOrder(m.Seats), 0, rows) {
			c.drawResult(r.Row(row, rows, ui.Stroke), seat, told, isWonBy(m, seat))
		}
	}
}

// drawResultLabel lets a verdict take the label's place where there is no room for both.
func (c card) drawResultLabel(r canvas.Rect, m scene.Meeting, told float64) {
	quiet := c.Quiet(ui.Smallest)
	strong := c.Strong(ui.Smallest).In(c.medal(1))
	labelShown := 1 - told
	if m.Verdict == "" || c.Width(m.Label, quiet)+ui.Gap+c.Width(m.Verdict, strong) <= r.W {
		labelShown = 1
		strong = strong.RightAligned()
	}
	c.Faded(labelShown, func() { c.Label(m.Label, r, quiet) })
	c.Faded(told, func() { c.Fitted(m.Verdict, r, strong, smallestVerdict) })
}

// inListedOrder leaves a pair in its seats, since its names come up before its result.
func inListedOrder(seats []scene.Seat) []scene.Seat {
	if len(seats) <= 2 {
		return seats
	}
	return slices.SortedStableFunc(slices.Values(seats), func(a, b scene.Seat) int { return a.Rank - b.Rank })
}

func isWonBy(m scene.Meeting, seat scene.Seat) bool {
	return seat.Rank == 1 && slices.ContainsFunc(m.Seats, func(other scene.Seat) bool { return other.Rank > 1 })
}

// drawResult takes how far the result has come up.
func (c card) drawResult(r canvas.Rect, seat scene.Seat, told float64, won bool) {
	const textShare, badgeShare = 0.44, 0.68
	const winnersWash = 0.22
	// These are in sizes of the name's type.
	const scoreSize, crownWidth, badgeWidth = 1.3, 1.4, 1.9
	t := c.Strong(rowText(r, textShare))
	if won {
		c.Box(r, ui.FieldCorner, c.Theme.Team(seat.Outfit.Colour).Fade(winnersWash*told))
	} else if seat.Rank > 1 {
		t.Color = t.Color.Mix(c.Theme.Dim, told)
	}
	r = r.Pad(ui.SmallGap, 0)
	digits := strconv.Itoa(seat.Score)
	score := t.RightAligned()
	score.Size = min(t.Size*scoreSize, r.H/canvas.LineHeight)
	figure := r.CutRight(max(c.Width(digits, score), c.Width("88", score)) + ui.Gap)
	crown := r.CutRight(t.Size * crownWidth)
	if seat.Rank > 0 {
		c.Faded(told, func() {
			c.Label(digits, figure.Off(-ui.SmallGap, 0), score)
			if won {
				c.Shape(ui.IconCrown, crown.Center(), t.Size, 0, c.medal(1))
			}
		})
	}
	c.drawBadgeIn(seat.Name, seat.Outfit, r.CutLeft(t.Size*badgeWidth).Fit(1).Scaled(badgeShare))
	c.Fitted(seat.Name, r, t, ui.Smallest)
}
