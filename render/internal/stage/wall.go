package stage

import (
	"slices"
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
	hasLabels := slices.ContainsFunc(c.Matches, func(m scene.Meeting) bool { return m.Label != "" })
	told := verdictsTold(recordings, positions)
	for i, m := range c.Matches {
		r := places.cell(i)
		r = lowered(r, tallest*r.W)
		if hasLabels {
			c.drawWallLabel(r.CutTop(labelHeight), m, told[i])
		}
		if recordings[i].show == nil {
			c.drawLineUp(r, m)
			continue
		}
		recordings[i].show.DrawCompact(c.Frame, r, positions[i])
	}
}

// verdictsTold goes from 0 to 1 for each match, once it and all before it have come to their results.
func verdictsTold(recordings []recording, positions []float64) []float64 {
	// These are playback positions past the last step.
	const from, to = 0.2, 0.3
	told := make([]float64, len(recordings))
	soFar := 1.0
	for i, r := range recordings {
		if r.show != nil {
			soFar = min(soFar, ui.Span(positions[i]-r.steps(), from, to))
			told[i] = soFar
		}
	}
	return told
}

// drawWallLabel lets a pairing's verdict take the place of its last match's label.
func (c card) drawWallLabel(r canvas.Rect, m scene.Meeting, told float64) {
	if m.Verdict == "" {
		told = 0
	}
	c.Faded(1-told, func() { c.Label(strings.ToUpper(m.Label), r.Pad(ui.Gap, 0), c.Quiet(ui.Smallest)) })
	c.Faded(told, func() {
		r.CutBottom(ui.Stroke)
		c.Box(r, ui.FieldCorner, c.medal(1))
		c.Fitted(m.Verdict, r.Pad(ui.Gap, 0), c.Strong(ui.Smallest).In(c.Theme.On()).Centered(), smallestVerdict)
	})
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
