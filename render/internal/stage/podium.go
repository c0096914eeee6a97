package stage

import (
	"slices"
	"strconv"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawPodium raises the places one after another, the winner's last. Entrants that are level stand equally high.
func (c card) drawPodium(area canvas.Rect) {
	const steps, mostTeams = 3, 6
	const firstRisesAt, secondsApart = 0.3, 0.5
	order := bestInTheMiddle(pageOf(c.rowsRanked(1, steps), 0, mostTeams))
	colors := []canvas.Color{c.medal(1)}
	for _, row := range order {
		colors = append(colors, c.colorOf(row.Name))
	}
	c.celebrate(namedAt, colors...)
	places := cells{across: len(order), widest: 560, tallest: area.H, gap: ui.Gap}.in(area, len(order))
	for i, row := range order {
		risesAt := firstRisesAt + secondsApart*float64(steps-row.Rank)
		c.drawStep(places.cell(i), row, c.age-risesAt)
	}
}

// bestInTheMiddle puts the rows to the right and to the left by turns.
func bestInTheMiddle(rows []tournament.Row) (order []tournament.Row) {
	for i, row := range rows {
		if i%2 == 0 {
			order = append(order, row)
		} else {
			order = slices.Insert(order, 0, row)
		}
	}
	return order
}

// A step rises, and then the winner is crowned. Both count from when it begins to rise.
var (
	rising   = period{0, 0.7}
	crowning = period{0.7, 1.2}
)

func (c card) drawStep(r canvas.Rect, row tournament.Row, since float64) {
	const highest, lowerBy = 310, 64
	const shade = 0.25
	const nearlyRisen = 0.7
	medal := c.medal(row.Rank)
	risen := ui.Out(rising.at(since))
	block := r.CutBottom((highest - lowerBy*float64(row.Rank-1)) * risen)
	c.Styled(block, canvas.Style{Color: medal, Bottom: medal.Mix(c.Theme.Panel, shade), Radius: ui.Corner})
	c.Faded(ui.Span(risen, nearlyRisen, 1), func() {
		c.drawInscription(block, row.Rank)
		c.drawOnStep(r, row, since)
	})
}

func (c card) drawInscription(block canvas.Rect, rank int) {
	const numberHeight, numberBelowTop = 112, 0.56
	const prizeHeight = 64
	ink := c.Theme.On()
	number := block.CutTop(numberHeight)
	at := canvas.Point{X: number.Center().X, Y: number.Y + number.H*numberBelowTop}
	c.Text(strconv.Itoa(rank), at, c.Strong(ui.TextScore).In(ink).Centered())
	if rank <= len(c.Prizes) {
		c.Fitted(c.Prizes[rank-1], block.CutTop(prizeHeight).Pad(ui.Gap, 0), c.Strong(ui.TextCallout).In(ink).Centered(), ui.Smallest)
	}
}

// drawOnStep stacks a team's texts, badge and crown from the bottom of r.
func (c card) drawOnStep(r canvas.Rect, row tournament.Row, since float64) {
	const sizesAcross = 9
	const largestBadge, glowRadius = 170, 221
	const crownSize, crownRoom, crownAbove = 100, 75, 38
	medal := c.medal(row.Rank)
	texts := c.about(c.Team(row.Name), c.Strong(min(ui.TextName, r.W/sizesAcross)).Centered(), ui.TextBody)
	texts = append(texts, c.standingTexts(row, ui.TextLarge)...)
	r.CutBottom(ui.SmallGap)
	c.drawStack(r.CutBottom(c.stackHeight(r.W, texts)), texts)
	r.CutBottom(ui.SmallGap)
	badge := r.CutBottom(min(largestBadge, r.H-crownRoom)).Fit(1)
	c.Glow(badge.Center(), glowRadius, medal.Fade(winnersGlow))
	c.drawBadge(row.Name, badge)
	if row.Rank == 1 {
		at := canvas.Point{X: badge.Center().X, Y: badge.Y - crownAbove}
		c.Shape(ui.IconCrown, at, crownSize*ui.Pop(crowning.at(since)), 0, medal)
	}
}
