package main

import (
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
)

func TestUntilSureAddsAVerdict(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	for command, want := range map[string]string{
		"batch pacman --bot builtin:greedy --bot builtin:random --until-sure --json":             `"verdict":"better"`,
		"batch planes --map airfield --bot builtin:random --bot builtin:hunter --until-sure":     "Verdict: random is worse than hunter",
		"batch planes --bot builtin:random --bot builtin:hunter --until-sure --matches 3 --json": `"verdict":"unsure"`,
	} {
		got := a.Must(strings.Fields(command)...).Stdout
		if !strings.Contains(got, want) {
			t.Errorf("%s printed %s", command, got)
		}
	}
}
