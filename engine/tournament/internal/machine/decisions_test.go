package machine_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func about(kind machine.Kind, name string) machine.Decision {
	return machine.Decision{Kind: kind, Entrant: name}
}

func adjust(name string, points int) machine.Decision {
	return machine.Decision{Kind: machine.Adjust, Entrant: name, Points: points}
}

func void(id string) machine.Decision { return machine.Decision{Kind: machine.Void, Match: id} }

func listed(format engine.Format, teams int) machine.Terms {
	terms := paper.TermsOf("robots", format, teams)
	terms.Listed = true
	return terms
}

func matchOf(m *machine.Machine, a, b string) string {
	fixtures := m.Table(machine.Official).Fixtures
	return fixtures[slices.IndexFunc(fixtures, func(f machine.Fixture) bool { return slices.Contains(f.Seats, a) && slices.Contains(f.Seats, b) })].ID
}

func TestAPenaltyChangesTheFinalOnlyUntilItHasBegun(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", "", 5))
	paper.PlayUntil(m, "final-1", paper.Higher)
	early := m.Copy()
	preview := decide(t, early, adjust("e2", -30))
	paper.Expect(t, "before the final", finalistsOf(early), "[e1 e3 e4 e5]")
	paper.Expect(t, "its preview", strings.Contains(fmt.Sprint(preview.Effects), "e2 loses its place in the next round. e1 takes a place"), true)

	paper.PlayAll(m, paper.Higher)
	decide(t, m, adjust("e2", -30))
	paper.Expect(t, "after the final", brief(m), "12 matches e5:1/140 e4:2/100 e3:3/60 e2:4/-10 e1:5/0")
	decide(t, m, void(matchOf(m, "e1", "e2")))
	paper.Expect(t, "played after a void that changes nothing", len(paper.PlayAll(m, paper.Higher)), 1)
}

func TestAVoidReplaysLaterMatchesOnlyWhereOthersPlayInThem(t *testing.T) {
	m := paper.Played(listed(engine.Knockout, 8), paper.Lower)
	preview := decide(t, m, void("k1-p1"))
	paper.Expect(t, "the preview", fmt.Sprint(preview.Drops, preview.MayDrop), "[k1-p1] [k2-p1 k2-p2 k3-p1]")
	paper.Expect(t, "with the same winner", fmt.Sprint(paper.PlayAll(m, paper.Lower)), "[k1-p1]")
	decide(t, m, void("k1-p2"))
	upset := func(key string, t machine.Ticket) int {
		if t.ID == "k1-p2" {
			return paper.Higher(key, t)
		}
		return paper.Lower(key, t)
	}
	paper.Expect(t, "with another winner, who loses next", fmt.Sprint(paper.PlayAll(m, upset)), "[k1-p2 k2-p1]")
}

func TestGoingOutCostsNobodyElseAPlace(t *testing.T) {
	heats := paper.TermsOf("diecut", "", 8)
	heats.HeatSize = 4
	for _, until := range []string{"heat-2", "final-1", ""} {
		m := paper.Open(heats)
		paper.PlayUntil(m, until, paper.Higher)
		untouched := m.Copy()
		paper.PlayAll(untouched, paper.Higher)
		decide(t, m, about(machine.Disqualify, slices.Min(m.Judged("heat-1").Seats)))
		paper.PlayAll(m, paper.Higher)
		paper.Expect(t, "the finalists, with a disqualification before "+until, finalistsOf(m), finalistsOf(untouched))
	}
}

func TestForfeitsCostNoFinalistItsKnownPlace(t *testing.T) {
	// e3 is a finalist by its win over e1 alone, which e2 would be given too.
	cycle := func(key string, t machine.Ticket) int {
		seats := fmt.Sprint(slices.Sorted(slices.Values(t.Seats)))
		if key == "e1" && seats == "[e1 e2]" || key == "e2" && seats == "[e2 e3]" || key == "e3" && seats == "[e3 e4]" {
			return 9
		}
		return paper.Number(key)
	}
	m := paper.Open(paper.TermsOf("robots", "", 6))
	paper.PlayUntil(m, "final-1", cycle)
	finalists := finalistsOf(m)
	decide(t, m, adjust("e2", 1), about(machine.Disqualify, "e1"))
	paper.Expect(t, "the finalists", finalistsOf(m), finalists)
	paper.Expect(t, "they", finalists, "[e3 e4 e5 e6]")
}

func TestAFreePlaceInAFinalIsFilledAndGivenBackUntilItHasBegun(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", "", 5))
	paper.PlayUntil(m, "final-1", paper.Higher)
	decide(t, m, about(machine.Disqualify, "e5"))
	paper.Expect(t, "after a disqualification", finalistsOf(m), "[e1 e2 e3 e4]")
	back := m.Copy()
	decide(t, back, about(machine.Reinstate, "e5"))
	paper.Expect(t, "taken back at once", finalistsOf(back), "[e2 e3 e4 e5]")
	paper.PlayAll(m, paper.Higher)
	decide(t, m, about(machine.Reinstate, "e5"))
	paper.Expect(t, "taken back after the final", brief(m), "12 matches e4:1/120 e3:2/80 e2:3/40 e1:4/0 e5:5/80")
}

func TestAWalkoverHoldsOnceTheNextRoundHasBegun(t *testing.T) {
	m := paper.Open(listed(engine.Knockout, 4))
	decide(t, m, about(machine.Disqualify, "e1"))
	back := m.Copy()
	decide(t, back, about(machine.Reinstate, "e1"))
	paper.Expect(t, "taken back at once", len(paper.PlayAll(back, paper.Lower)), 3)
	paper.PlayAll(m, paper.Lower)
	decide(t, m, about(machine.Reinstate, "e1"))
	paper.Expect(t, "taken back after the final", brief(m), "2 matches e2:1/40 e4:2/20 e1:3/0 e3:3/0")
}

func TestAWithdrawnTeamKeepsWhatItHasEarned(t *testing.T) {
	m := paper.Open(listed(engine.RoundRobin, 4))
	paper.PlayUntil(m, "r3-p1", paper.Lower)
	decide(t, m, about(machine.Withdraw, "e1"))
	paper.PlayAll(m, paper.Lower)
	paper.Expect(t, "the standings", brief(m), "5 matches e2:1/60 e1:2/40 e3:3/20 e4:4/0")
	paper.Expect(t, "its status", m.Table(machine.Official).Standings[1].Status(), "withdrew")
}

func TestAReplacedProgramPlaysFromHereOnOrAgain(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", engine.RoundRobin, 4), paper.Higher)
	replace := machine.Decision{Kind: machine.Replace, Entrant: "e1", Bot: "builtin:best"}
	paper.Expect(t, "from here on", len(decide(t, m, replace).Drops), 0)
	replace.Rejudge = true
	paper.Expect(t, "again", len(decide(t, m, replace).Drops), 3)
	paper.PlayAll(m, paper.Lower)
	paper.Expect(t, "the standings", brief(m), "6 matches e1:1/60 e4:2/40 e3:3/20 e2:4/0")
}

func TestALateTeamCatchesUpOrTakesAFreePlace(t *testing.T) {
	heats := paper.TermsOf("diecut", "", 5)
	heats.HeatSize = 3
	for _, test := range []struct {
		terms   machine.Terms
		begun   bool
		matches int
		refusal string
	}{
		{paper.TermsOf("robots", engine.RoundRobin, 4), true, 10, ""},
		{paper.TermsOf("robots", engine.RoundRobin, 5), true, 15, ""},
		{paper.TermsOf("pacman", "", 2), true, 6, ""},
		{paper.TermsOf("robots", engine.Knockout, 3), false, 3, ""},
		{paper.TermsOf("robots", engine.Knockout, 3), true, 0, "has begun"},
		{paper.TermsOf("robots", engine.Knockout, 4), false, 0, "no bye"},
		{paper.TermsOf("robots", engine.Groups, 7), false, 15, ""},
		{paper.TermsOf("robots", engine.Groups, 8), false, 0, "every group"},
		{heats, false, 3, ""},
		{paper.TermsOf("diecut", "", 2), false, 1, ""},
		{paper.TermsOf("diecut", "", 16), false, 0, "every heat"},
	} {
		m := paper.Open(test.terms)
		if test.begun {
			paper.PlayAll(m, paper.Higher)
		}
		what := fmt.Sprint(test.terms.Format, " of ", len(test.terms.Teams))
		_, err := paper.Decide(m, machine.Decision{Kind: machine.Add, Entrant: "e99", Bot: "builtin:best"})
		if err != nil || test.refusal != "" {
			paper.Expect(t, fmt.Sprint(what, " refused with ", err), test.refusal != "" && strings.Contains(fmt.Sprint(err), test.refusal), true)
			continue
		}
		paper.PlayAll(m, paper.Higher)
		paper.Expect(t, what+", matches", m.Table(machine.Official).Matches(), test.matches)
		paper.Expect(t, what+", the winner", m.Table(machine.Official).Standings[0].Name, "e99")
	}
}

func TestAPlayOffOrdersLevelTeamsAndChangesNoPoints(t *testing.T) {
	playOff := machine.Decision{Kind: machine.PlayOff, Rank: 1}
	for _, test := range []struct {
		terms machine.Terms
		want  string
	}{
		{paper.TermsOf("robots", engine.RoundRobin, 3), "4 matches e3:1/20 e2:2/20 e1:3/20"},
		{paper.TermsOf("robots", engine.RoundRobin, 5), "20 matches e5:1/40 e4:2/40 e3:3/40 e2:4/40 e1:5/40"},
		{paper.TermsOf("pacman", "", 2), "6 matches e2:1/2 e1:2/2"},
	} {
		m := paper.Open(test.terms)
		if _, err := paper.Decide(m, playOff); err == nil {
			t.Error("a play-off was called before the end")
		}
		paper.PlayAll(m, paper.Level)
		decide(t, m, playOff)
		ticket, _ := paper.FirstPending(m)
		paper.Expect(t, "a secret map", ticket.Map.Secret, true)
		paper.PlayAll(m, paper.Higher)
		paper.Expect(t, "the standings", brief(m), test.want)
		if _, err := paper.Decide(m, playOff); err == nil {
			t.Error("a play-off was called where nobody is level")
		}
	}
}

func TestALevelPlayOffEndsInALotAndLapsesWhenOthersDrawLevel(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", engine.RoundRobin, 3), paper.Level)
	decide(t, m, adjust("e3", -1), machine.Decision{Kind: machine.PlayOff, Rank: 1})
	paper.PlayAll(m, paper.Level)
	table := m.Table(machine.Official)
	paper.Expect(t, "the second's rank", table.Standings[1].Rank, 2)
	paper.Expect(t, "the lot", fmt.Sprint(table.Cuts[0].By, table.Cuts[0].Teams), fmt.Sprint(machine.ByLots, []string{table.Standings[0].Name, table.Standings[1].Name}))
	said := fmt.Sprint(decide(t, m, adjust("e3", 1)).Effects)
	paper.Expect(t, said, strings.Contains(said, "play-off for rank 1 no longer decides"), true)
}

func TestAStageThatIsDrawnAgainLeavesOutWhoHasGoneOutSince(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", "", 6), paper.Higher)
	decide(t, m, about(machine.Disqualify, "e6"), void(matchOf(m, "e2", "e3")))
	paper.PlayAll(m, paper.Lower)
	paper.Expect(t, "the finalists", finalistsOf(m), "[e2 e3 e4 e5]")
	paper.Expect(t, "wrong draws", len(machine.WrongDraws(paper.TermsOf("robots", "", 6), m.Entries())), 0)
}

func TestAPlayOffTakesThePlaceOfALotBeforeAFinal(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", "", 5))
	paper.PlayUntil(m, "final-1", paper.Level)
	decide(t, m, machine.Decision{Kind: machine.PlayOff, Rank: 4})
	paper.PlayUntil(m, "final-1", paper.Lower)
	paper.Expect(t, "the finalists", finalistsOf(m), "[e1 e2 e3 e4]")
	paper.Expect(t, "the means", m.Table(machine.Official).Cuts[0].By, machine.ByPlayOff)
}

func TestDecisionsAreTakenTogetherOrNotAtAll(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", "", 4), paper.Higher)
	before := len(m.Entries())
	if _, err := paper.Decide(m, adjust("e1", 5), about(machine.Disqualify, "nobody")); err == nil || len(m.Entries()) != before {
		t.Errorf("got %v, and %d entries more", err, len(m.Entries())-before)
	}
	paper.Expect(t, "the standings", brief(m), "8 matches e4:1/120 e3:2/80 e2:3/40 e1:4/0")
}

func TestAStoppedCommandTakesEachDecisionOnce(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", "", 2))
	give := func(decisions ...machine.Decision) int {
		for i := range decisions {
			decisions[i].Reason = "late"
		}
		testkit.Must(m.Decide(machine.Request{Decisions: decisions, Repeatable: true}))
		return m.Table(machine.Official).Standings[1].Adjustment
	}
	paper.Expect(t, "two that are the same", give(adjust("e1", -1), adjust("e1", -1)), -2)
	paper.Expect(t, "again, with one more", give(adjust("e1", -1), adjust("e1", -1), adjust("e1", -5)), -7)
	testkit.Must(0, m.Done())
	paper.Expect(t, "after its end", give(adjust("e1", -5)), -12)
}

type fullDisk struct{ full bool }

func (d *fullDisk) Append([]*machine.Entry) error {
	if d.full {
		return errors.New("the disk is full")
	}
	return nil
}

func TestWhatCannotBeSavedDoesNotCount(t *testing.T) {
	disk := &fullDisk{}
	m := paper.Open(paper.TermsOf("robots", "", 2))
	testkit.Must(0, m.KeepIn(disk, 0))
	ticket, _ := paper.FirstPending(m)
	disk.full = true
	if _, err := m.Count(ticket, paper.OutcomeOf(ticket, paper.Higher)); err == nil || m.Table(machine.Official).Matches() != 0 {
		t.Errorf("got %v, and %s", err, brief(m))
	}
	disk.full = false
	paper.Expect(t, "played once there is room", len(paper.PlayAll(m, paper.Higher)), 3)
}

func TestAnAuditFindsADrawThatWasChanged(t *testing.T) {
	terms := paper.TermsOf("robots", "", 5)
	entries := paper.Played(terms, paper.Higher).Entries()
	paper.Expect(t, "as it was", len(machine.WrongDraws(terms, entries)), 0)
	final := slices.IndexFunc(entries, func(e *machine.Entry) bool { return e.Stage == 2 })
	entries[final].Draw.Contests[0].Matches[0].Seed++
	paper.Expect(t, "with another seed", fmt.Sprint(machine.WrongDraws(terms, entries)), fmt.Sprint([]int{final}))
}

func TestOnlyWhatTheHallMaySeeIsAPublicChange(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", engine.RoundRobin, 4))
	judge := func() {
		ticket, _ := paper.FirstPending(m)
		testkit.Must(m.Count(ticket, paper.OutcomeOf(ticket, paper.Higher)))
	}
	for _, step := range []struct {
		name     string
		act      func()
		isPublic bool
	}{
		{"a result with no show", judge, true},
		{"the start of the show", func() { testkit.Must(0, m.BeginShow()) }, true},
		{"a result judged ahead", judge, false},
		{"a match that comes on", func() { testkit.Must(0, m.MarkOpened("r1-p1")) }, false},
		{"a break", func() { testkit.Must(0, m.MarkBreak(true)) }, false},
		{"a result that is shown", func() { testkit.Must(0, m.MarkShown("r1-p1")) }, true},
		{"a decision", func() { decide(t, m, adjust("e1", 5)) }, true},
	} {
		changed, changedInPublic := m.Changed(), m.ChangedInPublic()
		step.act()
		paper.Expect(t, step.name+" is a change", isClosed(changed), true)
		paper.Expect(t, step.name+" is a public one", isClosed(changedInPublic), step.isPublic)
	}
}

func isClosed(signal <-chan struct{}) bool {
	select {
	case <-signal:
		return true
	default:
		return false
	}
}

func TestAWithdrawalInAGroupCountsWalkoversAndMovesNobodyInAnother(t *testing.T) {
	m := paper.Open(listed(engine.Groups, 8))
	ticket, _ := paper.FirstPending(m)
	testkit.Must(m.Count(ticket, paper.OutcomeOf(ticket, paper.Lower)))
	said := fmt.Sprint(decide(t, m, about(machine.Withdraw, "e1")).Effects)
	groups := m.Table(machine.Official).Groups
	walkovers := 0
	for _, row := range groups[0] {
		walkovers += row.Walkovers
	}
	paper.Expect(t, "walkovers", walkovers, 2)
	for _, row := range groups[1] {
		paper.Expect(t, said+" names "+row.Name, strings.Contains(said, row.Name), false)
	}
}

func TestAScoreAgainstATeamThatLeavesStands(t *testing.T) {
	for stopBefore, want := range map[string]string{"r2-p1": "[2 2 3]", "": "[3 3 3]"} {
		m := paper.Open(listed(engine.RoundRobin, 4))
		paper.PlayUntil(m, stopBefore, paper.Level)
		decide(t, m, about(machine.Withdraw, "e1"))
		paper.PlayAll(m, paper.Level)
		var scores []int
		for _, row := range m.Table(machine.Official).Standings {
			if !row.Withdrawn {
				scores = append(scores, row.Figures[engine.ScoreFigure])
			}
		}
		slices.Sort(scores)
		paper.Expect(t, "the others' scores when it leaves before "+stopBefore, fmt.Sprint(scores), want)
	}
}

func TestTheHallCountsAWalkoverAtTheEndOfItsRound(t *testing.T) {
	m := paper.Open(listed(engine.RoundRobin, 4))
	testkit.Must(0, m.BeginShow())
	decide(t, m, about(machine.Withdraw, "e1"))
	for round, id := range paper.PlayAll(m, paper.Lower) {
		counted := 0
		for _, row := range m.Table(machine.Hall).Standings {
			counted += row.Walkovers
		}
		paper.Expect(t, "walkovers before "+id, counted, round)
		testkit.Must(0, m.MarkShown(id))
	}
}

func TestATeamThatLeavesItsPlaceEmptyRanksBehindThoseWhoPlayed(t *testing.T) {
	heats := paper.TermsOf("diecut", engine.Heats, 8)
	heats.HeatSize = 4
	heats.Listed = true
	// Each has mismatches, so that a team with no answer would seem the best.
	worseWithNumber := func(key string, _ machine.Ticket) int { return -paper.Number(key) }
	for _, c := range []struct {
		terms  machine.Terms
		before string
		rank   int
	}{{heats, "final-1", 4}, {heats, "heat-1", 8}, {listed(engine.League, 6), "final-1", 4}} {
		m := paper.Open(c.terms)
		paper.PlayUntil(m, c.before, worseWithNumber)
		testkit.Must(0, m.MarkOpened(c.before))
		decide(t, m, about(machine.Withdraw, "e1"))
		paper.PlayAll(m, worseWithNumber)
		for _, row := range m.Table(machine.Official).Standings {
			if row.Withdrawn {
				paper.Expect(t, fmt.Sprint(c.terms.Format, " before ", c.before), row.Rank, c.rank)
			}
		}
	}
}

func TestAPreviewNamesNoRanksBeforeTheyMeanAnything(t *testing.T) {
	for _, format := range []engine.Format{engine.Knockout, engine.RoundRobin, engine.Groups} {
		m := paper.Open(paper.TermsOf("tiles", format, 8))
		testkit.Must(0, m.BeginShow())
		paper.PlayAll(m, paper.Higher)
		first := m.Table(machine.Hall).Fixtures[0]
		testkit.Must(0, m.MarkShown(first.ID))
		effects := fmt.Sprint(decide(t, m, about(machine.Withdraw, first.Seats[0])).Effects)
		if strings.Contains(effects, "Ranks change") || !strings.Contains(effects, "walkover") {
			t.Errorf("%s: %s", format, effects)
		}
	}
}

func TestAPreviewSaysThatAPlaceStaysInItsHeatOrGroup(t *testing.T) {
	heats := paper.TermsOf("diecut", engine.Heats, 8)
	heats.HeatSize = 4
	for want, terms := range map[string]machine.Terms{"its own heat": heats, "its own group": paper.TermsOf("robots", engine.Groups, 8)} {
		m := paper.Open(terms)
		testkit.Must(0, m.BeginShow())
		paper.PlayAll(m, paper.Higher)
		for m.Table(machine.Hall).Stages == 1 {
			testkit.Must(0, m.MarkShown(m.Table(machine.Hall).Next().ID))
		}
		effects := fmt.Sprint(decide(t, m, about(machine.Withdraw, "e8")).Effects)
		if !strings.Contains(effects, want) {
			t.Errorf("it says %s", effects)
		}
	}
}
