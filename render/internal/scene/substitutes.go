package scene

import (
	"slices"

	"gridarena/engine/tournament"
)

// substitutions explains the teams that go on from below their group's line, from its last match until the
// bracket's first round is over.
func (e Event) substitutions(t *tournament.Table) (notes []string) {
	isOpen := func(p tournament.Pairing) bool { return !p.Done }
	if t.Bracket != nil && !slices.ContainsFunc(t.Bracket[0], isOpen) {
		return nil
	}
	for i, group := range t.Groups {
		lineUp := goingOnFrom(i+1, t)
		var withdrawn []string
		for place, row := range group {
			plays := slices.Contains(lineUp, row.Name)
			switch {
			case place < t.Through && !plays && row.Withdrawn:
				withdrawn = append(withdrawn, row.Name)
			case place >= t.Through && plays && len(withdrawn) > 0:
				notes = append(notes, e.F("%s has withdrawn, and %s takes its place.", withdrawn[0], row.Name))
				withdrawn = withdrawn[1:]
			}
		}
	}
	return notes
}

// goingOnFrom holds the teams that go on from a group, and is nil while that has matches left.
func goingOnFrom(group int, t *tournament.Table) (names []string) {
	if t.Bracket != nil {
		return lineUpAfter(tournament.Round{}, t)
	}
	if slices.ContainsFunc(t.Fixtures, func(f tournament.Fixture) bool { return f.Round.Group == group && lacksResult(f) }) {
		return nil
	}
	for _, row := range t.Groups[group-1] {
		if len(names) < t.Through && !row.Withdrawn && !row.Disqualified {
			names = append(names, row.Name)
		}
	}
	return names
}
