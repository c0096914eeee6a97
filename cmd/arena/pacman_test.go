package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine"
)

func TestNoLongLivedProgramHangsOrSwellsTheJudge(t *testing.T) {
	tests := []struct {
		mode, reason string
		verdict      engine.Verdict
		words        string
	}{
		{mode: "good", reason: "RANOUT"},
		{mode: "ahead", reason: "RANOUT"},
		{mode: "deaf", reason: "RANOUT", words: "does not read its input"},
		{mode: "chatty", reason: "RANOUT", words: "flooded stderr"},
		{"late", "RANOUT", engine.Timeout, "no answer within 2s"},
		{"unflushed", "INACTIVE", engine.Timeout, "no output: is stdout flushed"},
		{"half", "INACTIVE", engine.Timeout, `half a line, "1 2 0"`},
		{"gigabyte", "PREMATURE", engine.Unreadable, "flooded stdout"},
		{"crash", "PREMATURE", engine.Crash, "crashed ("},
		{"quit", "PREMATURE", engine.NoAnswer, "exited before the end"},
		{"memory", "PREMATURE", engine.Memory, "memory limit of 64 MiB"},
	}
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		for _, test := range tests {
			t.Run(test.mode, func(t *testing.T) {
				a, limit := fresh(t), "30s"
				if test.verdict == engine.Timeout {
					limit = "2s"
				}
				out := a.Must("run", "pacman", "--set", "ghosts=off", "--json", "--replay", "game.jsonl",
					"--memory-limit", "64MiB", "--time-limit", limit, "--bot", a.Bot("pacman", test.mode))
				got := rig.JSON[runSummary](t, out)
				faults := got.Players[0].Faults
				if got.Reason != test.reason || !strings.Contains(out.Stderr, test.words) || len(faults) > 1 || (faults[test.verdict] > 0) != (len(faults) > 0) || (test.verdict == "") != (len(faults) == 0) {
					t.Errorf("got %+v\n%s", got, out.Stderr)
				}
				if size := len(rig.Read(t, a.Dir, "game.jsonl")); size > 2<<20 {
					t.Errorf("the replay swelled to %d bytes", size)
				}
				if _, err := openVerified(filepath.Join(a.Dir, "game.jsonl")); err != nil {
					t.Error(err)
				}
			})
		}
	})
}

func TestEachTickKeepsItsOwnStderrAndTheLastFrameArrives(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		a.Must("run", "pacman", "--seed", "1", "--time-limit", "30s", "--replay", "game.jsonl", "--bot", "Rồng Lửa="+a.Bot("pacman", "logs"))
		r, err := openVerified(filepath.Join(a.Dir, "game.jsonl"))
		if err != nil {
			t.Fatal(err)
		}
		for i, turn := range r.Turns {
			want := fmt.Sprintf("tick %d\n", i)
			if i == len(r.Turns)-1 {
				want += "last: 25 26 0 4 END DEAD 0 Rồng_Lửa 17 "
			}
			if wrote := turn.Exchanges[0].Wrote; len(wrote) != 1 || !strings.HasPrefix(strings.ReplaceAll(string(wrote[0].Data), "\r", ""), want) {
				t.Fatalf("tick %d has %v", i, wrote)
			}
		}
	})
}
