package handin

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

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
		h.isFolder = only == h.Path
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
	h.isFile = true
	h.named = []string{own.Name}
	h.Files = []File{own}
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
	return h.addBundles(ctx, whole, filepath.Base)
}

// addBundles adds folders and archives. One that cannot be read is a refusal only if nothing else may play.
func (h *HandIn) addBundles(ctx context.Context, paths []string, nameOf func(path string) string) error {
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
		h.bundles = append(h.bundles, name)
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
	h.warnOfLinks(w.links)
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
	h.warnOfLinks(links)
	return h.addFolder(dir, prefix)
}

func (h *HandIn) warnOfLinks(links []string) {
	if len(links) > 0 {
		h.Warnings = append(h.Warnings, problem.At(h.Path, 0, linksLeft.New(firstFew(links))))
	}
}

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
	return h.addBundles(ctx, paths, func(path string) string { return nameOf[path] })
}

func (h *HandIn) holdsLikelyBot() bool {
	words := exchangeWords(h.info)
	return slices.ContainsFunc(h.runnable(), func(f File) bool {
		return f.Kind != Foreign && (h.isNamed(f) || f.mentions(words))
	})
}
