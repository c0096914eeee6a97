package tournament

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/picture"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/machine"
)

const pictureDir = "pictures"

// copyOf names a picture's copy after the part of its path that stays when the folder moves: all of
// it for one that lies beside the folder, and else its end.
func (t *Tournament) copyOf(path string) string {
	byItsEnd := t.copyNamed(endOf(path))
	if !isInside(filepath.Dir(t.Dir), path) {
		return byItsEnd
	}
	beside := t.copyNamed(relativeTo(t.Dir, path))
	// Another system's whole path, such as C:\Logos\cup.png on Linux, reads as one within the folder.
	cameFromElsewhere := match.Exists(path) != nil && match.Exists(beside) != nil
	if cameFromElsewhere {
		return byItsEnd
	}
	return beside
}

func (t *Tournament) copyNamed(key string) string {
	const nameLength = 16
	return filepath.Join(t.Dir, pictureDir, hashOf(key)[:nameLength]+".png")
}

// endOf returns a path's last folder and its name, the same on every system.
func endOf(path string) string {
	parts := strings.FieldsFunc(path, func(r rune) bool { return r == '/' || r == '\\' })
	return strings.Join(parts[max(len(parts)-2, 0):], "/")
}

// pictureAt returns a picture's path, or that of its copy once the original is gone.
func (t *Tournament) pictureAt(path string) string {
	path = t.absolute(path)
	if path == "" || match.Exists(path) == nil {
		return path
	}
	return t.copyOf(path)
}

// keepPictures copies the show's pictures into the folder, so that it can move with it.
func (t *Tournament) keepPictures() {
	paths := append(linesOf(t.machine.Detail("", machine.Sponsors)), t.machine.Detail("", machine.Logo))
	for _, e := range t.machine.Entrants() {
		paths = append(paths, t.machine.Detail(e.Key, machine.Picture))
	}
	for _, path := range paths {
		if path == "" {
			continue
		}
		if err := t.keepPicture(t.absolute(path)); err != nil {
			t.tell(pictureUnusable.New(err))
		}
	}
}

func (t *Tournament) keepPicture(path string) error {
	if _, err := os.Stat(t.copyOf(path)); err == nil {
		return nil
	}
	image, err := picture.Read(path)
	if err != nil {
		return err
	}
	var data bytes.Buffer
	if err := png.Encode(&data, picture.Shrink(image, picture.LargestShown)); err != nil {
		return err
	}
	return store.WriteFile(t.copyOf(path), data.Bytes())
}
