package show

import (
	"slices"
	"sort"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/ui"
)

// mark is a caption in its step.
type mark struct {
	step int
	board.Caption
}

// addMarks takes in the steps from first on.
func (s *Show) addMarks(first int) {
	for i := first; i < s.board.Steps(); i++ {
		step := s.board.Step(i)
		s.clock = append(s.clock, s.clock[i]+step.Seconds)
		for _, caption := range step.Captions {
			s.marks = append(s.marks, mark{i, caption})
		}
	}
}

// marksIn returns those of the steps from first up to, but not including, end.
func (s *Show) marksIn(first, end int) []mark {
	find := func(step int) int {
		return sort.Search(len(s.marks), func(i int) bool { return s.marks[i].step >= step })
	}
	return s.marks[find(first):find(max(end, first))]
}

// pace is what a step's time is multiplied by.
func (s *Show) pace(step int) float64 {
	const quiet, big = 0.6, 1.3
	pace := quiet
	for _, m := range s.marksIn(step-1, step+3) {
		if m.Weight == board.Big && m.step == step {
			return big
		} else if m.Weight > board.Plain {
			pace = 1
		}
	}
	return pace
}

// SecondsAt returns the time at a position, at normal speed and with no pacing.
func (s *Show) SecondsAt(position float64) float64 {
	m := board.At(position, s.board.Steps())
	if m.Step < 0 {
		return 0
	}
	return ui.Lerp(s.clock[m.Step], s.clock[m.Step+1], m.Phase)
}

// Heard returns the weightiest caption that begins between two positions.
func (s *Show) Heard(from, to float64) (weight board.Weight, heard bool) {
	for _, m := range s.marksIn(int(from), int(to)+1) {
		if at := float64(m.step) + m.Phase; at >= from && at < to {
			weight, heard = max(weight, m.Weight), true
		}
	}
	return weight, heard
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
