package main

import (
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

// boardArea leaves out the side panel, where the controls come and go.
var boardArea = image.Rect(0, 0, 540, rig.WindowArea.Dy())

// screen is arena's real window, with the folder that it works in.
type screen struct {
	*rig.Window
	t     *testing.T
	arena *rig.Arena
}

func openScreen(t *testing.T, a *rig.Arena, args ...string) screen {
	t.Helper()
	return screen{Window: a.NewDisplay().Open(a, args...), t: t, arena: a}
}

// awaitFile returns the first file below arena's folder that matches.
func (s screen) awaitFile(pattern string) string {
	s.t.Helper()
	var found []string
	s.Until(s.t, pattern, func() bool {
		found, _ = filepath.Glob(filepath.Join(s.arena.Dir, pattern))
		return found != nil
	})
	return found[0]
}

// expectTurn waits until the board looks as its exported picture does.
func (s screen) expectTurn(replay string, turn int) {
	s.t.Helper()
	size := fmt.Sprintf("%dx%d", rig.WindowArea.Dx(), rig.WindowArea.Dy())
	s.arena.Must("export", replay, "-o", "want.png", "--turn", strconv.Itoa(turn), "--size", size)
	want, err := png.Decode(strings.NewReader(rig.Read(s.t, s.arena.Dir, "want.png")))
	testkit.Check(s.t, err)
	s.Until(s.t, fmt.Sprintf("turn %d of %s", turn, replay), func() bool { return rig.Differing(s.Screenshot(), want, boardArea) < 20 })
}

func (s screen) expectMotion() {
	s.t.Helper()
	for range 3 {
		before := s.Screenshot()
		s.Until(s.t, "motion", func() bool { return rig.Differing(s.Screenshot(), before, boardArea) > 100 })
	}
}

func TestTheWindowFollowsKeysAndOpensFiles(t *testing.T) {
	const sample, other = "sample:robots", "home/replays/other.jsonl"
	a := rig.Native(t)
	a.Must("run", "robots", "--bot", "builtin:best", "--bot", "builtin:greedy", "--map", "duel", "--replay", other)
	s := openScreen(t, a, "view", sample, "--broadcast", "--turn", "29")
	s.expectTurn(sample, 29)
	for _, step := range []struct {
		key  string
		turn int
	}{{"Right", 30}, {"Left", 29}, {"Next", 31}, {"Prior", 23}} {
		s.Press(step.key)
		s.expectTurn(sample, step.turn)
	}
	s.Press("space")
	s.expectMotion()

	s.Press("ctrl+o")
	s.AwaitText(filepath.Base(other))
	s.Press("End", "Return")
	s.AwaitTitle("duel$")
	s.Press("space", "Home", "Right")
	s.expectTurn(other, 0)
}

func TestALiveMatchCanBeRewoundWhileItPlays(t *testing.T) {
	a := rig.Native(t)
	s := openScreen(t, a, "run", "robots", "--watch", "--map", "islands", "--replay", "live.jsonl", "--time-limit", "off", "--sandbox", "off",
		"--bot", a.Bot("robot", "family"), "--bot", "builtin:best")
	s.Until(t, "the program that holds up turn 1", func() bool { return a.Lingerers() > 0 })
	s.Press("End")
	s.expectTurn("live.jsonl", 0)
	atTheEnd := s.Screenshot()
	s.PressUntil("Home", "the start", func() bool { return rig.Differing(s.Screenshot(), atTheEnd, boardArea) > 100 })
	s.expectTurn("live.jsonl", 0)
}

func TestTheDemoPlaysWithNoSetUp(t *testing.T) {
	a := rig.Native(t)
	openScreen(t, a, "demo").expectMotion()
	_, err := os.Stat(filepath.Join(a.Dir, "home", "replays"))
	if err == nil {
		t.Error("the demo wrote replays")
	}
}
