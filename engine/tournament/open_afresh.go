package tournament

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"gridarena/engine/internal/textfile"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/journal"
	"gridarena/engine/tournament/internal/judge"
)

// beginAfresh returns the empty journal that takes the place of an earlier one.
func (t *Tournament) beginAfresh(earlier *record, contents journal.Contents) (empty journal.Contents, err error) {
	t.record = newRecord(t.Event, t.game)
	if earlier != nil {
		t.record.keepTokensOf(earlier)
	}
	if earlier != nil && !t.dry {
		if err := t.clearRehearsal(contents); err != nil {
			return empty, cannotWriteFolder.New(textfile.FileError(t.Dir, err))
		}
	}
	empty.Path = contents.Path
	t.machine, err = empty.Machine(t.record.terms(t.game))
	return empty, err
}

// keepTokensOf keeps those that were handed out.
func (r *record) keepTokensOf(earlier *record) {
	for i, name := range r.Names {
		if r.Entrants[i].Token == "" {
			r.Entrants[i].Token = earlier.entrant(name).Token
		}
	}
}

// clearRehearsal moves the replays aside, so that none counts.
func (t *Tournament) clearRehearsal(contents journal.Contents) error {
	if contents.Exists {
		_ = os.RemoveAll(filepath.Join(t.Dir, judge.ProgramDir)) // they never played, and are frozen anew
	}
	replays := filepath.Join(t.Dir, judge.ReplayDir)
	err := os.Rename(replays, store.Unused(replays+"-earlier"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	// A kill must not leave the old draws beside the new terms.
	err = os.Remove(contents.Path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}
