package handin

import (
	"context"
	"iter"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// Event is what lies around a hand-in in an event, and must not come along with it.
type Event struct {
	// Rivals are the entrants' bots, and may include the hand-in itself.
	Rivals []string
	// Private are the event's own files and folders.
	Private []string
	// IsMap reports whether a file is a map of the game, since a secret one need not be listed yet.
	IsMap func(path string) bool
}

// fence keeps one hand-in from the rest of its event. All its paths are real ones.
type fence struct {
	rivals, private []string
	// barred holds both, and homes each folder on the way to a rival, by key.
	barred, homes map[string]bool
	isMap         func(path string) bool
}

func (e *Event) fenceAround(ctx context.Context, members []string) *fence {
	if e == nil {
		return nil
	}
	own := map[string]bool{}
	for _, member := range members {
		for path := range upwards(realPath(member)) {
			own[path] = true
		}
	}
	others := func(paths []string) (found []string) {
		for _, path := range paths {
			members, _ := locate(ctx, path) // what is not there cannot come along
			for _, member := range members {
				found = append(found, realPath(member))
			}
		}
		return slices.DeleteFunc(found, func(path string) bool { return own[pathKey(path)] })
	}
	f := &fence{rivals: others(e.Rivals), private: others(e.Private), barred: map[string]bool{}, homes: map[string]bool{}, isMap: e.IsMap}
	for _, path := range slices.Concat(f.rivals, f.private) {
		f.barred[pathKey(path)] = true
	}
	for _, rival := range f.rivals {
		for path := range upwards(rival) {
			f.homes[path] = true
		}
	}
	return f
}

func pathKey(path string) string {
	if runtime.GOOS == "windows" {
		return strings.ToLower(path)
	}
	return path
}

// upwards yields the key of a path, and of each folder that holds it.
func upwards(path string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for yield(pathKey(path)) {
			parent := filepath.Dir(path)
			if parent == path {
				return
			}
			path = parent
		}
	}
}

// bars reports whether a file or folder is the event's or a rival's, or holds a rival.
func (f *fence) bars(path string, folder bool) bool {
	path = realPath(path)
	for key := range upwards(path) {
		if f.barred[key] {
			return true
		}
	}
	return folder && (f.homes[pathKey(path)] || isEventFolder(path))
}

func isEventFolder(dir string) bool { return exists(filepath.Join(dir, "event.json")) }

// shares reports whether a rival or one of the event's files lies right in the folder.
func (f *fence) shares(dir string) bool {
	dir = realPath(dir)
	return slices.ContainsFunc(slices.Concat(f.rivals, f.private), func(path string) bool { return filepath.Dir(path) == dir })
}
