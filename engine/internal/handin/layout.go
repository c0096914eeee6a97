package handin

import (
	"path"
	"slices"
	"strings"
	"sync"
)

// own returns the files of the copy of the bot that a pick belongs to.
func (h *HandIn) own(pick Pick) []File {
	return filter(h.Files, func(f File) bool {
		bundle := h.bundleOf(f.Name)
		inPick := slices.ContainsFunc(pick.Files, func(entry File) bool { return h.bundleOf(entry.Name) == bundle })
		shared := bundle == "" && h.named == nil && !slices.Contains(h.bundles, f.Name)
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

func (h *HandIn) isExchangeFile(f File) bool {
	return containsFold(h.info.Files.Names, path.Base(f.Name))
}
