package scene

import (
	"slices"

	"gridarena/engine/tournament"
)

// legsOf returns the matches of the pairing or final that a match is part of, in their order.
func legsOf(f tournament.Fixture, t *tournament.Table) (legs []tournament.Fixture) {
	for _, leg := range t.Fixtures {
		if leg.Contest == f.Contest {
			legs = append(legs, leg)
		}
	}
	return legs
}

func isOfPairing(f tournament.Fixture) bool {
	switch f.Round.Kind {
	case tournament.LeagueRound, tournament.GroupRound, tournament.KnockoutRound, tournament.ThirdPlaceRound:
		return true
	}
	return false
}

// legName is a match's place in its pairing or final, or empty where it is the only one.
func (e Event) legName(f tournament.Fixture, t *tournament.Table) string {
	regular := max(e.Game.Event.Matches, 1)
	switch {
	case f.Leg == 0:
		return ""
	case !isOfPairing(f):
		return e.F("Match %d of %d", f.Leg, max(len(legsOf(f, t)), f.Leg))
	case f.Leg > regular:
		return e.F("Extra match %d", f.Leg-regular)
	}
	return e.F("Match %d of %d", f.Leg, regular)
}

// verdict says how a pairing has ended, for the item's match that completes it. Otherwise it is empty.
func (e Event) verdict(f tournament.Fixture, item tournament.Item) string {
	isLater := func(other tournament.Fixture) bool { return other.Contest == f.Contest && other.Leg > f.Leg }
	if f.Leg == 0 || !isOfPairing(f) || slices.ContainsFunc(item.Fixtures, isLater) {
		return ""
	}
	legs := legsOf(f, item.Table)
	for i, leg := range legs {
		if j := slices.IndexFunc(item.Fixtures, func(own tournament.Fixture) bool { return own.ID == leg.ID }); j >= 0 {
			legs[i] = item.Fixtures[j] // the table lacks its result until the hall has seen it
		}
	}
	isForfeited := len(legs) < e.Game.Event.Matches || slices.ContainsFunc(item.Table.Standings, func(row tournament.Row) bool {
		return row.Disqualified && slices.Contains(f.Seats, row.Name)
	})
	if isForfeited || slices.ContainsFunc(legs, lacksResult) {
		return ""
	}
	tally := e.tallyOf(legs, f.Seats)
	winner := winnerOf(tally, f.Seats, item.Table)
	if winner == "" {
		return e.F("Overall %d – %d: level", tally[0], tally[1])
	}
	return e.F("Overall %d – %d: %s wins", slices.Max(tally[:]), slices.Min(tally[:]), winner)
}

func lacksResult(f tournament.Fixture) bool { return f.Played == nil }

// winnerOf is empty for a level pairing, until the table has its tie-break.
func winnerOf(tally [2]int, seats []string, t *tournament.Table) string {
	switch {
	case tally[0] > tally[1]:
		return seats[0]
	case tally[1] > tally[0]:
		return seats[1]
	}
	for _, p := range slices.Backward(t.TieBreaks) {
		if p.Tally == tally && slices.Contains(seats, p.Names[0]) && slices.Contains(seats, p.Names[1]) {
			return p.Winner
		}
	}
	return ""
}

// lead names who was ahead before a match, since its cards do not keep the order of its seats.
func (e Event) lead(tally [2]int, seats []string) string {
	if tally[0] == tally[1] {
		return e.F("Level so far, %d – %d", tally[0], tally[1])
	}
	ahead := 0
	if tally[1] > tally[0] {
		ahead = 1
	}
	return e.F("%s led %d – %d", seats[ahead], tally[ahead], tally[1-ahead])
}

// tally is a pairing's score without one of its matches, in the order of that match's seats.
func (e Event) tally(f tournament.Fixture, t *tournament.Table) (tally [2]int, hasBegun bool) {
	if len(f.Seats) != 2 {
		return tally, false
	}
	others := slices.DeleteFunc(legsOf(f, t), func(leg tournament.Fixture) bool {
		return leg.ID == f.ID || len(leg.Seats) != 2 || lacksResult(leg)
	})
	return e.tallyOf(others, f.Seats), len(others) > 0
}

// tallyOf takes matches of two that have their results.
func (e Event) tallyOf(legs []tournament.Fixture, sides []string) (tally [2]int) {
	for _, leg := range legs {
		players := leg.Played.Result.Players
		for seat, player := range players {
			side := slices.Index(sides, leg.Seats[seat])
			switch {
			case side < 0:
			case e.Game.Event.Summed:
				tally[side] += player.Score
			case player.Rank < players[1-seat].Rank:
				tally[side]++
			}
		}
	}
	return tally
}
