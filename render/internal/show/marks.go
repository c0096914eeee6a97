package show

import (
	"slices"

	"gridarena/render/internal/boards/board"
)

// mark is an event on the scrubber.
type mark struct {
	step int
	board.Caption
}

// addMarks marks the steps from first on, each with its weightiest caption.
func (s *Show) addMarks(first int) {
	for i := first; i < s.board.Steps(); i++ {
		if captions := s.board.Step(i).Captions; len(captions) > 0 {
			top := slices.MaxFunc(captions, func(a, b board.Caption) int { return int(a.Weight - b.Weight) })
			if top.Weight > board.Plain {
				s.marks = append(s.marks, mark{step: i, Caption: top})
			}
		}
	}
}

// jumpToBig goes to the next big event for 1 and the previous for -1: to its start when playing,
// and to its outcome when paused.
func (s *Show) jumpToBig(direction int) {
	marks := slices.All(s.marks)
	if direction < 0 {
		marks = slices.Backward(s.marks)
	}
	current := board.At(s.Player.Position(), s.board.Steps()).Step
	if s.Player.Playing() {
		current = int(s.Player.Position())
	}
	for _, m := range marks {
		if m.Weight != board.Big || (m.step-current)*direction <= 0 {
			continue
		}
		if s.Player.Playing() {
			s.Player.Seek(float64(m.step))
		} else {
			s.Player.Seek(float64(m.step + 1))
		}
		return
	}
}
