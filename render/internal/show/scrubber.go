package show

import (
	"math"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawScrubber marks the events up to the position known.
func (s *Show) drawScrubber(f *ui.Frame, r canvas.Rect, known float64) {
	const trackLift, markLift, knobRadius = 18, 16, 11
	steps := max(float64(s.board.Steps()), 1)
	track := canvas.Around(r.At(0.5, 1).Off(0, -trackLift), r.W, ui.BarHeight)
	x := func(position float64) float64 { return track.Share(position / steps).Right() }
	s.scrub(f, r.Pad(-ui.Gap, 0), track, steps)
	f.Bar(track, s.Player.Position()/steps, f.Theme.Text)
	for _, m := range s.story.Marks() {
		if float64(m.Step) >= known {
			break
		}
		if m.Weight != board.Plain {
			drawMark(f, canvas.Pt(x(float64(m.Step+1)), track.Y-markLift), m.Caption)
		}
	}
	knob := canvas.Pt(x(s.Player.Position()), track.Center().Y)
	f.Disc(knob, knobRadius+boldStroke, f.Theme.Panel)
	f.Disc(knob, knobRadius, f.Theme.Text)
}

// scrub follows a drag that began in the grip. A paused match comes to rest on a whole step.
func (s *Show) scrub(f *ui.Frame, grip, track canvas.Rect, steps float64) {
	// Past either end of the track by overshoot lies a card.
	const overshoot = 8
	was := s.controls.scrubbing
	s.controls.scrubbing = f.Dragged("scrubber", grip)
	x := f.Input.Pointer.X
	switch {
	case !s.controls.scrubbing:
		if was && !s.Player.Playing() {
			s.Player.Seek(math.Round(s.Player.Position()))
		}
	case x < track.X-overshoot:
		s.Player.Seek(s.Player.Start())
	case x > track.Right()+overshoot:
		s.Player.Seek(s.Player.End())
	default:
		s.Player.Seek(steps * ui.Span(x, track.X, track.Right()))
	}
}

func drawMark(f *ui.Frame, at canvas.Point, caption board.Caption) {
	const bigMark, smallMark = 16, 9
	switch {
	case caption.Seat == board.NoSeat:
		f.Line(at.Off(0, -bigMark/3), at.Off(0, bigMark/2), boldStroke, f.Theme.Danger)
	case caption.Weight == board.Big:
		f.SeatMark(caption.Seat, at, bigMark)
	default:
		f.SeatMark(caption.Seat, at.Off(0, (bigMark-smallMark)/2), smallMark)
	}
	f.Hint(canvas.Around(at, bigMark, bigMark+smallMark), caption.Text)
}
