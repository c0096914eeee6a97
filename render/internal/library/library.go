// Package library finds the events and replays on this computer, and says of them only what the
// hall may know. It draws nothing, and reads the disk, so screens call it in the background.
package library

import (
	"os"
	"path/filepath"
	"slices"
	"time"

	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

// Library is where to look.
type Library struct {
	// Recent holds the folders of the events that were opened, the latest first.
	Recent []string
	// EventParents hold events' folders, and ReplayDirs replays.
	EventParents, ReplayDirs []string
}

// Local returns this user's library.
func Local(recent []string) Library {
	here, _ := filepath.Abs("replays") // with no working folder there are none
	return Library{
		Recent:       recent,
		EventParents: []string{prefs.EventDir(), store.Home()},
		ReplayDirs:   []string{prefs.ReplayDir(), here, filepath.Join(store.UserHome(), "replays")},
	}
}

// EventDirs lists the recent events, and then the others, the newest first.
func (l Library) EventDirs() []string {
	var found []string
	begun := map[string]time.Time{}
	for _, parent := range l.EventParents {
		entries, _ := os.ReadDir(parent) // a folder that is not there has none
		for _, entry := range entries {
			dir := filepath.Join(parent, entry.Name())
			info, err := os.Stat(filepath.Join(dir, tournament.EventName))
			if err == nil && !isAmong(l.Recent, dir) {
				found = append(found, dir)
				begun[dir] = info.ModTime()
			}
		}
	}
	slices.SortStableFunc(found, func(a, b string) int { return begun[b].Compare(begun[a]) })
	return slices.Concat(l.Recent, found)
}

func isAmong(dirs []string, dir string) bool {
	return slices.ContainsFunc(dirs, func(other string) bool { return store.SameFile(other, dir) })
}
