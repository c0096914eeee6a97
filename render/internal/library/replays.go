package library

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
)

// Replay is a recorded match that anyone may see.
type Replay struct {
	Path string
	// Written is zero for a sample.
	Written time.Time
	// Event is the title of the event that it belongs to, if any.
	Event string
	// names are its teams' names as the event has them now, by seat.
	names []string
}

// Replays lists the matches, the latest first, and then the samples.
func (l Library) Replays() (replays []Replay) {
	dirs := slices.Clone(l.ReplayDirs)
	for _, event := range l.EventDirs() {
		dirs = append(dirs, filepath.Join(event, "replays"))
	}
	for i, dir := range dirs {
		if !isAmong(dirs[:i], dir) {
			replays = append(replays, replaysIn(dir)...)
		}
	}
	slices.SortStableFunc(replays, func(a, b Replay) int { return b.Written.Compare(a.Written) })
	for _, game := range games.Names() {
		replays = append(replays, Replay{Path: "sample:" + game})
	}
	return replays
}

func replaysIn(dir string) (replays []Replay) {
	entries, _ := os.ReadDir(dir) // a folder that is not there has none
	// The event is read second, so that it knows of every file that was listed.
	event := eventAround(dir)
	for _, entry := range entries {
		name := entry.Name()
		isReplay := strings.EqualFold(filepath.Ext(name), replay.Extension)
		info, err := entry.Info()
		if err != nil || !isReplay || event.hides(name) {
			continue
		}
		path := filepath.Join(dir, name)
		replays = append(replays, Replay{Path: path, Written: info.ModTime(), Event: event.Title, names: event.Names(name)})
	}
	return replays
}

// eventAround reads the event that a folder of replays lies in. With none, it hides nothing.
func eventAround(dir string) Event {
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		dir = target
	}
	dir, _ = filepath.Abs(dir)
	parent := filepath.Dir(dir)
	if _, err := os.Stat(filepath.Join(parent, tournament.EventName)); err != nil {
		return Event{}
	}
	return ReadEvent(parent)
}

// hides keeps everything back when the event cannot be read, as its show may be under way.
func (e Event) hides(replayPath string) bool { return e.Err != nil || e.Secret(replayPath) }

// IsSecret reports whether a replay is of an event's match that its show has still to reach.
func IsSecret(path string) bool {
	_, err := os.Stat(path)
	return err == nil && eventAround(filepath.Dir(path)).hides(path)
}

// ReplayAt returns what the library knows of one file.
func ReplayAt(path string) Replay {
	event := eventAround(filepath.Dir(path))
	return Replay{Path: path, Event: event.Title, names: event.Names(path)}
}

// Rename gives the replay's teams the names that they have now. The result may be nil.
func (r Replay) Rename(header *engine.Header, result *engine.Result) {
	for seat, name := range r.names {
		if seat < len(header.Players) {
			header.Players[seat].Name = name
		}
		if result != nil && seat < len(result.Players) {
			result.Players[seat].Name = name
		}
	}
}
