package scene

import (
	"slices"

	"gridarena/engine/tournament"
)

// againMark is empty unless the hall has seen another result of the match.
func (e Event) againMark(f tournament.Fixture) string {
	if !f.Again {
		return ""
	}
	return e.T("Judged again")
}

// againNotes explains standings that have lost results which the hall had seen, or have just got the new ones.
func (e Event) againNotes(before, after *tournament.Table) (notes []string) {
	var missing, counted []tournament.Fixture
	for _, f := range after.Fixtures {
		hadThisResult := func(was tournament.Fixture) bool {
			return was.ID == f.ID && was.Played != nil && was.Played.Replay == f.Played.Replay
		}
		switch {
		case !f.Again:
		case f.Played == nil:
			missing = append(missing, f)
		case !slices.ContainsFunc(before.Fixtures, hadThisResult):
			counted = append(counted, f)
		}
	}
	if missing != nil {
		notes = append(notes, e.F("To be judged again, and not counted for now: %s", e.matchesInWords(missing)))
	}
	if counted != nil {
		notes = append(notes, e.F("Judged again, and now counted: %s", e.matchesInWords(counted)))
	}
	return notes
}

// matchesInWords names the teams of one pairing, or the team that plays in all the matches, or else counts them.
func (e Event) matchesInWords(fixtures []tournament.Fixture) string {
	first := fixtures[0]
	if len(fixtures) == 1 {
		return e.Problem(first.LineUp())
	}
	inAll := slices.DeleteFunc(slices.Clone(first.Seats), func(name string) bool {
		return slices.ContainsFunc(fixtures, func(f tournament.Fixture) bool { return !slices.Contains(f.Seats, name) })
	})
	switch len(inAll) {
	case 1:
		return e.F("%d matches of %s", len(fixtures), inAll[0])
	case len(first.Seats):
		return e.F("%d matches of %s", len(fixtures), e.Problem(first.LineUp()))
	}
	return e.Count(len(fixtures), "%d match", "%d matches")
}
