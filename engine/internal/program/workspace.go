package program

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"gridarena/engine/internal/proc"
)

// Limits are what one run may use. A limit of 0 is none.
type Limits struct {
	Time   time.Duration
	Memory int64
}

// Workspace is the folder in which one seat's program runs for one match.
type Workspace struct {
	Dir     string
	program *Program
	// shipped holds the files and folders that the program came with, by relative path.
	shipped map[string]fs.FileInfo
	cage    *proc.Cage
}

// NewWorkspace makes a fresh copy of the program.
func (p *Program) NewWorkspace() (*Workspace, error) {
	dir, err := makeScratch()
	if err != nil {
		return nil, err
	}
	w := &Workspace{Dir: dir, program: p, shipped: map[string]fs.FileInfo{}}
	if err := w.restore(); err != nil {
		w.Close()
		return nil, fmt.Errorf("cannot copy %s: %w", p.Path, err)
	}
	return w, nil
}

// Close removes the folder.
func (w *Workspace) Close() {
	if w.cage != nil {
		proc.RemoveCage(w.Dir)
	}
	_ = RemoveTree(w.Dir) // a later run sweeps what is left
}

// Confine cages every later run, and says what cannot be enforced.
func (w *Workspace) Confine() (gap string) {
	var reads []string
	for _, l := range w.program.launches {
		if reads = append(reads, l.reads...); l.wine {
			return "a Windows program under Wine cannot be confined"
		}
	}
	cage, err := proc.NewCage(w.Dir, reads)
	if err != nil {
		return err.Error()
	}
	w.cage = cage
	return cage.Gap
}

// Command returns how to start the role.
func (w *Workspace) Command(role string, limits Limits) proc.Command {
	l := w.program.launches[role]
	command := proc.Command{Path: filepath.Join(w.Dir, l.file), Dir: w.Dir, TimeLimit: limits.Time, MemoryLimit: limits.Memory, Cage: w.cage}
	if l.host != "" {
		command.Path, command.Args = l.host, append(slices.Clone(l.hostArgs), command.Path)
	}
	command.Env = environment(w.Dir, l)
	return command
}

// ForWindows reports whether the role expects Windows line ends.
func (w *Workspace) ForWindows(role string) bool { return onWindows || w.program.launches[role].wine }

// Inventory is what a run left in the workspace.
type Inventory struct {
	// Added lists the new files and folders, relative to Dir.
	Added   []string
	damaged bool
}

// Inspect compares the folder with what the program came with.
func (w *Workspace) Inspect() Inventory {
	var inventory Inventory
	inventory.damaged = w.inspect("", &inventory) != len(w.shipped)
	return inventory
}

func (w *Workspace) inspect(folder string, inventory *Inventory) (intact int) {
	entries, err := os.ReadDir(filepath.Join(w.Dir, folder))
	if err != nil {
		_ = os.Chmod(filepath.Join(w.Dir, folder), 0o700) // the program locked its own folder
		entries, _ = os.ReadDir(filepath.Join(w.Dir, folder))
	}
	for _, e := range entries {
		name := filepath.Join(folder, e.Name())
		switch was := w.shipped[name]; {
		case was == nil:
			inventory.Added = append(inventory.Added, name)
		case !w.intact(name):
		case was.IsDir():
			intact += 1 + w.inspect(name, inventory)
		default:
			intact++
		}
	}
	return intact
}

func (w *Workspace) intact(name string) bool {
	was := w.shipped[name]
	now, err := os.Lstat(filepath.Join(w.Dir, name))
	if was == nil || err != nil || now.Mode() != was.Mode() {
		return false
	}
	return was.IsDir() || now.Size() == was.Size() && now.ModTime().Equal(was.ModTime())
}

// Reset removes what was added, and puts back what the program changed or deleted.
func (w *Workspace) Reset(inventory Inventory) error {
	for _, name := range inventory.Added {
		if RemoveTree(filepath.Join(w.Dir, name)) == nil {
			continue
		}
		_ = os.Chmod(w.Dir, 0o700)
		if err := RemoveTree(filepath.Join(w.Dir, name)); err != nil {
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
		if err != nil || name == "." || w.intact(name) {
			return err
		}
		to := filepath.Join(w.Dir, name)
		if err = RemoveTree(to); err != nil {
			return err
		}
		if d.IsDir() {
			err = os.MkdirAll(to, 0o700)
		} else if err = copyFile(from, to); err == nil {
			err = proc.Retry(func() error { return os.Chtimes(to, shippedTime, shippedTime) })
		}
		if err == nil {
			w.shipped[name], err = os.Lstat(to)
		}
		return err
	})
}
