package tournament

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"gridarena/engine/testkit"
)

func TestALateOrRenamedTeamTakesItsRowOfTheRoster(t *testing.T) {
	s := newSite(t, tinyRobots+"roster = 'teams.csv'\n"+listOf(2, "builtin:random"))
	write(s.home, "teams.csv", "team,school,members\ne2,Kept,\nĐến Muộn,North,An\nHổ Vằn,South,Bình\nSao Mai,East,Chi\n")
	s.run(Entry{Kind: Rename, Entrant: "e1", Name: "Hổ Vằn"})
	testkit.Must(0, os.Remove(filepath.Join(s.home, "teams.csv")))

	event, dir, err := Find(s.dir)
	opened := testkit.Must(Open(testkit.Must(event, err), dir))
	defer opened.Close()
	late := opened.RosterRow("den_muon").Name
	testkit.Must(0, opened.Take(
		Entry{Kind: Add, Entrant: late, Bot: "builtin:random", Reason: "a test"},
		Entry{Kind: Rename, Entrant: "e2", Name: "Sao Mai", Reason: "a test"}))
	var got []string
	for _, team := range opened.Details().Teams {
		got = append(got, team.Name+"/"+team.School+"/"+team.Members)
	}
	if want := []string{"Hổ Vằn/South/Bình", "Sao Mai/Kept/Chi", "Đến Muộn/North/An"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
