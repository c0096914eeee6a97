package show

import (
	"slices"

	"gridarena/render/internal/boards/board"
)

// encore is a big moment being shown again, before the match goes on from where it was.
type encore struct {
	on          bool
	until, back float64
}

func (s *Show) startEncore() {
	if !s.encore.on {
		s.encore.back = s.Player.Position()
	}
	for _, m := range slices.Backward(s.story.Marks()) {
		if m.Weight == board.Big && m.Position() < s.encore.back {
			s.encore.on, s.encore.until = true, float64(m.Step+1)
			s.Player.Seek(float64(max(m.Step-1, 0)))
			s.Player.Play()
			return
		}
	}
}

func (s *Show) endEncore() {
	if s.encore.on && s.Player.Position() >= s.encore.until {
		s.encore.on = false
		s.Player.Seek(max(s.encore.back, s.Player.Position()))
	}
}
