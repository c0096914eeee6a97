package program

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"gridarena/engine/internal/proc"
)

const scratchPattern = "gridarena-%d-"

// makeScratch makes a private folder. Its name holds this process's id, so that a later run can
// tell when it was left behind.
func makeScratch() (string, error) {
	dir, err := os.MkdirTemp(scratchRoot(), fmt.Sprintf(scratchPattern, os.Getpid()))
	if err != nil {
		return "", fmt.Errorf("cannot make a folder for a program: %w", err)
	}
	return dir, nil
}

// scratchRoot prefers an ASCII path, as many C and Pascal runtimes fail in any other. On Windows
// the temporary folder holds the user's name.
var scratchRoot = sync.OnceValue(func() string {
	root := os.TempDir()
	for _, candidate := range []string{root, os.Getenv("ProgramData"), os.Getenv("PUBLIC")} {
		if candidate != "" && isASCII(candidate) && writable(candidate) {
			root = candidate
			break
		}
	}
	if absolute, err := filepath.Abs(root); err == nil {
		root = absolute
	}
	sweep(root)
	return root
})

func writable(dir string) bool {
	probe, err := os.MkdirTemp(dir, fmt.Sprintf(scratchPattern, os.Getpid()))
	return err == nil && os.Remove(probe) == nil
}

// sweep removes the folders of runs that were killed.
func sweep(root string) {
	entries, _ := os.ReadDir(root)
	for _, e := range entries {
		var pid, random int
		_, err := fmt.Sscanf(e.Name(), scratchPattern+"%d", &pid, &random)
		ours := err == nil && e.IsDir() && e.Name() == fmt.Sprintf(scratchPattern+"%d", pid, random)
		if ours && pid > 0 && !proc.Alive(pid) {
			proc.RemoveCage(e.Name())
			_ = RemoveTree(filepath.Join(root, e.Name()))
		}
	}
}

// RemoveTree removes a file or folder, whatever permissions a program left on it, and follows no
// link. os.RemoveAll fails under Wine.
func RemoveTree(path string) error {
	if err := os.Remove(path); err == nil || errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if info, err := os.Lstat(path); err == nil && info.IsDir() {
		_ = os.Chmod(path, 0o700)
		entries, _ := os.ReadDir(path)
		for _, e := range entries {
			if err := RemoveTree(filepath.Join(path, e.Name())); err != nil {
				return err
			}
		}
	}
	return proc.Retry(func() error { return os.Remove(path) })
}

func copyFile(from, to string) error {
	if err := os.MkdirAll(filepath.Dir(to), 0o700); err != nil {
		return err
	}
	return proc.Retry(func() error {
		f, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o700)
		if err != nil {
			return err
		}
		return errors.Join(appendFile(f, from), f.Close())
	})
}
