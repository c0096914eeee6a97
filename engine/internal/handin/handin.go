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
	// parts are the archives and folders in Files that are each a whole copy of the bot.
	parts []string
	// folder says that Path is a folder on disk, and file that it is a single file.
	folder, file bool
	unpacked     []string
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

func (h *HandIn) gather(ctx context.Context, members []string) error {
	if len(members) > 1 || strings.HasSuffix(h.Path, anyEnding) {
		return h.gatherStem(ctx, members)
	}
	only := members[0]
	info, err := os.Stat(only)
	switch {
	case err != nil:
		return err
	case info.IsDir():
		h.folder = only == h.Path
		err = h.addFolder(only, "")
	case archive.Is(only):
		err = h.addArchive(ctx, only, "")
	default:
		return h.gatherFile(only, info)
	}
	if err != nil {
		return err
	}
	return h.unpackInner(ctx)
}

func (h *HandIn) gatherFile(onDisk string, info fs.FileInfo) error {
	if !info.Mode().IsRegular() {
		return h.refuse(notABot)
	}
	kind, err := KindOf(onDisk)
	if err != nil {
		return err
	}
	if kind == NotRunnable {
		return h.refuse(whyNotABot(onDisk))
	}
	own := newFile(filepath.Base(onDisk), onDisk, info)
	h.file, h.named, h.Files = true, []string{own.Name}, []File{own}
	h.addCompanions(filepath.Dir(onDisk))
	return nil
}

func (h *HandIn) gatherStem(ctx context.Context, members []string) error {
	h.named = []string{}
	var whole []string
	for _, member := range members {
		info, err := os.Stat(member)
		if err != nil {
			return err
		}
		if info.IsDir() || archive.Is(member) {
			whole = append(whole, member)
			continue
		}
		name := filepath.Base(member)
		h.named = append(h.named, name)
		h.Files = append(h.Files, newFile(name, member, info))
	}
	if len(h.Files) > 0 {
		h.addCompanions(filepath.Dir(members[0]))
	}
	return h.addParts(ctx, whole, filepath.Base)
}

// addParts adds folders and archives. One that cannot be read is a refusal only if nothing else may play.
func (h *HandIn) addParts(ctx context.Context, paths []string, nameOf func(path string) string) error {
	var failures []error
	for _, onDisk := range paths {
		name := nameOf(onDisk)
		var err error
		if archive.Is(onDisk) {
			err = h.addArchive(ctx, onDisk, name)
		} else {
			err = h.addFolder(onDisk, name)
		}
		if _, bad := errors.AsType[*engine.InputError](err); bad {
			failures = append(failures, err)
			continue
		}
		if err != nil {
			return err
		}
		h.parts = append(h.parts, name)
	}
	if len(failures) > 0 && len(h.runnable()) == 0 {
		return failures[0]
	}
	for _, failure := range failures {
		h.Warnings = append(h.Warnings, problem.From(failure))
	}
	return nil
}

func (h *HandIn) addFolder(dir, prefix string) error {
	w := walk{limits: archive.OneTeam, files: h.Files}
	for _, f := range h.Files {
		w.bytes += f.size
	}
	if h.fence != nil {
		w.within, w.skip = dir, h.fence.bars
	}
	err := w.folder(dir, prefix)
	h.Files = w.files
	h.mentionLinks(w.links)
	return err
}

func (h *HandIn) addArchive(ctx context.Context, onDisk, prefix string) error {
	dir, err := scratch.Make()
	if err != nil {
		return err
	}
	h.unpacked = append(h.unpacked, dir)
	links, err := archive.Unpack(ctx, onDisk, dir, archive.OneTeam)
	if bad, ok := errors.AsType[*engine.InputError](err); ok {
		bad.File = h.PathOf(prefix)
	}
	if err != nil {
		return err
	}
	h.mentionLinks(links)
	return h.addFolder(dir, prefix)
}

func (h *HandIn) mentionLinks(links []string) {
	if len(links) > 0 {
		h.Warnings = append(h.Warnings, problem.At(h.Path, 0, linksLeft.New(links[:min(len(links), namesShown)])))
	}
}

// namesShown is how many files a message lists.
const namesShown = 5

// mostInner is how many archives within a hand-in are opened.
const mostInner = 4

// unpackInner opens the archives among the files, unless a bot lies beside them: then they are its
// data or its sources.
func (h *HandIn) unpackInner(ctx context.Context) error {
	inner := filter(h.Files, func(f File) bool { return archive.Extension(f.Name) != "" })
	if len(inner) == 0 || h.holdsLikelyBot() {
		return nil
	}
	nameOf := map[string]string{}
	var paths []string
	for _, f := range inner[:min(len(inner), mostInner)] {
		nameOf[f.Path] = f.Name
		paths = append(paths, f.Path)
	}
	return h.addParts(ctx, paths, func(path string) string { return nameOf[path] })
}

func (h *HandIn) holdsLikelyBot() bool {
	words := exchangeWords(h.info)
	return slices.ContainsFunc(h.runnable(), func(f File) bool {
		return f.Kind != Foreign && (h.isNamed(f) || f.mentions(words))
	})
}

func isMain(f File) bool { return containsFold([]string{"main", "__main__"}, Stem(f.Name)) }

// runnable lists the files that could be the entry.
func (h *HandIn) runnable() []File {
	return filter(h.Files, func(f File) bool {
		companion := h.named != nil && !slices.Contains(h.named, f.Name) && h.partOf(f.Name) == ""
		return f.Kind != NotRunnable && !companion
	})
}

// partOf returns the part that holds a file, or "".
func (h *HandIn) partOf(name string) string {
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		if slices.Contains(h.parts, dir) {
			return dir
		}
	}
	return ""
}
