package replays

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/games/pacman"
	"gridarena/engine/replay"
	"gridarena/engine/store"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// routes notes what is opened.
type routes struct {
	shell.Routes
	opened []string
}

func (r *routes) OpenFile(_ *ui.Frame, path string) { r.opened = append(r.opened, path) }

func TestTheListHasTheLatestFirstAndOpensTheChosenOne(t *testing.T) {
	u, opener := shelltest.New(t), &routes{}
	u.Shell.Routes = opener
	sample, err := replay.Open("sample:planes")
	if err != nil {
		t.Fatal(err)
	}
	sample.Result = nil
	unfinished, damaged := filepath.Join(prefs.ReplayDir(), "a.jsonl"), filepath.Join(prefs.ReplayDir(), "b.jsonl")
	if err := store.WriteFile(damaged, []byte("{")); err != nil {
		t.Fatal(err)
	}
	if err := replay.Save(unfinished, sample.Record); err != nil {
		t.Fatal(err)
	}
	yesterday := time.Now().AddDate(0, 0, -1)
	if err := os.Chtimes(unfinished, yesterday, yesterday); err != nil {
		t.Fatal(err)
	}

	Open(u.Shell)
	s := u.Shell.Top().(*screen)
	u.Await("every row", func() bool {
		return s.rows != nil && !slices.ContainsFunc(s.rows, func(r row) bool { return r.summary == nil })
	})
	if s.rows[0].Path != damaged || s.rows[0].err == nil {
		t.Errorf("the first row is %+v", s.rows[0])
	}
	if got := s.rows[1].outcome(words.English); got != "No result: Ember, Tide" {
		t.Errorf("the unfinished match reads %q", got)
	}
	if !u.IsStill() {
		t.Error("the list moves")
	}
	u.Press("ArrowDown", "Enter", "End", "Enter")
	lastSample := "sample:" + games.Names()[len(games.Names())-1]
	if !slices.Equal(opener.opened, []string{unfinished, lastSample}) {
		t.Errorf("opened %v", opener.opened)
	}
}

func TestNoEndingIsShownAsTheProtocolWritesIt(t *testing.T) {
	seen := map[string]bool{}
	for _, reason := range []pacman.Reason{pacman.Done, pacman.RanOut, pacman.Dead, pacman.Inactive, pacman.Premature} {
		player := engine.PlayerResult{Name: "A", Standing: engine.Standing{Score: 60, Rank: 1, Reason: string(reason)}}
		r := row{summary: &replay.Summary{Result: &engine.Result{Players: []engine.PlayerResult{player}}}}
		for _, language := range []words.Language{words.English, words.Vietnamese} {
			line := r.outcome(language)
			if strings.Contains(line, string(reason)) || seen[line] {
				t.Errorf("%s reads %q", reason, line)
			}
			seen[line] = true
		}
	}
}
