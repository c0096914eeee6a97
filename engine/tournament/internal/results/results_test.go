package results

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func resultsOf(m *machine.Machine, prizes ...string) Results {
	event := Event{Game: testkit.Must(games.Find("robots")).Info(), Prizes: prizes, Decisions: m.Decisions()}
	return Of(event, m.Table(machine.Official))
}

func roundRobin() *machine.Machine {
	return paper.Played(paper.TermsOf("robots", engine.RoundRobin, 3), paper.Lower)
}

func TestTheStandingsSheetHasARowForEachTeam(t *testing.T) {
	m := roundRobin()
	testkit.Must(paper.Decide(m,
		machine.Decision{Kind: machine.Withdraw, Entrant: "e3"},
		machine.Decision{Kind: machine.Set, Entrant: "e1", Detail: machine.Members, Value: "An, Bình"},
		machine.Decision{Kind: machine.Rename, Entrant: "e1", Name: "Ant"},
		machine.Decision{Kind: machine.Rename, Entrant: "e2", Name: "=1+1"},
		machine.Decision{Kind: machine.Rename, Entrant: "e3", Name: "Cat"}))
	want := "\ufeffrank,name,points,played,wins,draws,losses,score,status,pairings,school,members,prize\r\n" +
		"1,Ant,40,2,2,0,0,1998,,2,,\"An, Bình\",Gold\r\n" +
		"2,'=1+1,20,2,1,0,1,1996,,2,,,\r\n" +
		"3,Cat,0,2,0,0,2,1994,withdrew,2,,,\r\n"
	paper.Expect(t, "the sheet", string(resultsOf(m, "Gold").standingsSheet()), want)
}

func TestATextStaysTextInASpreadsheet(t *testing.T) {
	for text, want := range map[string]string{
		"Rồng Lửa": "Rồng Lửa",
		"R2D2":     "R2D2",
		"=A1":      "'=A1",
		"＝A1":      "'＝A1",
		"@sum":     "'@sum",
		"007":      "'007",
		"1/2":      "'1/2",
		"TRUE":     "'TRUE",
		"a;=A1":    "a;'=A1",
	} {
		paper.Expect(t, text, Cell(text), want)
	}
}

func TestAPrizeGoesByRankOnceTheEventIsOver(t *testing.T) {
	for _, c := range []struct {
		name     string
		finished bool
		row      machine.Row
		want     string
	}{
		{"the runner-up", true, machine.Row{Rank: 2}, "Silver"},
		{"past the last prize", true, machine.Row{Rank: 3}, ""},
		{"withdrawn", true, machine.Row{Rank: 1, Withdrawn: true}, "Gold"},
		{"disqualified", true, machine.Row{Rank: 2, Disqualified: true}, ""},
		{"not over", false, machine.Row{Rank: 1}, ""},
	} {
		paper.Expect(t, c.name, Results{Finished: c.finished, Prizes: []string{"Gold", "Silver"}}.Prize(c.row), c.want)
	}
}

func TestPublishedDecisionsHoldNoPathAndNoFormerName(t *testing.T) {
	m := roundRobin()
	testkit.Must(paper.Decide(m,
		machine.Decision{Kind: machine.Replace, Entrant: "e1", Bot: "/home/judge/new.cpp"},
		machine.Decision{Kind: machine.Replace, Entrant: "e3", Bot: `C:\Users\judge\newer.cpp`},
		machine.Decision{Kind: machine.Set, Detail: machine.Logo, Value: "/home/judge/logo.png"},
		machine.Decision{Kind: machine.Rename, Entrant: "e2", Name: "Mended"}))
	published := resultsOf(m)
	text := string(testkit.Must(json.Marshal(published)))
	paper.Expect(t, "decisions", len(published.Decisions), 3)
	for part, want := range map[string]bool{"new.cpp": true, "Mended": true, "/home": false, "Users": false, `"e2"`: false} {
		paper.Expect(t, part, strings.Contains(text, part), want)
	}
}

func TestAFileThatCannotBeWrittenHoldsNoOtherBack(t *testing.T) {
	dir := t.TempDir()
	testkit.Must(0, os.MkdirAll(filepath.Join(dir, JSONName, "in the way"), 0o755))
	warnings, err := resultsOf(roundRobin()).Write(dir, []byte("page"))
	if warnings == nil && err == nil {
		t.Error("nothing is said of it")
	}
	for _, name := range []string{PageName, StandingsName, MatchesName} {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			t.Error(err)
		}
	}
}

func TestAPlayOffBelowThePrizesLeavesThemNamed(t *testing.T) {
	r := Of(Event{Prizes: []string{"Gold"}}, &machine.Table{PrizesStand: true})
	if got := r.Prize(machine.Row{Rank: 1}); got != "Gold" {
		t.Errorf("got %q", got)
	}
}

func TestATeamHasNoRankInTheSheetBeforeItsHeat(t *testing.T) {
	terms := paper.TermsOf("diecut", engine.Heats, 6)
	terms.HeatSize = 3
	m := paper.Open(terms)
	first, _ := paper.FirstPending(m)
	testkit.Must(m.Count(first, paper.OutcomeOf(first, paper.Higher)))
	text := string(Of(Event{Format: engine.Heats}, m.Table(machine.Official)).standingsSheet())
	paper.Expect(t, "rows with no rank in "+text, strings.Count(text, "\n,"), 3)
	paper.Expect(t, "the heat's winner", strings.Count(text, "\n1,"), 1)
}
