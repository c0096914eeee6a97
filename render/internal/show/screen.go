package show

import (
	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Update is Advance, and then the broadcast layout. It returns what the user asked of the window.
func (s *Show) Update(f *ui.Frame) (Request, error) {
	s.inspected = false
	if err := s.Advance(f); err != nil {
		return NoRequest, err
	}
	s.drawBroadcast(f, s.Player.Position(), s.controls.shown)
	return s.controls.request, nil
}

// Inspect is Advance for the inspector, where every step takes its own time.
func (s *Show) Inspect(f *ui.Frame) error {
	s.inspected = true
	return s.Advance(f)
}

// Advance takes in new turns and the user's keys, and lets time pass.
func (s *Show) Advance(f *ui.Frame) error {
	ask := s.pendingAsk() // before the turns, so that the board has all that led to it
	err := s.sync()
	if f.Language != s.language {
		err = s.rebuild(f.Language)
	}
	if err != nil {
		return err
	}
	s.followAsk(f, ask)
	s.handleKeys(f)
	if !s.controls.scrubbing {
		s.Player.Advance(f.Elapsed)
	}
	s.endRepeat()
	s.holdForStart()
	s.seen = max(s.seen, s.Player.Position())
	s.controls.wake(f)
	s.controls.request = NoRequest
	return nil
}

// ControlsShown is the controls' opacity, which the window's own buttons share.
func (s *Show) ControlsShown() float64 { return controlsFadeIn.At(s.controls.shown) }

// Board returns the board, and the moment that is showing, framed still and whole.
func (s *Show) Board() (board.Board, board.Moment) {
	return s.board, s.momentAt(s.Player.Position(), board.Whole).Moment
}

// Info describes the game.
func (s *Show) Info() engine.Info { return s.info }

// Stopped returns why the match will have no result, if so.
func (s *Show) Stopped() error { return s.stopped }

// DrawTimeline draws the controls with the whole match's scores and marks, and returns the room
// above the scrubber, which spans the steps.
func (s *Show) DrawTimeline(f *ui.Frame, r canvas.Rect) (track canvas.Rect, request Request) {
	const buttonsWidth, scrubberHeight, needleOverhang, timelineStroke = 680, 52, 30, 2.5
	defer f.Wear(s.Outfits)()
	f.Card(r)
	r = r.Pad(ui.Gap, ui.SmallGap)
	s.drawButtons(f, canvas.Around(r.CutLeft(buttonsWidth).Center(), buttonsWidth, scrubberHeight))
	r = r.Pad(cardPadding, 0)
	steps := float64(s.board.Steps())
	track = canvas.Rect{X: r.X, Y: r.Y + ui.SmallGap/2, W: r.W, H: r.H - scrubberHeight}
	samples := s.samplesTo(s.momentAt(steps, board.Whole))
	plotScores(f, track, samples, s.scaleOf(samples, max(steps, 1)), timelineStroke)
	at := min(max(s.Player.Position()/max(steps, 1), 0), 1)
	f.Line(track.At(at, 0), track.At(at, 1).Off(0, needleOverhang), ui.Stroke, f.Theme.Text)
	s.drawScrubber(f, r, steps)
	return track, s.controls.request
}

// DrawAt draws a position with no controls.
func (s *Show) DrawAt(f *ui.Frame, position float64) { s.drawBroadcast(f, position, 0) }

// Title names the match.
func (s *Show) Title(f *ui.Frame) string {
	if s.Heading != "" {
		return s.Heading
	}
	return f.T(s.info.Title) + " · " + s.record.Header.Map.Name
}
