package store

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"gridarena/engine/problem"
)

const (
	// mostAsides is how many of a file's stand-ins may be held open too.
	mostAsides = 9
	// Defender lets go of a file within moments, and Excel not at all.
	renameTries, renamePause = 5, 20 * time.Millisecond
)

// WriteOrAside is WriteFile for a file that people open, such as results.csv. When that cannot be
// replaced, it does not wait: it writes "results (newer).csv", and returns a warning. Such
// stand-ins go once the file can be written again.
func WriteOrAside(path string, data []byte) (warning, err error) {
	return writeOrAside(path, data, os.Rename)
}

func writeOrAside(path string, data []byte, rename func(from, to string) error) (warning, err error) {
	draft, err := writeDraft(filepath.Dir(path), writing(data))
	if err != nil {
		return nil, problem.At(path, 0, err)
	}
	defer os.Remove(draft)
	refusal := rename(draft, path)
	for tries := 1; refusal != nil && tries < renameTries; tries++ {
		time.Sleep(renamePause)
		refusal = rename(draft, path)
	}
	placed := refusal == nil
	for n := 1; n <= mostAsides; n++ {
		aside := asideName(path, n)
		if placed {
			_ = os.Remove(aside) // it is out of date, if it is there
		} else if rename(draft, aside) == nil {
			placed, warning = true, writtenAside.New(path, filepath.Base(aside))
		}
	}
	if !placed {
		return nil, problem.At(path, 0, refusal)
	}
	return warning, nil
}

func asideName(path string, n int) string {
	extension := filepath.Ext(path)
	stem := strings.TrimSuffix(path, extension)
	if n == 1 {
		return stem + " (newer)" + extension
	}
	return fmt.Sprintf("%s (newer %d)%s", stem, n, extension)
}

// writeDraft returns the path of a hidden file that is wholly on disk.
func writeDraft(dir string, fill func(io.Writer) error) (string, error) {
	_ = os.MkdirAll(dir, 0o755) // a failure shows when the file is made
	f, err := os.CreateTemp(dir, ".arena-")
	if err != nil {
		return "", err
	}
	fillErr := fill(f)
	syncErr := f.Sync()
	closeErr := f.Close()
	modeErr := os.Chmod(f.Name(), 0o644)
	err = cmp.Or(fillErr, syncErr, closeErr, modeErr)
	if err != nil {
		_ = os.Remove(f.Name())
	}
	return f.Name(), err
}
