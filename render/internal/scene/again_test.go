package scene

import (
	"slices"
	"testing"

	"gridarena/engine/tournament"
)

func again(f tournament.Fixture, seats ...string) tournament.Fixture {
	f.Again = true
	f.Seats = seats
	if f.Played != nil {
		f.Played.Replay = "second take"
	}
	return f
}

func TestAMatchThatIsJudgedAgainIsMarkedWhereverItIsShown(t *testing.T) {
	legs := []tournament.Fixture{again(leagueLeg(0), "A", "B")}
	for _, kind := range []tournament.ItemKind{tournament.VersusItem, tournament.MatchItem, tournament.HighlightsItem} {
		if got := bestOfThree.Of(itemOf(kind, legs, legs...)).Heading; got != "Judged again · Round 1" {
			t.Errorf("%s is headed %q", kind, got)
		}
	}
	for _, kind := range []tournament.ItemKind{tournament.WallItem, tournament.ResultsItem} {
		if got := bestOfThree.Of(itemOf(kind, legs, legs...)).Matches[0].Label; got != "Judged again" {
			t.Errorf("%s labels it %q", kind, got)
		}
	}
}

func TestStandingsSayWhatJudgingAgainHasDoneToThem(t *testing.T) {
	type legs = []tournament.Fixture
	first, second := legs{leagueLeg(1, 9, 4)}, legs{again(leagueLeg(1, 4, 9), "A", "B")}
	ofOneTeam := legs{again(leagueLeg(1), "A", "B"), again(leagueLeg(2), "C", "A")}
	for _, c := range []struct {
		before, after legs
		want          []string
	}{
		{first, ofOneTeam, []string{"To be judged again, and not counted for now: 2 matches of A"}},
		{first, second, []string{"Judged again, and now counted: A – B"}},
		{second, second, nil},
		{nil, first, nil},
	} {
		item := itemOf(tournament.StandingsItem, c.after)
		item.Before.Fixtures = c.before
		if got := bestOfThree.Of(item).Notes; !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
