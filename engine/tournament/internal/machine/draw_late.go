package machine

import (
	"cmp"
	"slices"
)

// drawLate changes the first stage to take in a late team, or says why it has no place.
func (s *State) drawLate(key string) (*StageDraw, error) {
	first := s.stages[0]
	draw := &StageDraw{Kind: first.kind, Teams: append(slices.Clone(first.teams), key), Groups: first.groups}
	var err error
	switch first.kind {
	case RoundRobinStage:
		draw.Contests = s.drawMissedPairings(key, first.teams, 0)
	case TrialsStage:
		for trial := range s.terms.Seeds * s.terms.problems() {
			draw.Contests = append(draw.Contests, s.terms.drawTrial(trial, key, len(first.teams)))
		}
	case GroupsStage:
		err = s.joinGroup(draw, key)
	case KnockoutStage:
		err = s.takeBye(draw, key)
	default:
		err = s.joinHeat(draw, key)
	}
	draw.Order = orderWith(first, draw.Contests)
	return draw, err
}

// orderWith puts each new contest at the end of its round, or in the place of the one with its id.
func orderWith(st *stage, added []ContestDraw) []string {
	var all []ContestDraw
	for _, c := range st.contests {
		all = append(all, ContestDraw{ID: c.id, Round: c.round})
	}
	for _, c := range added {
		if !slices.ContainsFunc(all, func(other ContestDraw) bool { return other.ID == c.ID }) {
			all = append(all, c)
		}
	}
	place := func(c ContestDraw) int {
		if c.Round.Kind == PlayOffRound {
			return len(all) + MostTeams
		}
		return c.Round.Number
	}
	slices.SortStableFunc(all, func(a, b ContestDraw) int { return cmp.Compare(place(a), place(b)) })
	order := make([]string, len(all))
	for i, c := range all {
		order[i] = c.ID
	}
	return order
}

// drawMissedPairings gives the late team one pairing a round, against whoever rests in it if anyone does.
func (s *State) drawMissedPairings(key string, opponents []string, group int) (added []ContestDraw) {
	busy := map[int][]string{}
	for _, c := range s.stages[0].contests {
		if c.round.ofPairings() && c.round.Group == group {
			busy[c.round.Number] = append(busy[c.round.Number], c.teams...)
		}
	}
	number := s.pairingsBefore(1)
	left := slices.Clone(opponents)
	for round := 1; len(left) > 0; round++ {
		resting := slices.IndexFunc(left, func(other string) bool { return !slices.Contains(busy[round], other) })
		i := max(resting, 0)
		m := meeting{round: round, teams: [2]string{key, left[i]}}
		if round%2 == 0 {
			m.teams = [2]string{left[i], key}
		}
		left = slices.Delete(left, i, i+1)
		id, inRound := s.freePlace(m, group)
		added = append(added, s.terms.drawPairing(id, inRound, m.teams, number+len(added)))
	}
	return added
}

func (s *State) freePlace(m meeting, group int) (string, Round) {
	for m.place = 1; ; m.place++ {
		id, round := m.placeIn(group)
		if s.contests[id] == nil {
			return id, round
		}
	}
}

func (s *State) joinGroup(draw *StageDraw, key string) error {
	smallest := 0
	for i, group := range draw.Groups {
		if len(s.present(group)) < len(s.present(draw.Groups[smallest])) {
			smallest = i
		}
	}
	if len(draw.Groups) == 0 || len(s.present(draw.Groups[smallest])) >= s.terms.GroupSize {
		return groupsFull.New(s.terms.GroupSize)
	}
	mates := draw.Groups[smallest]
	draw.Contests = s.drawMissedPairings(key, mates, smallest+1)
	draw.Groups = slices.Clone(draw.Groups)
	draw.Groups[smallest] = append(slices.Clone(mates), key)
	return nil
}

// takeBye meets the team that was last in line for a bye.
func (s *State) takeBye(draw *StageDraw, key string) error {
	var bye *contest
	var holder string
	holderPlace := -1
	for _, c := range s.stages[0].contestsOf(KnockoutRound) {
		teams := withoutEmpty(c.teams)
		if len(teams) != 1 {
			continue
		}
		if place := slices.Index(s.terms.Teams, teams[0]); place > holderPlace {
			bye = c
			holder = teams[0]
			holderPlace = place
		}
	}
	if bye == nil {
		return bracketFull
	}
	draw.Contests = []ContestDraw{s.terms.drawPairing(bye.id, bye.round, [2]string{holder, key}, s.pairingsBefore(1))}
	return nil
}

func (s *State) joinHeat(draw *StageDraw, key string) error {
	t := &s.terms
	heats := slices.DeleteFunc(slices.Clone(s.stages[0].contests), func(c *contest) bool { return c.round.Kind == PlayOffRound })
	if len(heats) == 0 {
		return heatsFull.New(t.HeatSize)
	}
	smallest := slices.MinFunc(heats, func(a, b *contest) int { return len(a.teams) - len(b.teams) })
	if len(smallest.teams) >= t.HeatSize {
		return heatsFull.New(t.HeatSize)
	}
	teams := append(slices.Clone(smallest.teams), key)
	if draw.Kind == FinalStage {
		draw.Contests = t.drawFinal(teams, t.problems(), t.problemMap).Contests
	} else {
		draw.Contests = []ContestDraw{t.drawHeat(smallest.round.Number, teams, t.heatPlaces(len(teams), len(heats)))}
	}
	return nil
}
