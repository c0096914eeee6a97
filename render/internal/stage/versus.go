package stage

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

func (c card) drawVersus(page canvas.Rect) {
	const stakeHeight, mostColumns = 130, 4
	area := c.drawNotes(c.drawFrame(page))
	c.drawStake(area.CutBottom(stakeHeight))
	if len(c.Matches) == 0 {
		return
	}
	seats := c.Matches[0].Seats
	if len(seats) > mostColumns {
		c.drawField(area, seats)
		return
	}
	c.drawContenders(area, seats)
}

func (c card) drawStake(r canvas.Rect) {
	const arrivesAt = 0.7
	const starAt, starShare = 0.6, 0.42
	if c.Stake == "" {
		return
	}
	r.CutTop(ui.Margin)
	t := c.Strong(ui.TextTitle).Centered()
	r = narrowed(r, c.Width(c.Stake, t)+2*r.H)
	c.arriving(c.age, arrivesAt, func(float64) {
		c.Box(r, r.H/2, c.Theme.Panel)
		c.Outline(r, r.H/2, plateEdge, c.medal(1))
		c.Shape(ui.IconStar, across(r.CutLeft(r.H), starAt), r.H*starShare, 0, c.medal(1))
		r.CutRight(r.H / 2)
		c.Fitted(c.Stake, r, t, ui.Smallest)
	})
}

// drawContenders lets them come in from the sides. Between two stands their pairing's score.
func (c card) drawContenders(area canvas.Rect, seats []scene.Seat) {
	const duelGap, tallyHeight = 280, 120
	const slide = 260
	layout := cells{across: len(seats), widest: 740, tallest: area.H, gap: ui.Padding}
	if len(seats) == 2 {
		layout.gap = duelGap
		c.drawTally(canvas.Around(aboveMiddle(area), duelGap-ui.Margin, tallyHeight))
	}
	places := layout.in(area, len(seats))
	for i, seat := range seats {
		side := float64(2*i+1-len(seats)) / float64(len(seats))
		c.arriving(c.age, 0, func(arrived float64) {
			c.drawContender(places.cell(i).Off(side*slide*(1-arrived), 0), seat)
		})
	}
}

func (c card) drawTally(r canvas.Rect) {
	appearing := period{0.3, 0.8}
	c.Faded(ui.Pop(appearing.at(c.age)), func() {
		if c.Tally == "" {
			c.Text(c.T("vs"), r.Center(), c.Strong(ui.TextScore).In(c.Theme.Dim).Centered())
			return
		}
		c.Fitted(c.Tally, r, c.Strong(ui.TextScore).Centered(), ui.TextCallout)
		c.Fitted(c.T("so far"), r.Off(0, ui.TextScore), c.Quiet(ui.TextHeading).Centered(), ui.Smallest)
	})
}

func (c card) drawContender(r canvas.Rect, seat scene.Seat) {
	const factHeight, changeHeight = 76, 76
	const edgeStrength, glow = 0.7, 0.25
	color := c.Theme.Team(seat.Outfit.Colour)
	c.drawPlate(r, color)
	c.Outline(r, ui.Corner, plateEdge, color.Fade(edgeStrength))
	r = r.Inset(ui.Padding + ui.SmallGap)
	if slices.ContainsFunc(c.Matches[0].Seats, func(s scene.Seat) bool { return s.InSecondColour }) {
		c.drawChangeOfColour(r.CutTop(changeHeight), seat)
	}
	if seat.Fact != "" {
		c.Fitted(seat.Fact, r.CutBottom(factHeight), c.Strong(ui.TextTitle).In(color).Centered(), ui.Smallest)
	}
	c.drawPortrait(r, seat.Name, seat.Outfit, c.aboutContender(seat.Name, r.W), glow)
}

// drawChangeOfColour leads from the team's own mark to the one that it wears, if they differ.
func (c card) drawChangeOfColour(r canvas.Rect, seat scene.Seat) {
	const markSize, arrowSize = 40, 18
	const marksWidth = 2*markSize + arrowSize + 3*ui.SmallGap
	if !seat.InSecondColour {
		return
	}
	words := c.T("Second colour for this match")
	t := c.Strong(ui.TextHeading)
	r = narrowed(r, marksWidth+c.Width(words, t)+ui.Hairline)
	c.TeamMark(c.Team(seat.Name).Kit.Outfit, r.CutLeft(markSize).Center(), markSize)
	c.Shape(ui.IconArrowHead, r.CutLeft(arrowSize+2*ui.SmallGap).Center(), arrowSize, 0, c.Theme.Text)
	c.TeamMark(seat.Outfit, r.CutLeft(markSize).Center(), markSize)
	r.CutLeft(ui.SmallGap)
	c.Fitted(words, r, t, ui.Smallest)
}

// aboutContender gives a long name a third line, in smaller type.
func (c card) aboutContender(name string, width float64) []text {
	const roomyWidth = 600
	const longNameShare = 0.78
	nameSize, detailSize := float64(ui.TextDisplay), float64(ui.TextHeading)
	if width < roomyWidth {
		nameSize, detailSize = ui.TextTitle, ui.TextBody
	}
	if len(c.Wrap(name, width, c.Strong(nameSize))) > usualLines {
		nameSize *= longNameShare
	}
	texts := c.about(c.Team(name), c.Strong(nameSize).Centered(), detailSize)
	texts[0].mostLines = usualLines + 1
	return texts
}

func (c card) drawField(area canvas.Rect, seats []scene.Seat) {
	const usualDown, mostDown, usualAcross = 6, 11, 3
	const sweepSeconds = 1.0
	const textShare = 0.36
	roomy := min(divideUp(len(seats), usualDown)+1, usualAcross)
	columns := max(divideUp(len(seats), mostDown), roomy)
	places := cells{across: columns, widest: halfPage, tallest: 150, gap: ui.SmallGap}.in(area, len(seats))
	for i, seat := range seats {
		c.arriving(c.age, sweepSeconds*float64(i)/float64(len(seats)), func(float64) {
			r := places.cell(i)
			c.drawPlate(r, c.Theme.Team(seat.Outfit.Colour))
			c.drawChip(r.Pad(ui.SmallGap, 0), seat.Name, seat.Outfit, c.Strong(rowText(r, textShare)))
		})
	}
}
