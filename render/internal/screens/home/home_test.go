package home

import (
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine/games"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
)

func TestAFolderOfTeamsStartsATournamentAndOneProgramAMatch(t *testing.T) {
	teams := t.TempDir()
	for _, name := range []string{"red.py", "blue.py"} {
		if err := os.WriteFile(filepath.Join(teams, name), []byte("pass\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for dropped, want := range map[string]string{teams: "Tournament", filepath.Join(teams, "red.py"): "Quick match"} {
		u := shelltest.New(t)
		Open(u.Shell)
		u.Do(ui.Input{Dropped: []string{dropped}})
		u.Await("another screen", func() bool { return u.Subtitle != "Home" })
		if u.Subtitle != want {
			t.Errorf("%s opened %q", dropped, u.Subtitle)
		}
	}
}

func TestTheSamplesRestWhileNobodyIsThere(t *testing.T) {
	u := shelltest.New(t)
	Open(u.Shell)
	samples := &u.Shell.Top().(*screen).previews
	u.Await("the samples", func() bool { return len(samples.shows) == len(games.All()) })
	samples.idleSeconds = restSeconds
	if !u.IsStill() {
		t.Error("they play on")
	}
	u.Do(ui.Input{Moved: true})
	if u.IsStill() {
		t.Error("they do not wake up")
	}
}
