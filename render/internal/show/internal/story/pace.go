package story

import (
	"math"

	"gridarena/render/internal/boards/board"
)

// Pace is a way to spend time on a match.
type Pace int

const (
	// Even gives each step its own time.
	Even Pace = iota
	// Natural is Even until the match is decided, and then hurries.
	Natural
	// Paced also trots through quiet steps, and lingers on big moments.
	Paced
	// Highlights plays big moments at normal speed, and all between them fast.
	Highlights
	// Fitted is Highlights until Fit gives it a length.
	Fitted
	paces
)

// What a step's time is multiplied by.
const (
	hurried     = 0.22
	quiet       = 0.6
	lingering   = 1.3
	fastPlay    = 0.16
	afterglow   = 0.6
	fastDecided = 0.08
)

// Spans of a match's own time, in seconds.
const (
	// After something notable, play keeps its normal speed for calmAfter.
	calmAfter = 0.6
	// A highlight is followed by afterglowFor at a speed that lets its banner be read, and no other
	// is picked for highlightGap, unless it puts a seat out or ends the match.
	afterglowFor = 0.9
	highlightGap = 7.0
)

// pacer remembers what the pace needs of the steps so far.
type pacer struct {
	started, decided             bool
	out                          int
	sinceNotable, sinceHighlight float64
}

func newPacer() pacer { return pacer{sinceHighlight: math.Inf(1)} }

// next returns what the step's time is multiplied by at each pace, and its part in the highlights.
func (p *pacer) next(step board.Step) ([paces]float64, role) {
	weight, out := weightOf(step), countOut(step.Seats)
	essential := step.Final || !p.started || out > p.out
	due := !p.decided && p.sinceHighlight >= highlightGap
	highlight := essential || weight == board.Big && due

	stretch := [paces]float64{Even: 1, Natural: 1, Paced: p.paced(weight), Highlights: p.betweenHighlights()}
	if p.decided && !essential && weight < board.Big {
		stretch[Natural], stretch[Paced] = hurried, hurried
	}
	part := filler
	switch {
	case essential:
		part, stretch[Highlights] = turningPoint, 1
	case highlight:
		part, stretch[Highlights] = bigMoment, 1
	case p.decided:
		part = formality
	}
	stretch[Fitted] = stretch[Highlights]

	p.sinceNotable += step.Seconds
	p.sinceHighlight += step.Seconds
	if weight > board.Plain {
		p.sinceNotable = 0
	}
	if highlight && p.started {
		p.sinceHighlight = 0
	}
	p.started, p.decided, p.out = true, step.Decided, out
	return stretch, part
}

func (p *pacer) paced(weight board.Weight) float64 {
	switch {
	case weight == board.Big:
		return lingering
	case weight == board.Notable || p.sinceNotable < calmAfter:
		return 1
	}
	return quiet
}

func (p *pacer) betweenHighlights() float64 {
	switch {
	case p.sinceHighlight < afterglowFor:
		return afterglow
	case p.decided:
		return fastDecided
	}
	return fastPlay
}

func weightOf(step board.Step) board.Weight {
	weight := board.Plain
	for _, caption := range step.Captions {
		weight = max(weight, caption.Weight)
	}
	return weight
}

func countOut(seats []board.Seat) int {
	out := 0
	for _, seat := range seats {
		if seat.Out {
			out++
		}
	}
	return out
}
