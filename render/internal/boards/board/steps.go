package board

import "gridarena/render/internal/ui"

// StepList stores the steps of a game in which each turn is one, and gives a board its Steps,
// Step and Seconds methods. Its first entry is step -1.
type StepList struct{ list []Step }

// Append adds a step.
func (s *StepList) Append(step Step) { s.list = append(s.list, step) }

// Steps implements Board.
func (s *StepList) Steps() int { return len(s.list) - 1 }

// Step implements Board.
func (s *StepList) Step(i int) Step { return s.list[i+1] }

// Seconds implements Board.
func (s *StepList) Seconds(i int) float64 { return s.list[i+1].Seconds }

// Span is a stretch of time: in a step its seconds, and in an effect shares of the whole.
type Span struct{ From, To float64 }

// At returns how far the time has come through the span, from 0 to 1.
func (s Span) At(time float64) float64 { return ui.Span(time, s.From, s.To) }

// Part returns the stretch between two shares of the span.
func (s Span) Part(from, to float64) Span {
	return Span{From: s.From + from*(s.To-s.From), To: s.From + to*(s.To-s.From)}
}

// Happens reports whether the span takes any time.
func (s Span) Happens() bool { return s.To > s.From }

// Schedule lays a step's stages end to end. Its value is their length so far, in seconds.
type Schedule float64

// Next adds a stage.
func (s *Schedule) Next(seconds float64) Span {
	*s += Schedule(seconds)
	return Span{float64(*s) - seconds, float64(*s)}
}

// If adds a stage that takes no time unless it happens.
func (s *Schedule) If(happens bool, seconds float64) Span {
	if !happens {
		seconds = 0
	}
	return s.Next(seconds)
}
