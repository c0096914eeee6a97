package main

import (
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
)

func TestOneProgramPlaysBothPhasesOfPlanes(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		rig.Write(t, a.Dir, "sky.txt", "5 5\n"+strings.Repeat(".....\n", 5))
		bot := a.Bot("plane", "good")
		out := a.Must("run", "planes", "--map", "sky.txt", "--json", "--time-limit", amplyLong, "--replay", "match.jsonl", "--bot", bot, "--bot", bot)
		got := rig.JSON[runSummary](t, out)
		for _, player := range got.Players {
			if got.Turns != 49 || player.Score != 9 || player.Rank != 1 || len(player.Faults) > 0 {
				t.Errorf("want a draw after the second player's last turn, got %+v\n%s", got, out.Stderr)
			}
		}
		a.Must("verify", "match.jsonl")
	})
}
