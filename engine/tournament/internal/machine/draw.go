package machine

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// The purposes and the order of the random draws are those of the first release, so that an event
// begun by it goes on as it would have.

func (t *Terms) shuffled(keys []string, purpose string) []string {
	keys = slices.Clone(keys)
	seeded.Rand(t.Seed, purpose, 0).Shuffle(len(keys), func(i, j int) { keys[i], keys[j] = keys[j], keys[i] })
	return keys
}

// seeding is the order in which the first stage takes the teams.
func (t *Terms) seeding(purpose string) []string {
	if t.Listed {
		return slices.Clone(t.Teams)
	}
	return t.shuffled(t.Teams, purpose)
}

func (t *Terms) matchSeed(purpose string) int64 {
	return seeded.Rand(t.Seed, purpose, 0).Int64N(1_000_000)
}

// drawnMap goes through the public maps in a drawn order.
func (t *Terms) drawnMap(number int) MapChoice {
	if t.PublicMaps == 0 {
		return MapChoice{Number: number}
	}
	order := seeded.Rand(t.Seed, "maps", 0).Perm(t.PublicMaps)
	return MapChoice{Number: order[number%t.PublicMaps]}
}

func (t *Terms) secretMap(number int) MapChoice {
	if t.SecretMaps > 0 {
		number %= t.SecretMaps
	}
	return MapChoice{Secret: true, Number: number}
}

// problemMap goes through the listed maps in their order, and then through the secret ones.
func (t *Terms) problemMap(number int) MapChoice {
	switch {
	case number < t.ListedMaps:
		return MapChoice{Number: number}
	case t.SecretMaps > 0:
		return t.secretMap(number - t.ListedMaps)
	}
	return t.drawnMap(number)
}

// drawFirst draws the first stage. It depends on the terms alone, but for the places in a heat.
func (s *State) drawFirst() *StageDraw {
	t := &s.terms
	switch t.Format {
	case engine.Knockout:
		return s.drawKnockout(0, t.firstBracket())
	case engine.Groups:
		return t.drawGroups()
	case engine.Heats:
		return s.drawHeats(0, t.seeding("heats"))
	case engine.Trials:
		return t.drawTrials()
	}
	return t.drawRoundRobin()
}

// drawAfter draws the stage that follows so many, or returns nil when they end the event. The
// next stage gives the basis for that.
func (s *State) drawAfter(stages int, next *stage) *StageDraw {
	last := s.stages[stages-1]
	v := s.official().onBasisOf(next)
	switch {
	case last.kind == KnockoutStage:
		return s.drawNextRound(stages)
	case last.kind == GroupsStage:
		return s.drawAfterGroups(v.tally(stages), last, next)
	case last.kind == HeatsStage:
		return s.drawAfterHeats(v.tally(stages), stages, next)
	case last.kind == RoundRobinStage && s.terms.Format == engine.League:
		return s.drawLeagueFinal(v.tally(stages), next)
	}
	return nil
}

func (t *Terms) drawPairing(id string, round Round, teams [2]string, number int) ContestDraw {
	c := ContestDraw{ID: id, Round: round, Teams: teams[:], Number: number}
	for leg := 1; leg <= t.legs(); leg++ {
		c.Matches = append(c.Matches, t.drawLeg(id, c.Teams, number, leg))
	}
	return c
}

// drawLeg lets the first seat alternate. Where the sums decide, the last match is on a secret map.
func (t *Terms) drawLeg(pairing string, teams []string, number, leg int) MatchDraw {
	m := MatchDraw{ID: pairing, Seats: []string{teams[(leg-1)%2], teams[leg%2]}, Map: t.drawnMap(number + leg - 1)}
	if t.legs() > 1 || leg > 1 {
		m.ID = fmt.Sprintf("%s-m%d", pairing, leg)
		m.Leg = leg
		if t.Rules.Summed && leg == t.legs() {
			m.Map = t.secretMap(number + leg - 1)
		}
	}
	m.Seed = t.matchSeed(m.ID)
	return m
}

func (s *State) drawLeagueFinal(t *tally, next *stage) *StageDraw {
	through, cuts := t.qualify(qualification{
		round: Round{Kind: LeagueRound}, among: s.keys(), places: leagueFinalists, passedOver: next.passedOver,
	})
	legs := leagueFinalLegs
	if len(through) < 2 {
		legs = 0
	}
	draw := s.terms.drawFinal(through, legs, s.terms.secretMap)
	draw.Cuts = cuts
	return draw
}

// drawFinal seats the teams together in each match, in a drawn order that turns between them.
func (t *Terms) drawFinal(teams []string, legs int, mapOf func(number int) MapChoice) *StageDraw {
	seats := t.shuffled(slices.Sorted(slices.Values(teams)), "final")
	final := ContestDraw{ID: "final", Round: Round{Kind: FinalRound, Number: 1}, Teams: seats}
	for leg := 1; leg <= legs; leg++ {
		m := MatchDraw{ID: fmt.Sprint("final-", leg), Seats: seats, Map: mapOf(leg - 1)}
		m.Seed = t.matchSeed(m.ID)
		if legs > 1 {
			m.Leg = leg
		}
		final.Matches = append(final.Matches, m)
		half := len(seats) / 2
		seats = slices.Concat(seats[half:], seats[:half])
	}
	return &StageDraw{Kind: FinalStage, Teams: teams, Contests: []ContestDraw{final}}
}

// drawTrials gives every team the same seeds on each map.
func (t *Terms) drawTrials() *StageDraw {
	draw := &StageDraw{Kind: TrialsStage, Teams: t.seeding("trials")}
	for trial := range t.Seeds * t.problems() {
		for _, key := range draw.Teams {
			draw.Contests = append(draw.Contests, t.drawTrial(trial, key, slices.Index(t.Teams, key)))
		}
	}
	return draw
}

func (t *Terms) drawTrial(trial int, key string, listedAt int) ContestDraw {
	id := fmt.Sprintf("t%d-e%d", trial+1, listedAt+1)
	seed := t.matchSeed(fmt.Sprint("trial ", trial))
	m := MatchDraw{ID: id, Seats: []string{key}, Seed: seed, Map: t.problemMap(trial / t.Seeds)}
	return ContestDraw{ID: id, Round: Round{Kind: TrialRound, Number: trial + 1}, Teams: m.Seats, Matches: []MatchDraw{m}}
}

// snake deals teams out to and fro, so that each part gets a like share of the strong ones.
func snake(keys []string, count int) [][]string {
	parts := make([][]string, count)
	for i, key := range keys {
		part := snakePart(i, count)
		parts[part] = append(parts[part], key)
	}
	return parts
}

func snakePart(place, count int) int {
	if place/count%2 == 1 {
		return count - 1 - place%count
	}
	return place % count
}

// slice cuts a list into parts of nearly one size.
func slice(keys []string, count int) [][]string {
	parts := make([][]string, count)
	for i := range parts {
		parts[i] = keys[i*len(keys)/count : (i+1)*len(keys)/count]
	}
	return parts
}
