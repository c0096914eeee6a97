package handin

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

// own returns the files of the copy of the bot that a pick belongs to.
func (h *HandIn) own(pick Pick) []File {
	return filter(h.Files, func(f File) bool {
		part := h.partOf(f.Name)
		inPick := slices.ContainsFunc(pick.Files, func(entry File) bool { return h.partOf(entry.Name) == part })
		shared := part == "" && h.named == nil && !slices.Contains(h.parts, f.Name)
		return inPick || shared
	})
}

// Layout returns the files that a pick runs with, under their names in its folder, and the name of
// each role's entry there. The entry comes to the top, where the game's files appear, and each
// folder on the way to it is emptied into the top too: a program finds its libraries beside it, and
// its data where its project kept them.
func (h *HandIn) Layout(pick Pick) (files []File, entries []string) {
	anchor := pick.Files[0].Name
	depth := len(folders(anchor))
	for _, f := range pick.Files {
		depth = min(depth, sharedFolders(f.Name, anchor))
	}
	lift := func(f File) int { return min(depth, sharedFolders(f.Name, anchor)) }
	own := h.own(pick)
	slices.SortStableFunc(own, func(a, b File) int { return lift(b) - lift(a) }) // the nearest file gets a name first
	l := layout{taken: map[string]bool{}}
	for _, name := range h.info.Files.Names {
		l.taken[strings.ToLower(name)] = false // a stale exchange file stays behind
	}
	for _, f := range slices.Concat(pick.Files, own) {
		l.add(f, lift(f))
	}
	if pick.Files[0].Kind == Python {
		l.addPackages(own, lift)
	}
	for _, f := range pick.Files {
		entries = append(entries, lifted(f.Name, depth))
	}
	return l.files, entries
}

type layout struct {
	files []File
	// taken holds each name in lower case, and whether it is a folder.
	taken map[string]bool
}

func (l *layout) add(f File, levels int) {
	f.Name = lifted(f.Name, levels)
	key := strings.ToLower(f.Name)
	if _, taken := l.taken[key]; taken {
		return
	}
	for dir := path.Dir(key); dir != "."; dir = path.Dir(dir) {
		if isFolder, taken := l.taken[dir]; taken && !isFolder {
			return
		}
	}
	for dir := path.Dir(key); dir != "."; dir = path.Dir(dir) {
		l.taken[dir] = true
	}
	l.taken[key] = false
	l.files = append(l.files, f)
}

// addPackages keeps the imports working that start from a project's root, as in "from src import plan".
func (l *layout) addPackages(own []File, lift func(File) int) {
	modules := filter(own, func(f File) bool { return f.Kind == Python })
	text := sync.OnceValue(func() string { return textOf(modules) })
	imported := map[string]bool{}
	for _, f := range modules {
		for levels, folder := range folders(f.Name)[:lift(f)] {
			if _, known := imported[folder]; !known {
				name := strings.ToLower(folder)
				imported[folder] = strings.Contains(text(), "from "+name) || strings.Contains(text(), "import "+name)
			}
			if imported[folder] {
				l.add(f, levels)
			}
		}
	}
}

func lifted(name string, levels int) string {
	return strings.Join(strings.Split(name, "/")[levels:], "/")
}

// sharedFolders counts the upper folders that two names have in common.
func sharedFolders(a, b string) (count int) {
	as, bs := folders(a), folders(b)
	for count < len(as) && count < len(bs) && as[count] == bs[count] {
		count++
	}
	return count
}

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

func (h *HandIn) isExchangeFile(f File) bool {
	return containsFold(h.info.Files.Names, path.Base(f.Name))
}

// datesAgree is how far apart the dates of files that were copied or zipped together may be.
const datesAgree = 2 * time.Second

// NewerSource warns of a source that was changed after the pick's program was built, or is nil.
func (h *HandIn) NewerSource(pick Pick) *problem.Problem {
	for _, program := range pick.Files {
		if program.Kind.IsSource() || h.file {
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

// Digest is a hash of the team's own files as they were handed in.
func (h *HandIn) Digest() (string, error) {
	return Hash(filter(h.Files, func(f File) bool { return !f.stray && !h.isExchangeFile(f) }))
}

// Hash is the SHA-256 of the lines that sha256sum prints for the files, in the order of their names.
func Hash(files []File) (string, error) {
	byName := map[string]string{}
	for _, f := range files {
		byName[f.Name] = f.Path
	}
	all := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		one := sha256.New()
		if err := scratch.AppendFile(one, byName[name]); err != nil {
			return "", err
		}
		fmt.Fprintf(all, "%x  %s\n", one.Sum(nil), name)
	}
	return hex.EncodeToString(all.Sum(nil)), nil
}
