package library

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/words"
)

// begin opens a round robin of three built-in bots.
func begin(t *testing.T, dir string) *tournament.Tournament {
	t.Helper()
	file := tournament.File{Title: "Cup", Game: "robots", Format: "round-robin", Maps: []string{"duel"}}
	file.Entrants = slices.Repeat([]tournament.Entrant{{Bot: "builtin:random"}}, 3)
	event, err := file.Resolve(dir)
	if err != nil {
		t.Fatal(err)
	}
	played, err := tournament.Open(event, dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { played.Close() })
	return played
}

func ofEvents(l Library) []Replay {
	return slices.DeleteFunc(l.Replays(), func(r Replay) bool { return r.Written.IsZero() })
}

func TestAShowsMatchesAreListedOnlyOnceTheHallHasSeenThem(t *testing.T) {
	home := t.TempDir()
	dir := filepath.Join(home, "cup")
	// The same folder is also among the plain ones, as when arena is started in it.
	l := Library{EventParents: []string{home}, ReplayDirs: []string{filepath.Join(dir, "replays")}}
	played := begin(t, dir)
	show, err := played.BeginShow(60)
	if err != nil {
		t.Fatal(err)
	}
	show.Close()
	if err := played.Run(t.Context(), tournament.Watcher{}); err != nil {
		t.Fatal(err)
	}
	fixtures := played.Table().Fixtures
	last := filepath.Join(dir, fixtures[len(fixtures)-1].Played.Replay)
	expect := func(listed int, secret bool, progress string) {
		t.Helper()
		got := ReadEvent(dir).Describe(words.English)
		if replays := ofEvents(l); len(replays) != listed || IsSecret(last) != secret || got != "Robot Battle · "+progress {
			t.Errorf("%d listed, the last is secret: %v, %q; want %d, %v, %q", len(replays), IsSecret(last), got, listed, secret, progress)
		}
	}
	if begun := ReadEvent(dir).Begun; begun.IsZero() || begun.After(fixtures[0].Played.Time) {
		t.Errorf("it began at %v", begun)
	}
	expect(0, true, "0 of 3 matches shown")
	if err := played.MarkShown(fixtures[0].ID); err != nil {
		t.Fatal(err)
	}
	expect(1, true, "1 of 3 matches shown")
	if err := played.EndShow(); err != nil {
		t.Fatal(err)
	}
	expect(3, false, "Finished after 3 matches")

	old := fixtures[len(fixtures)-1].Seats[1]
	if err := played.Decide(tournament.Entry{Kind: tournament.Rename, Entrant: old, Name: "Rồng", Reason: "a typo"}); err != nil {
		t.Fatal(err)
	}
	summary, err := replay.Summarize(last)
	ReplayAt(last).Rename(&summary.Header, summary.Result)
	if err != nil || summary.Header.Players[1].Name != "Rồng" || summary.Result.Players[1].Name != "Rồng" {
		t.Errorf("after a new name: %+v, %v", summary.Result, err)
	}

	if err := os.WriteFile(filepath.Join(dir, tournament.EventName), []byte("{"), 0o600); err != nil {
		t.Fatal(err)
	}
	if len(ofEvents(l)) != 0 || !IsSecret(last) || ReadEvent(dir).Err == nil {
		t.Error("an event that cannot be read gave its matches away")
	}
}

func TestEveryEventIsListedOnceWithTheRecentOnesFirst(t *testing.T) {
	home := t.TempDir()
	opened, never, gone := filepath.Join(home, "opened"), filepath.Join(home, "never"), filepath.Join(t.TempDir(), "gone")
	begin(t, opened)
	begin(t, never)
	if err := os.Mkdir(filepath.Join(home, "maps"), 0o700); err != nil {
		t.Fatal(err)
	}
	l := Library{Recent: []string{gone, opened}, EventParents: []string{home}}
	if got := l.EventDirs(); !slices.Equal(got, []string{gone, opened, never}) {
		t.Errorf("got %v", got)
	}
	if got := ReadEvent(never).Describe(words.Vietnamese); got != "Đấu robot · Đã chấm 0 trong 3 trận" {
		t.Errorf("got %q", got)
	}
}
