package stage

import (
	"fmt"
	"math"
	"strconv"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	// namedAt is how long a prize stands alone before its winner is named.
	namedAt = 1.8
	// AwardRead is the least time that an award stands.
	AwardRead = namedAt + 0.7
)

// Gold, silver and bronze.
var (
	medalsOnDark  = []uint32{0xFFC933, 0xC9D3EA, 0xE0935A}
	medalsOnLight = []uint32{0xB07D00, 0x66728F, 0xB05F22}
)

// medal is the colour of a rank: for a later one the accent.
func (c card) medal(rank int) canvas.Color {
	medals := medalsOnDark
	if c.Theme.Bright {
		medals = medalsOnLight
	}
	if rank < 1 || rank > len(medals) {
		return c.Theme.Accent
	}
	return canvas.Hex(medals[rank-1])
}

func (c card) rowsRanked(first, last int) (rows []tournament.Row) {
	for _, row := range c.After.Rows {
		if first <= row.Rank && row.Rank <= last && !row.Disqualified {
			rows = append(rows, row)
		}
	}
	return rows
}

// standingOf is what a winner has won by, unless that is a bracket.
func (c card) standingOf(row tournament.Row) string {
	switch {
	case row.Withdrawn:
		return c.T("Withdrew")
	case c.After.Bracket != nil:
		return ""
	}
	points := c.Count(row.Points, "%d point", "%d points")
	if !c.After.FigureRanks {
		return points
	}
	return fmt.Sprintf("%s: %d · %s", c.figureName(), row.Figures[c.After.Figure], points)
}

func (c card) drawAward(page canvas.Rect) {
	const prizeHeight, rewardHeight = 190, 76
	const raysBelowTop = 0.58
	color := c.medal(c.Rank)
	c.drawRays(canvas.Point{X: page.Center().X, Y: page.Y + page.H*raysBelowTop}, color)
	top := page.CutTop(titleHeight + prizeHeight)
	c.drawEventName(&top)
	c.drawPrize(top)
	if c.Reward != "" {
		c.Fitted(c.Reward, page.CutTop(rewardHeight), c.Strong(ui.TextName).Centered(), ui.Smallest)
	}
	winners := c.rowsRanked(c.Rank, c.Rank)
	if c.age < namedAt || len(winners) == 0 {
		c.drawSuspense(aboveMiddle(page), color)
		return
	}
	if c.Rank == 1 {
		c.celebrate(namedAt, color, c.colorOf(winners[0].Name))
	}
	c.drawWinners(page, winners)
}

func (c card) drawPrize(r canvas.Rect) {
	const medalWidth, medalRadius = 150, 63
	t := c.Strong(ui.TextHero).In(c.medal(c.Rank))
	r = narrowed(r, c.Width(c.Heading, t)+medalWidth+ui.Margin)
	c.drawMedal(r.CutLeft(medalWidth).Center(), medalRadius*ui.Pop(popIn.at(c.age)), c.Rank)
	c.Fitted(c.Heading, r, t.RightAligned(), ui.TextCallout)
}

// drawSuspense is a question mark that throbs until the winner is named.
func (c card) drawSuspense(at canvas.Point, color canvas.Color) {
	const strength, swing, radiansPerSecond = 0.4, 0.3, 9
	color = color.Fade(strength + swing*math.Sin(c.age*radiansPerSecond))
	c.Text("?", at, c.Strong(2*ui.TextHero).In(color).Centered())
}

// drawWinners has a portrait of each, or of many only the names.
func (c card) drawWinners(page canvas.Rect, winners []tournament.Row) {
	const mostPortraits = 4
	const largestName, sizesAcross = 100, 12
	layout := cells{across: mostPortraits, widest: 1200, tallest: page.H, gap: ui.Gap}
	if len(winners) > mostPortraits*mostPortraits {
		layout.across = int(math.Sqrt(float64(len(winners))))
	}
	places := layout.in(page.Pad(0, ui.Gap), len(winners))
	for i, row := range winners {
		c.arriving(c.age, namedAt, func(arrived float64) {
			r := places.cell(i).Off(0, footHeight*(1-arrived))
			c.drawPlate(r, c.colorOf(row.Name))
			c.Outline(r, ui.Corner, ui.ThickStroke, c.medal(c.Rank))
			if len(winners) > mostPortraits {
				c.drawChip(r.Pad(ui.SmallGap, 0), row.Name, c.Team(row.Name).Kit.Outfit, c.Strong(ui.TextCallout))
				return
			}
			c.drawWinner(r.Inset(ui.Margin), row, max(min(r.W/sizesAcross, largestName), ui.TextTitle))
		})
	}
}

// drawRays turns a wheel of light slowly behind the winner.
func (c card) drawRays(center canvas.Point, color canvas.Color) {
	const (
		rays             = 9
		length, width    = 2400, 110
		radiansPerSecond = 0.06
		dimGlow, litGlow = 0.1, 0.22
		rayStrength      = 0.045
	)
	lighting := period{namedAt, namedAt + 0.6}
	lit := lighting.at(c.age)
	c.Glow(center, pageHeight, color.Fade(ui.Lerp(dimGlow, litGlow, lit)))
	for i := range rays {
		angle := math.Pi*float64(i)/rays + c.age*radiansPerSecond
		c.Styled(canvas.Around(center, length, width), canvas.Style{Color: color.Fade(rayStrength * lit), Angle: angle})
	}
}

func (c card) drawMedal(center canvas.Point, radius float64, rank int) {
	const shine, ringStrength = 0.3, 0.35
	// These are in radii of the medal.
	const ringAt, ringWidth = 0.82, 0.05
	numbering := period{0.3, 0.6}
	color := c.medal(rank)
	face := canvas.Style{Color: color.Mix(canvas.White, shine), Bottom: color, Radius: radius}
	c.Styled(canvas.Around(center, 2*radius, 2*radius), face)
	c.Ring(center, radius*ringAt, radius*ringWidth, c.Theme.On().Fade(ringStrength))
	c.Faded(numbering.at(c.age), func() {
		c.Text(strconv.Itoa(rank), center, c.Strong(ui.TextDisplay).In(c.Theme.On()).Centered())
	})
}

// winnersGlow is the strength of the light behind a winner's badge.
const winnersGlow = 0.3

func (c card) drawWinner(r canvas.Rect, row tournament.Row, nameSize float64) {
	const detailShare = 0.44
	team := c.Team(row.Name)
	texts := c.about(team, c.Strong(nameSize).Centered(), max(nameSize*detailShare, ui.TextBody))
	texts = append(texts, c.standingTexts(row, max(nameSize*detailShare, ui.TextHeading))...)
	c.drawPortrait(r, row.Name, team.Kit.Outfit, texts, winnersGlow)
}

// standingTexts also says what has parted a winner from those that were level with it.
func (c card) standingTexts(row tournament.Row, size float64) []text {
	t := c.Strong(size).In(c.medal(row.Rank)).Centered()
	texts := []text{{words: c.standingOf(row), Type: t, mostLines: 1}}
	decider := c.After.DeciderOf(row.Name)
	if decider == nil {
		return texts
	}
	means := c.T("By a play-off")
	if decider.ByLot {
		means = c.T("By lot, after a level play-off")
	}
	return append(texts, text{words: means, Type: t, mostLines: 1})
}
