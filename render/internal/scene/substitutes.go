package scene

import (
	"slices"

	"gridarena/engine/tournament"
)

// substitutions explains the teams in a bracket that ended below their group's line, until its first round is over.
func (e Event) substitutions(t *tournament.Table) (notes []string) {
	isOpen := func(p tournament.Pairing) bool { return !p.Done }
	if t.Bracket == nil || !slices.ContainsFunc(t.Bracket[0], isOpen) {
		return nil
	}
	lineUp := lineUpAfter(tournament.Round{}, t)
	for _, group := range t.Groups {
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
