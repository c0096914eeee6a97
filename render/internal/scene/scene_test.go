package scene

import (
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/words"
)

func TestACardTellsOnlyOfTheTiesThatWereJustBroken(t *testing.T) {
	earlier := tournament.Pairing{Names: [2]string{"A", "B"}, Winner: "A", Decision: tournament.TieBreak}
	latest := tournament.Pairing{Names: [2]string{"C", "D"}, Winner: "D", Decision: tournament.Lots}
	before := &tournament.Table{TieBreaks: []tournament.Pairing{earlier}}
	after := &tournament.Table{TieBreaks: []tournament.Pairing{latest, earlier}}
	if got := tieBreaks(words.English, before, after); !slices.Equal(got, []string{"C and D were level. D wins by lot."}) {
		t.Errorf("got %q", got)
	}
}

func TestTheLinePassesOverATeamThatIsOut(t *testing.T) {
	rows := []tournament.Row{{}, {Withdrawn: true}, {}, {}}
	for through, want := range map[int]int{1: 1, 2: 3, 3: 0, 4: 0} {
		if got := lineUnder(rows, through); got != want {
			t.Errorf("with %d going on, it lies under %d rows, not %d", through, got, want)
		}
	}
}

func leg(id string, seats []string, scores ...int) tournament.Fixture {
	f := tournament.Fixture{ID: id, Contest: "k1-p1", Seats: seats, Round: tournament.Round{Kind: tournament.KnockoutRound, Number: 2}}
	if scores == nil {
		return f
	}
	f.Played = &tournament.Entry{Result: &engine.Result{}}
	for _, standing := range engine.RankByScore(scores) {
		f.Played.Result.Players = append(f.Played.Result.Players, engine.PlayerResult{Standing: standing})
	}
	return f
}

func TestVersusSaysWhatIsAtStakeAndNotHowItEnds(t *testing.T) {
	table := &tournament.Table{Fixtures: []tournament.Fixture{leg("m1", []string{"A", "B"}, 9, 4), leg("m2", []string{"B", "A"})}}
	item := tournament.Item{Line: tournament.Line{Count: 1}, Table: table, Fixtures: []tournament.Fixture{leg("m2", []string{"B", "A"}, 7, 1)}}
	for _, kind := range []tournament.ItemKind{tournament.VersusItem, tournament.MatchItem, tournament.HighlightsItem} {
		item.Kind = kind
		s := Event{}.Of(item)
		if seat := s.Matches[0].Seats[0]; s.Tally != "0 – 1" || s.Stake != "The winner is through: Final" || seat.Score+seat.Rank != 0 {
			t.Errorf("%s has %q, %q and %+v", kind, s.Tally, s.Stake, seat)
		}
	}
	summed := Event{Game: engine.Info{Event: engine.EventRules{Summed: true}}}
	if got := summed.Of(item); got.Tally != "4 – 9" || got.Lead != "A led 9 – 4" {
		t.Errorf("the sums are %q, in words %q", got.Tally, got.Lead)
	}
}

func TestARaceRanksAsTheStandingsDo(t *testing.T) {
	pacman, err := games.Find("pacman")
	if err != nil {
		t.Fatal(err)
	}
	going := func(score int) Seat { return Seat{Standing: engine.Standing{Score: score}} }
	ended := func(score, cleared, ticks int) Seat {
		return Seat{Standing: engine.Standing{Score: score, Figures: engine.Figures{"cleared": cleared, "ticks": ticks}}}
	}
	item := tournament.Item{Table: &tournament.Table{}}
	item.Kind = tournament.WallItem
	item.Round.Kind = tournament.TrialRound
	race := Event{Game: pacman.Info()}.Of(item)
	for _, c := range []struct {
		name string
		runs []Seat
		want []RacePlace
	}{
		{"the higher score leads", []Seat{going(10), going(20)}, []RacePlace{{2, 1}, {1, 0}}},
		{"level runs share a rank", []Seat{going(10), going(10)}, []RacePlace{{1, 0}, {1, 1}}},
		{"a cleared maze beats any score", []Seat{ended(9000, 0, 480), ended(2000, 1, 300)}, []RacePlace{{2, 1}, {1, 0}}},
		{"fewer ticks break a tie", []Seat{ended(2000, 1, 400), ended(2000, 1, 300)}, []RacePlace{{2, 1}, {1, 0}}},
	} {
		if got := race.RacePlaces(c.runs); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestAPairingOfSeveralMatchesIsWonOnlyByAllOfThem(t *testing.T) {
	event := Event{Game: engine.Info{Event: engine.EventRules{Matches: 2, Summed: true}}}
	first, second := leg("m1", []string{"A", "B"}, 9, 4), leg("m2", []string{"B", "A"}, 7, 1)
	first.Leg, second.Leg = 1, 2
	table := &tournament.Table{Fixtures: []tournament.Fixture{first, second}}
	if got := event.stake(first, table); got != "Total score of 2 matches. The winner is through: Final" {
		t.Errorf("at stake is %q", got)
	}
	results := event.Of(tournament.Item{Line: tournament.Line{Kind: tournament.ResultsItem}, Table: table, Fixtures: table.Fixtures})
	if got := results.Matches; got[0].Verdict != "" || got[1].Verdict != "Overall 11 – 10: B wins" {
		t.Errorf("the results say %+v", got)
	}
}

func TestNeitherAPreviewNorABreakTellsTheDraw(t *testing.T) {
	table := &tournament.Table{Bracket: [][]tournament.Pairing{{{Names: [2]string{"A", "B"}}}}}
	draw := tournament.Item{Line: tournament.Line{Kind: tournament.DrawItem}, Table: table}
	if (Event{}).Of(draw).After.Bracket == nil {
		t.Error("the draw itself is empty")
	}
	for _, s := range []*Scene{Event{}.Preview(draw), Event{}.Break(draw)} {
		if s.After.Bracket != nil || s.After.Rankings != nil {
			t.Errorf("scene %d has %+v", s.Kind, s.After)
		}
	}
}

func TestRowsThatOnlyLookLevelAreExplained(t *testing.T) {
	for _, c := range []struct {
		name   string
		second tournament.Row
		veiled int
		want   bool
	}{
		{"parted by another figure", tournament.Row{Rank: 2, Points: 50}, 0, true},
		{"level", tournament.Row{Rank: 1, Points: 50}, 0, false},
		{"parted by points", tournament.Row{Rank: 2, Points: 40}, 0, false},
		{"veiled", tournament.Row{Rank: 2, Points: 50}, 1, false},
	} {
		s := Standings{Rows: []tournament.Row{{Rank: 1, Points: 50}, c.second}}
		if got := s.hidesATieBreak(c.veiled); got != c.want {
			t.Errorf("%s: got %t", c.name, got)
		}
	}
}

func TestAnAwardIsHeadedByItsRank(t *testing.T) {
	event := Event{Details: tournament.Details{Prizes: []string{"5 million", "second PRIZE", ""}}}
	event.Game.Event.Order = []engine.Criterion{{}}
	for rank, want := range map[int]string{1: "Champion/5 million", 2: "second PRIZE/", 3: "Third prize/"} {
		s := event.Of(tournament.Item{Line: tournament.Line{Kind: tournament.AwardItem, Rank: rank}, Table: &tournament.Table{}})
		if got := s.Heading + "/" + s.Reward; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestStandingsInTheMiddleOfAPairingSaySo(t *testing.T) {
	event := Event{Game: engine.Info{Event: engine.EventRules{Matches: 3}}}
	table := &tournament.Table{Fixtures: []tournament.Fixture{leg("m1", []string{"A", "B"}, 9, 4), leg("m2", []string{"B", "A"})}}
	if got := event.openPairing(table); !slices.Equal(got, []string{"B and A stand at 0 – 1. A pairing counts once it is over."}) {
		t.Errorf("got %q", got)
	}
	table.Fixtures = table.Fixtures[1:]
	if got := event.openPairing(table); got != nil {
		t.Errorf("before it has begun: %q", got)
	}
}

func TestTheLineUnderAHeatShowsWhoIsInTheFinalOnceThatIsDrawn(t *testing.T) {
	heat := tournament.Round{Kind: tournament.HeatRound, Number: 1}
	rows := []tournament.Row{{Name: "A"}, {Name: "B", Withdrawn: true}, {Name: "C"}, {Name: "D"}}
	table := &tournament.Table{Fixtures: []tournament.Fixture{
		{Round: heat, Seats: []string{"A", "B", "C", "D"}},
		{Round: tournament.Round{Kind: tournament.HeatRound, Number: 2}, Seats: []string{"E", "F"}},
	}}
	if got := dividerOf(rows, 2, lineUpAfter(heat, table)); got != 3 {
		t.Errorf("while the final is open, it lies under %d rows", got)
	}
	table.Fixtures = append(table.Fixtures, tournament.Fixture{Round: tournament.Round{Kind: tournament.FinalRound}, Seats: []string{"A", "E"}})
	if got := dividerOf(rows, 2, lineUpAfter(heat, table)); got != 1 {
		t.Errorf("with the place of B left empty, it lies under %d rows", got)
	}
}

func TestABracketThatTheGroupsFilledIsNoDraw(t *testing.T) {
	line := tournament.Line{Kind: tournament.DrawItem, Round: tournament.Round{Kind: tournament.KnockoutRound}}
	for format, want := range map[engine.Format]string{engine.Groups: "Bracket", engine.Knockout: "The draw"} {
		if got := (Event{Format: format}).Of(tournament.Item{Line: line, Table: &tournament.Table{}}).Heading; got != want {
			t.Errorf("%s: got %q, want %q", format, got, want)
		}
	}
}

func TestAnAwardNamesItsRankOnce(t *testing.T) {
	for typed, want := range map[string]string{
		"Second prize: phone":     "Second prize/phone",
		"2nd place - a phone":     "2nd place/a phone",
		"GIẢI NHÌ 3 triệu đồng":   "GIẢI NHÌ/3 triệu đồng",
		"Giai nhi toan quoc: cup": "Giai nhi toan quoc/cup",
		"Khuyến khích":            "Khuyến khích/",
		"A phone (second prize)":  "A phone (second prize)/",
		"Championship shirt":      "Second prize/Championship shirt",
		"Voucher: 50 euros":       "Second prize/Voucher: 50 euros",
	} {
		heading, reward := Event{Details: tournament.Details{Prizes: []string{"", typed}}}.award(2)
		if got := heading + "/" + reward; got != want {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}

func trialsEvent(t *testing.T) Event {
	pacman, err := games.Find("pacman")
	if err != nil {
		t.Fatal(err)
	}
	return Event{Game: pacman.Info(), Format: engine.Trials}
}

func TestFinalStandingsNameEveryLotButAVeiledOne(t *testing.T) {
	first, third := problem.Verbatim("A and B by lot"), problem.Verbatim("C and D by lot")
	table := &tournament.Table{
		Finished:  true,
		Standings: []tournament.Row{{Name: "A", Rank: 1, Points: 9}, {Name: "B", Rank: 2, Points: 9}, {Name: "C", Rank: 3}, {Name: "D", Rank: 4}},
		Cuts:      []*problem.Problem{first, third},
		Deciders:  []tournament.Decider{{Teams: []string{"A", "B"}, ByLot: true, Says: first}, {Teams: []string{"C", "D"}, ByLot: true, Says: third}},
	}
	for veiled, want := range map[int][]string{0: {"A and B by lot", "C and D by lot"}, 1: {"C and D by lot"}, 3: nil} {
		for _, before := range []*tournament.Table{{}, table} {
			item := tournament.Item{Line: tournament.Line{Kind: tournament.StandingsItem}, Table: table, Before: before, Veiled: veiled}
			if got := trialsEvent(t).Of(item).Notes; !slices.Equal(got, want) {
				t.Errorf("with %d veiled it notes %q", veiled, got)
			}
		}
	}
}

func TestARunOfAPlayOffHasTheScoreToBeatAndNoVeiledRank(t *testing.T) {
	runs := []tournament.Fixture{leg("m1", []string{"A"}, 1630), leg("m2", []string{"B"}, 900), leg("m3", []string{"C"})}
	for i := range runs {
		runs[i].Round = tournament.Round{Kind: tournament.PlayOffRound, Number: 1}
	}
	table := &tournament.Table{Fixtures: runs, Standings: []tournament.Row{{Name: "C", Rank: 1, Played: 2}}}
	s := trialsEvent(t).Of(tournament.Item{Line: tournament.Line{Kind: tournament.VersusItem, Count: 1}, Table: table, Fixtures: runs[2:], Veiled: 3})
	if fact := s.Matches[0].Seats[0].Fact; s.Lead != "To beat: 1630 points" || fact != "" {
		t.Errorf("it has %q and %q", s.Lead, fact)
	}
}

func TestTheLineInTrialsSaysWhatQualifies(t *testing.T) {
	if got := trialsEvent(t).wholeRanking(&tournament.Table{}).Onward; got != "Qualified: cleared a maze" {
		t.Errorf("got %q", got)
	}
}

func TestThePodiumNamesNoPrizeThatWasNotSet(t *testing.T) {
	for _, c := range []struct{ set, want []string }{
		{nil, []string{"Champion", "Second prize", "Third prize"}},
		{[]string{"Laptop", "Phone"}, []string{"Laptop", "Phone"}},
		{[]string{"Laptop", "", ""}, []string{"Laptop"}},
		{[]string{"A", "B", "C", "D"}, []string{"A", "B", "C"}},
	} {
		event := trialsEvent(t)
		event.Details.Prizes = c.set
		if got := event.Of(tournament.Item{Line: tournament.Line{Kind: tournament.PodiumItem}, Table: &tournament.Table{}}).Prizes; !slices.Equal(got, c.want) {
			t.Errorf("%q gives %q", c.set, got)
		}
	}
}

func TestABreakHasTheNotesOfTheStandings(t *testing.T) {
	dropped := leg("m2", []string{"A", "C"})
	dropped.Again = true
	want := []string{"To be judged again, and not counted for now: A – C"}
	for _, fixtures := range [][]tournament.Fixture{{dropped}, {leg("m1", []string{"A", "B"}, 9, 4), dropped}} {
		item := tournament.Item{Table: &tournament.Table{Fixtures: fixtures}}
		if got := trialsEvent(t).Break(item).Notes; !slices.Equal(got, want) {
			t.Errorf("got %q", got)
		}
	}
}

func TestNoLineIsDrawnBeforeAResult(t *testing.T) {
	heat := tournament.Round{Kind: tournament.HeatRound, Number: 1}
	event := trialsEvent(t)
	event.Format = engine.League
	for played, scores := range [][]int{nil, {9, 4}} {
		rows := []tournament.Row{{Name: "A", Played: played}, {Name: "B", Played: played}}
		match := leg("m1", []string{"A", "B"}, scores...)
		match.Round = heat
		table := &tournament.Table{
			Fixtures: []tournament.Fixture{match}, Standings: rows, Through: 1,
			Groups: [][]tournament.Row{rows}, Heats: []tournament.Heat{{Round: heat, Rows: rows, Through: 1}},
		}
		for _, round := range []tournament.Round{heat, {Kind: tournament.GroupRound}, {Kind: tournament.LeagueRound}} {
			if got := event.standings(table, round).Rankings[0].Line; got != played {
				t.Errorf("%s with %d played has its line under %d rows", round.Kind, played, got)
			}
		}
	}
}

func TestATeamThatClearedAMazeStaysAboveTheLineWhenItWithdraws(t *testing.T) {
	cleared := engine.Figures{"cleared": 1}
	rows := []tournament.Row{{Figures: cleared}, {Figures: cleared, Withdrawn: true}, {}, {Figures: cleared, Disqualified: true}}
	if got := trialsEvent(t).wholeRanking(&tournament.Table{Standings: rows}).Line; got != 2 {
		t.Errorf("it lies under %d rows", got)
	}
}

func TestATieNamesThePrizesThatItSkips(t *testing.T) {
	event := Event{Details: tournament.Details{Prizes: []string{"A laptop", "A keyboard", ""}}}
	for want, ranks := range map[string][]int{
		"With no play-off, nobody gets “A keyboard”.":                {1, 1, 3, 4},
		"With no play-off, nobody gets “A keyboard”, “Third prize”.": {1, 1, 1, 1},
		"": {1, 2, 3, 3},
	} {
		table := &tournament.Table{}
		for _, rank := range ranks {
			table.Standings = append(table.Standings, tournament.Row{Rank: rank})
		}
		if got := event.SkippedPrizes(tournament.Item{Table: table, Veiled: 3}); got != want {
			t.Errorf("%v: got %q", ranks, got)
		}
	}
}
