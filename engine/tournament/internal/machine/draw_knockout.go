package machine

import (
	"fmt"
	"math/bits"
	"slices"
)

const thirdPlaceID = "third-place"

// bracketSize is the number of places in the first round, byes included.
func bracketSize(teams int) int { return max(1<<bits.Len(uint(teams-1)), 2) }

// firstBracket returns the first round's places from top to bottom. A bye is empty.
func (t *Terms) firstBracket() []string {
	size := bracketSize(len(t.Teams))
	if t.Listed {
		seeds := make([]seed, len(t.Teams))
		for i, key := range t.Teams {
			seeds[i] = seed{key: key, group: i}
		}
		return seededBracket(seeds, size)
	}
	// Filling the pairings in the order of their reversed bits spreads the byes, so that no two meet.
	pairings := size / 2
	unusedBits := 16 - bits.Len(uint(pairings-1))
	places := make([]string, size)
	for i, key := range t.shuffled(t.Teams, "knockout") {
		pairing := int(bits.Reverse16(uint16(i%pairings)) >> unusedBits)
		places[2*pairing+i/pairings] = key
	}
	return places
}

// seed is a team with the group whose other teams it should meet late.
type seed struct {
	key   string
	group int
}

// seededBracket halves the seeds, the best first, again and again.
func seededBracket(seeds []seed, size int) []string {
	if len(seeds) <= 1 {
		places := make([]string, size)
		for _, s := range seeds {
			places[0] = s.key
		}
		return places
	}
	upper, lower := halve(seeds)
	return append(seededBracket(upper, size/2), seededBracket(lower, size/2)...)
}

// halve deals the seeds out to and fro, except that the first two of a group, then its next two,
// and so on, always part.
func halve(seeds []seed) (upper, lower []seed) {
	var room [2]int
	for i := range seeds {
		room[snakePart(i, 2)]++
	}
	sides := make([]int, len(seeds))
	single := map[int]int{}
	for i, s := range seeds {
		mate, waits := single[s.group]
		if !waits {
			single[s.group] = i
			continue
		}
		delete(single, s.group)
		sides[mate] = snakePart(mate, 2)
		sides[i] = 1 - sides[mate]
		room[0]--
		room[1]--
	}
	for i, s := range seeds {
		alone, waits := single[s.group]
		if waits && alone == i {
			sides[i] = snakePart(i, 2)
			if room[sides[i]] <= 0 {
				sides[i] = 1 - sides[i]
			}
			room[sides[i]]--
		}
		if sides[i] == 0 {
			upper = append(upper, s)
		} else {
			lower = append(lower, s)
		}
	}
	return upper, lower
}

// drawKnockout pairs the neighbours of a round's places.
func (s *State) drawKnockout(index int, places []string) *StageDraw {
	draw := &StageDraw{Kind: KnockoutStage, Teams: withoutEmpty(places)}
	round := Round{Kind: KnockoutRound, Number: len(places) / 2}
	number := s.pairingsBefore(index)
	depth := 1
	for _, st := range s.stages[:index] {
		if st.kind == KnockoutStage {
			depth++
		}
	}
	for i := range round.Number {
		id := fmt.Sprintf("k%d-p%d", depth, i+1)
		teams := [2]string(places[2*i:])
		if slices.Contains(teams[:], "") {
			draw.Contests = append(draw.Contests, ContestDraw{ID: id, Round: round, Teams: teams[:]})
			continue
		}
		draw.Contests = append(draw.Contests, s.terms.drawPairing(id, round, teams, number))
		number++
	}
	return draw
}

// pairingsBefore counts the pairings of the first stages that are no byes.
func (s *State) pairingsBefore(stages int) (count int) {
	for _, st := range s.stages[:stages] {
		for _, c := range st.contests {
			if c.round.ofPairings() && len(c.matches) > 0 {
				count++
			}
		}
	}
	return count
}

// drawNextRound pairs the winners. The losers of the semi-finals may play before the final.
func (s *State) drawNextRound(stages int) *StageDraw {
	var winners, losers []string
	for _, c := range s.stages[stages-1].contestsOf(KnockoutRound) {
		p := s.official().pairing(c)
		winners = append(winners, p.Winner)
		losers = append(losers, p.loser())
	}
	if len(winners) < 2 {
		return nil
	}
	draw := s.drawKnockout(stages, winners)
	if s.terms.ThirdPlace && len(losers) == 2 && !slices.Contains(losers, "") {
		third := s.terms.drawPairing(thirdPlaceID, Round{Kind: ThirdPlaceRound}, [2]string(losers), s.pairingsBefore(stages)+1)
		draw.Contests = slices.Insert(draw.Contests, 0, third)
	}
	return draw
}
