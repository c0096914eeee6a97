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
)

const windowWidth, windowHeight = 960, 540

// boardArea leaves out the side panel, where the controls come and go.
var boardArea = image.Rect(0, 0, 540, windowHeight)

// screen is arena's real window, checked against exported pictures.
type screen struct {
	*rig.Display
	t     *testing.T
	arena *rig.Arena
}

func newScreen(t *testing.T, a *rig.Arena) screen {
	d := rig.NewDisplay(t, 1280, 720)
	a.Env = append(a.Env, "DISPLAY="+d.Name)
	return screen{Display: d, t: t, arena: a}
}

func (s screen) open(args ...string) *rig.Process {
	p := s.arena.Start(args...)
	s.t.Cleanup(s.KeepIfFailed)
	s.Place(windowWidth, windowHeight)
	return p
}

func (s screen) export(replay string, turn int) image.Image {
	s.t.Helper()
	s.arena.Must("export", replay, "-o", "want.png", "--turn", strconv.Itoa(turn), "--size", fmt.Sprintf("%dx%d", windowWidth, windowHeight))
	want, err := png.Decode(strings.NewReader(rig.Read(s.t, s.arena.Dir, "want.png")))
	if err != nil {
		s.t.Fatal(err)
	}
	return want
}

func (s screen) expectTurn(replay string, turn int) {
	s.t.Helper()
	want := s.export(replay, turn)
	rig.Eventually(s.t, fmt.Sprintf("turn %d of %s", turn, replay), func() bool { return rig.Differing(s.Screenshot(), want, boardArea) < 20 })
}

func (s screen) expectMotion() {
	s.t.Helper()
	for range 3 {
		before := s.Screenshot()
		rig.Eventually(s.t, "motion", func() bool { return rig.Differing(s.Screenshot(), before, boardArea) > 100 })
	}
}

func TestTheWindowFollowsKeysAndOpensFiles(t *testing.T) {
	const sample = "sample:robots"
	s := newScreen(t, rig.Native(t))
	s.arena.Must("run", "robots", "--bot", "builtin:best", "--bot", "builtin:greedy", "--map", "duel", "--replay", "home/replays/other.jsonl")
	s.open("view", sample, "--broadcast", "--turn", "29")
	s.expectTurn(sample, 29)
	for _, step := range []struct {
		key  string
		turn int
	}{{"Right", 30}, {"Left", 29}, {"Next", 31}, {"Prior", 23}} {
		s.Do("key", step.key)
		s.expectTurn(sample, step.turn)
	}
	s.Do("key", "space")
	s.expectMotion()

	s.Do("key", "ctrl+o")
	s.Do("sleep", "0.5", "key", "End", "sleep", "0.5", "key", "Return")
	s.Window("duel$")
	s.Do("key", "space", "sleep", "0.3", "key", "Home", "sleep", "0.3", "key", "Right")
	s.expectTurn("home/replays/other.jsonl", 0)
}

func TestALiveMatchCanBeRewoundWhileItPlays(t *testing.T) {
	s := newScreen(t, rig.Native(t))
	s.open("run", "robots", "--watch", "--map", "islands", "--replay", "live.jsonl", "--time-limit", "off", "--sandbox", "off",
		"--bot", s.arena.Bot("robot", "family"), "--bot", "builtin:best")
	rig.Eventually(t, "the program that holds up turn 1", func() bool { return beaconSize(s.arena) > 0 })
	s.Do("key", "End")
	s.expectTurn("live.jsonl", 0)
	s.Do("key", "Home")
	s.expectMotion()
	s.expectTurn("live.jsonl", 0)
}

func TestTheDemoPlaysWithNoSetUp(t *testing.T) {
	s := newScreen(t, rig.Native(t))
	s.open("demo")
	s.expectMotion()
	if _, err := os.Stat(filepath.Join(s.arena.Dir, "home", "replays")); err == nil {
		t.Error("the demo wrote replays")
	}
}
