// Package story decides how a match is told: how long each step takes, and which words stand when.
// Fit aside, what it says of a step depends on no later step, so the telling gives nothing away.
package story

import (
	"slices"
	"sort"

	"gridarena/render/internal/boards/board"
)

// Story is a match's steps so far.
type Story struct {
	marks []Mark
	// clocks holds, for each pace, the time at which each step starts.
	clocks [paces][]float64
	roles  []role
	pacer  pacer
}

// Mark is a caption in its step.
type Mark struct {
	Step int
	board.Caption
}

// Position returns the playback position at which the caption begins.
func (m Mark) Position() float64 { return float64(m.Step) + m.Phase }

// New returns a story with no steps.
func New() *Story {
	s := &Story{pacer: newPacer()}
	for pace := range s.clocks {
		s.clocks[pace] = []float64{0}
	}
	return s
}

// Add takes in the next step.
func (s *Story) Add(step board.Step) {
	number := s.Steps()
	stretches, part := s.pacer.next(step)
	s.roles = append(s.roles, part)
	for pace, stretch := range stretches {
		s.clocks[pace] = append(s.clocks[pace], s.clocks[pace][number]+step.Seconds*stretch)
	}
	first := len(s.marks)
	for _, caption := range step.Captions {
		s.marks = append(s.marks, Mark{number, caption})
	}
	added := s.marks[first:]
	sort.SliceStable(added, func(a, b int) bool { return added[a].Phase < added[b].Phase })
}

// Steps counts the steps.
func (s *Story) Steps() int { return len(s.clocks[Even]) - 1 }

// Seconds returns how long a step takes.
func (s *Story) Seconds(step int, pace Pace) float64 {
	return s.clocks[pace][step+1] - s.clocks[pace][step]
}

// Time returns the seconds from the first step to a position.
func (s *Story) Time(position float64, pace Pace) float64 {
	at := board.At(position, s.Steps())
	if at.Step < 0 {
		return 0
	}
	return s.clocks[pace][at.Step] + at.Phase*s.Seconds(at.Step, pace)
}

// Position returns where the match is so many seconds after its first step began.
func (s *Story) Position(seconds float64, pace Pace) float64 {
	next, _ := slices.BinarySearch(s.clocks[pace], seconds)
	if next == 0 || next > s.Steps() {
		return float64(min(next, s.Steps()))
	}
	return float64(next) - (s.clocks[pace][next]-seconds)/s.Seconds(next-1, pace)
}

// Marks returns every caption, in the order in which they begin.
func (s *Story) Marks() []Mark { return s.marks }

// MarksIn returns the marks of the steps from first up to, but not including, end.
func (s *Story) MarksIn(first, end int) []Mark {
	find := func(step int) int {
		return sort.Search(len(s.marks), func(i int) bool { return s.marks[i].Step >= step })
	}
	return s.marks[find(first):find(max(end, first))]
}

// begun returns the marks that have begun at a position.
func (s *Story) begun(position float64) []Mark {
	at := board.At(position, s.Steps())
	marks := s.MarksIn(0, at.Step+1)
	for len(marks) > 0 && marks[len(marks)-1].Position() > position {
		marks = marks[:len(marks)-1]
	}
	return marks
}

// Caption returns the caption that stands at a position, and its age in seconds. It is the latest,
// unless a weightier one has not been up long enough to be read.
func (s *Story) Caption(position float64, pace Pace) (caption board.Caption, age float64, ok bool) {
	const readingSeconds = 2
	now := s.Time(position, pace)
	for _, m := range slices.Backward(s.begun(position)) {
		since := now - s.Time(m.Position(), pace)
		if ok && since > readingSeconds {
			break
		}
		if !ok || m.Weight > caption.Weight {
			caption, age, ok = m.Caption, since, true
		}
	}
	return caption, age, ok
}

// Fast reports whether a step plays at more than twice its normal speed.
func (s *Story) Fast(step int, pace Pace) bool {
	return s.Seconds(step, pace) < s.Seconds(step, Even)/2
}
