package pacman

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/corpus"
	"gridarena/engine/internal/gametest"
	"gridarena/engine/internal/textfile"
	"gridarena/maps"
)

func contest(t testing.TB, settings ...engine.Setting) *match {
	return gametest.Start(t, Game{}, engine.Setup{Map: contestMaze(), Names: []string{"team"}, Settings: settings}).(*match)
}

var noGhosts = engine.Setting{Key: "ghosts", Value: "off"}

// corridor is a maze of one row, with a spare dot and a gate out of reach.
func corridor(t *testing.T, row string) *match {
	wall := strings.Repeat("F", len(row)+2)
	text := strings.Join([]string{wall, "F" + row + "F", wall, "F1FG" + wall[4:], wall}, "\n")
	return gametest.Start(t, Game{}, engine.Setup{Map: engine.Map{Text: text}, Names: []string{"my team"}}).(*match)
}

func (m *match) say(t *testing.T, lines string) {
	gametest.Step(t, m, gametest.Say(0, lines))
}

func (m *match) run(t *testing.T, moves string) *match {
	for move := range strings.FieldsSeq(moves) {
		m.say(t, fmt.Sprintf("1 %d 0 %s\n", m.tick, move))
	}
	return m
}

func (m *match) line(i int) string { return strings.Split(string(m.input()), "\n")[i] }

func TestStepsAndMeetings(t *testing.T) {
	for _, test := range []struct{ name, row, moves, want string }{
		{"a dot", "P1 ", ">", "0 my_team 1 2 0 10 XXhX >1"},
		{"a wall", "P1 ", "^", "0 my_team 1 1 0 0 XXXX ^x"},
		{"a gate is a wall to him", "PG ", ">", "0 my_team 1 1 0 0 XXXX >x"},
		{"a booster gives no step at once", "P+  ", ">>", "0 my_team 1 2 21 50 XXXX >+"},
		{"one direction is two steps", "P+  ", "> >", "0 my_team 1 4 20 50 XXXX >'>"},
		{"two directions", "P+  ", "> >v", "0 my_team 1 3 20 50 XXXX >'vx"},
		{"a second booster starts over", "P+ +", "> >", "0 my_team 1 4 21 100 XXXX >'>+"},
		{"ghosts double", "P+abc", "> > >", "0 my_team 1 5 19 750 atXX >c'>x"},
		{"a second booster restarts the chain", "P+a+b", "> > >", "0 my_team 1 5 20 300 aXXX >b'>x"},
	} {
		if got := corridor(t, test.row).run(t, test.moves).line(7); got != test.want {
			t.Errorf("%s: got %q", test.name, got)
		}
	}
}

func TestAnEatenGhostReturnsToTheNearestGate(t *testing.T) {
	m := corridor(t, "G   P+a G").run(t, "> ><")
	if got := m.line(8); got != "a 1 9 0 5" {
		t.Errorf("got %q", got)
	}
}

func TestAGhostKillsOnACellOrInASwap(t *testing.T) {
	for row, want := range map[string]string{"P a": "END DEAD 0 my_team 1 2 0 0 XXXX >", "Pa ": "END DEAD 0 my_team 1 2 0 0 XXXX >"} {
		m := corridor(t, row)
		m.Ghosts[0] = Ghost{At: m.Ghosts[0].At, Heading: Left}
		m.run(t, ">")
		if m.line(0) != "1 1 -1" || m.line(1) != "5 5 0 1 "+want {
			t.Errorf("%q: got %q", row, m.input())
		}
	}
}

func TestTheBoosterLasts21Ticks(t *testing.T) {
	m := corridor(t, "P+ ").run(t, ">")
	for tick := 1; tick <= BoosterTicks+1; tick++ {
		m.run(t, "^")
		if (len(m.Steps) == 2) != (tick <= BoosterTicks) {
			t.Errorf("tick %d has %d steps", tick, len(m.Steps))
		}
	}
}

func TestMessages(t *testing.T) {
	for _, test := range []struct{ lines, want string }{
		{"1 2 0 <  \r\n", ""},
		{"\n1 2 0 < <", ""},
		{"1 2 >\nit's é", " UNRECOGNIZABLE 1 2 >'UNRECOGNIZABLE it?s ?"},
		{"9 2 0 >", " MISMATCH 9"},
		{"1 1 0 >\n1 0 0 >", " MISSED 1'DUPLICATE 0"},
		{"1 480 0 >\n1 479 0 >", " OVER 480'CACHED 479"},
		{"1 2 0 >\n1 2 0 <", " DUPLICATE 2"},
	} {
		m := contest(t).run(t, ">")
		gametest.Step(t, m, engine.Reply{Fault: engine.Timeout})
		m.say(t, test.lines)
		if m.line(1) != "25 26 1 4"+test.want {
			t.Errorf("%q: got %q", test.lines, m.line(1))
		}
	}
}

func TestHowAGameEnds(t *testing.T) {
	late, gone := engine.Reply{Fault: engine.Timeout}, engine.Reply{Fault: engine.Crash, Gone: true}
	for _, test := range []struct {
		first string
		then  engine.Reply
		want  string
	}{
		{"1 0 0 >", late, "INACTIVE after 3"},
		{"1 0 0 >", gone, "PREMATURE after 2"},
		{"1 0 0 >\n1 5 0 >", gone, "PREMATURE after 7"},
		{"1 0 0 >\n1 5 0 >", late, "INACTIVE after 8"},
		{"1 0 0 >", gametest.Say(0, "\n"), "RANOUT after 480"},
	} {
		m := contest(t, noGhosts)
		for m.say(t, test.first); !m.Over(); {
			gametest.Step(t, m, test.then)
		}
		if got := fmt.Sprint(m.End, " after ", m.tick); got != test.want || !strings.HasSuffix(m.line(1), "END "+string(m.End)) {
			t.Errorf("got %s and %q, want %s", got, m.line(1), test.want)
		}
	}
}

func TestWithNoAnswerHeGoesOnOrLeft(t *testing.T) {
	m := contest(t)
	if gametest.Step(t, m, engine.Reply{Fault: engine.Timeout}); m.line(27) != "0 team 17 12 0 0 XXXX <D" {
		t.Errorf("got %q", m.line(27))
	}
}

func TestTheEarlyQuests(t *testing.T) {
	m := corridor(t, "P1 ").run(t, "> ^")
	if m.Pacman.Quests != "XXHX" {
		t.Errorf("half the dots: %s", m.Pacman.Quests)
	}
	for _, want := range []string{"XXHX", "XXHn", "XXHN"} {
		m.run(t, strings.Repeat("^ ", max(EarlyTicks-1-m.tick, 1)))
		if m.Pacman.Quests != want {
			t.Errorf("frame %d: %s, want %s", m.tick, m.Pacman.Quests, want)
		}
	}
}

func TestTheRealFirstFrameAndRoute(t *testing.T) {
	if got := string(contest(t).input()); got != corpus.Text(t, "pacman", "first-frame.txt") {
		t.Errorf("the first frame is\n%s", got)
	}
	setup := engine.Setup{Map: engine.Map{Text: corpus.Text(t, "pacman", "pacman-map.txt")}, Names: []string{"team"}, Settings: engine.Settings{noGhosts}}
	m := gametest.Start(t, Game{}, setup).(*match)
	var boosters []int
	blocked := 0
	for _, line := range textfile.Lines(corpus.Text(t, "pacman", "pacman-route.txt")) {
		for _, step := range m.run(t, strings.Fields(line.Text)[1]).Steps {
			if step.Booster {
				boosters = append(boosters, m.tick-1)
			}
			if step.Blocked {
				blocked++
			}
		}
	}
	if got := fmt.Sprintln(m.End, m.tick-1, m.Pacman.Score, m.Pacman.At, boosters, blocked); got != "DONE 225 2400 (5, 23) [69 95 155 196] 14\n" {
		t.Errorf("got %s", got)
	}
}

func TestGhostsLeaveTheHouseAndNeverTurnBackUnlessEdible(t *testing.T) {
	match := gametest.Play(t, Game{}, engine.Setup{Map: contestMaze(), Seed: 1}, "best")
	m := contest(t)
	before := m.Frame
	for tick, outcome := range match.Outcomes {
		frame, err := ReadFrame(outcome.Frame, m.maze, mostGhosts)
		if err != nil {
			t.Fatal(err)
		}
		for i, g := range frame.Ghosts {
			was, home := before.Ghosts[i], m.maze.inHouse(m.maze.index(before.Ghosts[i].At))
			if was.Edible == 0 && g.Frozen == 0 && !home && g.Heading.index() == opposite(was.Heading.index()) || tick == 22 && home {
				t.Fatalf("tick %d: ghost %d went from %+v to %+v", tick, i, was, g)
			}
		}
		before = frame
	}
}

func TestMazes(t *testing.T) {
	gametest.ExpectPlayable(t, Game{}, 3)
	for text, want := range map[string]string{
		"FFF\nF1F\nFFF": "m:1: no P", "FFFF\nFP1F\nFF": "m:3: the row has 2 cells", "FFFF\nFP.F": "m:2: cell 3 is '.'", "Pa1": "no gate",
	} {
		if _, err := ReadMaze(engine.Map{Name: "m", Text: text}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestBestClearsTheMazeAndRandomNever(t *testing.T) {
	for bot, within := range map[string][2]int{"best": {80, 100}, "random": {0, 0}} {
		ends := map[string]int{}
		for seed := range int64(100) {
			ends[gametest.Play(t, Game{}, engine.Setup{Map: contestMaze(), Seed: seed + 1}, bot).Standings[0].Reason]++
		}
		t.Log(bot, ends)
		if ends["DONE"] < within[0] || ends["DONE"] > within[1] {
			t.Errorf("want %v cleared", within)
		}
	}
}

func contestMaze() engine.Map {
	all := maps.Of("pacman")
	return all[slices.IndexFunc(all, func(m engine.Map) bool { return m.Name == Game{}.Info().DefaultMap })]
}
