package handin

import (
	"path"
	"slices"
	"strings"
	"time"

	"gridarena/engine/problem"
)

// Sources returns the files that a compiler may read for one of a pick's entries, the entry first:
// the code, and the data that the code names. Folders that only wrap them are dropped.
func (h *HandIn) Sources(pick Pick, entry File) []File {
	own := h.own(Pick{Files: []File{entry}})
	code := filter(own, func(f File) bool {
		family := f.Kind == entry.Kind || f.Kind == C && entry.Kind == CPP || IsHeader(f.Name)
		otherRole := slices.Contains(names(pick.Files), f.Name)
		return family && !otherRole
	})
	code = append([]File{entry}, code...)
	code = append(code, needed(code, without(own, code))...)
	text := textOf(code)
	embeds := entry.Kind == Go && strings.Contains(text, "//go:embed")
	sources := slices.Concat(code, filter(without(own, code), func(f File) bool {
		switch {
		case f.Kind == Jar:
			return entry.Kind == Java && !f.Starts() && !isBuildTool(f)
		case entry.Kind == Go && containsFold([]string{"go.mod", "go.sum", "modules.txt"}, path.Base(f.Name)):
			return true
		}
		isData := f.Kind == NotRunnable && !h.isExchangeFile(f)
		return isData && (embeds || strings.Contains(text, strings.ToLower(path.Base(f.Name))))
	}))
	depth := len(folders(entry.Name))
	for _, f := range sources {
		depth = min(depth, sharedFolders(f.Name, entry.Name))
	}
	for i := range sources {
		sources[i].Name = lifted(sources[i].Name, depth)
	}
	return sources
}

// datesAgree is how far apart the dates of files that were copied or zipped together may be.
const datesAgree = 2 * time.Second

// NewerSource warns of a source that was changed after the pick's program was built, or is nil.
func (h *HandIn) NewerSource(pick Pick) *problem.Problem {
	for _, program := range pick.Files {
		if program.Kind.IsSource() || h.isFile {
			continue
		}
		newer := filter(h.Files, func(f File) bool {
			isItsSource := f.isCode() && (f.Kind != Python || isMain(f) || strings.EqualFold(Stem(f.Name), Stem(program.Name)))
			return isItsSource && f.modified.Sub(program.modified) > datesAgree
		})
		if len(newer) > 0 {
			newest := slices.MaxFunc(newer, func(a, b File) int { return a.modified.Compare(b.modified) })
			return sourceNewer.New(program.Name, newest.Name)
		}
	}
	return nil
}
