package main

import (
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/games"
	"gridarena/engine/games/robots"
	"gridarena/engine/starter"
	"gridarena/engine/testkit"
)

func TestEveryStarterPlaysAWholeMatchWithNoFault(t *testing.T) {
	t.Parallel()
	rig.Need(t, "g++", "python3", "javac")
	flags := map[string][]string{
		"robots": {"--map", "duel"}, "planes": {"--map", "squall"}, "pacman": {"--set", "ghosts=off"},
		"tiles": {"--map", "a-pond", "--set", "pace=fast"}, "diecut": {"--map", "static"},
	}
	count := 0
	for _, game := range games.All() {
		for _, language := range starter.Languages(game) {
			count++
			name := game.Info().Name
			t.Run(name+"-"+language, func(t *testing.T) {
				t.Parallel()
				if language == "pascal" {
					rig.Need(t, "fpc")
				}
				a := rig.Native(t)
				a.Must("new", name, "--lang", language, "my bot")
				args := append([]string{"run", name, "--json", "--seed", "1", "--time-limit", amplyLong, "--bot", "my bot"}, flags[name]...)
				if game.Info().MinSeats > 1 {
					args = append(args, "--bot", "builtin:random")
				}
				got := expectNoFault(t, a.Must(args...))
				leftUndone := got.Players[0].Figures["mismatches"] > 0 || name == "pacman" && got.Reason != "DONE"
				if leftUndone {
					t.Errorf("got %+v", got)
				}
				a.Must("verify", got.Replay)
			})
		}
	}
	if count != 19 {
		t.Errorf("%d starters", count)
	}
}

// In a row of three cells, the robots cannot help meeting.
func TestRobotStartersDoNotSwapCells(t *testing.T) {
	t.Parallel()
	rig.Need(t, "g++", "python3", "javac")
	for _, language := range starter.Languages(robots.Game{}) {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			a := rig.Native(t)
			rig.Write(t, a.Dir, "row.txt", "3 5 5\n#####\n#...#\n#####\n")
			a.Must("new", "robots", "--lang", language, "bot")
			a.Must("run", "robots", "--map", "row.txt", "--seed", "1", "--time-limit", amplyLong, "--bot", "a=bot", "--bot", "b=bot", "--replay", "match.jsonl")
			r := verifiedReplay(t, a.Dir, "match.jsonl")
			layout, _ := robots.ReadLayout(r.Header.Map)
			for _, turn := range r.Turns {
				frame, err := robots.ReadFrame(turn.Frame, layout, 2)
				testkit.Check(t, err)
				first, second := frame.Events.Moves[0], frame.Events.Moves[1]
				if first.From != first.To && first.From == second.To && second.From == first.To {
					t.Errorf("turn %d: the robots swap %v and %v", turn.Number, first.From, first.To)
				}
			}
		})
	}
}
