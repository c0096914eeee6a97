package handin

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine/internal/archive"
	"gridarena/engine/problem"
)

// sharedFolder is the most that comes along from a folder that a file shares with other things.
var sharedFolder = archive.Limits{Files: 200, Bytes: 64 << 20}

// addCompanions brings what the named files need from the folder in which they lie.
func (h *HandIn) addCompanions(dir string) {
	own := h.Files
	var companions []File
	var err error
	shared := h.fence != nil && h.fence.shares(dir)
	switch {
	case slices.ContainsFunc(own, isMain) && !shared:
		companions, err = h.wholeFolder(dir)
	case h.fence == nil:
		companions, err = besideAtHome(dir, own)
	default:
		companions, err = h.fence.beside(dir, own)
	}
	if err != nil {
		companions = filter(companions, func(f File) bool { return isLibrary(f.Name) || f.isCode() })
		h.Warnings = append(h.Warnings, withoutData.New(own[0].Name, sharedFolder.Files, problem.Bytes(sharedFolder.Bytes)))
	}
	h.Files = append(h.Files, filter(companions, func(f File) bool { return !slices.Contains(h.named, f.Name) })...)
}

// wholeFolder is for a file called main, which has its folder to itself.
func (h *HandIn) wholeFolder(dir string) ([]File, error) {
	w := walk{limits: archive.OneTeam}
	if h.fence != nil {
		w.within, w.skip = dir, h.fence.bars
	}
	if err := w.folder(dir, ""); err != nil {
		return filesIn(dir, w), err
	}
	return w.files, nil
}

// filesIn lists the files right in a folder, as many as can be read.
func filesIn(dir string, rules walk) []File {
	const anySize = 1 << 60
	w := walk{limits: archive.Limits{Files: archive.OneTeam.Files, Bytes: anySize}, within: rules.within}
	w.skip = func(path string, folder bool) bool { return folder || rules.skips(path, folder) }
	_ = w.folder(dir, "")
	return w.files
}

// besideAtHome is for a contestant's own folder: its data and its sources come, but no other program.
func besideAtHome(dir string, own []File) ([]File, error) {
	files := filter(filesIn(dir, walk{}), func(f File) bool {
		sameKind := slices.ContainsFunc(own, func(o File) bool { return o.Kind == f.Kind })
		isPart := f.Kind > Foreign && sameKind
		return f.Kind == NotRunnable || isPart || f.isLibraryJar()
	})
	below := filter(neededBelow(dir, own, files, walk{}), func(f File) bool { return strings.Contains(f.Name, "/") })
	files = append(files, below...)
	return files, checkShared(files)
}

func checkShared(files []File) error {
	var bytes int64
	for _, f := range files {
		bytes += f.size
	}
	if len(files) > sharedFolder.Files || bytes > sharedFolder.Bytes {
		return errTooMuch
	}
	return nil
}

// neededBelow returns what the own files include or import, from beside them and from the folders that they name.
func neededBelow(dir string, own, beside []File, rules walk) []File {
	pool := without(beside, own)
	words := word.FindAllString(textOf(filter(slices.Concat(own, needed(own, pool)), File.isCode)), -1)
	entries, _ := os.ReadDir(dir) // what cannot be read does not come
	for _, e := range entries {
		folder := filepath.Join(dir, e.Name())
		named := e.IsDir() && containsFold(words, e.Name())
		if !named || rules.skips(folder, true) {
			continue
		}
		w := walk{limits: sharedFolder, skip: rules.skip, within: rules.within}
		if err := w.folder(folder, e.Name()); err == nil {
			pool = append(pool, w.files...)
		}
	}
	return needed(own, pool)
}

func textOf(files []File) string {
	var text strings.Builder
	for _, f := range files {
		text.WriteString(f.searchable())
	}
	return text.String()
}
