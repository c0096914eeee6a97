package machine

import (
	"slices"

	"gridarena/engine/problem"
)

// earlyPlacesBetween names who gains or loses a place from a group or a heat that is over, while others are still played.
func (s *State) earlyPlacesBetween(before, after *Table) (effects []*problem.Problem) {
	if before.Stages == 0 || before.Stages != after.Stages {
		return nil
	}
	compare := func(was, now []string, takes func(string) *problem.Problem) {
		for _, name := range was {
			if !slices.Contains(now, name) {
				effects = append(effects, losesPlace.New(name))
			}
		}
		for _, name := range now {
			if !slices.Contains(was, name) {
				effects = append(effects, takes(name))
			}
		}
	}
	for i, group := range after.Groups {
		isOpen := func(f Fixture) bool { return f.Round.Group == i+1 && f.Played == nil }
		if after.Stage == GroupsStage && !slices.ContainsFunc(after.Fixtures, isOpen) && !slices.ContainsFunc(before.Fixtures, isOpen) {
			compare(goingOn(before.Groups[i], before.Through), goingOn(group, after.Through), takesPlaceOfGroup.New)
		}
	}
	for _, c := range s.stages[after.Stages-1].contestsOf(HeatRound) {
		compare(before.goingOnFromHeat(c.round), after.goingOnFromHeat(c.round), takesPlaceOfHeat.New)
	}
	return effects
}

// goingOnFromHeat is nil until the heat has its result.
func (t *Table) goingOnFromHeat(round Round) []string {
	i := slices.IndexFunc(t.Heats, func(heat Heat) bool { return heat.Round == round })
	isPlayed := slices.ContainsFunc(t.Fixtures, func(f Fixture) bool { return f.Round == round && f.Played != nil })
	if i < 0 || !isPlayed {
		return nil
	}
	return goingOn(t.Heats[i].Rows, t.Heats[i].Through)
}

func goingOn(rows []Row, places int) (names []string) {
	for _, row := range rows {
		if len(names) < places && !row.Withdrawn && !row.Disqualified {
			names = append(names, row.Name)
		}
	}
	return names
}
