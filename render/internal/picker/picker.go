// Package picker asks the user for a file: with the system's own dialog on Windows, and inside
// the window elsewhere.
package picker

import (
	"os"
	"path/filepath"

	"gridarena/render/internal/ui"
)

// Request says what to ask for.
type Request struct {
	Title string
	// Dir is where to start.
	Dir string
	// Extensions, without their dots, limit the files offered.
	Extensions []string
	// Folder asks for a folder instead of a file.
	Folder bool
}

// Picker is a question in progress.
type Picker interface {
	// Update draws the question. Once it is done, an empty path means that the user cancelled.
	Update(f *ui.Frame) (path string, done bool)
}

// Open starts asking.
func Open(request Request) Picker {
	request.Dir, _ = filepath.Abs(request.Dir)
	return open(request)
}

// takeDrop takes what is dropped on the window while it asks, and reports whether that is a folder.
func takeDrop(f *ui.Frame) (path string, isFolder bool) {
	if len(f.Input.Dropped) == 0 {
		return "", false
	}
	path = f.Input.Dropped[0]
	f.Input.Dropped = nil
	info, err := os.Stat(path)
	return path, err == nil && info.IsDir()
}
