package workshop

import (
	"archive/zip"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

// solver reads a Die Cutting problem, and can post an answer of n cuts that claims to have said.
const solver = `import json, os, time, urllib.request as u
def call(path, body=None):
    try:
        return u.urlopen(u.Request(os.environ["ARENA_URL"] + path, body, {"Procon-Token": os.environ["ARENA_TOKEN"]})).read()
    except u.HTTPError:
        return None
def post(n, said):
    call("/answer", json.dumps({"n": said, "ops": [{"p": 0, "x": 0, "y": 0, "s": 2}] * n}).encode())
while not call("/problem"):
    time.sleep(0.02)
`

func pythonBench(t *testing.T, game, source string, maps ...string) *bench {
	needs(t, "python3")
	b := newBench(t, game, maps...)
	b.save("main.py", source)
	return b
}

func (b *bench) awaitBroken() []Finding {
	b.t.Helper()
	return b.await("an error", func(v View) bool { return v.Broken != nil }).Broken
}

func TestASolversLastAnswerCountsUnlessTheRulesSayFast(t *testing.T) {
	for set, cuts := range map[string]int{"start-in=manual": 3, "pace=fast": 1} {
		pause := "0.3"
		if cuts == 1 {
			pause = "600"
		}
		b := pythonBench(t, "diecut", solver+"post(1, 1)\ntime.sleep("+pause+")\npost(3, 3)\n", "robot")
		b.choice.Set = []string{set}
		b.start()
		view := b.await("a result", func(v View) bool { return v.Done > 0 })
		b.stop()
		if got := view.Scoresheet.Total.Mean().Cost; got != float64(cuts) {
			t.Errorf("with %s, the answer of %v cuts counted", set, got)
		}
	}
}

func TestARefusedAnswerIsNotCalledSlow(t *testing.T) {
	b := pythonBench(t, "diecut", solver+"post(1, 2)\n")
	b.start()
	if broken := b.awaitBroken(); len(broken) != 1 || !strings.Contains(broken[0].Err.Error(), "refused") {
		t.Errorf("got %v", broken)
	}
}

func TestASolverThatOutlastsTheCheckIsNamed(t *testing.T) {
	b := pythonBench(t, "diecut", solver+"time.sleep(600)\n", "robot")
	b.start()
	view := b.await("a run", func(v View) bool { return v.Activity == Playing })
	if view.Delay == nil || *view.Delay != (Delay{Version: 1, Limit: 5 * time.Minute}) {
		t.Errorf("the delay is %+v", view.Delay)
	}
	if advice := problem.AdviceFor(view.Versions[0].Findings[0].Err, problem.English); !strings.Contains(advice, "Rules") {
		t.Errorf("the advice is %q", advice)
	}
	b.choice.Limits.Time = "100ms"
	b.Choose(b.choice)
	if view = b.await("a result", func(v View) bool { return v.Done > 0 }); view.Delay != nil {
		t.Errorf("after a match, the delay is %+v", view.Delay)
	}
}

func TestABotWithNoReadableAnswerIsNoVersion(t *testing.T) {
	robots := robotsBench(t)
	robots.save("main", "#!/bin/sh\necho left > MOVE.OUT\n")
	pacman := newBench(t, "pacman")
	pacman.save("main", "#!/bin/sh\nwhile read line; do echo '<'; done\n")
	for _, b := range []*bench{robots, pacman} {
		b.start()
		b.awaitBroken()
		if versions := b.View().Versions; versions != nil {
			t.Errorf("%s has %+v", b.choice.Game, versions)
		}
	}
}

func TestOnlyOwnFilesAreHandedInAndAnOldProgramHidesNoSave(t *testing.T) {
	needs(t, "gcc")
	b := robotsBench(t)
	b.save("main.c", "#include <stdio.h>\nint main() { fputs(\"0 1\", fopen(\"MOVE.OUT\", \"w\")); return 0; }\n")
	b.start()
	b.awaitScoresheet(1)
	b.stop()
	path, err := b.Pack(b.View().Versions[0])
	if err != nil {
		t.Fatal(err)
	}
	packed, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer packed.Close()
	if len(packed.File) != 1 || packed.File[0].Name != "main.c" {
		t.Errorf("the zip holds %d files", len(packed.File))
	}
	entrant, err := match.Prepare(t.Context(), b.game, "", path)
	if err != nil {
		t.Fatal(err)
	}
	defer entrant.Close()

	earlier := time.Now().Add(-time.Hour)
	if err := errors.Join(entrant.CopyTo(b.choice.Bot), os.Chtimes(filepath.Join(b.choice.Bot, "built-0.exe"), earlier, earlier)); err != nil {
		t.Fatal(err)
	}
	b.save("main.c", "int main() { mistake }\n")
	b.start()
	if broken := b.awaitBroken(); !errors.Is(broken[0].Err, staleProgram) {
		t.Errorf("got %v", broken)
	}
}

func TestRulesOfferOnlyWhatTheWorkshopPlaysBy(t *testing.T) {
	for name, pace := range map[string]string{"tiles": "fast", "diecut": "clock"} {
		game, _ := games.Find(name)
		options := InfoOf(game).Options
		find := func(key string) int {
			return slices.IndexFunc(options, func(o engine.Option) bool { return o.Key == key })
		}
		if find("start-in") >= 0 || options[find("pace")].Values.Usual != pace {
			t.Errorf("%s offers %+v", name, options)
		}
	}
}
