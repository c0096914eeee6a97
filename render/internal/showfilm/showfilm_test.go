package showfilm

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const cup = `
game = 'robots'
format = 'knockout'
seed = 1
maps = ['tiny.txt']
sponsors = ['gone.png']
entrant = [{bot = 'builtin:greedy'}, {bot = 'builtin:random'}, {bot = 'builtin:random'}, {bot = 'builtin:random'}]
`

// judgedCup may have a show that has begun, and has shown nothing.
func judgedCup(t *testing.T, onShow bool) *tournament.Recap {
	home := t.TempDir()
	t.Setenv("ARENA_HOME", home)
	testkit.Check(t, os.WriteFile(filepath.Join(home, "tiny.txt"), []byte("5 5 1\n"+strings.Repeat(".....\n", 5)), 0o600))
	testkit.Check(t, os.WriteFile(filepath.Join(home, "cup.toml"), []byte(cup), 0o600))
	event, dir, err := tournament.Find(filepath.Join(home, "cup.toml"))
	testkit.Check(t, err)
	opened, err := tournament.Open(event, dir)
	testkit.Check(t, err)
	defer opened.Close()
	if onShow {
		begun, err := opened.BeginShow(60)
		testkit.Check(t, err)
		begun.Close()
	}
	testkit.Check(t, opened.Run(t.Context(), tournament.Watcher{}))
	recap, err := tournament.ReadRecap(dir)
	testkit.Check(t, err)
	return recap
}

func TestAPlanEndsWhereItMayAndWarnsOfWhatItCannotDo(t *testing.T) {
	for _, c := range []struct {
		name     string
		onShow   bool
		minutes  float64
		last     tournament.ItemKind
		warnings []error
	}{
		{"whole", false, 0, tournament.PodiumItem, []error{noPicture}},
		{"too little time", false, 0.1, tournament.PodiumItem, []error{tooLong, noPicture}},
		{"nothing shown yet", true, 0, tournament.TeamsItem, []error{notOver, noPicture}},
	} {
		planned, err := Plan(t.Context(), judgedCup(t, c.onShow), words.English, c.minutes)
		testkit.Check(t, err)
		last := planned.Lines[len(planned.Lines)-1].Kind
		isKind := func(warning *problem.Problem, kind error) bool { return errors.Is(warning, kind) }
		if last != c.last || !slices.EqualFunc(planned.Warnings, c.warnings, isKind) {
			t.Errorf("%s: it ends with %s, and warns %v", c.name, last, planned.Warnings)
		}
	}
}

func TestTheRunOfShowListsEachMatchOnceAndAddsUp(t *testing.T) {
	planned, err := Plan(t.Context(), judgedCup(t, false), words.English, 0)
	testkit.Check(t, err)
	path := filepath.Join(t.TempDir(), "show.json")
	testkit.Check(t, planned.WriteJSON(path))
	run, err := store.ReadJSON[runOfShow](path, 1<<20)
	testkit.Check(t, err)
	var matches []string
	seconds := 0.0
	for _, listed := range run.Items {
		matches = append(matches, listed.Matches...)
		seconds += listed.Seconds
	}
	distinct := slices.Compact(slices.Sorted(slices.Values(matches)))
	if len(matches) < 3 || len(distinct) != len(matches) || seconds != run.Seconds {
		t.Errorf("it lists %v in %v s of %v s", matches, seconds, run.Seconds)
	}
}

func TestAStoppedPlanSaysSo(t *testing.T) {
	recap := judgedCup(t, false)
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if _, err := Plan(ctx, recap, words.English, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAReelPlaysEachScenesSoundsAtItsTime(t *testing.T) {
	const rate = 2
	scenes := []*scene.Scene{{Kind: scene.Title, Seconds: 2}, {Kind: scene.Podium, Seconds: 3}}
	reel := (&Show{Seconds: 5, Scenes: scenes}).Reel(&ui.Frame{Theme: ui.Dark}, 160, 90, rate)
	heard := map[int][]sound.Tune{}
	for frame := range reel.Frames {
		shot, err := reel.Draw(frame)
		testkit.Check(t, err)
		if shot.Sounds != nil {
			heard[frame] = shot.Sounds
		}
	}
	want := map[int][]sound.Tune{1: {sound.Chime}, 8: {sound.Fanfare}}
	if reel.Frames != 5*rate || !reflect.DeepEqual(heard, want) {
		t.Errorf("%d frames have %v, want %v", reel.Frames, heard, want)
	}
}
