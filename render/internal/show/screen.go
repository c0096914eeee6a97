package show

import (
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Update takes in new turns and the user's input, lets time pass, and draws. It returns what the
// user asked of the window.
func (s *Show) Update(f *ui.Frame) (Request, error) {
	err := s.sync()
	if f.Language != s.language {
		err = s.rebuild(f.Language)
	}
	if err != nil {
		return NoRequest, err
	}
	s.handleKeys(f)
	if !s.controls.scrubbing {
		s.Player.Advance(f.Elapsed)
	}
	s.seen = max(s.seen, s.Player.Position())
	s.controls.wake(f)
	s.controls.request = NoRequest
	s.drawBroadcast(f, s.Player.Position(), s.controls.shown)
	return s.controls.request, nil
}

// DrawAt draws a position with no controls.
func (s *Show) DrawAt(f *ui.Frame, position float64) { s.drawBroadcast(f, position, 0) }

const (
	narrowestSide, widestSide = 640, 860
	columnGap                 = 44
	captionHeight             = 96
)

// drawBroadcast slides the controls in by a share from 0 to 1.
func (s *Show) drawBroadcast(f *ui.Frame, position, controls float64) {
	m := s.momentAt(position)
	covered := 1 - ui.Smooth(ui.Span(position, -0.12, 0))
	page := f.Bounds().Pad(ui.Margin+8, ui.Margin-8)
	boardWidth := min(page.W-narrowestSide-columnGap, page.H*s.traits.Aspect)
	page = canvas.Around(page.Center(), min(page.W, boardWidth+columnGap+widestSide), min(page.H, max(boardWidth/s.traits.Aspect, 1032)))
	stage := page.CutLeft(boardWidth)
	page.CutLeft(columnGap)
	bar := canvas.Rect{X: page.X, Y: page.Bottom() - controlsHeight, W: page.W, H: controlsHeight}
	page.CutBottom((controlsHeight + ui.Gap) * ui.Smooth(controls))

	f.Faded(1-covered, func() {
		s.board.Draw(f, stage, m.Moment)
		s.drawSide(f, page, m)
	})
	f.Faded(covered, func() { s.drawOpening(f, position+1) })
	if past := position - float64(s.board.Steps()); past > 0 {
		s.drawResult(f, stage, past)
	}
	f.Faded(ui.Span(controls, 0.6, 1), func() { s.drawControls(f, bar) })
}

func (s *Show) heading(f *ui.Frame) string {
	if s.Heading != "" {
		return s.Heading
	}
	return f.T(s.info.Title) + " · " + s.record.Header.Map.Name
}

func (s *Show) drawSide(f *ui.Frame, side canvas.Rect, m moment) {
	top := side.CutTop(44)
	s.drawPlayState(f, &top)
	f.Label(strings.ToUpper(s.heading(f)), top, f.Quiet(ui.Smallest))
	s.drawTitle(f, side.CutTop(92), m)
	side.CutTop(ui.Gap)
	s.drawCaption(f, side.CutBottom(captionHeight), m)
	side.CutBottom(ui.Gap)
	s.drawCards(f, &side, m)
	if side.H > 60 {
		s.drawGraph(f, side, m)
	}
}

func (s *Show) drawTitle(f *ui.Frame, r canvas.Rect, m moment) {
	if alert := m.shown().Alert; alert.Text != "" {
		color := f.Theme.Dim
		if alert.Urgent {
			color = f.Theme.Danger
		}
		f.Pill(&r, alert.Text, 30, color)
		r.CutRight(ui.Gap)
	}
	f.Fitted(m.step.Title, r, f.Strong(76), 40)
}

// drawPlayState says why the picture stands still or races.
func (s *Show) drawPlayState(f *ui.Frame, r *canvas.Rect) {
	text := ""
	switch {
	case !s.controls.live:
		return
	case !s.Player.Playing():
		text = f.T("Paused")
	case s.controls.waited > 0.4:
		text = f.T("Bots are thinking…")
	case s.Player.Speed() != 1:
		text = speedLabel(s.Player.Speed())
	default:
		return
	}
	t := f.Strong(ui.Smallest).In(f.Theme.Accent).RightAligned()
	f.Label(text, r.CutRight(f.Width(text, t)+ui.Gap), t)
}

// captionAt finds the last caption up to the moment, and its age in seconds at normal speed.
func (s *Show) captionAt(m moment) (caption board.Caption, age float64, ok bool) {
	const lookBack = 60
	phase := m.Phase
	for i := m.Step; i >= 0 && i > m.Step-lookBack; i-- {
		step := s.board.Step(i)
		for _, c := range step.Captions {
			if c.Phase <= phase && (!ok || c.Weight > caption.Weight || c.Weight == caption.Weight && c.Phase > caption.Phase) {
				caption, ok = c, true
			}
		}
		if ok {
			return caption, age + (phase-caption.Phase)*step.Seconds, true
		}
		age, phase = age+phase*step.Seconds, 1
	}
	return caption, age, false
}

func (s *Show) drawCaption(f *ui.Frame, r canvas.Rect, m moment) {
	const lasts = 6.0
	f.Card(r)
	caption, age, ok := s.captionAt(m)
	if !ok || age > lasts {
		f.Fitted(s.traits.Goal, r.Pad(28, 6), f.Quiet(ui.Smallest), ui.Smallest)
		return
	}
	color := f.Theme.Danger
	if caption.Seat != board.NoSeat {
		color = f.Theme.Seat(caption.Seat)
	}
	fresh := 1 - ui.Span(age, 0.6, 2)
	f.Box(r, ui.Corner, color.Fade(0.2*fresh))
	f.Outline(r, ui.Corner, 3, color.Fade(fresh))
	inside := r.Pad(28, 2)
	if caption.Seat != board.NoSeat {
		f.SeatMark(caption.Seat, inside.CutLeft(48).At(0.3, 0.5), 28)
	}
	f.Fitted(caption.Text, inside, f.Strong(32), ui.Smallest)
}

// Title names the match for the window's title bar.
func (s *Show) Title(f *ui.Frame) string { return s.heading(f) }
