package show

import (
	"slices"

	"gridarena/render/internal/boards/board"
)

// repeat is a big moment being shown again, before the match goes on from where it was.
type repeat struct {
	on          bool
	until, back float64
}

func (s *Show) startRepeat() {
	if !s.repeat.on {
		s.repeat.back = s.Player.Position()
	}
	for _, m := range slices.Backward(s.story.Marks()) {
		if m.Weight == board.Big && m.Position() < s.repeat.back {
			s.repeat.on, s.repeat.until = true, float64(m.Step+1)
			s.Player.Seek(float64(max(m.Step-1, 0)))
			s.Player.Play()
			return
		}
	}
}

func (s *Show) endRepeat() {
	if s.repeat.on && s.Player.Position() >= s.repeat.until {
		s.repeat.on = false
		s.Player.Seek(max(s.repeat.back, s.Player.Position()))
	}
}
