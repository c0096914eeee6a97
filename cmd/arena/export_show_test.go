package main

import (
	"encoding/json"
	"fmt"
	"image/gif"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
)

type runOfShow struct {
	Seconds float64
	Items   []struct {
		Kind    string
		Matches []string
		Seconds float64
	}
}

func writeLeague(t *testing.T, a *rig.Arena, keys string, teams int) {
	rig.Write(t, a.Dir, "tiny.txt", "5 5 2\n"+strings.Repeat(".....\n", 5))
	text := "game = 'robots'\nseed = 7\nmaps = ['tiny.txt']\nsecret_maps = ['tiny.txt']\n" + keys
	for i := range teams {
		text += fmt.Sprintf("[[entrant]]\nname = 'Team %d'\nbot = 'builtin:random'\n", i)
	}
	rig.Write(t, a.Dir, "cup.toml", text)
}

// exportRun also returns the kind of item that each match is in.
func exportRun(t *testing.T, a *rig.Arena, flags ...string) (run runOfShow, kinds map[string]string) {
	t.Helper()
	a.Must(append([]string{"export", "cup-results", "-o", "run.json"}, flags...)...)
	testkit.Check(t, json.Unmarshal([]byte(rig.Read(t, a.Dir, "run.json")), &run))
	kinds, sum := map[string]string{}, 0.0
	for _, item := range run.Items {
		sum += item.Seconds
		for _, id := range item.Matches {
			kinds[id] += item.Kind
		}
	}
	if sum != run.Seconds {
		t.Errorf("the items take %v s of %v", sum, run.Seconds)
	}
	return run, kinds
}

func contentsOf(t *testing.T, dir string) (files []string) {
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, path, rig.Read(t, path))
		}
		return err
	})
	testkit.Check(t, err)
	return files
}

func TestTheRunOfShowFitsItsMinutes(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	writeLeague(t, a, "show_minutes = 6\n", 10)
	a.Must("tournament", "cup.toml")
	before := contentsOf(t, filepath.Join(a.Dir, "cup-results"))
	for minutes, flags := range map[float64][]string{6: nil, 9.5: {"--minutes", "9.5"}} {
		run, kinds := exportRun(t, a, flags...)
		if run.Seconds > 60*minutes || run.Seconds < 54*minutes || len(kinds) != 47 || kinds["final-1"]+kinds["final-2"] != "matchmatch" {
			t.Errorf("in %v minutes: %+v", minutes, run)
		}
	}
	for _, flags := range [][]string{{"-o", "cup-results/event.json"}, {"-o", "x.png"}, {"-o", "x.json", "--minutes", "0"}, {"-o", "x.gif", "--turn", "1"}} {
		out := a.Run(append([]string{"export", "cup-results"}, flags...)...)
		if out.Code != exitBadInput {
			t.Errorf("%v gives %d", flags, out.Code)
		}
	}
	if !slices.Equal(before, contentsOf(t, filepath.Join(a.Dir, "cup-results"))) {
		t.Error("the folder has changed")
	}

	writeLeague(t, a, "show_minutes = 900\n", 10)
	a.Must("tournament", "cup.toml")
	_, kinds := exportRun(t, a)
	if kinds["r1-p1"] != "match" {
		t.Errorf("with time for all, the first match is in %q", kinds["r1-p1"])
	}
}

func TestTheFilmOfAShowThatIsNotOverHasOnlyWhatTheHallHasSeen(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	writeLeague(t, a, "", 3)
	event, dir, err := tournament.Find(filepath.Join(a.Dir, "cup.toml"))
	testkit.Check(t, err)
	played, err := tournament.Open(event, dir)
	testkit.Check(t, err)
	defer played.Close()
	show, err := played.BeginShow(60)
	testkit.Check(t, err)
	show.Close()
	first := played.Table().Fixtures[0].ID
	testkit.Check(t, played.Run(t.Context(), tournament.Watcher{}))
	testkit.Check(t, played.MarkShown(first))
	run, kinds := exportRun(t, a)
	if len(kinds) != 1 || kinds[first] != "match" || run.Items[len(run.Items)-1].Kind != "standings" {
		t.Errorf("got %+v", run)
	}

	run, _ = exportRun(t, a, "--minutes", "0.5")
	out := a.Must("export", "cup-results", "-o", "show.gif", "--size", "160x90", "--minutes", "0.5")
	file, err := os.Open(filepath.Join(a.Dir, "show.gif"))
	testkit.Check(t, err)
	defer file.Close()
	film, err := gif.DecodeAll(file)
	testkit.Check(t, err)
	hundredths := 0
	for _, delay := range film.Delay {
		hundredths += delay
	}
	extra := float64(hundredths)/100 - run.Seconds
	if extra < 0 || extra > 3 || !strings.Contains(out.Stderr, "is not over") {
		t.Errorf("the film takes %d/100 s of %v, and says %s", hundredths, run.Seconds, out.Stderr)
	}
}
