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
const recipes = 1

const mostCached = 1 << 30

// memo is the place of one build in the cache, or "" where there is no cache.
//
// The cache lies in the user's own cache folder, which no confined program can read or write. It
// is filled straight from the compiler and only ever copied from, and its key covers all that the
// compiler was shown, so no entrant can stand in for another.
type memo string

func memoOf(compiler string, sources []handin.File) (memo, error) {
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
	return memo(filepath.Join(cache, "grid-arena", "builds", fmt.Sprintf("%x", key.Sum(nil)))), nil
}

// An entry is a mark, the SHA-256 of the rest, and then the program or the compiler's complaint.
const (
	builtMark  = 'P'
	failedMark = 'E'
	headerSize = 1 + sha256.Size
)

// recall writes the program, or returns its error, if the cache holds either undamaged.
func (m memo) recall(output string) (known bool, err error) {
	data, _ := os.ReadFile(string(m)) // what cannot be read is not known
	if len(data) < headerSize || [sha256.Size]byte(data[1:headerSize]) != sha256.Sum256(data[headerSize:]) {
		return false, nil
	}
	_ = os.Chtimes(string(m), time.Now(), time.Now()) // so that trim keeps it
	if data[0] == failedMark {
		return true, doesNotCompile.New(string(data[headerSize:]))
	}
	return true, os.WriteFile(output, data[headerSize:], 0o700)
}

func (m memo) keep(program string) {
	if data, err := os.ReadFile(program); err == nil {
		m.write(builtMark, data)
	}
}

// ownError matches an error that lies in a line of C, C++ or Java. Any other may be the computer's, and pass.
var ownError = regexp.MustCompile(`:\d+(:\d+)?: error`)

func (m memo) keepFailure(err error) {
	if said, ok := doesNotCompile.Fields(err); ok && ownError.MatchString(said) {
		m.write(failedMark, []byte(said))
	}
}

// write needs no lock and no flush, as a torn entry fails its hash. A failure only costs a later build.
func (m memo) write(mark byte, data []byte) {
	if m == "" || os.MkdirAll(filepath.Dir(string(m)), 0o700) != nil {
		return
	}
	trimmed.Do(func() { trim(filepath.Dir(string(m)), mostCached) })
	sum := sha256.Sum256(data)
	_ = os.WriteFile(string(m), slices.Concat([]byte{mark}, sum[:], data), 0o600)
}

var trimmed sync.Once

// trim keeps the entries that were used last, up to a size.
func trim(dir string, most int64) {
	entries, _ := os.ReadDir(dir)
	var infos []fs.FileInfo
	for _, e := range entries {
		if info, err := e.Info(); err == nil {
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
