package program

import (
	"crypto/sha256"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/scratch"
)

// shippedFile is a file or folder of the workspace, as it was when it was last known to be right.
type shippedFile struct {
	fs.FileInfo
	// changed is the system's own date of its last change, which putting a file's date back moves too.
	changed time.Time
	// settled says that the clock has moved on since, so that any later change shows in that date.
	settled bool
}

// clockTick is longer than the step of the clock that dates files.
const clockTick = 20 * time.Millisecond

func (s *shippedFile) stamp(changed time.Time) {
	s.changed, s.settled = changed, time.Since(changed) > clockTick
}

// Inventory is what a run left in the workspace.
type Inventory struct {
	// Added lists the new files and folders, relative to Dir.
	Added []string
	// OverQuota says that it left more than it may. Added is then empty.
	OverQuota bool
	// damaged says that a shipped file is not as it was, and ruined that the folder must be given up.
	damaged, ruined bool
}

// Inspect compares the folder with what the program came with.
func (w *Workspace) Inspect() Inventory {
	var inventory Inventory
	top, err := os.Lstat(w.Dir)
	if err != nil || !top.IsDir() {
		return Inventory{ruined: true}
	}
	if top.Mode() != w.shipped["."].Mode() {
		_ = os.Chmod(w.Dir, 0o700) // if it fails, so does Reset, which then gives the folder up
	}
	used := tally{quota: w.quota}
	intact := 1 + w.inspect("", &inventory, &used) // the folder itself is shipped too
	inventory.damaged = intact != len(w.shipped)
	if used.over {
		return Inventory{OverQuota: true, ruined: true}
	}
	return inventory
}

// inspect counts the shipped files that are intact below a folder.
func (w *Workspace) inspect(folder string, inventory *Inventory, used *tally) (intact int) {
	for _, name := range used.list(filepath.Join(w.Dir, folder), len(w.shipped)) {
		name = filepath.Join(folder, name)
		switch was := w.shipped[name]; {
		case was == nil:
			inventory.Added = append(inventory.Added, name)
			used.add(filepath.Join(w.Dir, name), 1)
		case !w.intact(name):
			if !was.IsDir() {
				used.bytes -= was.Size()
			}
			used.add(filepath.Join(w.Dir, name), 1)
		case was.IsDir():
			intact += 1 + w.inspect(name, inventory, used)
		default:
			intact++
		}
	}
	return intact
}

func (w *Workspace) intact(name string) bool {
	was, path := w.shipped[name], filepath.Join(w.Dir, name)
	now, err := os.Lstat(path)
	if was == nil || err != nil || now.Mode() != was.Mode() {
		return false
	}
	if was.IsDir() {
		return true
	}
	if now.Size() != was.Size() || !now.ModTime().Equal(was.ModTime()) {
		return false
	}
	changed := changeTime(path, now)
	if was.settled && changed.Equal(was.changed) {
		return true
	}
	// A virus scanner moves that date too, so only the contents can tell.
	was.stamp(changed)
	if !sameContents(path, filepath.Join(w.program.dir, name)) {
		was.settled = false
		return false
	}
	return true
}

func sameContents(a, b string) bool {
	first, second := sha256.New(), sha256.New()
	return scratch.AppendFile(first, a) == nil && scratch.AppendFile(second, b) == nil && string(first.Sum(nil)) == string(second.Sum(nil))
}

// Reset removes what was added, and puts back what the program changed or deleted. A folder in
// which that fails is given up for a fresh one, so an error is the judge's fault.
func (w *Workspace) Reset(inventory Inventory) error {
	if inventory.ruined {
		return w.Renew()
	}
	if err := w.repair(inventory); err != nil {
		return w.Renew()
	}
	return nil
}

func (w *Workspace) repair(inventory Inventory) error {
	for _, name := range inventory.Added {
		if err := scratch.RemoveTree(filepath.Join(w.Dir, name)); err != nil {
			return err
		}
	}
	if inventory.damaged {
		return w.restore()
	}
	return nil
}

// Shipped files are dated long ago, so that even a write within the same clock tick shows.
var shippedTime = time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)

func (w *Workspace) restore() error {
	return filepath.WalkDir(w.program.dir, func(from string, d fs.DirEntry, err error) error {
		name, _ := filepath.Rel(w.program.dir, from)
		if err != nil || w.intact(name) {
			return err
		}
		to := filepath.Join(w.Dir, name)
		if name != "." {
			if err := place(from, to, d.IsDir()); err != nil {
				return err
			}
		}
		info, err := os.Lstat(to)
		if err != nil {
			return err
		}
		w.shipped[name] = &shippedFile{FileInfo: info}
		return nil
	})
}

func place(from, to string, isFolder bool) error {
	if err := scratch.RemoveTree(to); err != nil {
		return err
	}
	if isFolder {
		return os.Mkdir(to, 0o700)
	}
	if err := scratch.CopyFile(from, to); err != nil {
		return err
	}
	return proc.Retry(func() error { return os.Chtimes(to, shippedTime, shippedTime) })
}
