package robots

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gridarena/engine"
	"gridarena/engine/internal/gametest"
	"gridarena/engine/internal/seeded"
	"gridarena/maps"
)

func TestBotsAreInOrderOfStrength(t *testing.T) {
	for _, duel := range []struct {
		strong, weak string
		least        int
	}{{"best", "random", 95}, {"best", "greedy", 80}, {"greedy", "random", 80}} {
		t.Run(duel.strong+"-"+duel.weak, func(t *testing.T) {
			t.Parallel()
			if wins := gametest.Wins(t, Game{}, maps.Of("robots"), 100, duel.strong, duel.weak); wins < duel.least {
				t.Errorf("%d wins, want at least %d", wins, duel.least)
			}
		})
	}
}

func frames(tb testing.TB, match gametest.Match) []Frame {
	tb.Helper()
	frames := make([]Frame, len(match.Outcomes))
	for i, outcome := range match.Outcomes {
		if err := json.Unmarshal(outcome.Frame, &frames[i]); err != nil {
			tb.Fatal(err)
		}
	}
	return frames
}

func TestBestClosesLoopsUsesItemsAndOutlivesTheBorder(t *testing.T) {
	seen := map[string]int{}
	for i, m := range maps.Of("robots") {
		played := frames(t, gametest.Play(t, Game{}, engine.Setup{Map: m, Seed: int64(i)}, "best", "best", "best", "best"))
		for turn, frame := range played {
			seen["floods"] += len(frame.Events.Floods)
			for _, f := range frame.Events.Floods {
				seen["flooded cells"] += len(f.Cells)
			}
			for _, move := range frame.Events.Moves {
				seen[string(move.Used)]++
			}
			for _, pickup := range frame.Events.Pickups {
				seen["took "+string(pickup.Kind)]++
			}
			for _, out := range frame.Events.Outs {
				if (out.Cause == Sealed || out.Cause == Stuck) && turn < len(played)-1 {
					t.Errorf("%s: seat %d is %s in turn %d of %d", m.Name, out.Seat, out.Cause, turn, len(played))
				}
			}
		}
	}
	t.Log(seen)
	if seen["floods"] < 50 || seen["speed"] == 0 || seen["took bomb"] == 0 {
		t.Errorf("ten matches showed only %v", seen)
	}
}

func TestSameSeedSameMatch(t *testing.T) {
	play := func(seed int64) gametest.Match {
		return gametest.Play(t, Game{}, engine.Setup{Map: maps.Of("robots")[0], Seed: seed}, "best", "greedy", "random")
	}
	if diff := cmp.Diff(play(7), play(7)); diff != "" {
		t.Errorf("two matches of seed 7 differ:\n%s", diff)
	}
	if cmp.Equal(play(7), play(8)) {
		t.Error("seeds 7 and 8 gave the same match")
	}
}

func TestBotsPlayOddMapsToTheEnd(t *testing.T) {
	for _, text := range []string{"1 1 1\n.", "1 5 3\n..#..", "2 2 2\n.#\n#.", "4 6 1\n......\n.####.\n.####.\n......", "5 5 3\n#####\n#...#\n#.#.#\n#...#\n#####"} {
		for seed := range int64(5) {
			setup := engine.Setup{Map: engine.Map{Text: text}, Seed: seed}
			played := frames(t, gametest.Play(t, Game{}, setup, "best", "greedy", "random", "best"))
			if last := played[len(played)-1]; !(&position{robots: last.Robots}).over() {
				t.Errorf("%q ended with %s", text, fmt.Sprint(last.Robots))
			}
		}
	}
}

func TestBestSlidesOverAWallToEscapeTheLongWayRound(t *testing.T) {
	p := sketchPosition(`
		AAAAA#.....
		AAAAA#.....
		AAAAA#.....
		AAAAA#.....
		AAAAA#.....
		AAAAA#.....
		AAAAAA.....`, at(1, 4).with(Oil, 3))
	if got := new(planner).choose(&view{position: p, random: seeded.Rand(1, "test", 0)}); got != (Cell{1, 5}) {
		t.Errorf("best went to %v", got)
	}
}
