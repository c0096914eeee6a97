package machine

import "slices"

// addKnockout goes down the bracket. A pairing counts as soon as the two that lead to it are done,
// so a voided match hides only its own branch.
func (t *tally) addKnockout(first int) {
	var round []Pairing
	for _, c := range t.stages[first].contestsOf(KnockoutRound) {
		round = append(round, t.addElimination(c, stepsPerStage))
	}
	t.bracket = append(t.bracket, round)
	index := first
	for len(round) > 1 {
		index++
		if len(round) == 2 && t.terms.ThirdPlace {
			t.addThirdPlace(index, round)
		}
		round = t.addRound(index, round)
		t.bracket = append(t.bracket, round)
	}
	if index < len(t.stages) && len(round) == 1 && round[0].Done {
		for _, c := range t.stages[index].contestsOf(PlayOffRound) {
			t.addContest(c)
		}
	}
}

func (t *tally) addRound(index int, before []Pairing) []Pairing {
	round := make([]Pairing, len(before)/2)
	for i := range round {
		upper, lower := before[2*i], before[2*i+1]
		winners := [2]string{upper.Winner, lower.Winner}
		round[i] = Pairing{Round: Round{Kind: KnockoutRound, Number: len(round)}, Names: winners}
		c := t.drawnAs(index, KnockoutRound, i, winners)
		if c != nil && upper.Done && lower.Done {
			round[i] = t.addElimination(c, stepsPerStage)
		}
	}
	return round
}

func (t *tally) addThirdPlace(index int, semiFinals []Pairing) {
	losers := [2]string{semiFinals[0].loser(), semiFinals[1].loser()}
	if c := t.drawnAs(index, ThirdPlaceRound, 0, losers); c != nil {
		t.thirdPlace = new(t.addElimination(c, 1))
	}
}

// drawnAs returns a stage's contest if those teams are drawn for it. Ahead of its round it needs a
// result of its own, since its mere draw would tell that the round before is judged.
func (t *tally) drawnAs(index int, kind RoundKind, place int, teams [2]string) *contest {
	if index >= len(t.stages) {
		return nil
	}
	contests := t.stages[index].contestsOf(kind)
	if place >= len(contests) || !sameTeams(contests[place].teams, teams[:]) {
		return nil
	}
	c := contests[place]
	underWay := slices.ContainsFunc(c.matches, func(m *drawnMatch) bool { return t.resultOf(m) != nil })
	isForfeited := !t.hall && c.walkover != nil
	if index >= t.counted && !underWay && !isForfeited {
		return nil
	}
	return c
}

func (t *tally) addElimination(c *contest, steps int) Pairing {
	p := t.pairing(c)
	t.addPairing(p)
	if p.Winner != "" {
		t.lineOf(p.Winner).reached += steps
	}
	return p.Pairing
}

func (st *stage) contestsOf(kind RoundKind) []*contest {
	return slices.DeleteFunc(slices.Clone(st.contests), func(c *contest) bool { return c.round.Kind != kind })
}
