// Package program turns a hand-in into a private copy that is ready to run.
package program

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"

	"gridarena/engine"
	"gridarena/engine/internal/build"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

// Program is a copy of an entrant's files, built if they are sources. Nothing runs in it: each
// match takes a Workspace. It is safe for concurrent use.
type Program struct {
	// Path is what the user gave, for messages.
	Path string
	Description
	Warnings []*problem.Problem

	// root holds dir, the files that the program runs with, and the sources that it was built from.
	root, dir string
	launches  map[string]launch
	admitted  atomic.Bool
}

// Description is what a program's files do not say of it. It is frozen with them.
type Description struct {
	// Bot is the hand-in's file name, and Entry the file in it that plays.
	Bot   string `json:"bot"`
	Entry string `json:"entry"`
	// SHA256 is of the file that is run or built, or of each role's file one after the other.
	SHA256 string `json:"sha256"`
	// HandedIn holds the hand-in's own files at the time. Only a program for an event has any.
	HandedIn handin.Hashes `json:"handedIn,omitempty"`
	// Computer stands for the one on which it was frozen, without naming that.
	Computer string `json:"computer,omitempty"`
	Roles    []Role `json:"roles"`
}

// Role is how one of the game's roles is played.
type Role struct {
	Name string `json:"name,omitempty"`
	// Runs is the file that is started.
	Runs string `json:"runs"`
	// Source is the file that it was built from, if any, below the folder of the role's sources.
	Source string `json:"source,omitempty"`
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

const filesFolder = "files"

func sourcesFolder(role int) string { return fmt.Sprintf("sources-%d", role) }

func newProgram(path string) (*Program, error) {
	root, err := scratch.Make()
	if err != nil {
		return nil, err
	}
	p := &Program{Path: path, root: root, dir: filepath.Join(root, filesFolder), launches: map[string]launch{}}
	if err := os.Mkdir(p.dir, 0o700); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

// New copies and builds one way to play a hand-in. What stops it from playing is an *engine.InputError.
func New(ctx context.Context, h *handin.HandIn, pick handin.Pick, info engine.Info) (*Program, error) {
	p, err := newProgram(h.Path)
	if err != nil {
		return nil, err
	}
	absolute, _ := filepath.Abs(h.Path) // only its last part is kept
	p.Bot, p.Entry = filepath.Base(absolute), pick.Entry()
	if err := p.install(ctx, h, pick, handin.Roles(info)); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (p *Program) install(ctx context.Context, h *handin.HandIn, pick handin.Pick, roles []string) error {
	files, entries := h.Layout(pick)
	if err := copyFiles(files, p.dir); err != nil {
		return err
	}
	for _, f := range files {
		if f.Kind != python {
			continue
		}
		f.Path = filepath.Join(p.dir, f.Name)
		if err := build.Transcode(f); err != nil {
			return uncopied(f, err)
		}
	}
	digest := sha256.New()
	for i, f := range pick.Files {
		if first := slices.Index(entries, entries[i]); first < i {
			p.Roles = append(p.Roles, Role{Name: roles[i], Runs: p.Roles[first].Runs})
			continue
		}
		if err := scratch.AppendFile(digest, f.Path); err != nil {
			return uncopied(f, err)
		}
		role := Role{Name: roles[i], Runs: entries[i]}
		if f.Kind.Compiled() {
			sources := h.Sources(pick, f)
			if err := copyFiles(sources, filepath.Join(p.root, sourcesFolder(i))); err != nil {
				return err
			}
			role.Source, role.Runs = sources[0].Name, builtName(i, f.Kind, files)
		}
		p.Roles = append(p.Roles, role)
	}
	p.SHA256 = hex.EncodeToString(digest.Sum(nil))
	for i, f := range pick.Files {
		if err := p.ready(ctx, i); err != nil {
			return refusal(ctx, h.PathOf(f.Name), err)
		}
		if quirk := quirkOf(filepath.Join(p.dir, p.Roles[i].Runs)); quirk != nil && slices.Index(entries, entries[i]) == i {
			p.Warnings = append(p.Warnings, problem.At(h.PathOf(f.Name), 0, quirk))
		}
	}
	return nil
}

func refusal(ctx context.Context, path string, cause error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return engine.NewInputError(path, 0, cause)
}

// builtName avoids the names that were handed in, as a stale built-0.exe must not pass for the new one.
func builtName(role int, kind handin.Kind, taken []handin.File) string {
	ending := ".exe"
	if kind == handin.Java {
		ending = ".jar"
	}
	name := fmt.Sprint("built-", role, ending)
	for slices.ContainsFunc(taken, func(f handin.File) bool { return f.Name == name }) {
		name = "re" + name
	}
	return name
}

// ready builds a role, unless its program is there and runs here, and finds how to start it.
func (p *Program) ready(ctx context.Context, i int) error {
	role := &p.Roles[i]
	for _, earlier := range p.Roles[:i] {
		if earlier.Runs == role.Runs {
			p.launches[role.Name] = p.launches[earlier.Name]
			return nil
		}
	}
	path := filepath.Join(p.dir, role.Runs)
	kind, err := handin.KindOf(path)
	if role.Source != "" && (!isFile(path) || kind == foreign) {
		if err := p.build(ctx, i); err != nil {
			return err
		}
		kind, err = handin.KindOf(path)
	}
	switch {
	case err != nil:
		return err
	case kind > python:
		return notAProgram
	}
	if err := wrongMachine(path); err != nil && kind <= foreign {
		return err
	}
	l, err := p.prepareLaunch(ctx, entry{filepath.FromSlash(role.Runs), kind})
	if err != nil {
		return err
	}
	if kind == jar && (role.Source != "" || !onWindows) {
		l.hostArgs = append([]string{fmt.Sprint("-Xss", proc.StackSize)}, l.hostArgs...)
	}
	p.launches[role.Name] = l
	was := role.Runs
	for j := range p.Roles {
		if p.Roles[j].Runs == was {
			p.Roles[j].Runs = filepath.ToSlash(l.file) // it may have been given a plainer name
		}
	}
	return nil
}

func (p *Program) build(ctx context.Context, i int) error {
	sources, err := handin.FilesOf(filepath.Join(p.root, sourcesFolder(i)))
	if err != nil {
		return err
	}
	entry := slices.IndexFunc(sources, func(f handin.File) bool { return f.Name == p.Roles[i].Source })
	if entry < 0 || !sources[entry].Kind.Compiled() {
		return notAProgram
	}
	entryFirst := slices.Concat(sources[entry:entry+1], sources[:entry], sources[entry+1:])
	order := build.Order{Sources: entryFirst, Output: filepath.Join(p.dir, p.Roles[i].Runs)}
	if sources[entry].Kind == handin.Java {
		// A failure to find Java is told when the jar is to be started.
		if java, err := findJava(ctx); err == nil {
			order.ToolDir = filepath.Dir(java.path)
		}
	}
	return build.Build(ctx, order)
}

func copyFiles(files []handin.File, dir string) error {
	for _, f := range files {
		if err := scratch.CopyFile(f.Path, filepath.Join(dir, f.Name)); err != nil {
			return uncopied(f, err)
		}
	}
	return nil
}

func uncopied(f handin.File, err error) error {
	if blocked := proc.Blocked(f.Path, err); blocked != nil {
		return blocked
	}
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	return engine.NewInputError(f.Path, 0, notCopied.New(err))
}

// CopyTo copies the program's files into a folder, unless that is where they came from.
func (p *Program) CopyTo(dir string) error {
	to, _ := os.Stat(dir) // SameFile is false for nil
	for _, home := range []string{p.Path, filepath.Dir(p.Path)} {
		if from, err := os.Stat(home); err == nil && os.SameFile(from, to) {
			return nil
		}
	}
	files, err := handin.FilesOf(p.dir)
	if err != nil {
		return err
	}
	return copyFiles(files, dir)
}

// Admit says that the program's trial is behind it. From now on, nothing that it prints and no exit
// code makes it one that cannot start: it takes its verdict.
func (p *Program) Admit() { p.admitted.Store(true) }

// Close removes the copy.
func (p *Program) Close() { scratch.Discard(p.root) }

// PrepareSelf copies this executable, to be run as an entrant's program would be.
func PrepareSelf() (*Program, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	p, err := newProgram(self)
	if err != nil {
		return nil, err
	}
	p.launches[""] = launch{file: "probe.exe"}
	if err := scratch.CopyFile(self, filepath.Join(p.dir, "probe.exe")); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}
