package planes

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/corpus"
	"gridarena/engine/internal/gametest"
	"gridarena/maps"
)

const (
	testMap = "6 6\n......\n......\n......\n......\n......\n#.....\n"
	noseUp  = "..x...\nxx.xx.\n..x...\n..x...\n.x.x..\n#.....\n"
)

var ownCells = []string{"1 1 3", "1 2 1", "1 2 2", "1 2 4", "1 2 5", "1 3 3", "1 4 3", "1 5 2", "1 5 4"}

func start(t *testing.T, text string) engine.State {
	return gametest.Start(t, Game{}, engine.Setup{Map: engine.Map{Text: text}, Names: []string{"a", "b"}})
}

// play places both planes nose up, plays the decisions in turn, and returns the last ruling.
func play(t *testing.T, decisions ...string) (state engine.State, last engine.Ruling) {
	state = start(t, testMap)
	gametest.Step(t, state, gametest.Say(0, noseUp), gametest.Say(1, noseUp))
	for i, decision := range decisions {
		if state.Over() {
			t.Fatalf("over before action %d", i)
		}
		last = gametest.Step(t, state, gametest.Say(i%2, decision)).Rulings[0]
	}
	return state, last
}

func ranks(state engine.State) string {
	s := state.Standings()
	return fmt.Sprint(s[0].Rank, s[1].Rank, " ", s[0].Reason)
}

func TestPlacementsAreChecked(t *testing.T) {
	for _, test := range []struct{ name, config, want string }{
		{"plain", noseUp, ""},
		{"sized, in capitals and CRLF", "\ufeff6 6\r\n" + strings.ReplaceAll(strings.ToUpper(noseUp), "\n", " \r\n"), ""},
		{"nose right", "...x.. x..x.. .xx.x. x..x.. ...x.. #.....", ""},
		{"nose down", ".x.x.. ..x... ..x... xx.xx. ..x... #.....", ""},
		{"nose left", ".x.... .x..x. x.xx.. .x..x. .x.... #.....", ""},
		{"a part short", "..x... xx.x.. ..x... ..x... .x.x.. #.....", "the part at (2, 5) is missing"},
		{"the hole filled", "..x... xxxxx. ..x... ..x... .x.x.. #.....", "the x at (2, 3) is no part"},
		{"on a forbidden cell", "...... .x.... x.xx.. ..x... ..x... xx.x..", "forbidden cell (6, 1)"},
		{"another map", "..x... xx.xx. ..x... ..x... .x.x.. ......", "(6, 1) is '.'"},
		{"no plane", "...... ...... ...... ...... ...... #.....", "no plane"},
		{"short", "..x...", "ends after 1 of its 6 rows"},
	} {
		config := test.config
		if !strings.Contains(config, "\n") {
			config = strings.ReplaceAll(config, " ", "\n")
		}
		state := start(t, testMap)
		ruling := gametest.Step(t, state, gametest.Say(0, config), gametest.Say(1, noseUp)).Rulings[0]
		if lost := test.want != ""; state.Over() != lost || !strings.Contains(ruling.Detail, test.want) || lost && ranks(state) != "2 1 placement" {
			t.Errorf("%s: %+v, ranks %s", test.name, ruling, ranks(state))
		}
	}
}

func TestFaultsCostWhatTheRulesSay(t *testing.T) {
	crashed := gametest.Say(0, noseUp)
	crashed.Fault = engine.Crash
	state := start(t, testMap)
	if gametest.Step(t, state, crashed, engine.Reply{Seat: 1, Fault: engine.Timeout}); ranks(state) != "1 1 placement" {
		t.Errorf("two failed placements: %s", ranks(state))
	}
	state, _ = play(t)
	crashed.Answer.Data = []byte("1 1 3")
	gametest.Step(t, state, crashed)
	if string(state.Asks()[0].Given[1].Data) != "1\n-1\n" {
		t.Errorf("a crash is reported as %q", state.Asks()[0].Given[1].Data)
	}
	if gametest.Step(t, state, engine.Reply{Seat: 1, Fault: engine.Timeout}); ranks(state) != "1 2 timeout" {
		t.Errorf("a time-out: %s", ranks(state))
	}
}

func TestActionsAndTheirReport(t *testing.T) {
	for _, test := range []struct{ name, decisions, report, ruling string }{
		{"a hit, the hole and a forbidden cell", "1 1 3,1 2 3,1 6 1", "1 1 3 1,1 2 3 0,1 6 1 0", ""},
		{"a wrecked part is a miss", "1 1 3,1 6 6,1 1 3", "1 1 3 1,1 6 6 0,1 1 3 0", ""},
		{"off the grid", "1 0 3", "-1", "(0, 3) is off the 6x6 grid"},
		{"rubbish", "1 2", "-1", `not "1 x y" or "2 h"`},
		{"wreckage travels, and a cell can be hit twice", "1 2 2,2 2,1 2 2,1 6 6,1 2 3", "1 2 2 1,2,1 2 2 1,1 6 6 0,1 2 3 0", ""},
		{"a refused move keeps the right", "2 1,2 7,2 2", "-1,-1,2", ""},
		{"a second move", "2 2,1 6 6,2 4", "2,1 6 6 0,-1", "its one move already"},
	} {
		decisions := strings.Split(test.decisions, ",")
		state, ruling := play(t, decisions...)
		want := fmt.Sprintf("%d\n%s\n", len(decisions), strings.ReplaceAll(test.report, ",", "\n"))
		if got := string(state.Asks()[0].Given[1].Data); got != want || !strings.Contains(ruling.Detail, test.ruling) {
			t.Errorf("%s: report %q, ruling %+v", test.name, got, ruling)
		}
	}
}

func TestHowAMatchEnds(t *testing.T) {
	race := func(first, second []string) (decisions []string) {
		for i := range first {
			decisions = append(decisions, first[i], second[i])
		}
		return decisions
	}
	misses := slices.Repeat([]string{"1 6 6"}, 2*6*6+2)
	for _, test := range []struct {
		decisions []string
		want      string
	}{
		{race(ownCells, misses), "1 2 shot-down"},
		{race(misses[:9], ownCells), "2 1 shot-down"},
		{race(ownCells, ownCells), "1 1 shot-down"},
		{race(misses, misses), "1 1 action-limit"},
		{race(misses, append([]string{"1 1 3"}, misses...)), "2 1 action-limit"},
	} {
		if state, _ := play(t, test.decisions...); !state.Over() || ranks(state) != test.want {
			t.Errorf("got %s, want %s", ranks(state), test.want)
		}
	}
}

func TestTheRuleBooksExamples(t *testing.T) {
	text := func(path ...string) string { return corpus.Text(t, append([]string{"planes"}, path...)...) }
	state := start(t, text("MAP.INP"))
	if got := string(state.Asks()[0].Given[0].Data); got != text("MAP.INP") {
		t.Errorf("MAP.INP is %q", got)
	}
	gametest.Step(t, state, gametest.Say(0, text("first", "CONFIG.OUT")), gametest.Say(1, text("second", "CONFIG.OUT")))
	for i, decision := range []string{"1 3 4", "1 4 5", "1 3 5"} {
		gametest.Step(t, state, gametest.Say(i%2, decision))
	}
	for i := 1; i <= 4; i++ {
		example, ask := fmt.Sprint("example", i), state.Asks()[0]
		for _, file := range ask.Given {
			if string(file.Data) != text(example, file.Name) {
				t.Errorf("%s: %s is\n%s", example, file.Name, file.Data)
			}
		}
		gametest.Step(t, state, gametest.Say(ask.Seat, text(example, decisionName)))
	}
}

func TestMaps(t *testing.T) {
	gametest.ExpectPlayable(t, Game{}, 5)
	if _, err := ReadSky(engine.Map{Name: "m", Text: "5 5\n.....\n.....\n..#..\n.....\n....."}, nil); err == nil || !strings.Contains(err.Error(), "no plane fits") {
		t.Errorf("got %v", err)
	}
}

func TestAnotherShapePlays(t *testing.T) {
	setup := engine.Setup{Map: engine.Map{Text: testMap}, Settings: engine.Settings{{Key: "shape", Text: "xx.\n.xx\n"}}}
	if got := gametest.Play(t, Game{}, setup, "best", "best").Standings; max(got[0].Score, got[1].Score) != 4 {
		t.Errorf("got %+v", got)
	}
}

func TestBestBeatsTheOthers(t *testing.T) {
	for weak, least := range map[string]int{"random": 95, "hunter": 80} {
		if wins := gametest.Wins(t, Game{}, maps.Of("planes"), 100, "best", weak); wins < least {
			t.Errorf("want at least %d", least)
		}
	}
}

func TestBestMovesAndFollowsAMove(t *testing.T) {
	moves := 0
	for seed := range int64(10) {
		match := gametest.Play(t, Game{}, engine.Setup{Map: maps.Of("planes")[0], Seed: seed}, "best", "best")
		moves += strings.Count(string(match.Outcomes[len(match.Outcomes)-1].Frame), `"moved":true`)
		if len(match.Outcomes) > 70 {
			t.Errorf("seed %d took %d turns", seed, len(match.Outcomes))
		}
	}
	if moves < 5 {
		t.Errorf("%d moves in 10 matches", moves)
	}
}
