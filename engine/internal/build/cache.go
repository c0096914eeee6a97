package build

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"time"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/scratch"
)

// recipes changes whenever this package would build the same sources into another program.
const recipes = 2

const mostCached = 1 << 30

// cacheEntry is the place of one build in the cache, or "" where there is no cache.
//
// The cache lies in the user's own cache folder, which no confined program can read or write. It
// is filled straight from the compiler and only ever copied from, and its key covers all that the
// compiler was shown, so no entrant can stand in for another.
type cacheEntry string

func cacheEntryOf(compiler string, sources []handin.File) (cacheEntry, error) {
	contents, err := handin.Hash(sources)
	if err != nil {
		return "", err
	}
	cache, cacheErr := os.UserCacheDir()
	tool, toolErr := os.Stat(compiler)
	if cacheErr != nil || toolErr != nil {
		return "", nil //nolint:nilerr // it is built each time
	}
	key := sha256.New()
	fmt.Fprintln(key, recipes, compiler, tool.Size(), tool.ModTime().UnixNano(), sources[0].Name, contents)
	for _, name := range compilerVariables {
		fmt.Fprintln(key, os.Getenv(name))
	}
	return cacheEntry(filepath.Join(cache, "grid-arena", "builds", fmt.Sprintf("%x", key.Sum(nil)))), nil
}

// An entry is a mark, the SHA-256 of the rest, and then the program or the compiler's complaint.
const (
	builtMark  = 'P'
	failedMark = 'E'
	headerSize = 1 + sha256.Size
)

// recall writes the program, or returns its error, if the cache holds either undamaged.
func (e cacheEntry) recall(output string) (known bool, err error) {
	data, _ := os.ReadFile(string(e)) // what cannot be read is not known
	if len(data) < headerSize {
		return false, nil
	}
	mark, sum, contents := data[0], [sha256.Size]byte(data[1:headerSize]), data[headerSize:]
	if sum != sha256.Sum256(contents) {
		return false, nil
	}
	_ = os.Chtimes(string(e), time.Now(), time.Now()) // so that trim keeps it
	if mark == failedMark {
		return true, doesNotCompile.New(string(contents))
	}
	return true, os.WriteFile(output, contents, 0o700)
}

func (e cacheEntry) keep(program string) {
	if data, err := os.ReadFile(program); err == nil {
		e.write(builtMark, data)
	}
}

// ownError matches an error that lies in a line of C, C++ or Java. Any other may be the computer's, and pass.
var ownError = regexp.MustCompile(`:\d+(:\d+)?: error`)

func (e cacheEntry) keepFailure(err error) {
	if said, ok := doesNotCompile.Fields(err); ok && ownError.MatchString(said) {
		e.write(failedMark, []byte(said))
	}
}

// write needs no lock and no flush, as a torn entry fails its hash. A failure only costs a later build.
func (e cacheEntry) write(mark byte, data []byte) {
	if e == "" {
		return
	}
	dir := filepath.Dir(string(e))
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return
	}
	trimmed.Do(func() { trim(dir, mostCached) })
	sum := sha256.Sum256(data)
	_ = os.WriteFile(string(e), slices.Concat([]byte{mark}, sum[:], data), 0o600)
}

var trimmed sync.Once

// trim keeps the entries that were used last, up to a size.
func trim(dir string, most int64) {
	entries, _ := os.ReadDir(dir)
	var infos []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			infos = append(infos, info)
		}
	}
	slices.SortFunc(infos, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	var size int64
	for _, info := range infos {
		size += info.Size()
		if size > most {
			scratch.Discard(filepath.Join(dir, info.Name()))
		}
	}
}

// compilerVariables change what a compiler makes of the same sources.
var compilerVariables = []string{
	"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH",
	"GOFLAGS", "GOOS", "GOARCH", "CGO_ENABLED", "JAVA_HOME",
}
