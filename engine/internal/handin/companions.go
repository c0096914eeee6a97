package handin

import (
	"context"
	"iter"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unicode"

	"gridarena/engine/internal/archive"
	"gridarena/engine/problem"
)

// Event is what lies around a hand-in in an event, and must not come along with it.
type Event struct {
	// Rivals are the entrants' bots, and may include the hand-in itself.
	Rivals []string
	// Private are the event's own files and folders.
	Private []string
	// IsMap reports whether a file is a map of the game, since a secret one need not be listed yet.
	IsMap func(path string) bool
}

// fence keeps one hand-in from the rest of its event. All its paths are real ones.
type fence struct {
	rivals, private []string
	// barred holds both, and homes each folder on the way to a rival, by key.
	barred, homes map[string]bool
	isMap         func(path string) bool
}

func (e *Event) fenceAround(ctx context.Context, members []string) *fence {
	if e == nil {
		return nil
	}
	own := map[string]bool{}
	for _, member := range members {
		for path := range upwards(realPath(member)) {
			own[path] = true
		}
	}
	others := func(paths []string) (found []string) {
		for _, path := range paths {
			members, _ := locate(ctx, path) // what is not there cannot come along
			for _, member := range members {
				found = append(found, realPath(member))
			}
		}
		return slices.DeleteFunc(found, func(path string) bool { return own[pathKey(path)] })
	}
	f := &fence{rivals: others(e.Rivals), private: others(e.Private), barred: map[string]bool{}, homes: map[string]bool{}, isMap: e.IsMap}
	for _, path := range slices.Concat(f.rivals, f.private) {
		f.barred[pathKey(path)] = true
	}
	for _, rival := range f.rivals {
		for path := range upwards(rival) {
			f.homes[path] = true
		}
	}
	return f
}

func pathKey(path string) string {
	if runtime.GOOS == "windows" {
		return strings.ToLower(path)
	}
	return path
}

// upwards yields the key of a path, and of each folder that holds it.
func upwards(path string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for yield(pathKey(path)) && path != filepath.Dir(path) {
			path = filepath.Dir(path)
		}
	}
}

// bars reports whether a file or folder is the event's or a rival's, or holds a rival.
func (f *fence) bars(path string, folder bool) bool {
	path = realPath(path)
	for key := range upwards(path) {
		if f.barred[key] {
			return true
		}
	}
	return folder && (f.homes[pathKey(path)] || isEventFolder(path))
}

func isEventFolder(dir string) bool { return exists(filepath.Join(dir, "event.json")) }

// shares reports whether a rival or one of the event's files lies right in the folder.
func (f *fence) shares(dir string) bool {
	dir = realPath(dir)
	return slices.ContainsFunc(slices.Concat(f.rivals, f.private), func(path string) bool { return filepath.Dir(path) == dir })
}

// sharedFolder is the most that comes along from a folder that a file shares with other things.
var sharedFolder = archive.Limits{Files: 200, Bytes: 64 << 20}

// addCompanions brings what the named files need from the folder in which they lie.
func (h *HandIn) addCompanions(dir string) {
	own := h.Files
	var companions []File
	var err error
	switch {
	case slices.ContainsFunc(own, isMain) && (h.fence == nil || !h.fence.shares(dir)):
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
	w.skip = func(path string, folder bool) bool { return folder || rules.skip != nil && rules.skip(path, folder) }
	_ = w.folder(dir, "")
	return w.files
}

// besideAtHome is for a contestant's own folder: its data and its sources come, but no other program.
func besideAtHome(dir string, own []File) ([]File, error) {
	files := filter(filesIn(dir, walk{}), func(f File) bool {
		sameKind := slices.ContainsFunc(own, func(o File) bool { return o.Kind == f.Kind })
		isPart := f.Kind > Foreign && sameKind
		isLibrary := f.Kind == Jar && !f.Starts()
		return f.Kind == NotRunnable || isPart || isLibrary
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
		if !named || rules.skip != nil && rules.skip(folder, true) {
			continue
		}
		w := walk{limits: sharedFolder, skip: rules.skip, within: rules.within}
		if w.folder(folder, e.Name()) == nil {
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

// beside is for a folder that rivals may share: libraries come, and what the files include or
// import, and the data that nobody else could claim.
func (f *fence) beside(dir string, own []File) ([]File, error) {
	rules := walk{within: dir, skip: f.bars}
	rivals := f.rivalsIn(dir)
	pool := filter(filesIn(dir, rules), func(file File) bool { return claim(own, file) >= claim(rivals, file) })
	files := neededBelow(dir, own, pool, rules)
	ownText := textOf(slices.Concat(own, files))
	var doubtful []File
	for _, file := range without(pool, files) {
		isData := file.Kind == NotRunnable && !file.isCode() || file.Kind == Jar && !file.Starts()
		switch {
		case !isData:
		case strings.Contains(ownText, strings.ToLower(file.Name)), claim(own, file) > 0 && !onlyByName(file):
			files = append(files, file)
		case isLibrary(file.Name):
			file.stray = true
			files = append(files, file)
		case !onlyByName(file) && !f.looksPrivate(file):
			file.stray = true
			doubtful = append(doubtful, file)
		}
	}
	if len(doubtful) > 0 {
		for _, rival := range slices.Concat(rivals, needed(rivals, pool)) {
			doubtful = rival.unmentioned(doubtful)
		}
	}
	files = append(slices.DeleteFunc(files, f.looksPrivate), doubtful...)
	return files, checkShared(files)
}

// mention is a question about a file as it was at some time.
type mention struct {
	path, name string
	size       int64
	modified   int64
}

// mentions keeps each entrant from reading all its rivals again.
var mentions = struct {
	sync.Mutex
	found map[mention]bool
}{found: map[mention]bool{}}

// unmentioned returns those of the files whose names the file does not hold.
func (f File) unmentioned(files []File) []File {
	mentions.Lock()
	defer mentions.Unlock()
	text := sync.OnceValue(f.searchable)
	return filter(files, func(other File) bool {
		key := mention{f.Path, strings.ToLower(other.Name), f.size, f.modified.UnixNano()}
		if _, known := mentions.found[key]; !known {
			mentions.found[key] = strings.Contains(text(), key.name)
		}
		return !mentions.found[key]
	})
}

// rivalsIn returns the rivals that lie right in the folder. One that is a folder has only a name.
func (f *fence) rivalsIn(dir string) []File {
	var rivals []File
	dir = realPath(dir)
	for _, path := range f.rivals {
		if info, err := os.Stat(path); err == nil && filepath.Dir(path) == dir {
			rivals = append(rivals, newFile(filepath.Base(path), path, info))
		}
	}
	return rivals
}

// claim is the length of the longest name among the claimants that starts the file's, as red does red_book.txt.
func claim(claimants []File, file File) (longest int) {
	for _, claimant := range claimants {
		stem := strings.ToLower(Stem(claimant.Name))
		rest, starts := strings.CutPrefix(strings.ToLower(file.Name), stem)
		if starts && strings.IndexFunc(rest, unicode.IsLetter) != 0 {
			longest = max(longest, len(stem))
		}
	}
	return longest
}

// looksPrivate catches the files of this event, or of another, that were not listed.
func (f *fence) looksPrivate(file File) bool {
	switch {
	case file.isCode() || file.Kind != NotRunnable || isLibrary(file.Name):
		return false
	case Extension(file.Name) == ".toml":
		return file.mentions([]string{"entrant"})
	case Extension(file.Name) == ".jsonl", misnamedSource(file.Name) != "":
		return true
	}
	return f.isMap != nil && f.isMap(file.Path)
}

// onlyByName reports whether a file is more likely the organiser's than a bot's, so that it comes
// only to a bot that names it.
func onlyByName(file File) bool {
	papers := []string{".csv", ".xls", ".xlsx", ".doc", ".docx", ".pdf", ".html", ".log", ".toml", ".exe"}
	isArchive := archive.Extension(file.Name) != ""
	return isArchive || isPicture(file.Name) || slices.Contains(papers, Extension(file.Name))
}
