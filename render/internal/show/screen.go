package show

import (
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

func (s *Show) heading(f *ui.Frame) string {
	if s.Heading != "" {
		return s.Heading
	}
	return f.T(s.info.Title) + " · " + s.record.Header.Map.Name
}

// Title names the match for the window's title bar.
func (s *Show) Title(f *ui.Frame) string { return s.heading(f) }
