package handin

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"gridarena/engine/internal/archive"
)

// byProducts are left by compilers, and no program reads them.
var byProducts = []string{".o", ".pdb", ".ilk", ".iobj", ".ipdb", ".idb", ".pch", ".ipch", ".gch", ".tlog", ".ppu"}

// walk gathers the files below a folder.
type walk struct {
	limits archive.Limits
	// skip, when set, leaves out a file or folder by its path on disk.
	skip func(path string, folder bool) bool
	// within, when set, is the folder that a link may not lead out of.
	within string

	files []File
	bytes int64
	links []string
}

var errTooMuch = errors.New("too much to copy")

// folder adds the files in dir under the prefix.
func (w *walk) folder(dir, prefix string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, e := range entries {
		onDisk := filepath.Join(dir, e.Name())
		name := path.Join(prefix, e.Name())
		switch {
		case archive.IsClutter(e.Name()), w.skips(onDisk, e.IsDir()):
			continue
		case !e.IsDir():
			err = w.file(onDisk, name, e.Type())
		case e.Name() != replaysFolder && !isVirtualEnvironment(onDisk):
			err = w.folder(onDisk, name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *walk) skips(path string, folder bool) bool { return w.skip != nil && w.skip(path, folder) }

// replaysFolder is where arena records matches.
const replaysFolder = "replays"

func isVirtualEnvironment(dir string) bool { return exists(filepath.Join(dir, "pyvenv.cfg")) }

func (w *walk) file(onDisk, name string, mode fs.FileMode) error {
	info, statErr := os.Stat(onDisk)
	regular := statErr == nil && info.Mode().IsRegular()
	if mode&fs.ModeSymlink != 0 && (!regular || w.leadsOut(onDisk)) {
		w.links = append(w.links, name)
		return nil
	}
	if !regular || slices.Contains(byProducts, Extension(name)) {
		return nil
	}
	w.files = append(w.files, newFile(name, onDisk, info))
	w.bytes += info.Size()
	if len(w.files) > w.limits.Files || w.bytes > w.limits.Bytes {
		return errTooMuch
	}
	return nil
}

func (w *walk) leadsOut(link string) bool {
	return w.within != "" && !contains(realPath(w.within), realPath(link))
}
