package main

import (
	"path/filepath"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/testkit"
)

// tinyMap lasts five turns for a robot that stays in the middle.
const tinyMap = "3 3 2\n...\n...\n...\n"

// Only a program that is meant to run out of time gets the short limit. Even that is many times
// what its other turns take on a starved machine.
const (
	amplyLong  = "2m"
	shortLimit = "4s"
)

func limitFor(verdict engine.Verdict) string {
	if verdict == engine.Timeout {
		return shortLimit
	}
	return amplyLong
}

// duel leaves the sandbox off, as the test programs write to a beacon outside their folder.
func duel(a *rig.Arena, t *testing.T, bot string, flags ...string) []string {
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	return append([]string{
		"run", "robots", "--map", "tiny.txt", "--seed", "1", "--sandbox", "off", "--time-limit", amplyLong,
		"--json", "--replay", "match.jsonl", "--bot", "it=" + bot, "--bot", "builtin:random",
	}, flags...)
}

// verifiedReplay opens a replay that must agree with the rules.
func verifiedReplay(t *testing.T, path ...string) *replay.Replay {
	t.Helper()
	r, err := replay.Open(filepath.Join(path...))
	testkit.Check(t, err)
	report, err := r.Verify()
	testkit.Check(t, err)
	if len(report.Differences) > 0 {
		t.Fatal("the replay differs from the rules:", report.Differences[0].Detail)
	}
	return r
}

// expectNoFault reads the output of run --json, in which the first player must have no fault.
func expectNoFault(t *testing.T, out rig.Output) runSummary {
	t.Helper()
	summary := rig.JSON[runSummary](t, out)
	if len(summary.Players[0].Faults) > 0 {
		t.Errorf("the first player has faults: %+v", out)
	}
	return summary
}

// expectRefusal fails unless the command ended for bad input, and said the words on stderr.
func expectRefusal(t *testing.T, out rig.Output, words string) {
	t.Helper()
	if out.Code != exitBadInput || !strings.Contains(out.Stderr, words) {
		t.Errorf("want a refusal with %q, got %+v", words, out)
	}
}

func expectNobodyLingers(t *testing.T, a *rig.Arena) {
	t.Helper()
	if a.Lingerers() == 0 {
		t.Fatal("no program began to linger")
	}
	rig.Eventually(t, "the lingering programs to be ended", func() bool { return !a.StillLingers() })
}
