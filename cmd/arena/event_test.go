package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
)

const smallEvent = "title = 'Chung kết'\ngame = 'robots'\nseed = 7\nentrants = 'các đội'\nmaps = ['tiny.txt']\nsecret_maps = ['tiny.txt']\ntime_limit = '2m'\n"

func writeEvent(t *testing.T, a *rig.Arena, modes ...string) {
	rig.Write(t, a.Dir, "tiny.txt", "7 7 3\n"+strings.Repeat(".......\n", 7))
	rig.Write(t, a.Dir, "event.toml", smallEvent)
	for _, mode := range modes {
		a.Bot("robot", mode)
	}
}

func TestAnEventKilledAtManyPointsEndsTheSame(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	writeEvent(t, a, "good", "crash", "silent", "illegal", "lowercase")
	want := a.Must("tournament", "event.toml", "--out", "whole", "--json").Stdout
	results := filepath.Join(a.Dir, "event-results")
	kills := 0
	for {
		p := a.Start("tournament", "event.toml", "--json")
		awaitWrites(t, p, results, kills/2)
		if p.Kill().Code == 0 {
			break
		}
		stderr := p.Finish().Stderr
		if strings.Contains(stderr, "arena: ") {
			t.Fatalf("after %d kills: %s", kills, stderr)
		}
		kills++
	}
	got := a.Must("tournament", "event.toml", "--json")
	matches := journal(filepath.Join(results, "journal.jsonl")).count("match")
	if got.Stdout != want || matches != 12 || kills < 5 {
		t.Errorf("after %d kills, %d results in the journal and\n%swant\n%s", kills, matches, got.Stdout, want)
	}
}

// awaitWrites waits until it has seen the folder's size change that many times, or the command has ended.
func awaitWrites(t *testing.T, p *rig.Process, folder string, count int) {
	for range count {
		before := sizeOf(folder)
		rig.Eventually(t, "a write", func() bool { return p.Ended() || sizeOf(folder) != before })
	}
}

// sizeOf skips the files that vanish as it looks.
func sizeOf(folder string) (size int64) {
	_ = filepath.Walk(folder, func(_ string, info os.FileInfo, err error) error {
		if err == nil {
			size += info.Size()
		}
		return nil
	})
	return size
}

func TestArenaExeRunsAnEventOfWindowsPrograms(t *testing.T) {
	t.Parallel()
	a := rig.UnderWine(t)
	writeEvent(t, a, "good", "silent")
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	out := a.Must("tournament", "event.toml", "--json")
	got := rig.JSON[tournament.Summary](t, out)
	if got.Matches != 3 || !strings.Contains(out.Stderr, "is not fully confined") {
		t.Errorf("got %+v", out)
	}
	// Wine has no AppContainer.
	expectRefusal(t, a.Run("tournament", "event.toml", "--sandbox", "require", "--out", "strict"), "confined")
}

func TestFaultsOfTheJudgeStopAnEventAndScoreNothing(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	writeEvent(t, a, "good", "silent", "crash")
	expect := func(words string, args ...string) {
		t.Helper()
		expectRefusal(t, a.Run(append([]string{"tournament", "event.toml"}, args...)...), words)
	}
	expect("cannot write the event's folder", "--out", "tiny.txt/below")

	blocked := filepath.Join(a.Dir, "event-results", "replays", "r2-p1.jsonl")
	rig.Write(t, blocked, "in the way", "")
	expect("every finished match is kept (1 so far)")
	testkit.Check(t, os.RemoveAll(blocked))
	program := filepath.Join("các đội", "good", "Rồng Lửa.exe")
	testkit.Check(t, os.Rename(filepath.Join(a.Dir, program), filepath.Join(a.Dir, "spare.exe")))
	// The frozen copy would play on without the original, so it is damaged too.
	rig.Write(t, a.Dir, filepath.Join("event-results", "programs", "2-good", "stray.txt"), "")
	expect("good cannot play until its program is mended or replaced")
	expect("give a reason", "--replace", "good=spare.exe")
	out := a.Must("tournament", "event.toml", "--replace", "good=builtin:best", "--reason", "lost its file", "--json")
	got := rig.JSON[tournament.Summary](t, out)
	if got.Matches != 5 || !strings.Contains(rig.Read(t, a.Dir, "event-results", "results.html"), "lost its file") {
		t.Errorf("got %+v", out)
	}
}

func TestCtrlCKeepsWhatIsFinished(t *testing.T) {
	t.Parallel()
	rig.NeedLinux(t, "a test cannot press Ctrl+C on Windows")
	a := rig.Native(t)
	rig.Write(t, a.Dir, "long.toml", "game = 'pacman'\nseeds = 900\n[[entrant]]\nbot = 'builtin:best'")
	for awaited, args := range map[string][]string{
		`t2-e1`: {"tournament", "long.toml"}, `\d+ of 99999 matches`: {"batch", "pacman", "--bot", "builtin:best", "--matches", "99999", "--jobs", "1"},
	} {
		p := a.Start(args...)
		p.Await(t, awaited)
		_ = p.Process.Signal(os.Interrupt)
		out := p.Finish()
		if out.Code != exitInterrupted || !regexp.MustCompile(`[1-9]\d* (so far|matches of pacman)`).MatchString(out.Stdout+out.Stderr) {
			t.Errorf("got %+v", out)
		}
	}
}
