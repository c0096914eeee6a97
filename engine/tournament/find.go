package tournament

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
)

// Find reads an event file, or the event in a folder, and returns the folder in which it is played.
func Find(path string) (event Event, dir string, err error) { return FindIn(path, "") }

// FindIn is Find for an event file that is played in a folder of one's choice. If the files that an
// unchanged event file names are gone, as with a pulled USB stick, the folder's copies serve.
func FindIn(path, chosen string) (event Event, dir string, err error) {
	if filepath.Base(path) == EventName {
		return findFolder(filepath.Dir(path), chosen)
	}
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return findFolder(path, chosen)
	}
	dir = cmp.Or(chosen, strings.TrimSuffix(path, filepath.Ext(path))+"-results")
	event, err = Load(path)
	if err == nil {
		return event, dir, nil
	}
	r, _, recordErr := readRecord(dir)
	isUnchanged := recordErr == nil && r.Source.SHA256 != "" && r.Source.SHA256 == event.source.SHA256
	if !isUnchanged {
		return event, dir, err
	}
	r.warn(playsFromFolder.New(err))
	return r.Event, dir, nil
}

func findFolder(path, chosen string) (event Event, dir string, err error) {
	dir = cmp.Or(chosen, path)
	r, _, err := readRecord(path)
	if err != nil {
		return Event{}, dir, err
	}
	r.seedless = r.Secret != nil
	return r.Event, dir, nil
}
