// Package program turns what an entrant handed in into a private copy that is ready to run.
package program

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
)

// Program is a copy of an entrant's files, built if they are sources. Nothing runs in it: each
// match takes a Workspace. It is safe for concurrent use.
type Program struct {
	// Path is what the user gave, for messages.
	Path string
	// SHA256 is of the file that is run or built, or of each role's file one after the other.
	SHA256   string
	Warnings []string

	dir      string
	launches map[string]launch
}

// launch is how one role is started.
type launch struct {
	// file lies in the workspace. It is the program, or the last argument of the host.
	file     string
	host     string
	hostArgs []string
	env      []string
	wine     bool
	// reads lists the folders of the host, which a confined program must read.
	reads []string
}

// Prepare copies and builds the bot at path. A game with no roles has the one role "".
func Prepare(ctx context.Context, path string, info engine.Info) (*Program, error) {
	roles := info.Roles
	if roles == nil {
		roles = []string{""}
	}
	s, err := find(path, roles)
	if err != nil {
		return nil, err
	}
	dir, err := makeScratch()
	if err != nil {
		return nil, err
	}
	p := &Program{Path: path, Warnings: s.warnings, dir: dir, launches: map[string]launch{}}
	if err := p.install(ctx, s, roles, info.Files.Names); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (p *Program) install(ctx context.Context, s source, roles, stale []string) error {
	for _, name := range s.files {
		if slices.ContainsFunc(stale, func(exchange string) bool { return strings.EqualFold(exchange, name) }) {
			continue
		}
		if err := copyFile(filepath.Join(s.dir, name), filepath.Join(p.dir, name)); err != nil {
			return &engine.InputError{File: filepath.Join(s.dir, name), Cause: "cannot be copied: " + err.Error()}
		}
	}
	digest := sha256.New()
	for i, e := range s.entries {
		if first := slices.Index(s.entries, e); first < i {
			p.launches[roles[i]] = p.launches[roles[first]]
			continue
		}
		err := appendFile(digest, filepath.Join(p.dir, e.name))
		if err == nil {
			p.launches[roles[i]], err = p.prepareLaunch(ctx, e, s.entries)
		}
		if err != nil {
			return &engine.InputError{File: filepath.Join(s.dir, e.name), Cause: err.Error()}
		}
	}
	p.SHA256 = hex.EncodeToString(digest.Sum(nil))
	return nil
}

// CopyTo copies the program's files into a folder, unless that is where they came from.
func (p *Program) CopyTo(dir string) error {
	to, _ := os.Stat(dir) // SameFile is false for nil
	for _, home := range []string{p.Path, filepath.Dir(p.Path)} {
		if from, err := os.Stat(home); err == nil && os.SameFile(from, to) {
			return nil
		}
	}
	files, err := list(p.dir, ownFolder, func(string, bool) bool { return true })
	for _, name := range files {
		err = cmp.Or(err, copyFile(filepath.Join(p.dir, name), filepath.Join(dir, name)))
	}
	return err
}

// Close removes the copy.
func (p *Program) Close() { _ = RemoveTree(p.dir) } // a later run sweeps what is left

func appendFile(w io.Writer, path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	_, err = io.Copy(w, f)
	return err
}

// PrepareSelf copies this executable, to be run as an entrant's program would be.
func PrepareSelf() (*Program, error) {
	self, selfErr := os.Executable()
	dir, err := makeScratch()
	if err != nil {
		return nil, err
	}
	p := &Program{Path: self, dir: dir, launches: map[string]launch{"": {file: "probe.exe"}}}
	if err := cmp.Or(selfErr, copyFile(self, filepath.Join(dir, "probe.exe"))); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}
