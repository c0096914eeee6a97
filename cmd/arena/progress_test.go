package main

import (
	"strings"
	"testing"
	"time"

	"gridarena/cmd/arena/internal/rig"
)

func TestNoBarIsDrawnIntoAPipe(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	for _, args := range [][]string{
		{"batch", "robots", "--map", "duel", "--bot", "builtin:random", "--bot", "builtin:random", "--matches", "3"},
		{"export", "sample:robots", "-o", "turn.gif", "--turn", "1", "--size", "640x360", "--speed", "8"},
	} {
		out := a.Must(args...)
		if strings.ContainsAny(out.Stderr, "\r\x1b█|") {
			t.Errorf("%s wrote %q", args[0], out.Stderr)
		}
	}
}

func TestProgressInAFileIsALineNowAndThen(t *testing.T) {
	var out strings.Builder
	lines := &progressLines{out: &out, total: 9, unit: "matches", told: time.Now().Add(time.Hour)}
	_ = lines.Set(3)
	lines.told = time.Now().Add(-lineEvery)
	_ = lines.Add(1)
	if out.String() != "4 of 9 matches\n" {
		t.Errorf("got %q", out.String())
	}
}
