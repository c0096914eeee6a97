package main

import (
	"fmt"
	"maps"
	"slices"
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
		{"late", "RANOUT", engine.Timeout, "no answer within " + shortLimit},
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
				t.Parallel()
				a := fresh(t)
				out := a.Must("run", "pacman", "--set", "ghosts=off", "--json", "--replay", "game.jsonl",
					"--memory-limit", "64MiB", "--time-limit", limitFor(test.verdict), "--bot", a.Bot("pacman", test.mode))
				got := rig.JSON[runSummary](t, out)
				var want []engine.Verdict
				if test.verdict != "" {
					want = append(want, test.verdict)
				}
				verdicts := slices.Collect(maps.Keys(got.Players[0].Faults))
				if got.Reason != test.reason || !slices.Equal(verdicts, want) || !strings.Contains(out.Stderr, test.words) {
					t.Errorf("got %+v\n%s", got, out.Stderr)
				}
				size := len(rig.Read(t, a.Dir, "game.jsonl"))
				if size > 2<<20 {
					t.Errorf("the replay swelled to %d bytes", size)
				}
				verifiedReplay(t, a.Dir, "game.jsonl")
			})
		}
	})
}

func TestEachTickKeepsItsOwnStderrAndTheLastFrameArrives(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		a.Must("run", "pacman", "--seed", "1", "--time-limit", amplyLong, "--replay", "game.jsonl", "--bot", "Rồng Lửa="+a.Bot("pacman", "logs"))
		r := verifiedReplay(t, a.Dir, "game.jsonl")
		for i, turn := range r.Turns {
			want := fmt.Sprintf("tick %d\n", i)
			if i == len(r.Turns)-1 {
				want += "last: 25 26 0 4 END DEAD 0 Rồng_Lửa 17 "
			}
			wrote := turn.Exchanges[0].Wrote
			if len(wrote) != 1 || !strings.HasPrefix(strings.ReplaceAll(string(wrote[0].Data), "\r", ""), want) {
				t.Fatalf("tick %d has %v", i, wrote)
			}
		}
	})
}
