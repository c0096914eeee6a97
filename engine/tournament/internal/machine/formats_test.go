package machine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func TestFormats(t *testing.T) {
	withThirdPlace := paper.TermsOf("robots", engine.Knockout, 4)
	withThirdPlace.ThirdPlace, withThirdPlace.Listed = true, true
	groups := paper.TermsOf("robots", engine.Groups, 8)
	groups.Listed = true
	twoProblems := paper.TermsOf("diecut", "", 3)
	twoProblems.ListedMaps = 2
	winsTheFifth := func(key string, t machine.Ticket) int { return paper.Number(key) * (t.Leg / 5) }
	winsInSecret := func(key string, t machine.Ticket) int {
		return map[string]int{"e1true": 9, "e2false": 5}[fmt.Sprint(key, t.Map.Secret)]
	}
	clearsOnce := func(key string, t machine.Ticket) int {
		return []int{2, 2, 4, 0, 1, 1}[2*paper.Number(key)-t.Round.Number]
	}
	for _, test := range []struct {
		terms machine.Terms
		score paper.Scorer
		want  string
	}{
		{paper.TermsOf("robots", "", 4), paper.Higher, "8 matches e4:1/120 e3:2/80 e2:3/40 e1:4/0"},
		{paper.TermsOf("robots", "", 4), paper.Level, "8 matches e1:1/30 e2:1/30 e3:1/30 e4:1/30"},
		{paper.TermsOf("robots", "", 5), paper.Higher, "12 matches e5:1/140 e4:2/100 e3:3/60 e2:4/20 e1:5/0"},
		{paper.TermsOf("robots", engine.RoundRobin, 3), paper.Higher, "3 matches e3:1/40 e2:2/20 e1:3/0"},
		{withThirdPlace, paper.Lower, "4 matches e1:1/40 e2:2/20 e3:3/20 e4:4/0"},
		{groups, paper.Lower, "15 matches e1:1/100 e2:2/80 e3:3/40 e4:3/40 e5:5/20 e6:5/20 e7:7/0 e8:7/0"},
		{paper.TermsOf("planes", "", 2), paper.Higher, "3 matches e2:1/20 e1:2/0"},
		{paper.TermsOf("planes", "", 2), winsTheFifth, "5 matches e2:1/20 e1:2/0"},
		{paper.TermsOf("tiles", "", 2), winsInSecret, "2 matches e1:1/20 e2:2/0"},
		{twoProblems, paper.Higher, "2 matches e3:1/40 e2:2/20 e1:3/0"},
		{paper.TermsOf("pacman", "", 3), clearsOnce, "6 matches e2:1/4 e1:2/4 e3:3/2"},
	} {
		paper.Expect(t, string(test.terms.Format), brief(paper.Played(test.terms, test.score)), test.want)
	}
}

func TestALevelPairingGoesToExtraMatchesAndThenToALot(t *testing.T) {
	table := paper.Played(paper.TermsOf("planes", "", 2), paper.Level).Table(machine.Official)
	paper.Expect(t, "matches", table.Matches(), 13)
	paper.Expect(t, "the means", table.TieBreaks()[0].By, machine.ByLots)
}

func TestTheStrongestWinsAndTheMatchesAreAsExpected(t *testing.T) {
	for teams := 2; teams <= 33; teams++ {
		all := []machine.Terms{paper.TermsOf("robots", engine.Knockout, teams), paper.TermsOf("robots", engine.Groups, teams), paper.TermsOf("diecut", "", teams), paper.TermsOf("diecut", "", teams)}
		all[0].ThirdPlace = true
		all[2].HeatSize, all[3].HeatSize = 2, 5
		for _, terms := range all {
			table := paper.Played(terms, paper.Higher).Table(machine.Official)
			what := fmt.Sprint(terms.Format, " of ", teams)
			paper.Expect(t, what+", the winner", paper.Number(table.Standings[0].Name), teams)
			paper.Expect(t, what+", the second's rank", table.Standings[1].Rank, 2)
			paper.Expect(t, what+", matches", table.Matches(), terms.ExpectedMatches(teams))
		}
	}
}

func TestAListedDrawGivesTheFirstTheByesAndKeepsTheBestApart(t *testing.T) {
	for teams := 2; teams <= 20; teams++ {
		terms := paper.TermsOf("robots", engine.Knockout, teams)
		terms.Listed = true
		bracket := paper.Played(terms, paper.Lower).Table(machine.Official).Bracket
		byes := 2*len(bracket[0]) - teams
		for _, p := range bracket[0] {
			paper.Expect(t, fmt.Sprint(teams, " teams, a bye for ", p.Winner), p.By == machine.ByBye, paper.Number(p.Winner) <= byes)
		}
		for _, round := range bracket {
			for _, p := range round {
				if paper.Number(p.Winner) > len(round) {
					t.Errorf("%d teams: %s is among the last %d", teams, p.Winner, len(round))
				}
			}
		}
	}
}

func TestGroupMatesMeetAsLateAsTheyCan(t *testing.T) {
	for teams := 8; teams <= 40; teams++ {
		for advance, parts := range map[int]int{2: 2, 3: 4, 4: 4} {
			terms := paper.TermsOf("robots", engine.Groups, teams)
			terms.GroupSize, terms.Advance = 5, advance
			table := paper.Played(terms, paper.Higher).Table(machine.Official)
			first := table.Bracket[0]
			for _, group := range table.Groups {
				var seen []int
				for _, row := range group[:min(advance, len(group))] {
					part := parts * slices.IndexFunc(first, func(p machine.Pairing) bool { return slices.Contains(p.Names[:], row.Name) }) / len(first)
					if slices.Contains(seen, part) {
						t.Errorf("%d teams, %d go on: %s shares its part of %v with a group-mate", teams, advance, row.Name, first)
					}
					seen = append(seen, part)
				}
			}
			if slices.ContainsFunc(first, func(p machine.Pairing) bool { return p.Winner == "" }) {
				t.Errorf("%d teams: two byes meet in %v", teams, first)
			}
		}
	}
}

func TestEveryTeamMeetsTheSameSeeds(t *testing.T) {
	teamsOnSeed := map[int64]int{}
	for ticket := range paper.Open(paper.TermsOf("pacman", "", 3)).Pending {
		teamsOnSeed[ticket.Seed]++
	}
	paper.Expect(t, "seeds", len(teamsOnSeed), 2)
	for _, teams := range teamsOnSeed {
		paper.Expect(t, "teams on a seed", teams, 3)
	}
}

func TestEveryBrokenTieIsOnRecord(t *testing.T) {
	cuts := paper.Played(paper.TermsOf("robots", "", 5), paper.Level).Table(machine.Official).Cuts
	if len(cuts) != 1 || len(cuts[0].Teams) != 5 || cuts[0].Through != 4 || !strings.HasSuffix(cuts[0].Says().Error(), "went on by lot") {
		t.Errorf("a league of five level teams: %+v", cuts)
	}
	paper.Expect(t, "ties in level groups", len(paper.Played(paper.TermsOf("robots", engine.Groups, 8), paper.Level).Table(machine.Official).Cuts), 2)
	paper.Expect(t, "ties where none is level", len(paper.Played(paper.TermsOf("robots", "", 5), paper.Higher).Table(machine.Official).Cuts), 0)
}

// BenchmarkRoundRobinOnPaper shows that a result costs the same in a large event as in a small one.
func BenchmarkRoundRobinOnPaper(b *testing.B) {
	for _, teams := range []int{30, 240} {
		b.Run(fmt.Sprint(teams), func(b *testing.B) {
			for b.Loop() {
				paper.Played(paper.TermsOf("robots", engine.RoundRobin, teams), paper.Higher)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*teams*(teams-1)/2), "ns/match")
		})
	}
}

func TestAfterGroupsThoseWhoGoOutInOneRoundShareARank(t *testing.T) {
	// A group's winner and a runner-up lose the semi-finals, with other points from their groups.
	upset := func(key string, t machine.Ticket) int {
		if t.Round.Kind != machine.GroupRound && key == "e2" {
			return 0
		}
		return paper.Lower(key, t)
	}
	for thirdPlace, want := range map[bool]string{false: "[1 2 3 3]", true: "[1 2 3 4]"} {
		terms := listed(engine.Groups, 8)
		terms.ThirdPlace = thirdPlace
		var ranks []int
		for _, row := range paper.Played(terms, upset).Table(machine.Official).Standings[:4] {
			ranks = append(ranks, row.Rank)
		}
		paper.Expect(t, fmt.Sprint("with a match for third place: ", thirdPlace), fmt.Sprint(ranks), want)
	}
}
