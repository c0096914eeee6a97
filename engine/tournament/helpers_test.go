package tournament

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"gridarena/engine/testkit"
)

// tiny makes a match of Robot Battle last three turns.
const tiny = "5 5 1\n.....\n.....\n.....\n.....\n.....\n"

const tinyRobots = "game = 'robots'\nseed = 7\nmaps = ['tiny.txt']\nsecret_maps = ['secret.txt']\n"

func write(dir, name, text string) string {
	path := filepath.Join(dir, name)
	return testkit.Must(path, errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o755)))
}

func read(dir, name string) string {
	return string(testkit.Must(os.ReadFile(filepath.Join(dir, name))))
}

// listOf names its entrants e1, e2 and so on.
func listOf(count int, bot string) (text string) {
	for i := range count {
		text += fmt.Sprintf("\n[[entrant]]\nname = \"e%d\"\nbot = %q\n", i+1, bot)
	}
	return text
}

// site is an event file with its maps, and the folder in which it is played.
type site struct {
	testing.TB
	home, dir string
}

func newSite(t testing.TB, text string) site {
	s := site{TB: t, home: t.TempDir()}
	s.dir = filepath.Join(s.home, "event-results")
	write(s.home, "tiny.txt", tiny)
	write(s.home, "secret.txt", strings.Replace(tiny, ".", "#", 1))
	s.edit(text)
	return s
}

func (s site) edit(text string) { write(s.home, "event.toml", text) }

func (s site) command(decisions ...Entry) Command {
	for i := range decisions {
		decisions[i].Reason = "a test"
	}
	event, dir, err := Find(filepath.Join(s.home, "event.toml"))
	if err != nil {
		s.Fatal(err)
	}
	return Command{Event: event, Dir: dir, Decisions: decisions}
}

func (s site) open(decisions ...Entry) *Tournament {
	s.Helper()
	t, _, err := s.command(decisions...).Open(s.Context())
	if err != nil {
		s.Fatal(err)
	}
	return t
}

// run is one whole command. It counts the matches that were really played.
func (s site) run(decisions ...Entry) (table *Table, played int) {
	s.Helper()
	t := s.open(decisions...)
	defer t.Close()
	var started atomic.Int32
	if err := errors.Join(t.Run(s.Context(), Watcher{Started: func(Running) { started.Add(1) }}), t.Finish()); err != nil {
		s.Fatal(err)
	}
	return t.Table(), int(started.Load())
}

func (s site) expectRefusal(words string, decisions ...Entry) {
	s.Helper()
	t, _, err := s.command(decisions...).Open(s.Context())
	if err == nil {
		t.Close()
	}
	if err == nil || !strings.Contains(err.Error(), words) {
		s.Errorf("got %v, want a refusal with %q", err, words)
	}
}

func (s site) expectCleanAudit() {
	s.Helper()
	if report := testkit.Must(Audit(s.dir)); len(report.Differences) > 0 {
		s.Errorf("the audit finds %+v", report.Differences)
	}
}

func brief(rows []Row) (text string) {
	for _, row := range rows {
		text += fmt.Sprintf("%s:%d/%d/%d ", row.Name, row.Rank, row.Points, row.Played)
	}
	return text
}

func expectIn(t testing.TB, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}
