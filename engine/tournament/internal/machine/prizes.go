package machine

import (
	"cmp"
	"slices"
	"strings"
)

// PrizeRanks counts the ranks that get an award.
func (m *Machine) PrizeRanks() int {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.prizeRanks()
}

func (s *State) prizeRanks() int {
	const unnamed = 3
	names := strings.TrimRight(s.details[detailKey{"", Prizes}], "\n")
	if names == "" {
		return unnamed
	}
	return 1 + strings.Count(names, "\n")
}

// leavesPrizes reports whether nothing that is left to play can change the first so many ranks.
func (t *Table) leavesPrizes(ranks int) bool {
	isForAPrize := func(f Fixture) bool { return f.Played == nil && f.Round.Number <= ranks }
	return t.Finished || t.AwaitsOnlyPlayOffs() && !slices.ContainsFunc(t.Fixtures, isForAPrize)
}

// BeforeAwards returns the table with no prize given. Teams that a lot has parted for one of the
// first so many ranks are still level in it, since no match tells how that fell.
func (t *Table) BeforeAwards(ranks int) *Table {
	soFar := *t
	soFar.Finished = false
	soFar.PrizesStand = false
	if !t.AwaitsOnlyPlayOffs() {
		return &soFar
	}
	soFar.Standings = slices.Clone(t.Standings)
	soFar.Cuts = slices.Clone(t.Cuts)
	soFar.Deciders = nil
	for _, cut := range t.Deciders {
		first := slices.IndexFunc(t.Standings, func(row Row) bool { return row.Name == cut.Teams[0] })
		rank := t.Standings[first].Rank
		if cut.By != ByLots || rank > ranks {
			continue
		}
		level := soFar.Standings[first : first+len(cut.Teams)]
		for i := range level {
			level[i].Rank = rank
		}
		slices.SortFunc(level, func(a, b Row) int { return cmp.Compare(a.Name, b.Name) })
		soFar.Cuts = slices.DeleteFunc(soFar.Cuts, cut.equal)
	}
	return &soFar
}
