package show

import (
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show/internal/story"
	"gridarena/render/internal/ui"
)

// Measures that the panels share.
const (
	cardPadding, cardGap = ui.WideGap, 10
	boldStroke           = 3
	// markSize is that of a seat's shape beside its name, in a place markWidth wide.
	markSize, markWidth = 24, 44

	titleHeight, captionHeight = 92, 96
)

// drawBroadcast slides the controls in by a share from 0 to 1.
func (s *Show) drawBroadcast(f *ui.Frame, position, controls float64) {
	// The opening card fades over the last of its unit.
	const openingFade = 0.12
	defer f.Wear(s.Outfits)()
	m := s.momentAt(position, board.Broadcast)
	m.Banners = true
	if s.personPlays() {
		// The pointer is busy playing, and nothing may move or cover its cells.
		m.Framing, m.Banners = board.Whole, false
		controls = 0
	}
	covered := 1 - ui.Smooth(ui.Span(position, -openingFade, 0))
	places := s.arrange(f, m, controls)
	f.Faded(1-covered, func() {
		s.drawStage(f, places.stage, m)
		s.celebrate(f, m)
		places.drawPanels()
	})
	f.Faded(covered, func() { s.drawOpening(f, position+1, m.step.Alert.Text, controls) })
	f.Faded(controlsFadeIn.At(controls), func() { s.drawControls(f, places.controls) })
}

// layout holds the places of the board and the controls, and draws all else.
type layout struct {
	stage, controls canvas.Rect
	drawPanels      func()
}

// arrange makes room for the controls and the window's buttons as they slide in, so that they cover nothing.
func (s *Show) arrange(f *ui.Frame, m moment, controls float64) layout {
	page := f.Bounds().Pad(ui.Margin+ui.SmallGap, ui.Margin-ui.SmallGap)
	if s.traits.Duel {
		return s.duelLayout(f, page, m, ui.Smooth(controls))
	}
	return s.besideLayout(f, page, m, ui.Smooth(controls))
}

// clearTools takes a share of the window's strip of buttons off the top of r.
func clearTools(r *canvas.Rect, share float64) { r.CutTop(max(ToolsBottom+ui.Gap-r.Y, 0) * share) }

// besideLayout has the panels to the board's right.
func (s *Show) besideLayout(f *ui.Frame, page canvas.Rect, m moment, controls float64) layout {
	const narrowestSide, widestSide, shortestSide, columnGap = 680, 860, 1032, 40
	// However narrow the board, its stage has room for a banner.
	boardWidth := min(page.W-narrowestSide-columnGap, max(page.H*s.traits.Aspect, widestBanner))
	width := min(page.W, boardWidth+columnGap+widestSide)
	height := min(page.H, max(boardWidth/s.traits.Aspect, shortestSide))
	side := canvas.Around(page.Center(), width, height)
	stage := side.CutLeft(boardWidth)
	clearTools(&stage, controls)
	side.CutLeft(columnGap)
	bar := canvas.Rect{X: side.X, Y: side.Bottom() - controlsHeight, W: side.W, H: controlsHeight}
	side.CutBottom((controlsHeight + ui.Gap) * controls)
	return layout{stage: stage, controls: bar, drawPanels: func() { s.drawSide(f, side, stage, m) }}
}

// drawSide gives the title's and the caption's room to the result when it comes.
func (s *Show) drawSide(f *ui.Frame, side, stage canvas.Rect, m moment) {
	const resultHeight = 270
	room, shown := m.resultRoom(), m.resultShown()
	heading := side.CutTop(ui.HeadingHeight)
	s.drawPlayState(f, &heading, m)
	f.Label(strings.ToUpper(s.Title(f)), heading, f.Quiet(ui.Smallest))

	top := side.CutTop(ui.Lerp(titleHeight, resultHeight+s.verdictRoom(), room))
	side.CutTop(cardGap)
	f.Faded(1-2*room, func() { s.drawTitle(f, canvas.Rect{X: top.X, Y: top.Y, W: top.W, H: titleHeight}, m) })
	f.Faded(shown, func() { s.drawResult(f, top, m) })

	if s.personPlays() {
		s.drawAnswerPanel(f, stage, side.CutBottom(answerPanelHeight), m)
		side.CutBottom(cardGap)
	} else {
		caption := canvas.Rect{X: side.X, Y: side.Bottom() - captionHeight, W: side.W, H: captionHeight}
		f.Faded(1-4*room, func() { s.drawCaption(f, caption, m) })
		side.CutBottom((captionHeight + cardGap) * (1 - room))
	}

	if s.traits.Columns != nil {
		s.drawRanking(f, &side, m)
	} else {
		s.drawCards(f, &side, m)
	}
	if s.traits.Panel != nil && side.H > 0 {
		f.Clipped(side, func() { side = s.traits.Panel(f, side, m.Moment) })
	}
	s.drawGraph(f, side, m)
}

// duelLayout has a card in each top corner, and the caption or the result under the board.
func (s *Show) duelLayout(f *ui.Frame, page canvas.Rect, m moment, controls float64) layout {
	const (
		widest, tallest                  = 2200, 1200
		topHeight, bottomHeight          = 132, 76
		cardWidth, cornerWidth, barWidth = 660, 330, 1000
		resultHeight, stageGap           = 220, 12
		// headingHeight holds two lines.
		headingHeight = 62
	)
	stage := canvas.Around(page.Center(), min(page.W, widest), min(page.H, tallest))
	bar := canvas.Rect{X: stage.Center().X - barWidth/2, Y: stage.Bottom() - controlsHeight, W: barWidth, H: controlsHeight}
	clearTools(&stage, controls)
	stage.CutBottom((controlsHeight + cardGap) * controls)
	top := stage.CutTop(topHeight)
	bottom := stage.CutBottom(ui.Lerp(bottomHeight, resultHeight+s.verdictRoom(), m.resultRoom()))
	stage = stage.Pad(0, stageGap)
	return layout{stage: stage, controls: bar, drawPanels: func() {
		s.drawCard(f, top.CutLeft(cardWidth), m, 0)
		s.drawCard(f, top.CutRight(cardWidth), m, 1)
		top = top.Pad(ui.Gap, 0)
		s.drawDuelHeading(f, top.CutTop(headingHeight))
		f.Fitted(m.step.Title, top, f.Strong(ui.TextName).Centered(), ui.TextTitle)

		f.Faded(m.resultShown(), func() { s.drawResult(f, bottom.Pad(cornerWidth, 0), m) })
		strip := canvas.Rect{X: bottom.X, Y: bottom.Bottom() - bottomHeight, W: bottom.W, H: bottomHeight}
		left, right := strip.CutLeft(cornerWidth), strip.CutRight(cornerWidth)
		if len(s.traits.Views) > 0 {
			f.Shape(ui.IconEye, left.CutLeft(markWidth).At(0.4, 0.5), ui.IconSize, 0, f.Theme.Dim)
			f.Fitted(s.traits.Views[s.View], left.Pad(ui.SmallGap, 0), f.Quiet(ui.Smallest), ui.Smallest)
		}
		spoke := s.drawPlayState(f, &right, m)
		if !spoke && s.hurries(m) {
			drawFastSign(f, &right, f.T("Decided"))
		}
		f.Faded(1-2*m.resultRoom(), func() { s.drawAnswerPanel(f, stage, strip, m) })
	}}
}

// drawDuelHeading breaks a long heading before its last part, where that leaves two lines.
func (s *Show) drawDuelHeading(f *ui.Frame, r canvas.Rect) {
	const separator = " · "
	t := f.Quiet(ui.Smallest).Centered()
	heading := strings.ToUpper(s.Title(f))
	last := strings.LastIndex(heading, separator)
	if last >= 0 && f.Width(heading, t) > r.W && f.Width(heading[:last], t) <= r.W {
		heading = heading[:last] + "\n" + heading[last+len(separator):]
	}
	f.Fitted(heading, r, t, ui.Smallest)
}

// hurries reports whether the match runs fast because it is decided.
func (s *Show) hurries(m moment) bool {
	underWay := !m.step.Final && m.result == 0
	return underWay && m.before.Decided && s.pace() != story.Even
}

func (s *Show) drawTitle(f *ui.Frame, r canvas.Rect, m moment) {
	alert := m.shown().Alert
	switch {
	case s.hurries(m):
		drawFastSign(f, &r, f.T("Decided"))
	case alert.Urgent:
		f.Pill(&r, alert.Text, ui.TextHeading, f.Theme.Danger)
	case alert.Text != "":
		f.Pill(&r, alert.Text, ui.TextHeading, f.Theme.Dim)
	}
	r.CutRight(ui.Gap)
	f.Fitted(m.step.Title, r, f.Strong(ui.TextScore), ui.TextTitle)
}

// drawFastSign draws a pill with two arrows at the right of r, and takes that much off r.
func drawFastSign(f *ui.Frame, r *canvas.Rect, text string) {
	const height, arrowsWidth = 66, 46
	t := f.Strong(ui.TextHeading).In(f.Theme.Ground)
	pill := r.CutRight(min(f.Width(text, t)+arrowsWidth+2*cardPadding+1, r.W))
	pill = canvas.Around(pill.Center(), pill.W, min(height, pill.H))
	f.Box(pill, pill.H/2, f.Theme.Text)
	pill = pill.Pad(cardPadding, 0)
	drawFastArrows(f, pill.CutLeft(arrowsWidth).At(0.4, 0.5), t.Color)
	f.Fitted(text, pill, t, ui.Smallest)
}

func drawFastArrows(f *ui.Frame, center canvas.Point, color canvas.Color) {
	for _, side := range []float64{-1, 1} {
		f.Shape(ui.IconPlay, center.Off(side*markSize/3, 0), markSize, 0, color)
	}
}

// drawPlayState says why the picture stands still or races, and reports whether it had anything to say.
func (s *Show) drawPlayState(f *ui.Frame, r *canvas.Rect, m moment) bool {
	text := s.playState(f)
	if text == "" {
		return false
	}
	t := f.Strong(ui.Smallest).In(f.Theme.Accent).RightAligned()
	f.Label(text, r.CutRight(f.Width(text, t)+ui.SmallGap), t)
	if s.Highlights {
		arrows := r.CutRight(markWidth).Center()
		if m.Step >= 0 && m.result == 0 && s.story.Fast(m.Step, s.pace()) {
			drawFastArrows(f, arrows, t.Color)
		}
	}
	r.CutRight(ui.SmallGap)
	return true
}

func (s *Show) playState(f *ui.Frame) string {
	// A wait shorter than this is not worth a word.
	const patience = 0.4
	user := s.controls.live
	waitsForBots := s.controls.waited > patience && s.Live == nil && s.answerPanel.pilot == nil
	switch {
	case s.repeat.on:
		return f.T("Once more")
	case s.Highlights:
		return f.T("Highlights")
	case user && !s.Player.Playing():
		return f.T("Paused")
	case user && waitsForBots:
		return f.T("Bots are thinking…")
	case user && s.Player.Speed() != 1:
		return speedLabel(s.Player.Speed())
	}
	return ""
}
