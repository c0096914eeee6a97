package director

import (
	"cmp"
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// contest is what the hall has yet to see of a pairing, a heat, a final or a trial.
type contest struct {
	// fixtures is empty where the line-up is not known.
	fixtures []machine.Fixture
	matches  int
}

// block is the contests of one round, which may be shown in any order.
type block struct {
	round    machine.Round
	contests []contest
	seats    int
	// inFull keeps it from being shortened.
	inFull bool
	// live says that remote teams play in it.
	live bool
	// draws counts the names of the draw that comes before it, if one does.
	draws int
	// endsEvent is for a play-off, and for the last round of a format with no final.
	endsEvent bool
	// goesOn says that the next block is of the same round.
	goesOn bool
}

func (b block) isKnown() bool { return b.contests[0].fixtures != nil }

func (b block) fixtures() (all []machine.Fixture) {
	for _, c := range b.contests {
		all = append(all, c.fixtures...)
	}
	return all
}

// wholeRound takes the groups together, since they play side by side.
func wholeRound(r machine.Round) machine.Round {
	r.Group = 0
	return r
}

func decidesTheTitle(r machine.Round) bool {
	isForFirstPlace := r.Kind == machine.PlayOffRound && r.Number == 1
	return r.IsFinal() || isForFirstPlace
}

// decidesAPrize is for the rounds just before a final: the semi-finals and the third place.
func decidesAPrize(r machine.Round) bool {
	isSemiFinal := r.Kind == machine.KnockoutRound && r.Number == 2
	return isSemiFinal || r.Kind == machine.ThirdPlaceRound
}

// lastRoundOf leaves play-offs aside. It returns no round while later ones are still to be drawn.
func lastRoundOf(table *machine.Table) machine.Round {
	if table.Later != nil {
		return machine.Round{}
	}
	for _, f := range slices.Backward(table.Fixtures) {
		if f.Round.Kind != machine.PlayOffRound {
			return wholeRound(f.Round)
		}
	}
	return machine.Round{}
}

// toCome lists the matches that a table lacks, the voided ones first.
func toCome(table *machine.Table) []machine.Fixture {
	var voided, others []machine.Fixture
	for _, f := range table.Fixtures {
		switch {
		case f.Played != nil:
		case f.Voided:
			voided = append(voided, f)
		default:
			others = append(others, f)
		}
	}
	return append(voided, others...)
}

// blocksOf keeps apart the matches that must be watched as they are played.
func blocksOf(fixtures []machine.Fixture, isLive func(machine.Fixture) bool) (blocks []block) {
	for i, f := range fixtures {
		round := wholeRound(f.Round)
		inFull := decidesTheTitle(round) || isLive(f)
		last := len(blocks) - 1
		sameRound := last >= 0 && blocks[last].round == round
		joins := sameRound && blocks[last].inFull == inFull && !fixtures[i-1].Voided
		if !joins {
			if sameRound {
				blocks[last].goesOn = true
			}
			blocks = append(blocks, block{round: round, inFull: inFull})
		}
		b := &blocks[len(blocks)-1]
		b.add(f)
		b.live = b.live || isLive(f)
	}
	return blocks
}

func (b *block) add(f machine.Fixture) {
	b.seats = max(b.seats, len(f.Seats))
	last := len(b.contests) - 1
	if last < 0 || b.contests[last].fixtures[0].Contest != f.Contest {
		b.contests = append(b.contests, contest{})
	}
	c := &b.contests[len(b.contests)-1]
	c.fixtures = append(c.fixtures, f)
	c.matches++
}

// outlined keeps apart so many contests that must be watched as they are played.
func outlined(o machine.Outline, live int) []block {
	of := func(count int, isLive bool) block {
		contests := slices.Repeat([]contest{{matches: o.Legs}}, count)
		return block{round: o.Round, seats: o.Seats, inFull: isLive || decidesTheTitle(o.Round), live: isLive, contests: contests}
	}
	if live == 0 || live == o.Contests {
		return []block{of(o.Contests, live > 0)}
	}
	recorded := of(o.Contests-live, false)
	recorded.goesOn = true
	return []block{recorded, of(live, true)}
}

// namesDrawn counts the names that are drawn for a round, if it is the first of its groups, bracket or heats.
func namesDrawn(round machine.Round, table *machine.Table) int {
	sameKind := func(f machine.Fixture) bool { return f.Round.Kind == round.Kind && (f.Played != nil || f.Voided) }
	isDrawn := round.Kind == machine.GroupRound || round.Kind == machine.HeatRound || round.Kind == machine.KnockoutRound
	switch {
	case !isDrawn || round.IsFinal() || slices.ContainsFunc(table.Fixtures, sameKind):
		return 0
	case round.Kind == machine.KnockoutRound:
		return 2 * round.Number
	}
	return len(table.Standings)
}

// byInterest puts the dullest contest first. All of them must be judged.
func (b block) byInterest(judged func(id string) machine.Fixture) block {
	interest := map[string]float64{}
	for _, c := range b.contests {
		for _, f := range c.fixtures {
			interest[f.Contest] += interestOf(judged(f.ID).Played) / float64(c.matches)
		}
	}
	b.contests = slices.Clone(b.contests)
	slices.SortStableFunc(b.contests, func(x, y contest) int {
		return cmp.Compare(interest[x.fixtures[0].Contest], interest[y.fixtures[0].Contest])
	})
	return b
}

// interestOf is high where the runner-up scored much and came close. It is the same whoever won.
func interestOf(played *machine.Entry) float64 {
	var scores []float64
	for _, player := range played.Result.Players {
		scores = append(scores, float64(max(player.Score, 0)))
	}
	slices.Sort(scores)
	slices.Reverse(scores)
	if len(scores) < 2 || scores[0] == 0 {
		return 0
	}
	return scores[1] * scores[1] / scores[0]
}
