package diecut

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/diecut/internal/master"
	"gridarena/engine/internal/gametest"
	"gridarena/maps"
)

// quickEffort keeps the tests short. The method is the same at any effort.
const quickEffort = master.FullEffort / 50

// thirdPlace has the cuts that the final's third-placed solver needs on the corpus's boards.
var thirdPlace = []struct {
	name string
	cuts int
}{{"06_contest_round1_64x64", 1205}, {"07_contest_128x128", 4587}, {"09_solved_256x256", 16_100}}

// masterOps returns an answer that the judge has accepted.
func masterOps(tb testing.TB, p *Problem, bot masterBot) []Op {
	tb.Helper()
	ops, err := bot.solve(tb.Context(), p)
	if err == nil {
		ops, err = p.ReadAnswer(FormatAnswer(ops))
	}
	if err != nil {
		tb.Fatal(err)
	}
	return ops
}

func quickMaster(threads int) masterBot {
	return masterBot{1, master.Options{Effort: quickEffort, Threads: threads}}
}

// drawnProblem draws each piece of the goal from the palette.
func drawnProblem(tb testing.TB, random *rand.Rand, width, height int, palette []byte) *Problem {
	goal := Board{width, height, make([]byte, width*height)}
	for i := range goal.Cells {
		goal.Cells[i] = palette[random.IntN(len(palette))]
	}
	return problemOf(tb, shuffled(goal, 2, random))
}

func TestMasterSolvesAnyShapeNoWorseThanBest(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	sizes := [][2]int{{1, 1}, {2, 1}, {1, 2}, {2, 2}, {256, 1}, {1, 256}, {255, 2}, {3, 256}, {131, 7}, {33, 47}}
	for range 60 {
		sizes = append(sizes, [2]int{1 + random.IntN(20), 1 + random.IntN(20)})
	}
	mostlyOne := append(make([]byte, 60), 1, 2, 3)
	for _, size := range sizes {
		for _, palette := range [][]byte{{0, 1, 2, 3}, {0, 0, 0, 0, 0, 0, 0, 1, 2, 3}, {1, 3}, mostlyOne} {
			p := drawnProblem(t, random, size[0], size[1], palette)
			ops := masterOps(t, p, quickMaster(1))
			mismatches, best := p.after(ops).Mismatches(p.Goal), len(bestSolver.solve(p, nil))
			if mismatches > 0 || len(ops) > best {
				t.Errorf("%v of %v: %d mismatches after %d cuts, and best needs %d", size, palette, mismatches, len(ops), best)
			}
		}
	}
}

func TestMasterBeatsBestOnPictures(t *testing.T) {
	for _, m := range maps.Of("diecut") {
		p := problemOf(t, m.Text)
		ops := masterOps(t, p, quickMaster(2))
		mismatches, best := p.after(ops).Mismatches(p.Goal), len(bestSolver.solve(p, nil))
		if mismatches > 0 || len(ops) > best*9/10 {
			t.Errorf("%s: %d mismatches after %d cuts, and best needs %d", m.Name, mismatches, len(ops), best)
		}
	}
}

func TestMasterComesAsNearAsThePiecesAllow(t *testing.T) {
	p := drawnProblem(t, rand.New(rand.NewPCG(7, 8)), 20, 15, []byte{0, 1, 2})
	copy(p.Start.Cells, []byte{3, 3, 3, 3, 3})
	if got := p.after(masterOps(t, p, quickMaster(1))).Mismatches(p.Goal); got != 5 {
		t.Errorf("%d mismatches, want 5", got)
	}
}

func TestMastersAnswerDependsOnTheSeedAndNotOnThreads(t *testing.T) {
	p := generated(t, 70, 33)
	bot := masterBot{1, master.Options{Effort: master.FullEffort / 8, Threads: 1}}
	alone := masterOps(t, p, bot)
	bot.options.Threads = 4
	if !slices.Equal(alone, masterOps(t, p, bot)) {
		t.Error("four threads give another answer than one")
	}
	bot.seed = 2
	if slices.Equal(alone, masterOps(t, p, bot)) {
		t.Error("two seeds give one answer")
	}
}

func TestMastersAnswerIsTheSameOnAnyComputer(t *testing.T) {
	text, err := Game{}.NewMap(1, engine.Settings{{Key: "width", Value: "32"}, {Key: "height", Value: "32"}})
	if err != nil {
		t.Fatal(err)
	}
	answer, err := newMaster(1, nil).Answer(engine.Ask{Given: []engine.File{{Data: []byte(text)}}})
	const want = "2db0054941de3a473fb34ed2a5da9cc78d13e68c9907c9dd0a5430ae74de04ee"
	if got := fmt.Sprintf("%x", sha256.Sum256(answer)); err != nil || got != want {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestMasterWinsAMatchAgainstBest(t *testing.T) {
	text := string(drawnProblem(t, rand.New(rand.NewPCG(9, 10)), 16, 16, []byte{0, 1, 2, 3}).document().encode())
	standings := gametest.Play(t, Game{}, engine.Setup{Map: engine.Map{Text: text}}, "best", "master").Standings
	if standings[0].Rank != 2 || standings[1].Rank != 1 {
		t.Errorf("got %+v", standings)
	}
}

func TestMastersEarlyAnswerReachesTheGoal(t *testing.T) {
	p := generated(t, 64, 64)
	answer, err := newMaster(1, nil).(engine.EarlyBot).EarlyAnswer(engine.Ask{Given: []engine.File{{Data: p.document().encode()}}})
	if err != nil {
		t.Fatal(err)
	}
	ops, err := p.ReadAnswer(answer)
	if err != nil || p.after(ops).Mismatches(p.Goal) > 0 {
		t.Errorf("%d cuts miss the goal: %v", len(ops), err)
	}
}

func TestMasterCanBeStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	ask := engine.Ask{Given: []engine.File{{Data: generated(t, 64, 64).document().encode()}}}
	_, err := newMaster(1, nil).(engine.SlowBot).AnswerContext(ctx, ask)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// expectSolved fails unless the bot reaches the goal in fewer cuts than the bound.
func expectSolved(tb testing.TB, p *Problem, bot masterBot, bound int) (cuts int) {
	tb.Helper()
	ops := masterOps(tb, p, bot)
	mismatches := p.after(ops).Mismatches(p.Goal)
	if mismatches > 0 || len(ops) >= bound {
		tb.Errorf("%d mismatches after %d cuts, want none in under %d", mismatches, len(ops), bound)
	}
	return len(ops)
}

// BenchmarkMaster checks the same bounds at full effort, which takes over a minute of CPU.
func TestMasterBeatsTheThirdPlaceEvenInAHurry(t *testing.T) {
	for _, c := range thirdPlace {
		t.Run(c.name, func(t *testing.T) {
			p, _ := realCase(t, c.name)
			t.Log(expectSolved(t, p, quickMaster(2), c.cuts), "cuts")
		})
	}
}
