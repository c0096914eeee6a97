package handin

import (
	"crypto/sha256"
	"path"
	"slices"
	"strings"

	"gridarena/engine/internal/scratch"
)

// candidate is a file with what speaks for it.
type candidate struct {
	File
	// merits says which of them it has, the weightiest first.
	merits   []bool
	likeness int
	mentions bool
}

// compareMerits sorts first what has the weightiest merit that the other lacks.
func compareMerits(a, b []bool) int {
	return slices.CompareFunc(a, b, func(has, otherHas bool) int {
		switch {
		case has == otherHas:
			return 0
		case has:
			return -1
		}
		return 1
	})
}

// weigh returns a role's candidates, best first, with one of each that were handed in twice.
func (h *HandIn) weigh(files []File, role string) []candidate {
	if len(files) == 1 {
		return []candidate{{File: files[0]}}
	}
	released := h.releasedChoice(role)
	// A folder of packages holds hundreds of scripts, and the bot lies above them.
	const mostWeighed = 64
	files = slices.Clone(files)
	slices.SortStableFunc(files, func(a, b File) int { return len(folders(a.Name)) - len(folders(b.Name)) })
	var candidates []candidate
	for _, f := range files[:min(len(files), mostWeighed)] {
		candidates = append(candidates, h.candidateOf(f, role, f.Name == released))
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return compareMerits(a.merits, b.merits) })
	return h.distinct(candidates[:min(len(candidates), 2*mostPicks)])
}

func (h *HandIn) candidateOf(f File, role string, playedBefore bool) candidate {
	const forMentions, forName = 2, 1
	runsHere := f.Kind != Foreign
	isBuilt := f.Kind == Jar || f.Kind == Native && Extension(f.Name) != ".sh"
	named := isMain(f) || strings.EqualFold(Stem(f.Name), role)
	mentions := h.mentionsExchange(f)
	c := candidate{File: f, mentions: mentions}
	c.merits = []bool{playedBefore, runsHere, isBuilt, named, mentions, !inWorkFolder(f)}
	if mentions {
		c.likeness += forMentions
	}
	if named {
		c.likeness += forName
	}
	return c
}

// mentionsExchange reports whether a file, or code that it needs, names what the game is played through.
func (h *HandIn) mentionsExchange(f File) bool {
	words := exchangeWords(h.info)
	if f.mentions(words) {
		return true
	}
	parts := needed([]File{f}, h.nearby(f))
	return slices.ContainsFunc(parts, func(part File) bool { return part.mentions(words) })
}

// nearby returns the code right beside a file, under the names by which that would import it.
func (h *HandIn) nearby(f File) []File {
	beside := filter(h.Files, func(other File) bool { return other.isCode() && path.Dir(other.Name) == path.Dir(f.Name) })
	for i := range beside {
		beside[i].Name = path.Base(beside[i].Name)
	}
	return beside
}

// inWorkFolder reports whether a file lies where a tool keeps a debug build or its work in progress.
func inWorkFolder(f File) bool {
	workFolders := []string{"debug", "cmake-build-debug", "obj", "build", "test", "tests"}
	above := folders(f.Name)
	if containsFold(above, "release") {
		return false
	}
	return slices.ContainsFunc(above, func(folder string) bool { return containsFold(workFolders, folder) })
}

// releasedChoice returns the file that the first release ran from a folder, or "": the role's own
// name, then main, then the only file of the best kind, all at the top.
func (h *HandIn) releasedChoice(role string) string {
	if !h.isFolder {
		return ""
	}
	top := filter(h.Files, func(f File) bool { return f.Kind < Java && !strings.Contains(f.Name, "/") })
	for _, stem := range []string{role, "main"} {
		named := filter(top, func(f File) bool { return strings.EqualFold(Stem(f.Name), stem) })
		if len(named) > 0 {
			top = named
			break
		}
	}
	slices.SortStableFunc(top, func(a, b File) int { return int(a.Kind - b.Kind) })
	tied := len(top) > 1 && top[0].Kind == top[1].Kind
	if len(top) == 0 || tied {
		return ""
	}
	return top[0].Name
}

// distinct drops a candidate that is a copy of an earlier one, as when a zip lies beside its own contents.
func (h *HandIn) distinct(candidates []candidate) []candidate {
	seen := map[string]bool{}
	var kept []candidate
	for _, c := range candidates {
		digest := h.digestWithCode(c.File)
		if !seen[digest] {
			seen[digest] = true
			kept = append(kept, c)
		}
	}
	return kept
}

// digestWithCode covers a file, and for a source all the code in and below its folder.
func (h *HandIn) digestWithCode(entry File) string {
	folder, _ := path.Split(entry.Name)
	digest := sha256.New()
	for _, f := range h.Files {
		beside := strings.HasPrefix(f.Name, folder) && h.bundleOf(f.Name) == h.bundleOf(entry.Name)
		if entry.Kind.IsSource() && f.isCode() && beside {
			_ = scratch.AppendFile(digest, f.Path) // the copy will say why
		}
	}
	_ = scratch.AppendFile(digest, entry.Path)
	return string(digest.Sum(nil))
}
