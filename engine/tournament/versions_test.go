package tournament

import (
	"archive/zip"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"gridarena/engine/store"
	"gridarena/engine/testkit"
)

func publishedIn(dir string) []Row {
	return testkit.Must(store.ReadJSON[Summary](filepath.Join(dir, "results.json"), 1<<20)).Standings
}

// Each archive holds an event file, and the folders that its release wrote: half played, finished
// from there, and in some finished but for a voided match.
func TestEveryVersionsFoldersOpenWithTheSameStandingsAndGoOn(t *testing.T) {
	for version := 1; version <= folderVersion; version++ {
		archives := testkit.Must(filepath.Glob(fmt.Sprintf("testdata/v%d/*.zip", version)))
		if len(archives) < 5 {
			t.Errorf("version %d has only %v", version, archives)
		}
		for _, path := range archives {
			t.Run(path, func(t *testing.T) { openArchived(t, path) })
		}
	}
}

func openArchived(t *testing.T, path string) {
	archive := testkit.Must(zip.OpenReader(path))
	defer archive.Close()
	home := t.TempDir()
	testkit.Must(0, os.CopyFS(home, archive))
	atTheEnd := publishedIn(filepath.Join(home, "finished"))
	for _, record := range testkit.Must(filepath.Glob(filepath.Join(home, "*", EventName))) {
		s := site{TB: t, home: home, dir: filepath.Dir(record)}
		journal := read(s.dir, journalName)
		_, table, err := Peek(s.dir)
		unpublished := cmpopts.IgnoreFields(Row{}, "Walkovers")
		if diff := cmp.Diff(publishedIn(s.dir), testkit.Must(table, err).Standings, unpublished); diff != "" {
			t.Errorf("%s opens with other standings:\n%s", s.dir, diff)
		}
		s.expectCleanAudit()

		tournament := testkit.Must(Open(testkit.Must(Load(filepath.Join(home, "e.toml"))), s.dir))
		played := 0
		testkit.Must(0, tournament.Run(t.Context(), Watcher{Started: func(Running) { played++ }}))
		tournament.Close()
		if diff := cmp.Diff(atTheEnd, publishedIn(s.dir)); diff != "" || table.Finished && played > 0 {
			t.Errorf("%s goes on with %d matches to other standings:\n%s", s.dir, played, diff)
		}
		if !strings.HasPrefix(read(s.dir, journalName), journal) {
			t.Errorf("%s: its journal was rewritten", s.dir)
		}
		s.expectCleanAudit()
	}
}

func TestAFolderOfVersion1OpensWithoutItsEventFile(t *testing.T) {
	dir := t.TempDir()
	testkit.Must(0, os.CopyFS(dir, os.DirFS("testdata/v1/league-of-three")))
	written := publishedIn(dir)
	event, _, err := Find(dir)
	tournament := testkit.Must(Open(testkit.Must(event, err), dir))
	defer tournament.Close()
	if diff := cmp.Diff(written, tournament.Table().Standings); diff != "" || tournament.HasWork() {
		t.Error(diff)
	}
}
