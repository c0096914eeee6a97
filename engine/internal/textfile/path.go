package textfile

import (
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Resolve finds a path that a file in dir names. As on Windows, either slash and any letter case will do.
func Resolve(dir, path string) string {
	join := func(path string) string {
		if filepath.IsAbs(path) {
			return filepath.Clean(path)
		}
		return filepath.Join(dir, path)
	}
	if _, err := os.Lstat(join(path)); err == nil {
		return join(path)
	}
	return findFolded(join(filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))))
}

func findFolded(path string) string {
	parent := filepath.Dir(path)
	if _, err := os.Lstat(path); err == nil || parent == path {
		return path
	}
	parent = findFolded(parent)
	entries, _ := os.ReadDir(parent) // what is not found stays as it was written
	for _, e := range entries {
		if strings.EqualFold(norm.NFC.String(e.Name()), norm.NFC.String(filepath.Base(path))) {
			return filepath.Join(parent, e.Name())
		}
	}
	return path
}
