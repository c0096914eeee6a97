package stage

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// mostInOneRow is how many mazes of a race stand side by side. So many other matches make a square.
const mostInOneRow = 4

func (c card) drawWall() {
	const barHeight, labelHeight = 72, 36
	area := c.Bounds().Pad(ui.Margin, ui.Gap)
	bar := area.CutTop(barHeight)
	heading := c.Strong(textName - 4)
	c.Label(c.Heading, bar.CutLeft(min(c.Width(c.Heading, heading)+ui.Margin, bar.W)), heading)
	c.Label(strings.ToUpper(c.Title), bar, c.Quiet(ui.TextLarge).RightAligned())
	reels, positions := c.stage.reelsOf(c.Scene, c.Language), c.stage.wallPositions(c.Scene, c.Language, c.age)
	if c.Kind == scene.Race {
		c.drawRace(&area, c.runners(reels, positions))
	}
	across := 3
	if len(reels) <= mostInOneRow && c.Kind == scene.Race {
		across = mostInOneRow
	} else if len(reels) <= mostInOneRow {
		across = 2
	}
	cells := newGrid(area, len(reels), across, area.W, area.H, ui.Gap)
	for i, m := range c.Matches {
		r := cells.cell(i)
		r = canvas.Around(r.Center(), r.W, min(r.H, 1.1*r.W))
		if m.Label != "" {
			c.Label(strings.ToUpper(m.Label), r.CutTop(labelHeight).Pad(ui.Gap, 0), c.Quiet(ui.Smallest))
		}
		if reels[i].show == nil {
			c.drawLineUp(r, m)
			continue
		}
		reels[i].show.DrawCompact(c.Frame, r, positions[i])
	}
}

// drawLineUp stands in for a match on a wall that is not to be played yet, or cannot be.
func (c card) drawLineUp(r canvas.Rect, m scene.Meeting) {
	const tallest = 130
	c.Card(r)
	rows := newGrid(r.Inset(ui.Gap), len(m.Seats), 1, r.W, tallest, 0)
	for i, seat := range m.Seats {
		c.drawChip(rows.cell(i), seat.Name, seat.Outfit, c.Strong(ui.TextTitle))
	}
}

// runner is a line of a race's table. Its place moves smoothly between the rows.
type runner struct {
	scene.Seat
	place float64
}

// runners ranks the runs on screen with those that the seed has had. A place is the mean of the
// latest few, so that a line glides when it is passed.
func (c card) runners(reels []reel, positions []float64) []runner {
	const samples, apart = 4, 0.1
	var runners []runner
	for sample := range samples {
		if sample > 0 {
			positions = c.stage.wallPositions(c.Scene, c.Language, c.age-apart*float64(sample))
		}
		seats := c.runScores(reels, positions)
		for i, place := range c.RacePlaces(seats) {
			if sample == 0 {
				seats[i].Rank = place.Rank
				runners = append(runners, runner{Seat: seats[i]})
			}
			runners[i].place += float64(place.Row) / samples
		}
	}
	return runners
}

func (c card) runScores(reels []reel, positions []float64) (seats []scene.Seat) {
	for _, m := range c.Earlier {
		seats = append(seats, m.Seats[0])
	}
	for i, m := range c.Matches {
		seat := m.Seats[0]
		if reels[i].show != nil {
			seat.Standing = reels[i].standingAt(positions[i])
		}
		seats = append(seats, seat)
	}
	return seats
}

// standingAt gives a lone run its figures only once it has ended, since they would tell how it ends.
func (r reel) standingAt(position float64) engine.Standing {
	if result := r.show.Record().Result; result != nil && position >= r.steps() {
		return result.Players[0].Standing
	}
	return engine.Standing{Score: r.show.Seats(position)[0].Score}
}

// drawRace takes the table's room off the top of area. It has rows where the mazes leave the
// height for them, and else one strip.
func (c card) drawRace(area *canvas.Rect, runners []runner) {
	const stripHeight, mostInStrip, rowHeight, rowsDown, mostRows = 132, 6, 78, 4, 8
	shown, draw := min(len(runners), mostInStrip), c.drawRunnerCard
	down, height := 1, float64(stripHeight)
	if len(c.Matches) <= mostInOneRow {
		shown, draw = min(len(runners), mostRows), c.drawRunnerRow
		down = min(shown, rowsDown)
		height = float64(down) * rowHeight
	}
	across := divideUp(shown, down)
	table := area.CutTop(height)
	table = canvas.Around(table.Center(), min(table.W, float64(across)*columnWidth), table.H)
	area.CutTop(ui.Gap)
	cell := func(place float64) canvas.Rect {
		i := min(int(place), shown-1)
		return table.Column(i/down, across, ui.SmallGap).Row(i%down, down, ui.SmallGap)
	}
	slices.SortStableFunc(runners, func(a, b runner) int { return cmp.Compare(b.place, a.place) })
	for _, run := range runners {
		from, to, share := cell(run.place), cell(run.place+1), math.Mod(run.place, 1)
		c.Faded(float64(shown)-run.place, func() { draw(from.Off((to.X-from.X)*share, (to.Y-from.Y)*share), run.Seat) })
	}
}

// drawRunnerPlate returns the colours of its team and of its rank.
func (c card) drawRunnerPlate(r canvas.Rect, seat scene.Seat) (team, rank canvas.Color) {
	team, rank = c.Theme.Team(seat.Outfit.Colour), c.Theme.Dim
	c.drawPlate(r, team)
	if seat.Rank == 1 && seat.Score > 0 {
		rank = c.medal(1)
		c.Outline(r, ui.Corner, ui.Stroke+1, rank)
	}
	return team, rank
}

func (c card) drawRunnerRow(r canvas.Rect, seat scene.Seat) {
	color, rank := c.drawRunnerPlate(r, seat)
	r = r.Pad(ui.Padding, 0)
	c.Label(strconv.Itoa(seat.Rank), r.CutLeft(r.H*0.8), c.Strong(ui.TextTitle).In(rank))
	c.TeamMark(seat.Outfit, r.CutLeft(r.H*0.8).At(0.35, 0.5), r.H*0.55)
	c.Label(strconv.Itoa(seat.Score), r.CutRight(pointsWidth), c.Strong(ui.TextTitle+4).In(color).RightAligned())
	c.drawRunnerName(r, seat)
}

// drawRunnerName marks a run that ranks ahead of higher scores.
func (c card) drawRunnerName(r canvas.Rect, seat scene.Seat) {
	if c.Qualifies(seat) {
		c.Pill(&r, c.T(figureNames[c.Rules.Qualify]), ui.Smallest, c.Theme.Good)
	}
	c.Fitted(seat.Name, r, c.Strong(textLead), ui.Smallest)
}

func (c card) drawRunnerCard(r canvas.Rect, seat scene.Seat) {
	color, rank := c.drawRunnerPlate(r, seat)
	r = r.Pad(ui.Gap, ui.SmallGap/2)
	top := r.CutTop(r.H * 0.48)
	c.Label(strconv.Itoa(seat.Rank), top.CutLeft(top.H), c.Strong(ui.TextTitle).In(rank))
	c.TeamMark(seat.Outfit, top.CutLeft(top.H).At(0.3, 0.5), top.H*0.6)
	c.Label(strconv.Itoa(seat.Score), top, c.Strong(ui.TextTitle+4).In(color).RightAligned())
	c.drawRunnerName(r, seat)
}
