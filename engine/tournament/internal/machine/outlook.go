package machine

import "gridarena/engine"

// Outline is a round that is still to be drawn. It follows from the terms and from the stages that
// are known, so it tells of no result.
type Outline struct {
	Round Round
	// Contests counts its pairings, each of which has so many Legs for so many Seats.
	Contests, Legs, Seats int
}

// Heat is one heat's own standings, of which the first Through go on.
type Heat struct {
	Round   Round
	Rows    []Row
	Through int
}

func (t *Terms) through() int {
	switch t.Format {
	case engine.League:
		return leagueFinalists
	case engine.Groups:
		return t.Advance
	}
	return 0
}

func (v view) heats(known int) (heats []Heat) {
	for i, st := range v.stages[:known] {
		if st.kind != HeatsStage {
			continue
		}
		t := v.tally(i + 1)
		for _, c := range st.contestsOf(HeatRound) {
			heats = append(heats, Heat{Round: c.round, Rows: v.rows(t.standings(c.teams)), Through: c.places})
		}
	}
	return heats
}

// outlook returns the rounds after so many stages.
func (v view) outlook(known int) []Outline {
	if known == 0 {
		return nil
	}
	t := &v.terms
	last := v.stages[known-1]
	switch {
	case last.kind == RoundRobinStage && t.Format == engine.League:
		return []Outline{finalOf(leagueFinalLegs, min(len(v.teams), leagueFinalists))}
	case last.kind == KnockoutStage:
		return t.knockoutOutlook(len(last.contestsOf(KnockoutRound)), len(last.teams))
	case last.kind == GroupsStage:
		teams := 0
		for _, group := range last.groups {
			teams += min(len(group), t.Advance)
		}
		return t.knockoutOutlook(teams, teams)
	case last.kind == HeatsStage:
		heats := last.contestsOf(HeatRound)
		teams := 0
		for _, heat := range heats {
			teams += heat.places
		}
		return t.heatsOutlook(teams, heats[len(heats)-1].round.Number)
	}
	return nil
}

func finalOf(legs, seats int) Outline {
	return Outline{Round: Round{Kind: FinalRound, Number: 1}, Contests: 1, Legs: legs, Seats: seats}
}

// knockoutOutlook takes the teams that are left, and those of the field that they are left of.
func (t *Terms) knockoutOutlook(teams, field int) (rounds []Outline) {
	pairings := func(round Round, count int) Outline {
		return Outline{Round: round, Contests: count, Legs: t.legs(), Seats: 2}
	}
	for teams > 1 {
		places := bracketSize(teams) / 2
		if places == 1 && t.ThirdPlace && field >= 4 {
			rounds = append(rounds, pairings(Round{Kind: ThirdPlaceRound}, 1))
		}
		rounds = append(rounds, pairings(Round{Kind: KnockoutRound, Number: places}, teams-places))
		teams = places
	}
	return rounds
}

// heatsOutlook numbers the heats on from the latest.
func (t *Terms) heatsOutlook(teams, latest int) (rounds []Outline) {
	for teams > t.HeatSize {
		heats := slice(make([]string, teams), divideUp(teams, t.HeatSize))
		teams = 0
		for _, heat := range heats {
			latest++
			rounds = append(rounds, Outline{Round: Round{Kind: HeatRound, Number: latest}, Contests: 1, Legs: 1, Seats: len(heat)})
			teams += t.heatPlaces(len(heat), len(heats))
		}
	}
	return append(rounds, finalOf(max(t.SecretMaps, 1), teams))
}
