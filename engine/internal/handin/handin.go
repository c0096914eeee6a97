// Package handin reads what a team handed in: which files are its own, and which of them may be
// the one that plays. It builds and runs nothing.
package handin

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// HandIn is a team's files, with its archives unpacked. The caller closes it.
type HandIn struct {
	// Path is what the user gave.
	Path     string
	Files    []File
	Warnings []*problem.Problem

	info  engine.Info
	fence *fence
	// named holds the files that the user named, among which the entry is. It is nil for a folder.
	named []string
	// bundles are the archives and folders in Files that are each a whole copy of the bot.
	bundles []string
	// isFolder says that Path is a folder on disk, and isFile that it is a single file.
	isFolder, isFile bool
	unpacked         []string
}

// anyEnding ends the path of a hand-in that is all the files of one stem, as in teams/one.*.
const anyEnding = ".*"

// Open reads the hand-in at a path, which may lead through an archive. The event may be nil.
func Open(ctx context.Context, path string, info engine.Info, event *Event) (*HandIn, error) {
	h := &HandIn{Path: path, info: info}
	members, err := locate(ctx, path)
	if err != nil {
		return nil, err
	}
	h.fence = event.fenceAround(ctx, members)
	err = h.gather(ctx, members)
	if errors.Is(err, errTooMuch) {
		err = h.refuse(tooLarge.New(archive.OneTeam.Files, problem.Bytes(archive.OneTeam.Bytes)))
	}
	if onPath, ok := err.(*fs.PathError); ok { //nolint:errorlint // one that is wrapped has its words already
		err = textfile.FileError(onPath.Path, err)
	}
	if err != nil {
		h.Close()
		return nil, err
	}
	return h, nil
}

// Exists returns an error, in the user's words, unless there is something at the path.
func Exists(ctx context.Context, path string) error {
	_, err := locate(ctx, path)
	return err
}

// locate returns the files and folders on disk that a hand-in's path stands for.
func locate(ctx context.Context, path string) ([]string, error) {
	onDisk, err := archive.Locate(ctx, path)
	if err != nil {
		return nil, err
	}
	_, err = os.Stat(onDisk)
	if err == nil {
		return []string{onDisk}, nil
	}
	stem, several := strings.CutSuffix(filepath.Base(onDisk), anyEnding)
	if !several {
		return nil, textfile.FileError(path, err)
	}
	members := membersOf(filepath.Dir(onDisk), stem)
	if len(members) == 0 {
		return nil, textfile.FileError(path, fs.ErrNotExist)
	}
	return members, nil
}

// Close removes what was unpacked.
func (h *HandIn) Close() {
	for _, dir := range h.unpacked {
		scratch.Discard(dir)
	}
}

// PathOf names one of the files as the user would.
func (h *HandIn) PathOf(name string) string {
	if h.named != nil {
		return filepath.Join(filepath.Dir(h.Path), name)
	}
	return filepath.Join(h.Path, name)
}

func (h *HandIn) refuse(cause error) error { return engine.NewInputError(h.Path, 0, cause) }

// firstFew returns as many names as a message lists.
func firstFew(names []string) []string {
	const shown = 5
	return names[:min(len(names), shown)]
}

func isMain(f File) bool { return containsFold([]string{"main", "__main__"}, Stem(f.Name)) }

// runnable lists the files that could be the entry.
func (h *HandIn) runnable() []File {
	return filter(h.Files, func(f File) bool {
		companion := h.named != nil && !slices.Contains(h.named, f.Name) && h.bundleOf(f.Name) == ""
		return f.Kind != NotRunnable && !companion
	})
}

// bundleOf returns the bundle that holds a file, or "".
func (h *HandIn) bundleOf(name string) string {
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		if slices.Contains(h.bundles, dir) {
			return dir
		}
	}
	return ""
}
