package pages

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// Ranking is a table of standings: the event's, a group's or a heat's.
type Ranking struct {
	Round machine.Round
	Lines []Line
	// Whole says that it is the event's, which has schools, prizes and statuses.
	Whole bool
	// Paired says that pairings are counted.
	Paired  bool
	Figures []string
}

// Line is a team's in a ranking.
type Line struct {
	machine.Row
	Team *Team
	// Through says that it is in the next line-up.
	Through bool
	// AwaitsRank says that it has still to play its first heat.
	AwaitsRank bool
}

// Overall is the event's standings.
func (e *Event) Overall() Ranking {
	ranking := e.rankingOf(machine.Round{}, e.Standings, 0)
	ranking.Whole = true
	return ranking
}

// Pools returns the groups' or the heats' own standings.
func (e *Event) Pools() (pools []Ranking) {
	for i, rows := range e.table.Groups {
		pools = append(pools, e.rankingOf(machine.Round{Kind: machine.GroupRound, Group: i + 1}, rows, e.table.Through))
	}
	for _, heat := range e.table.Heats {
		pools = append(pools, e.rankingOf(heat.Round, heat.Rows, heat.Through))
	}
	return pools
}

func (e *Event) rankingOf(round machine.Round, rows []machine.Row, places int) Ranking {
	ranking := Ranking{Round: round, Paired: e.Pairings > 0, Figures: e.Figures}
	for _, row := range rows {
		team := e.Team(row.Name)
		line := Line{Row: row, Team: team, Through: places > 0 && e.wentOn(team, round), AwaitsRank: e.AwaitsRank(row)}
		ranking.Lines = append(ranking.Lines, line)
	}
	return ranking
}

// wentOn goes by the next line-up and not by the rank, which a lot or a withdrawal can overrule.
func (e *Event) wentOn(team *Team, from machine.Round) bool {
	if from.Kind == machine.GroupRound {
		inPairing := func(p machine.Pairing) bool { return slices.Contains(p.Names[:], team.Name) }
		return len(e.table.Bracket) > 0 && slices.ContainsFunc(e.table.Bracket[0], inPairing)
	}
	return slices.ContainsFunc(e.table.Fixtures, func(f machine.Fixture) bool {
		isLaterHeat := f.Round.Kind == machine.HeatRound && f.Round.Number > from.Number
		later := isLaterHeat || f.Round.Kind == machine.FinalRound
		return later && slices.Contains(f.Seats, team.Name)
	})
}

// Branch is a pairing of the bracket, with the two that lead to it.
type Branch struct {
	machine.Pairing
	Played []*Match
	From   []*Branch
}

// Tree returns the final, or nil where there is no bracket.
func (e *Event) Tree() *Branch {
	if len(e.table.Bracket) == 0 {
		return nil
	}
	return e.branchAt(len(e.table.Bracket)-1, 0)
}

func (e *Event) branchAt(round, place int) *Branch {
	branch := e.branchOf(e.table.Bracket[round][place])
	if round > 0 {
		branch.From = []*Branch{e.branchAt(round-1, 2*place), e.branchAt(round-1, 2*place+1)}
	}
	return branch
}

// Bronze returns the pairing for third place, or nil.
func (e *Event) Bronze() *Branch {
	if e.table.ThirdPlace == nil {
		return nil
	}
	return e.branchOf(*e.table.ThirdPlace)
}

func (e *Event) branchOf(pairing machine.Pairing) *Branch {
	branch := &Branch{Pairing: pairing}
	if team := e.Team(pairing.Names[0]); team != nil {
		for _, m := range team.Played {
			if m.Round == pairing.Round {
				branch.Played = append(branch.Played, m)
			}
		}
	}
	return branch
}

// Scored reports whether the tally says anything.
func (b *Branch) Scored() bool {
	return len(b.Played) > 0 && b.By != machine.ByWalkover
}
