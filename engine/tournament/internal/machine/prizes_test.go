package machine_test

import (
	"fmt"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

// inLevelPairs leaves e5 and e6 level for rank 1, e3 and e4 for rank 3, and e1 and e2 for rank 5.
func inLevelPairs(key string, _ machine.Ticket) int { return (paper.Number(key) + 1) / 2 }

func levelTrials() *machine.Machine {
	return paper.Played(paper.TermsOf("pacman", engine.Trials, 6), inLevelPairs)
}

func playOffFor(rank int) machine.Decision {
	return machine.Decision{Kind: machine.PlayOff, Rank: rank}
}

func TestALotForAPrizeIsKeptForTheAwards(t *testing.T) {
	m := levelTrials()
	for _, rank := range []int{1, 5} {
		decide(t, m, playOffFor(rank))
		paper.PlayAll(m, inLevelPairs)
	}
	table := m.Table(machine.Official)
	public := table.BeforeAwards(m.PrizeRanks())
	var ranks []int
	for _, row := range public.Standings {
		ranks = append(ranks, row.Rank)
	}
	paper.Expect(t, "the public ranks", fmt.Sprint(ranks), "[1 1 3 3 5 6]")
	paper.Expect(t, "the first in public", public.Standings[0].Name, "e5")
	paper.Expect(t, "the public lots", fmt.Sprint(len(public.Cuts), public.Cuts[0].Round.Number), "1 5")
	paper.Expect(t, "the official lots and second rank", fmt.Sprint(len(table.Cuts), table.Standings[1].Rank), "2 2")
}

func TestAPlayOffSaysWhatBecomesOfTheAwards(t *testing.T) {
	for rank, want := range map[int]string{1: "gives every award again", 3: "gives every award again", 5: "the prizes stay"} {
		m := levelTrials()
		effects := fmt.Sprint(decide(t, m, playOffFor(rank)).Effects)
		if !strings.Contains(effects, want) || !strings.Contains(effects, "cannot be called off") {
			t.Errorf("rank %d: %s", rank, effects)
		}
		paper.Expect(t, fmt.Sprint("the prizes stand with rank ", rank), m.Table(machine.Official).PrizesStand, rank == 5)
	}
}

func TestAPreviewNamesNoVeiledRank(t *testing.T) {
	m := levelTrials()
	testkit.Must(0, m.BeginShow())
	testkit.Must(0, m.MarkAllShown())
	effects := fmt.Sprint(decide(t, m, about(machine.Disqualify, "e6")).Effects)
	if strings.Contains(effects, "from 1") || strings.Contains(effects, "to 2") || !strings.Contains(effects, "kept for the awards") {
		t.Errorf("it says %s", effects)
	}
}

func TestAPlayOffIsNoMatchPlayedAndItsOrderHidesTheLot(t *testing.T) {
	const events = 20
	foretold := 0
	for seed := range int64(events) {
		terms := paper.TermsOf("pacman", "", 3)
		terms.Seed = seed
		m := paper.Played(terms, paper.Level)
		before := m.Table(machine.Official)
		decide(t, m, playOffFor(1))
		paper.PlayAll(m, paper.Level)
		after := m.Table(machine.Official)
		paper.Expect(t, "played", after.Standings[0].Played, before.Standings[0].Played)
		firstRun := after.Fixtures[len(before.Fixtures)]
		if firstRun.Seats[0] == after.Standings[0].Name {
			foretold++
		}
	}
	if foretold == 0 || foretold == events {
		t.Errorf("the first to play won the lot in %d of %d events", foretold, events)
	}
}
