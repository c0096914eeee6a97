package stage

import (
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// mostInOneRow is how many mazes of a race stand side by side. So many other matches make a square.
const mostInOneRow = 4

func (c card) drawWall() {
	const barHeight, labelHeight = 72, 36
	// tallest is in widths of a match's cell.
	const tallest = 1.1
	area := c.Bounds().Pad(ui.Margin, ui.Gap)
	c.drawWallHeading(area.CutTop(barHeight))
	recordings := c.stage.recordingsOf(c.Scene, c.Language)
	positions := c.stage.wallPositions(c.Scene, c.Language, c.age)
	if c.Kind == scene.Race {
		c.drawRace(&area, c.raceLines(recordings))
	}
	places := cells{across: c.wallAcross(), widest: area.W, tallest: area.H, gap: ui.Gap}.in(area, len(recordings))
	for i, m := range c.Matches {
		r := places.cell(i)
		r = lowered(r, tallest*r.W)
		if m.Label != "" {
			c.Label(strings.ToUpper(m.Label), r.CutTop(labelHeight).Pad(ui.Gap, 0), c.Quiet(ui.Smallest))
		}
		if recordings[i].show == nil {
			c.drawLineUp(r, m)
			continue
		}
		recordings[i].show.DrawCompact(c.Frame, r, positions[i])
	}
}

func (c card) drawWallHeading(bar canvas.Rect) {
	t := c.Strong(ui.TextBanner)
	c.Label(c.Heading, bar.CutLeft(min(c.Width(c.Heading, t)+ui.Margin, bar.W)), t)
	c.Label(strings.ToUpper(c.Title), bar, c.Quiet(ui.TextLarge).RightAligned())
}

func (c card) wallAcross() int {
	switch {
	case len(c.Matches) > mostInOneRow:
		return 3
	case c.Kind == scene.Race:
		return mostInOneRow
	}
	return 2
}

// drawLineUp stands in for a match on a wall that is not to be played yet, or cannot be.
func (c card) drawLineUp(r canvas.Rect, m scene.Meeting) {
	c.Card(r)
	rows := cells{across: 1, widest: r.W, tallest: 130}.in(r.Inset(ui.Gap), len(m.Seats))
	for i, seat := range m.Seats {
		c.drawChip(rows.cell(i), seat.Name, seat.Outfit, c.Strong(ui.TextTitle))
	}
}
