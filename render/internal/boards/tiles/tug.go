package tiles

import (
	"math"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawTug shows each team's tile points and, hatched, its area points, pulling on one bar.
func (b *Board) drawTug(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	const (
		height, padding, markSize = 92, 24, 22
		hatch, hatchWidth         = 16, 6
		knotWidth, knotOverhang   = 8, 9
	)
	const hatchOpacity, markOpacity = 0.7, 0.6
	now, before := &b.turns[at.Step+1], &b.turns[max(at.Step, 0)]
	t := ui.Span(at.Phase*now.seconds, now.flip.From, now.seconds)
	var total, enclosed [2]float64
	for seat := range total {
		total[seat] = ui.Lerp(float64(before.Scores[seat].Total()), float64(now.Scores[seat].Total()), t)
		enclosed[seat] = ui.Lerp(float64(before.Scores[seat].Area), float64(now.Scores[seat].Area), t)
	}
	floor := min(total[0], total[1], 0) - 1
	card := area.CutTop(min(height, area.H))
	area.CutTop(ui.Gap)
	f.Card(card)
	bar := card.Inset(padding)
	knot := bar.W * (total[0] - floor) / (total[0] + total[1] - 2*floor)
	right := bar
	left := right.CutLeft(knot)
	for seat, side := range []canvas.Rect{left, right} {
		f.Box(side, ui.SmallGap, f.Theme.Seat(seat))
		hatched := side.Share(enclosed[seat] / (total[seat] - floor))
		hatched.X += float64(1-seat) * (side.W - hatched.W)
		f.Styled(hatched, canvas.Style{Color: f.Theme.Panel.Fade(hatchOpacity), Hatch: hatch, Stroke: hatchWidth})
		f.Shape(f.Theme.SeatShape(seat), bar.Pad(padding, 0).At(float64(seat), 0.5), markSize, 0, ui.Ink.Fade(markOpacity))
	}
	f.Shape(ui.IconArrowHead, bar.At(0.5, 0).Off(0, -padding/2), ui.Gap, math.Pi/2, f.Theme.Dim)
	f.Box(canvas.Around(left.At(1, 0.5), knotWidth, bar.H+2*knotOverhang), knotWidth/2, f.Theme.Text)
	return area
}
