package program

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const kindsInWords = "a program, a .py or .jar file, or a .cpp, .c, .pas or .go source"

// entry is the file that is run or built.
type entry struct {
	name string
	kind kind
}

// source is an entrant's files where the organiser keeps them.
type source struct {
	dir string
	// entries has one entry for each role.
	entries []entry
	// files are relative to dir.
	files    []string
	warnings []string
}

// The most that comes along from an entrant's own folder, and from a folder shared with other things.
var (
	ownFolder    = allowance{files: 5000, bytes: 1 << 30}
	sharedFolder = allowance{files: 200, bytes: 64 << 20}
)

type allowance struct {
	files int
	bytes int64
}

var errTooMuch = errors.New("too much to copy")

func find(path string, roles []string) (source, error) {
	info, err := os.Stat(path)
	if err != nil {
		return source{}, textfile.FileError(path, err)
	}
	if info.IsDir() {
		return findInFolder(path, roles)
	}
	k := notRunnable
	if info.Mode().IsRegular() {
		if k, err = kindOf(path); err != nil {
			return source{}, textfile.FileError(path, err)
		}
	}
	if k == notRunnable {
		return source{}, &engine.InputError{File: path, Cause: "is not " + kindsInWords}
	}
	s := source{dir: filepath.Dir(path), entries: slices.Repeat([]entry{{filepath.Base(path), k}}, len(roles))}
	s.gatherCompanions()
	return s, nil
}

func findInFolder(dir string, roles []string) (source, error) {
	s := source{dir: dir}
	listed, err := os.ReadDir(dir)
	if err != nil {
		return s, textfile.FileError(dir, err)
	}
	var candidates []entry
	for _, file := range listed {
		if path := filepath.Join(dir, file.Name()); isFile(path) {
			if k, _ := kindOf(path); k != notRunnable {
				candidates = append(candidates, entry{file.Name(), k})
			}
		}
	}
	for _, role := range roles {
		chosen, err := choose(candidates, role, roles)
		if err != nil {
			return s, &engine.InputError{File: dir, Cause: err.Error()}
		}
		s.entries = append(s.entries, chosen)
	}
	s.files, err = list(dir, ownFolder, func(string, bool) bool { return true })
	if errors.Is(err, errTooMuch) {
		return s, &engine.InputError{File: dir, Cause: fmt.Sprintf("holds more than %d files or %s; give the bot a folder of its own",
			ownFolder.files, textfile.Size(ownFolder.bytes))}
	}
	if err != nil {
		return s, textfile.FileError(dir, err)
	}
	return s, nil
}

// choose prefers the role's own name, then main.*, then the only file of the best kind.
func choose(candidates []entry, role string, roles []string) (entry, error) {
	named := func(names ...string) []entry {
		return slices.DeleteFunc(slices.Clone(candidates), func(e entry) bool {
			return !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(stem(e.name), name) })
		})
	}
	switch {
	case len(named(role)) > 0:
		candidates = named(role)
	case len(named("main")) > 0:
		candidates = named("main")
	case len(named(roles...)) > 0:
		return entry{}, fmt.Errorf("has %s but no %s", named(roles...)[0].name, role)
	case len(candidates) == 0:
		return entry{}, errors.New("holds no bot: expected " + kindsInWords)
	}
	slices.SortStableFunc(candidates, func(a, b entry) int { return int(a.kind - b.kind) })
	if len(candidates) > 1 && candidates[0].kind == candidates[1].kind {
		return entry{}, fmt.Errorf("holds both %s and %s; name the bot's file, or call it main", candidates[0].name, candidates[1].name)
	}
	return candidates[0], nil
}

// gatherCompanions brings the data and libraries that lie beside a single file, but no other
// entrant's program. A file called main has its folder to itself, subfolders included.
func (s *source) gatherCompanions() {
	main := s.entries[0]
	alone := strings.EqualFold(stem(main.name), "main")
	limit := sharedFolder
	if alone {
		limit = ownFolder
	}
	companion := func(name string, folder bool) bool {
		if alone || folder || name == main.name {
			return alone || !folder
		}
		k, err := kindOf(filepath.Join(s.dir, name))
		return err == nil && (k == notRunnable || k == main.kind && k > foreign)
	}
	var err error
	if s.files, err = list(s.dir, limit, companion); err != nil {
		s.files, _ = list(s.dir, ownFolder, func(name string, folder bool) bool { return !folder && isLibrary(name) })
		s.warnings = append(s.warnings, fmt.Sprintf("%s runs without the data files beside it (%v); to bring them, give it a folder of its own", main.name, err))
	}
	if !slices.Contains(s.files, main.name) {
		s.files = append(s.files, main.name)
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// list skips hidden entries, such as .git, and arena's own replays.
func list(dir string, limit allowance, wanted func(name string, folder bool) bool) ([]string, error) {
	var files []string
	var bytes int64
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		hidden := strings.HasPrefix(d.Name(), ".")
		if d.IsDir() {
			if hidden || name == "replays" || !wanted(name, true) {
				return fs.SkipDir
			}
			return nil
		}
		if info, err := os.Stat(filepath.Join(dir, name)); err == nil && info.Mode().IsRegular() && !hidden && wanted(name, false) {
			files, bytes = append(files, filepath.FromSlash(name)), bytes+info.Size()
		}
		if len(files) > limit.files || bytes > limit.bytes {
			return errTooMuch
		}
		return nil
	})
	return files, err
}

// Runnable reports whether a file is a program or a source.
func Runnable(path string) bool {
	k, _ := kindOf(path)
	return isFile(path) && k != notRunnable
}
