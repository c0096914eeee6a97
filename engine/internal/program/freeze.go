package program

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/store"
)

const (
	descriptionFile    = "program.json"
	largestDescription = 16 << 20
)

// Freeze makes the folder a copy of the program, whole or not at all, and returns the hash of its files.
func (p *Program) Freeze(dir string) (string, error) {
	partial := dir + ".partial"
	if err := scratch.RemoveTree(partial); err != nil {
		return "", err
	}
	defer scratch.Discard(partial)
	if err := p.writeTo(partial); err != nil {
		return "", notFrozen.New(dir, err)
	}
	if err := scratch.RemoveTree(dir); err != nil {
		return "", notFrozen.New(dir, err)
	}
	if err := proc.Retry(func() error { return os.Rename(partial, dir) }); err != nil {
		return "", notFrozen.New(dir, err)
	}
	return FrozenHash(dir)
}

func (p *Program) writeTo(dir string) error {
	files, err := handin.FilesOf(p.root)
	if err != nil {
		return err
	}
	for _, f := range files {
		to := filepath.Join(dir, f.Name)
		if err := errors.Join(scratch.CopyFile(f.Path, to), flush(to)); err != nil {
			return err
		}
	}
	frozen := p.Description
	frozen.Computer = thisComputer()
	description, err := json.MarshalIndent(frozen, "", "  ")
	if err != nil {
		return err
	}
	return store.WriteFile(filepath.Join(dir, descriptionFile), description)
}

func thisComputer() string {
	name, _ := os.Hostname() // without it, computers are told apart by their system alone
	return fmt.Sprintf("%s-%08x", runtime.GOOS, crc32.ChecksumIEEE([]byte(name)))
}

// Moved reports whether a loaded program was frozen on another computer.
func (p *Program) Moved() bool { return p.Computer != thisComputer() }

// flush puts a file on disk before a journal says that it is there.
func flush(path string) error {
	return proc.Retry(func() error {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(f.Sync(), f.Close())
	})
}

// frozenFiles leaves out what a file manager adds to a folder that it shows or copies.
func frozenFiles(dir string) ([]handin.File, error) {
	files, err := handin.FilesOf(dir)
	if err != nil {
		return nil, textfile.FileError(dir, err)
	}
	return slices.DeleteFunc(files, func(f handin.File) bool { return slices.ContainsFunc(strings.Split(f.Name, "/"), archive.IsClutter) }), nil
}

// FrozenHash reads all of a frozen program's files, and returns their hash.
func FrozenHash(dir string) (string, error) {
	files, err := frozenFiles(dir)
	if err != nil {
		return "", err
	}
	return handin.Hash(files)
}

// Load copies a frozen program. What was built for another system is built again from its sources.
func Load(ctx context.Context, dir string, info engine.Info) (*Program, error) {
	path := filepath.Join(dir, descriptionFile)
	description, err := store.ReadJSON[Description](path, largestDescription)
	if err != nil {
		return nil, err
	}
	if !description.suits(handin.Roles(info)) {
		return nil, engine.NewInputError(path, 0, badDescription)
	}
	p, err := newProgram(dir)
	if err != nil {
		return nil, err
	}
	p.Description = description
	if err := p.thaw(ctx); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (d Description) suits(roles []string) bool {
	return slices.EqualFunc(d.Roles, roles, func(role Role, name string) bool { return role.Name == name && filepath.IsLocal(role.Runs) })
}

func (p *Program) thaw(ctx context.Context) error {
	files, err := frozenFiles(p.Path)
	if err != nil {
		return err
	}
	files = slices.DeleteFunc(files, func(f handin.File) bool { return f.Name == descriptionFile })
	if err := copyFiles(files, p.root); err != nil {
		return err
	}
	for i, role := range p.Roles {
		if err := p.ready(ctx, i); err != nil {
			return refusal(ctx, filepath.Join(p.Path, filesFolder, role.Runs), err)
		}
	}
	return nil
}
