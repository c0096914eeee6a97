// Package store says where arena keeps a user's files, and writes a file whole or not at all.
package store

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/textfile"
)

// Home returns the folder for replays, events, settings and the log: ARENA_HOME if that is set,
// the program's own folder if that can be written, and else one in the user's.
var Home = sync.OnceValue(func() string {
	if dir := os.Getenv("ARENA_HOME"); dir != "" {
		dir, _ = filepath.Abs(dir)
		return dir
	}
	exe, err := os.Executable()
	// A program that runs from a zip file or from go run lies in a folder that will vanish.
	lasting := err == nil && !fleeting.MatchString(exe)
	if lasting && Writable(filepath.Dir(exe)) {
		return filepath.Dir(exe)
	}
	return UserHome()
})

var fleeting = regexp.MustCompile(`(?i)go-build|[\\/]Temp[\\/].*\.zip`)

// UserHome returns arena's folder in the user's own.
func UserHome() string {
	home, err := os.UserHomeDir()
	if err != nil {
		home = os.TempDir()
	}
	return filepath.Join(home, "Grid Arena")
}

// Writable reports whether a file can be made in the folder.
func Writable(dir string) bool {
	probe, err := os.CreateTemp(dir, ".arena-")
	if err != nil {
		return false
	}
	closeErr := probe.Close()
	removeErr := os.Remove(probe.Name())
	return closeErr == nil && removeErr == nil
}

// WriteFile replaces a file only once all of the new one is on disk.
func WriteFile(path string, data []byte) error { return WriteStream(path, writing(data)) }

// WriteStream is WriteFile for a file too large to hold in memory.
func WriteStream(path string, fill func(io.Writer) error) error {
	if err := write(path, fill); err != nil {
		return cannotWrite.New(textfile.FileError(path, err))
	}
	return nil
}

func writing(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

func writeThrough(path string, fill func(io.Writer) error) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o644)
	if err != nil {
		return err
	}
	fillErr := fill(f)
	closeErr := f.Close()
	return cmp.Or(fillErr, closeErr)
}

func write(path string, fill func(io.Writer) error) error {
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		return writeThrough(path, fill) // a device or a link is written through
	}
	draft, err := writeDraft(filepath.Dir(path), fill)
	if err != nil {
		return err
	}
	defer os.Remove(draft)
	return Rename(draft, path)
}

// Rename is os.Rename that waits some moments for Defender to let go of a new file.
func Rename(from, to string) error {
	return proc.Retry(func() error { return os.Rename(from, to) })
}

// Unused returns a path like the given one at which there is nothing yet.
func Unused(path string) string {
	extension := filepath.Ext(path)
	for n, candidate := 2, path; ; n++ {
		if _, err := os.Lstat(candidate); err != nil {
			return candidate
		}
		candidate = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), n, extension)
	}
}

// ReadJSON reads a file of at most limit bytes, however an editor saved it.
func ReadJSON[T any](path string, limit int64) (value T, err error) {
	text, err := textfile.Read(path, limit)
	if err != nil {
		return value, err
	}
	return textfile.DecodeJSON[T](path, text)
}

// KeyFault places a fault of a value that ReadJSON gave on the line of its key.
func KeyFault(path string, limit int64, key string, cause error) error {
	text, _ := textfile.Read(path, limit) // at worst the line is the first
	return textfile.KeyFault(path, text, key, cause)
}

// SameFile reports whether two paths lead to one file or folder, through links and, on Windows, in any letter case.
func SameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
