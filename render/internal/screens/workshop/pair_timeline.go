package workshop

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (p *pairScreen) drawTimeline(f *ui.Frame, card canvas.Rect) {
	const titleWidth = 190
	f.Card(card)
	area := card.Pad(ui.Padding, ui.Gap)
	button := func(icon *canvas.Shape, hint string) bool {
		r := canvas.Around(area.CutLeft(ui.FooterHeight+ui.SmallGap).Center(), ui.FooterHeight, ui.FooterHeight)
		return f.Button(r, ui.Button{Icon: icon, Hint: hint})
	}
	playIcon := ui.IconPlay
	if p.player.Playing() {
		playIcon = ui.IconPause
	}
	if button(ui.IconPrevious, "←") {
		p.player.Step(-1)
	}
	if button(playIcon, f.T("Play or pause")) {
		p.toggle()
	}
	if button(ui.IconNext, "→") {
		p.player.Step(1)
	}
	f.Fitted(p.stepTitle(), area.CutLeft(titleWidth).Pad(ui.Gap, 0), f.Strong(ui.TextLarge), ui.TextNote)
	steps := float64(max(p.Steps(), 1))
	if f.Dragged("timeline", area) {
		p.goTo(math.Round(steps * (f.Input.Pointer.X - area.X) / area.W))
	}
	f.Box(area, ui.FieldCorner, f.Theme.Ground)
	track := area.Inset(ui.SmallGap)
	p.drawGraph(f, track, steps)
	if p.parting >= 0 {
		x := p.afterParting() / steps
		f.Line(track.At(x, 0), track.At(x, 1), ui.Stroke, f.Theme.Warning)
		f.Shape(iconDown, track.At(x, 0).Off(0, -ui.Gap), ui.Gap, 0, f.Theme.Warning)
	}
	x := p.player.Position() / steps
	f.Line(track.At(x, 0), track.At(x, 1), ui.ThickStroke, f.Theme.Text)
}

// drawGraph plots both versions' scores.
func (p *pairScreen) drawGraph(f *ui.Frame, track canvas.Rect, steps float64) {
	const mostPoints, lineWidth = 120, 3
	var lines [2][]canvas.Point
	low, high := 0.0, 1.0
	for i, s := range p.sides {
		points := min(s.board.Steps(), mostPoints)
		for point := range points + 1 {
			position := point * s.board.Steps() / max(points, 1)
			score := float64(s.board.Step(position - 1).Seats[p.seat].Score)
			low, high = min(low, score), max(high, score)
			lines[i] = append(lines[i], canvas.Pt(float64(position)/steps, score))
		}
	}
	place := func(point canvas.Point) canvas.Point { return track.At(point.X, (high-point.Y)/(high-low)) }
	for i, line := range lines {
		for j := 1; j < len(line); j++ {
			f.Line(place(line[j-1]), place(line[j]), lineWidth, sideColor(f, i))
		}
	}
}
