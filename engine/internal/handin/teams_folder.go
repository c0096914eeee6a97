package handin

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/textfile"
)

// teamsFolder is a folder of entrants.
type teamsFolder struct {
	// path is as the user would write it.
	path  string
	items []item
	// outside lists what lay beside the folders that wrap it.
	outside []item
}

// openFolder reads a folder or archive, past the folders that only wrap it.
func openFolder(ctx context.Context, path string, info engine.Info, wrappers int) (teamsFolder, error) {
	dir, err := archive.Locate(ctx, path)
	if err == nil && archive.Is(dir) {
		dir, err = archive.Open(ctx, dir)
	}
	if bad, ok := errors.AsType[*engine.InputError](err); ok {
		bad.File = path
	}
	if err != nil {
		return teamsFolder{}, err
	}
	items, err := itemsIn(dir, "")
	if err != nil {
		return teamsFolder{}, textfile.FileError(path, err)
	}
	mayWrap := func(i item) bool { return i.mayPlay() && !isOurs(i) }
	playing := filter(items, mayWrap)
	wraps := len(playing) == 1 && (playing[0].isFolder || archive.Extension(playing[0].Name) != "")
	if wraps && wrappers > 0 {
		inner, err := openFolder(ctx, filepath.Join(path, playing[0].Name), info, wrappers-1)
		if err == nil && holdsTeams(inner.items, info) {
			inner.outside = append(inner.outside, slices.DeleteFunc(items, mayWrap)...)
			return inner, nil
		}
	}
	return teamsFolder{path: path, items: items}, nil
}

// mostWrappers ends the descent into an archive that holds itself.
const mostWrappers = 4

// projectNames are what a tool puts in the folder of one program.
var projectNames = []string{
	"src", "source", "bin", "obj", "build", "dist", "out", "target", "include", "x64", "release", "debug", "_internal",
	"cmake-build-debug", "cmake-build-release", "cmakelists.txt", "makefile", "makefile.win", "pom.xml", "build.gradle", "go.mod",
}

var projectEndings = []string{".cbp", ".dev", ".sln", ".vcxproj", ".iml", ".lpi", ".spec", ".xcodeproj"}

// holdsTeams tells the contents of a folder of entrants from those of one bot's.
func holdsTeams(items []item, info engine.Info) bool {
	ownsFolder := func(i item) bool {
		named := (isMain(i.File) || containsFold(info.Roles, i.stem())) && i.mayPlay()
		return named || slices.Contains(projectEndings, Extension(i.Name))
	}
	if slices.ContainsFunc(items, ownsFolder) {
		return false
	}
	words := exchangeWords(info)
	stems := map[string]bool{}
	for _, i := range playersAmong(items) {
		isTool := i.Kind.IsSource() && info.Link == engine.ByFiles && !i.mentions(words)
		if !isTool && (!i.isFolder || holdsRunnable(i.Path)) {
			stems[stemKey(i.stem())] = true
		}
	}
	// A team may well be called Target or Debug, but a project has few programs.
	const mostInProject = 4
	if slices.ContainsFunc(items, func(i item) bool { return containsFold(projectNames, i.Name) }) {
		return len(stems) > mostInProject
	}
	return len(stems) > 1
}

func holdsRunnable(dir string) bool {
	files, _ := filesBelow(dir)
	return slices.ContainsFunc(files, func(f File) bool { return item{File: f}.mayPlay() })
}

func filesBelow(dir string) ([]File, error) {
	w := walk{limits: archive.OneTeam}
	err := w.folder(dir, filepath.Base(dir))
	return w.files, err
}

// HoldsTeams reports whether a path is a folder or archive of several entrants.
func HoldsTeams(ctx context.Context, path string, info engine.Info) bool {
	folder, err := openFolder(ctx, path, info, mostWrappers)
	return err == nil && holdsTeams(folder.items, info)
}
