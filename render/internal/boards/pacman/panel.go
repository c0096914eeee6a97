package pacman

import (
	"fmt"
	"strconv"

	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	gaugeHeight, gaugeBarHeight = 150, 10
	panelGap, panelPadding      = 10, 24
	questHeadHeight             = 44
	questIconWidth, questIcon   = 58, 40
	questCross, questRing       = 32, 16
	questStateWidth             = 170
	// arrived is how far a tick's move has come when its outcome shows.
	arrived = 0.7
)

// drawPanel shows the dots left, the booster's time and the side quests.
func (b *Board) drawPanel(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	now, before := &b.ticks[at.Step+1], &b.ticks[max(at.Step, 0)]
	moved := now.move.At(at.Phase * now.seconds)
	shown := now
	if moved < arrived {
		shown = before
	}
	const gaugesShare = 0.3
	gauges := area.CutTop(min(area.H*gaugesShare, gaugeHeight))
	area.CutTop(panelGap)
	dotsLeft := float64(shown.Dots) / float64(max(b.ticks[0].Dots, 1))
	drawGauge(f, gauges.Column(0, 2, panelGap), b.T("Dots left"), shown.Dots, dotsLeft, dotColor(f))
	boostColor := f.Theme.Dim
	if shown.Pacman.Fast > 0 {
		boostColor = f.Theme.Good
	}
	boostLeft := ui.Lerp(float64(before.Pacman.Fast), float64(now.Pacman.Fast), moved) / rules.BoosterTicks
	drawGauge(f, gauges.Column(1, 2, panelGap), b.T("Booster"), shown.Pacman.Fast, boostLeft, boostColor)

	f.Card(area)
	area = area.Inset(panelGap)
	f.Label(b.T("Side quests"), area.CutTop(questHeadHeight).Pad(panelPadding-panelGap, 0), f.Quiet(ui.TextBody))
	for i, q := range shown.quests {
		b.drawQuest(f, area.Row(i, questCount, panelGap/2), b.T(questNames[i]), q)
	}
	return canvas.Rect{}
}

func drawGauge(f *ui.Frame, r canvas.Rect, title string, value int, share float64, color canvas.Color) {
	f.Card(r)
	const paddingShare = 0.12
	r = r.Pad(panelPadding, r.H*paddingShare)
	f.Bar(r.CutBottom(gaugeBarHeight), share, color)
	figure := f.Strong(ui.TextDisplay).In(color).RightAligned()
	digits := strconv.Itoa(value)
	f.Label(digits, r.CutRight(f.Width(digits, figure)+ui.SmallGap), figure)
	f.Fitted(title, r, f.Quiet(ui.TextBody), ui.Smallest)
}

// drawQuest tells the three states apart by shape, word and brightness, as well as by colour.
func (b *Board) drawQuest(f *ui.Frame, r canvas.Rect, name string, q quest) {
	const rowOpacity, progressOpacity, ringWidth = 0.55, 0.22, 3
	row := r
	r = r.Pad(ui.SmallGap, 0)
	icon := r.CutLeft(questIconWidth).Center()
	state := r.CutRight(questStateWidth).Pad(ui.SmallGap, 0)
	word := f.Strong(ui.TextLarge).RightAligned()
	switch q.state {
	case won:
		f.Box(row, ui.FieldCorner, pacmanColor)
		f.Shape(ui.IconStar, icon, questIcon, 0, ui.Ink)
		f.Fitted(name, r, f.Strong(ui.TextLarge).In(ui.Ink), ui.Smallest)
		f.Fitted(b.T("Achieved"), state, word.In(ui.Ink), ui.Smallest)
	case failed:
		text := f.Quiet(ui.Smallest)
		f.Shape(ui.IconCross, icon, questCross, 0, f.Theme.Danger)
		f.Label(name, r, text)
		f.Line(r.At(0, 0.5), r.At(0, 0.5).Off(min(f.Width(name, text), r.W), 0), ui.Stroke, f.Theme.Dim)
		f.Fitted(b.T("Missed"), state, word.In(f.Theme.Danger), ui.Smallest)
	case open:
		f.Box(row, ui.FieldCorner, f.Theme.Raised.Fade(rowOpacity))
		f.Box(row.Share(float64(q.done)/float64(q.needed)), ui.FieldCorner, f.Theme.Accent.Fade(progressOpacity))
		f.Ring(icon, questRing, ringWidth, f.Theme.Text)
		f.Fitted(name, r, f.Body(ui.TextLarge), ui.Smallest)
		f.Fitted(fmt.Sprintf("%d / %d", q.done, q.needed), state, word, ui.Smallest)
	}
}
