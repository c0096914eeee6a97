package show

import (
	"gridarena/render/internal/playback"
	"gridarena/render/internal/show/internal/story"
)

// Measures are what a run of show needs to know of a match.
type Measures struct {
	// Full is its length in seconds when Paced, and Highlights as highlights. Both run from the first
	// step to the end of the result, with no opening card.
	Full, Highlights float64
}

// Measures measures the match as far as the show has it.
func (s *Show) Measures() Measures {
	end := float64(s.story.Steps())
	return Measures{
		Full:       s.story.Time(end, story.Paced) + playback.ResultSeconds,
		Highlights: s.story.Time(end, story.Highlights) + playback.ResultSeconds,
	}
}

// SecondsLeft is how long the turns that the show has, and the result, have yet to play at its pace.
func (s *Show) SecondsLeft() float64 {
	end := float64(s.story.Steps())
	position := max(s.Player.Position(), 0)
	ofResult := 1 - min(max(position-end, 0), 1)
	return s.story.Time(end, s.pace()) - s.story.Time(min(position, end), s.pace()) + ofResult*playback.ResultSeconds
}

// FitHighlights plays a finished match as highlights that fill so many seconds, the result included.
// A match that is too short for them rests on its result.
func (s *Show) FitHighlights(seconds float64) {
	s.Highlights, s.slot = true, seconds
	s.fit()
}

func (s *Show) fit() {
	const shortest = 1
	if s.slot > 0 && s.record.Result != nil {
		s.story.Fit(max(s.slot-playback.ResultSeconds, shortest))
	}
}

// PositionAt returns where the show is so many seconds after its first step began, at its pace.
func (s *Show) PositionAt(seconds float64) float64 {
	end := float64(s.story.Steps())
	past := seconds - s.story.Time(end, s.pace())
	if past > 0 {
		return min(end+past/playback.ResultSeconds, s.Player.End())
	}
	return s.story.Position(seconds, s.pace())
}

// SecondsAt returns the time at a position, at normal speed and with no pacing.
func (s *Show) SecondsAt(position float64) float64 { return s.story.Time(position, story.Even) }

func (s *Show) pace() story.Pace {
	switch {
	case s.inspected || s.Human != nil:
		return story.Even
	case s.Highlights:
		return story.Fitted
	case s.Paced:
		return story.Paced
	}
	return story.Natural
}

// timeline is the show as its Player sees it.
type timeline struct{ *Show }

func (t timeline) Steps() int     { return t.story.Steps() }
func (t timeline) Finished() bool { return t.record.Result != nil || t.stopped != nil }

func (t timeline) Seconds(step int) float64 {
	switch {
	case !t.Player.Playing():
		return max(t.story.Seconds(step, story.Even), t.traits.Glide)
	case t.repeat.on:
		return t.story.Seconds(step, story.Even)
	}
	return t.story.Seconds(step, t.pace())
}
