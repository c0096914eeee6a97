package scene

import (
	"cmp"
	"slices"
	"strings"

	"gridarena/engine/prizename"
	"gridarena/engine/tournament"
)

// Prize names the award for a rank.
func (e Event) Prize(rank int) string {
	prizes := e.Details.Prizes
	if rank <= len(prizes) && prizes[rank-1] != "" {
		return prizes[rank-1]
	}
	return e.rankName(rank)
}

// SkippedPrizes says which of an item's veiled prizes go to nobody because teams above are level, or is empty.
func (e Event) SkippedPrizes(item tournament.Item) string {
	var skipped []string
	rows := item.Table.Standings
	for i, row := range rows[:min(item.Veiled, len(rows))] {
		place := i + 1
		isTaken := slices.ContainsFunc(rows, func(other tournament.Row) bool { return other.Rank == place })
		if !isTaken && !row.Disqualified {
			skipped = append(skipped, "“"+e.Prize(place)+"”")
		}
	}
	if skipped == nil {
		return ""
	}
	return e.F("With no play-off, nobody gets %s.", strings.Join(skipped, ", "))
}

// podiumPrizes ends with the last rank that has an award. With no prizes set, that is the third.
func (e Event) podiumPrizes() (prizes []string) {
	const steps = 3
	last := 0
	for i, prize := range e.Details.Prizes {
		if prize != "" {
			last = i + 1
		}
	}
	for rank := 1; rank <= min(cmp.Or(last, steps), steps); rank++ {
		prizes = append(prizes, e.Prize(rank))
	}
	return prizes
}

func (e Event) rankName(rank int) string {
	switch rank {
	case 1:
		return e.T("Champion")
	case 2:
		return e.T("Second prize")
	case 3:
		return e.T("Third prize")
	}
	return e.F("Rank %d", rank)
}

// award names a rank once: in the organiser's words if its prize has any for it.
func (e Event) award(rank int) (heading, reward string) {
	heading, reward = prizename.Split(e.Prize(rank))
	return cmp.Or(heading, e.rankName(rank)), reward
}
