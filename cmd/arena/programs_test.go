package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine"
)

func TestBadProgramsGetTheirOwnVerdict(t *testing.T) {
	tests := []struct {
		mode    string
		verdict engine.Verdict
		note    engine.NoteKind
		words   string
	}{
		{mode: "lowercase"},
		{mode: "grumpy", note: engine.LateCrash, words: "after it wrote its answer"},
		{mode: "hang", verdict: engine.Timeout, words: "still running after the limit of " + shortLimit + ", so the robot stayed"},
		{mode: "crash", verdict: engine.Crash, words: "crashed ("},
		{mode: "memory", verdict: engine.Memory, words: "went past the memory limit of 128 MiB"},
		{mode: "silent", verdict: engine.NoAnswer, words: "wrote no MOVE.OUT"},
		{mode: "misnamed", verdict: engine.NoAnswer, words: `but it wrote "MOVE.TXT"`},
		{mode: "rubbish", verdict: engine.Unreadable, words: "not two whole numbers"},
		{mode: "huge", verdict: engine.Unreadable, words: "a huge file of 20 MiB"},
		{mode: "illegal", verdict: engine.Illegal, words: "(-5, 99) is off the map"},
		{mode: "stdout", note: engine.StdoutFlood, words: "flooded stdout with 5.0 MiB"},
		{mode: "stderr", note: engine.StderrFlood, words: "flooded stderr with 5.0 MiB"},
		{mode: "endless", verdict: engine.Timeout, note: engine.StdoutFlood, words: "flooded stdout"},
		{mode: "child", note: engine.ChildLeft, words: "running, which w"},
	}
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		for _, test := range tests {
			t.Run(test.mode, func(t *testing.T) {
				t.Parallel()
				a := fresh(t)
				out := a.Must(duel(a, t, a.Bot("robot", test.mode), "--memory-limit", "128MiB", "--time-limit", limitFor(test.verdict))...)
				got := rig.JSON[runSummary](t, out)
				want := engine.NewResult(make([]engine.Player, 1)).Players[0]
				if test.verdict != "" {
					want.Faults[test.verdict] = 1
				}
				if test.note != "" {
					want.Notes[test.note] = 1
				}
				diff := cmp.Diff(want, got.Players[0], cmpopts.EquateEmpty(), cmpopts.IgnoreFields(want, "Name", "Standing"))
				if diff != "" || got.Turns != 5 {
					t.Errorf("%d turns; (-want +got):\n%s%s", got.Turns, diff, out.Stderr)
				}
				if !strings.Contains(out.Stderr, test.words) {
					t.Errorf("stderr lacks %q:\n%s", test.words, out.Stderr)
				}
				size := len(rig.Read(t, a.Dir, "match.jsonl"))
				if size > 64<<10 {
					t.Errorf("the replay swelled to %d bytes", size)
				}
				if test.mode == "child" || test.mode == "hang" {
					expectNobodyLingers(t, a)
				}
				verifiedReplay(t, a.Dir, "match.jsonl")
			})
		}
	})
}

func TestAProgramFindsItsFolderAsTheRulesPromise(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		a.WithUsualTemp()
		a.Env = append(a.Env, "ARENA_TEST_SECRET=1")
		folder := a.Bot("robot", "tidy")
		shipped := map[string]string{"data.txt": "shipped", "MOVE.OUT": "0 0", "STATE.DAT": "from the last match"}
		for name, text := range shipped {
			rig.Write(t, a.Dir, filepath.Join(folder, name), text)
		}
		out := a.Must(duel(a, t, filepath.Join(folder, "Rồng Lửa.exe"))...)
		got := expectNoFault(t, out)
		if got.Turns != 5 {
			t.Errorf("got %+v\n%s", got, out.Stderr)
		}
		for name, text := range shipped {
			if rig.Read(t, a.Dir, folder, name) != text {
				t.Errorf("the entrant's own %s was changed", name)
			}
		}
		r := verifiedReplay(t, a.Dir, "match.jsonl")
		exchange := r.Turns[2].Exchanges[0]
		state := string(exchange.Wrote[0].Data)
		if state != "\x00\xFF\n\x03" {
			t.Errorf("the replay has STATE.DAT %q", state)
		}
		endsAsOnWindows := strings.HasSuffix(string(exchange.Given[0].Data), "\r\n")
		if endsAsOnWindows != a.OnWindows() {
			t.Errorf("MAP.INP has the other system's line ends: %q", exchange.Given[0].Data)
		}
	})
}

func TestAKilledArenaLeavesNoProcessAndLosesOneTurn(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		p := a.Start(duel(a, t, a.Bot("robot", "family"), "--time-limit", "off")...)
		p.Until(t, "the program and its child", func() bool { return a.Lingerers() >= 2 })
		if !a.StillLingers() {
			t.Fatal("they hold no lock")
		}
		p.Kill()
		expectNobodyLingers(t, a)
		r := verifiedReplay(t, a.Dir, "match.jsonl")
		if len(r.Turns) != 1 || r.Result != nil {
			t.Errorf("got %+v, want turn 0 alone", r)
		}
	})
}

func TestArenaExePlaysAWholeMatchOfWindowsPrograms(t *testing.T) {
	t.Parallel()
	a := rig.UnderWine(t)
	out := a.Must("run", "robots", "--map", "duel", "--seed", "3", "--json", "--replay", "trận 1.jsonl", "--time-limit", amplyLong,
		"--bot", "Rồng Lửa="+a.Bot("robot", "good"), "--bot", "builtin:best")
	got := expectNoFault(t, out)
	if got.Turns != 43 || got.Players[0].Name != "Rồng Lửa" {
		t.Errorf("got %+v", got)
	}
	a.Must("verify", "trận 1.jsonl")
	a.Must("export", "trận 1.jsonl", "-o", "trận 1.png", "--size", "640x360")
}

func TestAMissingDLLIsNamedBeforeTheMatch(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		a.Env = append(a.Env, rig.WineEnv(t)...)
		source := rig.Write(t, a.Dir, "needy.cpp", "#include <iostream>\nint main() { std::cout << 1; }")
		buildForWindows(t, "g++", "-o", filepath.Join(a.Dir, "needy.exe"), source)
		expectRefusal(t, a.Run(duel(a, t, "needy.exe")...), "libstdc++-6.dll")
		rig.Write(t, a.Dir, "broken.exe", "MZ and nothing else")
		expectRefusal(t, a.Run(duel(a, t, "broken.exe")...), "damaged")
	})
}

func TestWindowsProgramsRunThroughWineOnLinux(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	a.Env = append(a.Env, rig.WineEnv(t)...)
	rig.Write(t, a.Dir, "bot/no-extension", rig.Read(t, rig.Compile(t, "robot", true)))
	rig.Write(t, a.Dir, "bot/MODE.TXT", "crash")
	got := rig.JSON[runSummary](t, a.Must(duel(a, t, "bot")...)).Players[0]
	if !cmp.Equal(got.Faults, map[engine.Verdict]int{engine.Crash: 1}) || got.Notes != nil {
		t.Errorf("got %+v, want the one crash of turn 1", got)
	}
}
