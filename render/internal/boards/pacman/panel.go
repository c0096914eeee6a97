package pacman

import (
	"math"
	"strconv"

	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawPanel shows the dots left, the booster's time and the side quests.
func (b *Board) drawPanel(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	now, before := &b.ticks[at.Step+1], &b.ticks[max(at.Step, 0)]
	moved := now.move.At(at.Phase * now.seconds)
	shown := now
	if moved < 0.7 {
		shown = before
	}
	gauges := area.CutTop(min(area.H*0.42, 210))
	area.CutTop(ui.Gap)
	gauge := func(i int, title string, value int, share float64, color canvas.Color) {
		r := gauges.Column(i, 2, ui.Gap)
		f.Card(r)
		r = r.Pad(24, r.H*0.1)
		f.Label(title, r.CutTop(34), f.Quiet(26))
		f.Bar(r.CutBottom(12), share, color)
		f.Label(strconv.Itoa(value), r, f.Strong(min(math.Floor(r.H/10)*8, 88)).In(color))
	}
	gauge(0, b.T("Dots left"), shown.Dots, float64(shown.Dots)/float64(b.ticks[0].Dots), dotColor(f))
	boosted := f.Theme.Dim
	if shown.Pacman.Fast > 0 {
		boosted = f.Theme.Accent
	}
	gauge(1, b.T("Booster"), shown.Pacman.Fast, ui.Lerp(float64(before.Pacman.Fast), float64(now.Pacman.Fast), moved)/rules.BoosterTicks, boosted)
	for i, name := range questNames {
		r := area.Row(i/2, 2, ui.Gap).Column(i%2, 2, ui.Gap)
		f.Card(r)
		star, text := f.Theme.Raised, f.Quiet(26)
		if shown.Pacman.Quests[i] != 'X' {
			star, text = pacmanColor, f.Strong(26)
			f.Outline(r, ui.Corner, 2, star.Fade(0.7))
			f.Glow(r.At(0, 0.5).Off(46, 0), 44, star.Fade(0.35))
		}
		f.Shape(ui.IconStar, r.CutLeft(84).At(0.55, 0.5), 48, 0, star)
		f.Fitted(b.T(name), r.Pad(6, 4), text, ui.Smallest)
	}
	return canvas.Rect{}
}
