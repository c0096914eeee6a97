package main

import (
	"image"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

// setUpACup enters the test programs in an event called Cup, the first as Team One.
func (s screen) setUpACup() {
	s.t.Helper()
	s.Click("Tournament")
	s.AwaitTitle("Tournament$")
	s.ClickBeside("Title")
	s.Type("Cup")
	s.Click("Folder")
	s.Click("các đội")
	s.AwaitText("lowercase")
	s.Click("Choose this folder")
	s.AwaitText("3 ready")
	s.Click("good")
	s.ClickBeside("Name")
	s.Press("ctrl+a")
	s.Type("Team One")
	s.Click("OK")
}

// crashTheProjector opens the projector window, and kills its process.
func (s screen) crashTheProjector() {
	s.t.Helper()
	s.Press("p")
	pid, err := strconv.Atoi(s.Do("getwindowpid", s.AwaitTitle("Projector window$")))
	if err != nil || pid < 2 {
		s.t.Fatalf("the projector window has the process %d: %v", pid, err)
	}
	process, err := os.FindProcess(pid)
	testkit.Check(s.t, err)
	testkit.Check(s.t, process.Kill())
	s.Focus()
}

func TestAnOrganiserGoesFromHomeToThePodiumDespiteACrash(t *testing.T) {
	a := rig.Native(t)
	for _, mode := range []string{"good", "silent", "lowercase"} {
		a.Bot("robot", mode)
	}
	rig.Write(t, a.Dir, "../gridarena/doctor-offered", "")
	s := openScreen(t, a)
	s.setUpACup()
	s.Click("Start")
	s.AwaitTitle("Cup$")
	events := journal(s.awaitFile("home/events/*-results/journal.jsonl"))
	s.PressUntil("Return", "two matches shown", func() bool { return events.count("shown") >= 2 })
	s.Kill()

	s = openScreen(t, a)
	s.AwaitText("Resume")
	s.Press("Return")
	s.AwaitTitle("Cup$")
	s.crashTheProjector()
	s.PressUntil("Return", "the podium", func() bool { return s.Shows("Congratulations") })
	s.AwaitText("Team One")
	if events.count("shown") != 5 || events.count("match") != 5 {
		t.Errorf("the journal is\n%s", events.text())
	}
	eventFile := rig.Read(t, s.awaitFile("home/events/*.toml"))
	if !strings.Contains(eventFile, "Team One") {
		t.Errorf("the event is\n%s", eventFile)
	}
	s.awaitFile("home/events/*-results/results.csv")
}

func TestAPersonPlaysEveryGame(t *testing.T) {
	// A step is the words that ask for an answer, and the keys that give it.
	type step struct{ prompt, keys string }
	for game, play := range map[string]struct {
		flags []string
		steps []step
		want  string
	}{
		"robots": {
			[]string{"--map", "duel", "--bot", "builtin:random"},
			[]step{{"Choose where.*", "Return"}, {"Your move.*", "Up"}},
			`"text":"4 5\n"`,
		},
		"planes": {
			[]string{"--map", "airfield", "--bot", "builtin:random"},
			[]step{{"Hide your plane.*", "Return"}, {"Shoot into.*", "Return"}},
			`"text":"1 6 6\n"`,
		},
		"pacman": {nil, []step{{"Steer with.*", "Right"}}, `"text":"1 3 0 >\n"`},
		"tiles": {
			[]string{"--map", "a-pond", "--bot", "builtin:random"},
			[]step{{"Send the orders.*", "Right Return space"}},
			`\"agentID\":1,\"dx\":1,\"dy\":0,\"type\":\"move\"`,
		},
		"diecut": {
			[]string{"--map", "robot"},
			[]step{{"0 cuts.*", "Return"}, {"1 cuts?.*", "Return"}, {"2 cuts.*", "ctrl+z"}, {"1 cuts?.*", "ctrl+Return"}},
			`"figures":{"mismatches":`,
		},
	} {
		t.Run(game, func(t *testing.T) {
			a := rig.Native(t)
			s := openScreen(t, a, append([]string{"run", game, "--replay", "match.jsonl", "--bot", "human"}, play.flags...)...)
			for _, step := range play.steps {
				s.AwaitText(step.prompt)
				s.Press(strings.Fields(step.keys)...)
			}
			s.Until(t, play.want, func() bool { return strings.Contains(rig.Read(t, a.Dir, "match.jsonl"), play.want) })
		})
	}
}

func TestReloadPlaysAgainWhenTheSourceChanges(t *testing.T) {
	a := rig.Native(t)
	source := func(text string) {
		rig.Write(t, a.Dir, "bot/main.c", "#include <stdio.h>\nint main() { "+text+" }")
	}
	source(`fputs("-1 -1", fopen("MOVE.OUT", "w"));`)
	s := openScreen(t, a, duel(a, t, "bot", "--watch", "--reload")...)
	s.Await(t, `\(-1, -1\) is off the map`)
	source("oops")
	s.Await(t, "does not compile")
	source(`fputs("-2 -2", fopen("MOVE.OUT", "w"));`)
	s.Await(t, `\(-2, -2\) is off the map`)
}

func TestTheEditorSavesAMirroredMap(t *testing.T) {
	cellAtTheLeftEdge := image.Pt(30, 160)
	s := openScreen(t, rig.Native(t))
	s.Press("1")
	s.AwaitTitle("Quick match$")
	s.Click("Edit")
	s.AwaitTitle("Map editor$")
	s.ClickAt(cellAtTheLeftEdge)
	s.Press("ctrl+s")
	saved := s.awaitFile("home/maps/robots/*.txt")
	mirrored := regexp.MustCompile(`(?m)^#.*#$`)
	s.Until(t, "a wall at both edges", func() bool { return mirrored.MatchString(rig.Read(t, saved)) })
}
