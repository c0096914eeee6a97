package tournament

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Kind is what an entry of the journal records.
type Kind string

// Every kind but Played and Shown is the organiser's doing, and needs a reason.
const (
	Played     Kind = "match"
	Shown      Kind = "shown"
	Void       Kind = "void"
	Replace    Kind = "replace"
	Disqualify Kind = "disqualify"
	Reinstate  Kind = "reinstate"
	Adjust     Kind = "adjust"
	Pause      Kind = "pause"
)

// Entry is one line of the journal.
type Entry struct {
	Kind Kind      `json:"kind"`
	Time time.Time `json:"time"`
	// Match is a fixture's id.
	Match   string `json:"match,omitempty"`
	Entrant string `json:"entrant,omitempty"`
	Bot     string `json:"bot,omitempty"`
	Points  int    `json:"points,omitempty"`
	Reason  string `json:"reason,omitempty"`

	// Replay is relative to the event's folder.
	Replay  string          `json:"replay,omitempty"`
	Map     string          `json:"map,omitempty"`
	Players []engine.Player `json:"players,omitempty"`
	Result  *engine.Result  `json:"result,omitempty"`
}

// journal is the only record of an event's progress. It is appended to and never rewritten.
type journal struct {
	file    *os.File
	size    int64
	entries []*Entry
}

func readJournal(path string) (entries []*Entry, size int64, err error) {
	const largest = 1 << 30
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, 0, nil
	}
	data, err := textfile.ReadBytes(path, largest)
	if err != nil {
		return nil, 0, err
	}
	// What follows the last line end was cut off, and never counted.
	data = data[:bytes.LastIndexByte(data, '\n')+1]
	for _, line := range textfile.Lines(textfile.Decode(data)) {
		entry := new(Entry)
		if err := json.Unmarshal([]byte(line.Text), entry); err != nil {
			return nil, 0, textfile.JSONError(path, "", line.Number, err)
		}
		if entry.Kind == Played && (entry.Result == nil || !filepath.IsLocal(entry.Replay)) {
			return nil, 0, line.Error(path, "the match has no result, or its replay is outside the folder")
		}
		entries = append(entries, entry)
	}
	return entries, int64(len(data)), nil
}

func openJournal(path string) (*journal, error) {
	entries, size, err := readJournal(path)
	if err != nil {
		return nil, err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE, 0o644)
	if err != nil {
		return nil, textfile.FileError(path, err)
	}
	return &journal{file: file, size: size, entries: entries}, nil
}

// add returns once the entry is on disk. It writes over what a failed write left.
func (j *journal) add(entry Entry) error {
	entry.Time = time.Now().Truncate(time.Second)
	line, err := json.Marshal(entry)
	if err = cmp.Or(err, j.file.Truncate(j.size)); err == nil {
		_, err = j.file.WriteAt(append(line, '\n'), j.size)
	}
	if err = cmp.Or(err, j.file.Sync()); err != nil {
		return fmt.Errorf("cannot write %w", textfile.FileError(j.file.Name(), err))
	}
	j.size, j.entries = j.size+int64(len(line))+1, append(j.entries, &entry)
	return nil
}

// facts are what a journal comes to.
type facts struct {
	// results holds the matches that count, and voids how often each was voided.
	results  map[string]*Entry
	voids    map[string]int
	shown    map[*Entry]bool
	out      map[string]bool
	adjusted map[string]int
	bots     map[string]string
}

func newFacts(entries []*Entry) facts {
	f := facts{map[string]*Entry{}, map[string]int{}, map[*Entry]bool{}, map[string]bool{}, map[string]int{}, map[string]string{}}
	for _, e := range entries {
		f.learn(e)
	}
	return f
}

func (f facts) learn(e *Entry) {
	switch e.Kind {
	case Played:
		f.results[e.Match] = e
	case Shown:
		f.shown[f.results[e.Match]] = true
		if e.Match == "" {
			for _, result := range f.results {
				f.shown[result] = true
			}
		}
	case Void:
		delete(f.results, e.Match)
		f.voids[e.Match]++
	case Disqualify, Reinstate:
		f.out[e.Entrant] = e.Kind == Disqualify
	case Adjust:
		f.adjusted[e.Entrant] += e.Points
	case Replace:
		f.bots[e.Entrant] = e.Bot
	}
}
