package handin

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	"gridarena/engine/internal/archive"
)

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
		isData := file.Kind == NotRunnable && !file.isCode() || file.isLibraryJar()
		if !isData {
			continue
		}
		isMentioned := strings.Contains(ownText, strings.ToLower(file.Name))
		isClaimed := claim(own, file) > 0 && !onlyByName(file)
		switch {
		case isMentioned, isClaimed:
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

// knownMentions keeps each entrant from reading all its rivals again.
var knownMentions = struct {
	sync.Mutex
	found map[mention]bool
}{found: map[mention]bool{}}

// unmentioned returns those of the files whose names the file does not hold.
func (f File) unmentioned(files []File) []File {
	knownMentions.Lock()
	defer knownMentions.Unlock()
	text := sync.OnceValue(f.searchable)
	return filter(files, func(other File) bool {
		key := mention{f.Path, strings.ToLower(other.Name), f.size, f.modified.UnixNano()}
		if _, known := knownMentions.found[key]; !known {
			knownMentions.found[key] = strings.Contains(text(), key.name)
		}
		return !knownMentions.found[key]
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
		wordGoesOn := strings.IndexFunc(rest, unicode.IsLetter) == 0
		if starts && !wordGoesOn {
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
