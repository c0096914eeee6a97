package planes

import (
	"math"
	"strconv"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/planes/internal/hideouts"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// learnt runs from 0 to 1 as the turn's news changes the charts.
func (s *scene) learnt() float64 {
	if s.turn.slide.Happens() {
		return ui.Smooth(s.turn.slide.At(s.now))
	}
	return ui.Out(s.turn.impact.At(s.now))
}

// heat is how much of its seat's colour a cell has: none where the plane cannot be, and the more,
// the more of the places that are left have a part on it.
func (s *scene) heat(seat int, cell rules.Cell) float64 {
	if s.at.View != placesView {
		return 0
	}
	heat := ui.Lerp(heatOf(s.before.charts[seat], cell), heatOf(s.turn.charts[seat], cell), s.learnt())
	return heat * (1 - s.visible(seat))
}

func heatOf(chart hideouts.Chart, cell rules.Cell) float64 {
	// Beside the hottest cell, a chart shows its pattern even while no cell is likely.
	const possible, besideHottest, outright = 0.12, 0.4, 0.25
	cover := float64(chart.Cover(cell))
	if cover == 0 {
		return 0
	}
	return possible + besideHottest*math.Pow(cover/float64(chart.Most), 1.5) + outright*cover/float64(chart.Places)
}

// drawOnlyPlace shows the shadow of a plane that has one place left.
func (s *scene) drawOnlyPlace(seat int) {
	const strongest = 0.5
	if s.b.sky.Shape.Custom {
		return
	}
	draw := func(chart hideouts.Chart, opacity float64) {
		if chart.Places == 1 {
			center := s.grids[seat].Around(s.b.placeOf(seat, chart.Only)).Center()
			color := s.Theme.Text.Fade(strongest * opacity * (1 - s.visible(seat)))
			s.Shape(airframe, center, aircraftCells*s.grids[seat].Size, float64(chart.Only.Heading)*math.Pi/2, color)
		}
	}
	before, after := s.before.charts[seat], s.turn.charts[seat]
	if before.Places == 1 && after.Places == 1 && before.Only.At == after.Only.At {
		draw(after, 1)
		return
	}
	draw(before, 1-s.learnt())
	draw(after, s.learnt())
}

// drawCount says above a sky, and within its column, in how many places the plane can be.
func (s *scene) drawCount(seat int, column canvas.Rect) {
	over := s.turn.End != nil && s.at.Phase == 1
	if over || s.b.left(s.landed(), seat) == 0 {
		return
	}
	before, after := s.before.charts[seat].Places, s.turn.charts[seat].Places
	places := int(math.Round(ui.Lerp(float64(before), float64(after), s.learnt())))
	figure, words := strconv.Itoa(places), s.T("places left to hide")
	if places == 1 {
		words = s.T("place left to hide")
	}
	large := s.Strong(ui.TextBanner).In(s.Theme.Seat(seat))
	small := s.Strong(ui.TextHeading)
	figureWidth := s.Width(figure, large) + ui.Gap
	width := min(figureWidth+s.Width(words, small)+1, column.W)
	r := canvas.Around(s.well(seat).At(0.5, 0).Off(0, -headerHeight/2), width, headerHeight)
	s.Label(figure, r.CutLeft(figureWidth), large)
	s.Fitted(words, r, small, ui.Smallest)
}
