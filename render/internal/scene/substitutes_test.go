package scene

import (
	"slices"
	"testing"

	"gridarena/engine/tournament"
)

func TestABracketSaysWhoStandsInForATeamThatWithdrew(t *testing.T) {
	for name, c := range map[string]struct {
		pairing tournament.Pairing
		want    []string
	}{
		"a substitute":      {tournament.Pairing{Names: [2]string{"A", "C"}}, []string{"B has withdrawn, and C takes its place."}},
		"after its round":   {tournament.Pairing{Names: [2]string{"A", "C"}, Done: true}, nil},
		"it left too late":  {tournament.Pairing{Names: [2]string{"A", "B"}}, nil},
		"its place is left": {tournament.Pairing{Names: [2]string{"A", ""}}, nil},
	} {
		table := &tournament.Table{
			Groups:  [][]tournament.Row{{{Name: "A"}, {Name: "B", Withdrawn: true}, {Name: "C"}}},
			Through: 2,
			Bracket: [][]tournament.Pairing{{c.pairing}},
		}
		for _, kind := range []tournament.ItemKind{tournament.DrawItem, tournament.StandingsItem} {
			item := tournament.Item{Line: tournament.Line{Kind: kind}, Table: table, Before: table}
			if got := bestOfThree.Of(item).Notes; !slices.Equal(got, c.want) {
				t.Errorf("%s, %s: got %q, want %q", name, kind, got, c.want)
			}
		}
	}
}

func TestAGroupThatIsOverSaysWhoStandsInBeforeTheBracketIsKnown(t *testing.T) {
	for openGroup, want := range map[int][]string{1: nil, 2: {"B has withdrawn, and C takes its place."}} {
		table := &tournament.Table{
			Groups:   [][]tournament.Row{{{Name: "A"}, {Name: "B", Withdrawn: true}, {Name: "C"}}},
			Through:  2,
			Fixtures: []tournament.Fixture{{Round: tournament.Round{Kind: tournament.GroupRound, Group: openGroup}}},
		}
		if got := bestOfThree.substitutions(table); !slices.Equal(got, want) {
			t.Errorf("with group %d open: got %q", openGroup, got)
		}
	}
}
