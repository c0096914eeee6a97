package scene

import "slices"

// RacePlace is where a run stands in a race. Runs that are level share a Rank, from 1, but not a Row, from 0.
type RacePlace struct{ Rank, Row int }

// RacePlaces ranks runs as the event's standings will. One that is still going has only its score.
func (s *Scene) RacePlaces(runs []Seat) []RacePlace {
	places := make([]RacePlace, len(runs))
	for i, run := range runs {
		places[i].Rank = 1
		for j, other := range runs {
			lead := s.Rules.Lead(other.Standing, run.Standing)
			if lead > 0 {
				places[i].Rank++
			}
			if lead > 0 || lead == 0 && j < i {
				places[i].Row++
			}
		}
	}
	return places
}

// Qualifies reports whether a run has done what ranks before any score, such as clearing its maze.
func (s *Scene) Qualifies(run Seat) bool { return run.Figures[s.Rules.Qualify] > 0 }

// RaceTieBreaks returns the figures that part a run from others which look level with it.
func (s *Scene) RaceTieBreaks(run Seat, runs []Seat) (figures []string) {
	level := slices.DeleteFunc(slices.Clone(runs), func(other Seat) bool {
		haveEnded := run.Figures != nil && other.Figures != nil
		return !haveEnded || run.Score != other.Score || s.Qualifies(run) != s.Qualifies(other)
	})
	for _, criterion := range s.Rules.Order {
		isParted := func(other Seat) bool { return criterion.Margin(run.Standing, other.Standing) != 0 }
		if slices.ContainsFunc(level, isParted) {
			figures = append(figures, criterion.Figure)
		}
		level = slices.DeleteFunc(level, isParted)
	}
	return figures
}
