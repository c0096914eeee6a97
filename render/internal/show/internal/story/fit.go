package story

import (
	"cmp"
	"slices"
)

// role is a step's part in the highlights, from the least to the greatest.
type role byte

const (
	// A formality comes after the match is decided.
	formality role = iota
	filler
	bigMoment
	// A turningPoint starts or ends the match, or puts a seat out.
	turningPoint
)

// Fit makes the Fitted pace take so many seconds over the steps so far. The greatest moments keep
// their own time, and the rest share what is left. A match is never slowed down to fill the time.
func (s *Story) Fit(seconds float64) {
	// Moments may take momentShare of the time.
	const momentShare = 0.7
	times, spent := s.pickMoments(seconds * momentShare)
	weight := func(step int) float64 {
		if s.roles[step] == formality {
			return s.Seconds(step, Even) * fastDecided / fastPlay
		}
		return s.Seconds(step, Even)
	}
	rest := 0.0
	for step, time := range times {
		if time == 0 {
			rest += weight(step)
		}
	}
	clock := s.clocks[Fitted]
	for step, time := range times {
		if time == 0 && rest > 0 {
			time = weight(step) * min((seconds-spent)/rest, 1)
		}
		clock[step+1] = clock[step] + time
	}
}

// pickMoments returns the time of each step that belongs to a picked moment, and their sum. The
// end of the match is picked first, and of equal roles the longer step.
func (s *Story) pickMoments(budget float64) (times []float64, spent float64) {
	times = make([]float64, s.Steps())
	var moments []int
	for step, part := range s.roles {
		if part >= bigMoment {
			moments = append(moments, step)
		}
	}
	slices.SortStableFunc(moments, func(a, b int) int {
		return cmp.Or(cmp.Compare(s.roles[b], s.roles[a]), cmp.Compare(s.Seconds(b, Even), s.Seconds(a, Even)))
	})
	last := s.Steps() - 1
	if i := slices.Index(moments, last); i > 0 {
		moments = slices.Delete(moments, i, i+1)
		moments = slices.Insert(moments, 0, last)
	}
	for _, first := range moments {
		wanted := s.momentTimes(first)
		cost := 0.0
		for i, time := range wanted {
			cost += max(time-times[first+i], 0)
		}
		if spent+cost > budget {
			continue
		}
		spent += cost
		for i, time := range wanted {
			times[first+i] = max(times[first+i], time)
		}
	}
	return times, spent
}

// momentTimes returns the time of a step, and of the short ones after it in which its banner is read.
func (s *Story) momentTimes(first int) []float64 {
	times := []float64{s.Seconds(first, Even)}
	end := s.clocks[Even][first+1] + afterglowFor
	for step := first + 1; first > 0 && step < s.Steps() && s.clocks[Even][step+1] <= end; step++ {
		times = append(times, s.Seconds(step, Even)*afterglow)
	}
	return times
}
