package stage

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/overtake"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// raceLine is a run in a race's ranking. Its row counts from 0, and glides between whole numbers.
type raceLine struct {
	scene.Seat
	row  float64
	pose overtake.Pose
}

// raceLines ranks the runs on screen with those that the seed has had. A row is the mean of the
// latest few, so that a line glides when it is passed.
func (c card) raceLines(recordings []recording) (lines []raceLine) {
	const samples, secondsApart = 4, 0.1
	var cards []overtake.Card
	for sample := range samples {
		runs := c.runsAt(recordings, c.age-secondsApart*float64(sample))
		for i, place := range c.RacePlaces(runs) {
			if sample == 0 {
				runs[i].Rank = place.Rank
				runs[i].Fact = c.tieBreakOf(runs[i], runs)
				lines = append(lines, raceLine{Seat: runs[i]})
				cards = append(cards, overtake.Card{To: float64(place.Row)})
			}
			cards[i].From = float64(place.Row)
			cards[i].At += float64(place.Row) / samples
		}
	}
	for i, pose := range overtake.Poses(cards) {
		lines[i].row = cards[i].At
		lines[i].pose = pose
	}
	return lines
}

// tieBreakOf says why a run does not share the rank of those that look level with it, or is empty.
func (c card) tieBreakOf(run scene.Seat, runs []scene.Seat) string {
	var reasons []string
	for _, figure := range c.RaceTieBreaks(run, runs) {
		switch figure {
		case "quests":
			reasons = append(reasons, c.Count(run.Figures[figure], "%d side quest", "%d side quests"))
		case "ticks":
			reasons = append(reasons, c.Count(run.Figures[figure], "%d tick", "%d ticks"))
		}
	}
	return strings.Join(reasons, " · ")
}

func (c card) runsAt(recordings []recording, age float64) (runs []scene.Seat) {
	for _, m := range c.Earlier {
		runs = append(runs, m.Seats[0])
	}
	positions := c.stage.wallPositions(c.Scene, c.Language, age)
	for i, m := range c.Matches {
		run := m.Seats[0]
		if match := recordings[i].show; match != nil {
			run.Standing = match.StandingAt(positions[i], 0)
		}
		runs = append(runs, run)
	}
	return runs
}

// raceLayout says how many lines are shown, how many of them stand in a column, and how.
type raceLayout struct {
	shown, down int
	lineHeight  float64
	draw        func(canvas.Rect, scene.Seat)
	place       func(overtake.Pose, canvas.Rect) canvas.Rect
}

// layOutRace has rows where the mazes leave the height for them, and else one strip of cards.
func (c card) layOutRace(lines int) raceLayout {
	const mostCards, cardHeight = 6, 132
	const mostRows, mostDown, rowHeight = 8, 4, 78
	if len(c.Matches) > mostInOneRow {
		return raceLayout{shown: min(lines, mostCards), down: 1, lineHeight: cardHeight, draw: c.drawRaceCard, place: overtake.Pose.InStrip}
	}
	return raceLayout{shown: min(lines, mostRows), down: min(lines, mostDown), lineHeight: rowHeight, draw: c.drawRaceRow, place: overtake.Pose.InColumn}
}

// drawRace takes the ranking's room off the top of area.
func (c card) drawRace(area *canvas.Rect, lines []raceLine) {
	l := c.layOutRace(len(lines))
	columns := divideUp(l.shown, l.down)
	ranking := narrowed(area.CutTop(float64(l.down)*l.lineHeight), float64(columns)*columnWidth)
	area.CutTop(ui.Gap)
	cell := func(row float64) canvas.Rect {
		i := min(int(row), l.shown-1)
		return ranking.Column(i/l.down, columns, ui.SmallGap).Row(i%l.down, l.down, ui.SmallGap)
	}
	slices.SortStableFunc(lines, func(a, b raceLine) int { return cmp.Compare(b.row, a.row) })
	for _, line := range lines {
		from, to := cell(line.row), cell(line.row+1)
		share := math.Mod(line.row, 1)
		r := from.Off((to.X-from.X)*share, (to.Y-from.Y)*share)
		c.Faded(float64(l.shown)-line.row, func() {
			overtake.Draw(&c.Canvas, r, l.place(line.pose, r), func(r canvas.Rect) { l.draw(r, line.Seat) })
		})
	}
}

// drawRacePlate returns the type of the run's rank.
func (c card) drawRacePlate(r canvas.Rect, run scene.Seat) canvas.Type {
	c.drawPlate(r, c.Theme.Team(run.Outfit.Colour))
	leads := run.Rank == 1 && run.Score > 0
	if !leads {
		return c.Strong(ui.TextTitle).In(c.Theme.Dim)
	}
	c.Outline(r, ui.Corner, plateEdge, c.medal(1))
	return c.Strong(ui.TextTitle).In(c.medal(1))
}

func (c card) drawRaceScore(r canvas.Rect, run scene.Seat) {
	c.Label(strconv.Itoa(run.Score), r, c.Strong(ui.TextTitle).In(c.Theme.Team(run.Outfit.Colour)).RightAligned())
}

// drawRaceRow and drawRaceCard mark a run that ranks ahead of higher scores.
func (c card) drawRaceRow(r canvas.Rect, run scene.Seat) {
	// These are shares of the row's height.
	const cellWidth, markSize = 0.8, 0.55
	rank := c.drawRacePlate(r, run)
	r = r.Pad(ui.Padding, 0)
	c.Label(strconv.Itoa(run.Rank), r.CutLeft(r.H*cellWidth), rank)
	c.TeamMark(run.Outfit, across(r.CutLeft(r.H*cellWidth), markAt), r.H*markSize)
	c.drawRaceScore(r.CutRight(pointsWidth), run)
	if c.Qualifies(run) {
		c.Pill(&r, c.nameOfFigure(c.Rules.Qualify), ui.Smallest, c.Theme.Good)
	}
	c.drawRaceName(r, run)
}

func (c card) drawRaceCard(r canvas.Rect, run scene.Seat) {
	const topShare, markShare = 0.48, 0.6
	rank := c.drawRacePlate(r, run)
	r = r.Pad(ui.Gap, ui.SmallGap/2)
	top := r.CutTop(r.H * topShare)
	c.Label(strconv.Itoa(run.Rank), top.CutLeft(top.H), rank)
	c.TeamMark(run.Outfit, across(top.CutLeft(top.H), tightMarkAt), top.H*markShare)
	c.drawRaceScore(top, run)
	if c.Qualifies(run) {
		c.Shape(ui.IconCheck, r.CutRight(ui.TextCallout).Center(), ui.TextCallout, 0, c.Theme.Good)
	}
	c.drawRaceName(r, run)
}

func (c card) drawRaceName(r canvas.Rect, run scene.Seat) {
	if run.Fact == "" {
		c.Fitted(run.Name, r, c.Strong(ui.TextCallout), ui.Smallest)
		return
	}
	c.Fitted(run.Name, r.Row(0, 2, 0), c.Strong(ui.Smallest), ui.Smallest)
	c.Fitted(run.Fact, r.Row(1, 2, 0), c.Body(ui.Smallest).In(c.Theme.Warning), ui.Smallest)
}
