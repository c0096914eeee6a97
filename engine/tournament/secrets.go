package tournament

import (
	"errors"
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// publicTable leaves out the draw too until the hall has seen a match, since a show begins before its
// draw. During a show it is never finished, so that it names no prize before the awards.
func publicTable(m *machine.Machine, onShow bool) *machine.Table {
	if !onShow {
		return m.Table(machine.Official)
	}
	hall := m.Table(machine.Hall)
	if hall.Matches() > 0 {
		return hall.BeforeAwards(m.PrizeRanks())
	}
	undrawn := &machine.Table{}
	for _, e := range m.Entrants() {
		i := slices.IndexFunc(hall.Standings, func(row machine.Row) bool { return row.Name == e.Name })
		row := hall.Standings[i]
		undrawn.Standings = append(undrawn.Standings, machine.Row{
			Name: row.Name, Rank: 1, School: row.School, Members: row.Members, Disqualified: row.Disqualified, Withdrawn: row.Withdrawn,
		})
	}
	return undrawn
}

// liesAhead reports whether a decision is about a match that the hall does not know of.
func liesAhead(e *machine.Entry, hall *machine.Table) bool {
	switch e.Kind {
	case machine.Void, machine.HandedIn, machine.Extended, machine.Ended, machine.CutOff:
		return !slices.ContainsFunc(hall.Fixtures, func(f machine.Fixture) bool { return f.ID == e.Match })
	case machine.PlayOff:
		return !slices.ContainsFunc(hall.Fixtures, func(f machine.Fixture) bool { return f.Round.Kind == machine.PlayOffRound })
	}
	return false
}

// publicDecisions leaves out, during a show, those that would tell what lies ahead.
func publicDecisions(decisions []*machine.Entry, public *machine.Table, onShow bool) []*machine.Entry {
	return slices.DeleteFunc(decisions, func(e *machine.Entry) bool { return onShow && liesAhead(e, public) })
}

// TellsOfSecretMap reports whether a notice may give away a secret map's name, file or contents.
func TellsOfSecretMap(notice error) bool { return errors.Is(notice, ofSecretMap) }
