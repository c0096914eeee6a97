package tournament

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/gofrs/flock"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/engine/store"
)

const (
	folderFormat, folderVersion = "grid-arena-event", 1

	// EventName is the file that marks an event's folder.
	EventName   = "event.json"
	journalName = "journal.jsonl"
)

type frozenEvent struct {
	Kind    string `json:"kind"`
	Version int    `json:"version"`
	Event
}

// Tournament is an event in its folder. It is safe for concurrent use.
type Tournament struct {
	Event
	Dir  string
	game engine.Game
	lock *flock.Flock

	mutex   sync.Mutex
	journal *journal
	facts   facts
	// tables caches the whole table and the one that the hall has seen.
	tables [2]*Table
	runner
}

// Find reads an event file, or the event in a folder, and returns the folder in which it is played.
func Find(path string) (event Event, dir string, err error) {
	if info, statErr := os.Stat(path); filepath.Base(path) == EventName {
		path = filepath.Dir(path)
	} else if statErr != nil || !info.IsDir() {
		event, err = Load(path)
		return event, strings.TrimSuffix(path, filepath.Ext(path)) + "-results", err
	}
	event, err = readEvent(path)
	return event, path, err
}

// readEvent reads the event that a folder holds.
func readEvent(dir string) (Event, error) {
	const largest = 256 << 20
	path := filepath.Join(dir, EventName)
	text, err := textfile.Read(path, largest)
	if err != nil {
		return Event{}, err
	}
	frozen, err := textfile.DecodeJSON[frozenEvent](path, text)
	switch {
	case frozen.Kind == folderFormat && frozen.Version > folderVersion:
		return Event{}, textfile.KeyError(path, text, "version", "the event has format version %d, and this arena reads up to %d; use a newer arena", frozen.Version, folderVersion)
	case err != nil:
		return Event{}, err
	case frozen.Kind != folderFormat || len(frozen.Names) != len(frozen.Entrants) || len(frozen.Names) == 0 || len(frozen.Names) > mostEntrants ||
		frozen.HeatSize < 2 || frozen.Seeds < 1 || frozen.Seeds > 1000 || frozen.Format == engine.Knockout && len(frozen.Names) < 2:
		return Event{}, &engine.InputError{File: path, Line: 1, Cause: "it is not an event's record, or is damaged"}
	}
	dir, _ = filepath.Abs(dir)
	return frozen.withPaths(func(path string) string { return textfile.Resolve(dir, path) }), nil
}

func (e Event) withPaths(change func(path string) string) Event {
	e.Entrants = slices.Clone(e.Entrants)
	paths := []*string{&e.Logo}
	for i := range e.Entrants {
		paths = append(paths, &e.Entrants[i].Bot, &e.Entrants[i].Picture)
	}
	for _, path := range paths {
		if *path != "" && match.IsPath(*path) {
			*path = change(*path)
		}
	}
	return e
}

// Peek returns a folder's event and its table, and changes nothing.
func Peek(dir string) (Event, Table, error) {
	event, err := readEvent(dir)
	if err != nil {
		return event, Table{}, err
	}
	game, gameErr := games.Find(event.Game)
	entries, _, err := readJournal(filepath.Join(dir, journalName))
	if err := cmp.Or(gameErr, err); err != nil {
		return event, Table{}, err
	}
	return event, plan(&event.Terms, game.Info().Event, newFacts(entries), false), nil
}

// Open begins the event in a folder, or goes on with it there. The caller closes the tournament.
func Open(event Event, dir string) (*Tournament, error) {
	game, err := games.Find(event.Game)
	if err != nil {
		return nil, err
	}
	dir, _ = filepath.Abs(dir)
	t := &Tournament{Event: event, Dir: dir, game: game, lock: flock.New(filepath.Join(dir, "lock"))}
	t.Entrants, t.runner = slices.Clone(event.Entrants), newRunner()
	_ = os.MkdirAll(dir, 0o755) // a failure shows when the lock is made
	switch locked, err := t.lock.TryLock(); {
	case err != nil:
		return nil, fmt.Errorf("cannot write the event's folder %w", textfile.FileError(dir, err))
	case !locked:
		return nil, &engine.InputError{File: dir, Cause: "another copy of arena is already running this event; close that one first"}
	}
	if t.journal, err = openJournal(filepath.Join(dir, journalName)); err == nil {
		t.facts = newFacts(t.journal.entries)
		err = t.freeze()
	}
	if err != nil {
		t.Close()
		return nil, err
	}
	return t, nil
}

// freeze records the event, unless the folder has results under other terms. Tokens stay as they were drawn.
func (t *Tournament) freeze() error {
	earlier, err := readEvent(t.Dir)
	if len(t.journal.entries) > 0 {
		if err != nil {
			return err
		}
		if changed := changedTerms(earlier.Terms, t.Terms); changed != nil {
			return &engine.InputError{File: t.Dir, Cause: fmt.Sprintf("it holds results of this event with other %s; undo the change, or choose another folder with --out", strings.Join(changed, ", "))}
		}
	}
	for i := range t.Entrants {
		e, was := &t.Entrants[i], Entrant{}
		if j := slices.Index(earlier.Names, e.Name); j >= 0 {
			was = earlier.Entrants[j]
		}
		if strings.EqualFold(e.Bot, match.RemoteBot) {
			e.Token = cmp.Or(e.Token, was.Token, match.NewToken())
		}
		if len(t.journal.entries) > 0 && was.Bot != e.Bot && t.relative(was.Bot) != t.relative(e.Bot) {
			if err := t.note(Entry{Kind: Replace, Entrant: e.Name, Bot: t.relative(e.Bot), Reason: "the event file was changed"}); err != nil {
				return err
			}
		}
	}
	data, err := json.MarshalIndent(frozenEvent{folderFormat, folderVersion, t.withPaths(t.relative)}, "", " ")
	return cmp.Or(err, store.WriteFile(filepath.Join(t.Dir, EventName), data))
}

// relative lets the folder move together with the files beside it.
func (t *Tournament) relative(path string) string {
	if rel, err := filepath.Rel(filepath.Dir(t.Dir), path); err == nil && filepath.IsAbs(path) && filepath.IsLocal(rel) {
		return "../" + filepath.ToSlash(rel)
	}
	return path
}

func changedTerms(a, b Terms) (changed []string) {
	var before, after map[string]json.RawMessage
	for terms, into := range map[*Terms]*map[string]json.RawMessage{&a: &before, &b: &after} {
		data, _ := json.Marshal(terms) // strings and numbers always encode, and decode again
		_ = json.Unmarshal(data, into)
	}
	for _, key := range slices.Concat(slices.Collect(maps.Keys(before)), slices.Collect(maps.Keys(after))) {
		if !bytes.Equal(before[key], after[key]) {
			changed = append(changed, strings.TrimSuffix(key, "Nanos"))
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(changed)))
}

// note is called with the lock held, or before the tournament is shared.
func (t *Tournament) note(entry Entry) error {
	if err := t.journal.add(entry); err != nil {
		return err
	}
	t.facts.learn(t.journal.entries[len(t.journal.entries)-1])
	t.tables = [2]*Table{}
	t.wake()
	return nil
}

// Table returns the event so far, which the caller must not change.
func (t *Tournament) Table() *Table { return t.table(0) }

// ShownTable counts only the matches that the hall has seen.
func (t *Tournament) ShownTable() *Table { return t.table(1) }

func (t *Tournament) table(which int) *Table {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.tables[which] == nil {
		t.tables[which] = new(plan(&t.Terms, t.game.Info().Event, t.facts, which == 1))
	}
	return t.tables[which]
}

// Record returns the organiser's decisions.
func (t *Tournament) Record() (decisions []Entry) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for _, e := range t.journal.entries {
		if e.Kind != Played && e.Kind != Shown {
			decisions = append(decisions, *e)
		}
	}
	return decisions
}

// Close releases the folder. Run must have returned.
func (t *Tournament) Close() {
	t.release()
	if t.journal != nil {
		_ = t.journal.file.Close() // every entry is synced
	}
	_ = t.lock.Close()
}
