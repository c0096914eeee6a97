package event

import (
	"slices"
	"testing"

	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/words"
)

func TestTheRecordWordsADecision(t *testing.T) {
	for want, decision := range map[string]tournament.Entry{
		"The result of a match was voided":                   {Kind: tournament.Void, Match: "r2-p1"},
		"The points of A were changed by -5":                 {Kind: tournament.Adjust, Entrant: "A", Points: -5},
		"A got a new program, for all its matches · new.cpp": {Kind: tournament.Replace, Entrant: "A", Bot: "../bots/new.cpp", Rejudge: true},
		"A · Picture: None":                                  setting("A", tournament.PictureDetail, ""),
		"Prizes: Cup · Medal":                                setting("", tournament.PrizesDetail, "Cup\nMedal"),
		"A was kept in the sandbox":                          setting("A", tournament.UnconfinedDetail, "false"),
	} {
		if got := inWords(words.English, decision, nil); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheRecordSaysWhatATeamWasCalled(t *testing.T) {
	o := newOrganiser(t)
	event := o.screen().Event
	testkit.Check(t, event.Take(tournament.Entry{Kind: tournament.Rename, Entrant: "A", Name: "Antt", Reason: "a test"}))
	testkit.Check(t, event.Take(tournament.Entry{Kind: tournament.Rename, Entrant: "Antt", Name: "Ant", Reason: "a test"}))
	e := o.screen()
	e.console.record = event.Record()
	e.console.renamings = event.Renamings()
	got := []string{e.recordLine(words.English, 0), e.recordLine(words.English, 1)}
	if want := []string{"A was renamed Antt", "Antt was renamed Ant"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestATeamHasItsGroupsRankUntilTheKnockout(t *testing.T) {
	table := &tournament.Table{
		Groups:    [][]tournament.Row{{}, {{Name: "A", Rank: 2}}},
		Standings: []tournament.Row{{Name: "A", Rank: 3}},
	}
	if row, group := rowOf("A", table); row.Rank != 2 || group != 2 {
		t.Errorf("it has rank %d in group %d", row.Rank, group)
	}
	table.Bracket = [][]tournament.Pairing{{}}
	if row, group := rowOf("A", table); row.Rank != 3 || group != 0 {
		t.Errorf("in the knockout it has rank %d in group %d", row.Rank, group)
	}
}
