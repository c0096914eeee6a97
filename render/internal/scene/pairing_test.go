package scene

import (
	"testing"

	"gridarena/engine"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
)

var bestOfThree = Event{
	Game:    engine.Info{Event: engine.EventRules{Matches: 3, Order: []engine.Criterion{{}}}},
	Details: tournament.Details{Teams: []tournament.Team{{Name: "B", Kit: teamcolour.Kit{Outfit: teamcolour.Default(1)}}}},
}

// leagueLeg is a match of A and B in a round robin.
func leagueLeg(number int, scores ...int) tournament.Fixture {
	f := leg(string(rune('0'+number)), []string{"A", "B"}, scores...)
	f.Round = tournament.Round{Kind: tournament.LeagueRound, Number: 1}
	f.Leg = number
	return f
}

func itemOf(kind tournament.ItemKind, table []tournament.Fixture, own ...tournament.Fixture) tournament.Item {
	line := tournament.Line{Kind: kind, Count: len(own), Round: table[0].Round}
	return tournament.Item{Line: line, Table: &tournament.Table{Fixtures: table}, Before: &tournament.Table{}, Fixtures: own}
}

func TestAMatchIsNamedByItsPlaceInThePairing(t *testing.T) {
	for number, want := range map[int]string{0: "Round 1", 2: "Round 1 · Match 2 of 3", 4: "Round 1 · Extra match 1"} {
		f := leagueLeg(number)
		if got := bestOfThree.Of(itemOf(tournament.VersusItem, []tournament.Fixture{f}, f)).Heading; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheMatchThatCompletesAPairingTellsWhoWonIt(t *testing.T) {
	type legs = []tournament.Fixture
	won, lost := leagueLeg(1, 9, 4), leagueLeg(2, 3, 9)
	beforeTheLast := legs{won, lost, leagueLeg(3)}
	unseen := legs{leagueLeg(1), leagueLeg(2), leagueLeg(3)}
	for name, c := range map[string]struct {
		item tournament.Item
		want string
	}{
		"the last":         {itemOf(tournament.MatchItem, beforeTheLast, leagueLeg(3, 2, 9)), "Overall 2 – 1: B wins"},
		"a drawn last":     {itemOf(tournament.HighlightsItem, beforeTheLast, leagueLeg(3, 9, 9)), "Overall 1 – 1: level"},
		"its line-up":      {itemOf(tournament.VersusItem, beforeTheLast, leagueLeg(3, 2, 9)), ""},
		"one being played": {itemOf(tournament.MatchItem, beforeTheLast, leagueLeg(3)), ""},
		"an earlier one":   {itemOf(tournament.MatchItem, unseen, won), ""},
		"a wall":           {itemOf(tournament.WallItem, unseen, won, lost, leagueLeg(3, 9, 1)), "Overall 2 – 1: A wins"},
		"a voided first":   {itemOf(tournament.MatchItem, legs{leagueLeg(1), lost, leagueLeg(3, 2, 9)}, won), "Overall 2 – 1: B wins"},
		"a walkover":       {itemOf(tournament.MatchItem, legs{leagueLeg(1)}, won), ""},
	} {
		got := ""
		for _, m := range bestOfThree.Of(c.item).Matches {
			got += m.Verdict
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestATeamChangesColourOnlyForABoardAndTheHallIsTold(t *testing.T) {
	event := bestOfThree
	kits := teamcolour.Kits([]string{"red", "red"})
	event.Details.Teams = []tournament.Team{{Name: "A", Kit: kits[0]}, {Name: "B", Kit: kits[1]}}
	legs := []tournament.Fixture{leagueLeg(0)}
	for kind, changes := range map[tournament.ItemKind]bool{tournament.VersusItem: true, tournament.WallItem: true, tournament.ResultsItem: false} {
		m := event.Of(itemOf(kind, legs, legs...)).Matches[0]
		hasChanged := m.Seats[1].Outfit != kits[1].Outfit
		isTold := m.Seats[1].InSecondColour && m.Label == "Second colour: B"
		if hasChanged != changes || isTold != changes || m.Seats[0].InSecondColour {
			t.Errorf("%s has %+v", kind, m)
		}
	}
}

func TestAPreviewNeverPassesOldStandingsOffAsTheNext(t *testing.T) {
	legs := []tournament.Fixture{leagueLeg(1)}
	inMatch := itemOf(tournament.StandingsItem, legs, legs...)
	inMatch.Count = 0
	unwatched := itemOf(tournament.StandingsItem, legs)
	unwatched.Count = 6
	for _, item := range []tournament.Item{inMatch, unwatched} {
		if s := bestOfThree.Preview(item); s.Kind != Withheld || s.After.Rankings != nil {
			t.Errorf("it is %+v", s)
		}
	}
	if s := bestOfThree.Preview(itemOf(tournament.StandingsItem, legs)); s.Kind != Rankings {
		t.Errorf("with every result seen, it is of kind %d", s.Kind)
	}
}
