package workshop

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/store"
)

// history is a bot's versions on disk, the oldest first, each in a folder that is named by its number.
type history struct {
	dir      string
	versions []*version
	// last is the highest number in use, also by a version that cannot be read.
	last       int
	unreadable []error
	marks      marks
}

func historyDir(root string, choice Choice) string {
	const longestName = 24
	name := store.FileName(match.NameOf(choice.Bot), longestName)
	return filepath.Join(root, fmt.Sprintf("%s_%s_%08x", choice.Game, name, checksum(choice.Bot)))
}

func readHistory(dir string) *history {
	h := &history{dir: dir, marks: readMarks(dir)}
	entries, _ := os.ReadDir(dir) // there is none before the first version
	for _, entry := range entries {
		number, err := strconv.Atoi(entry.Name())
		if err != nil || number < 1 {
			continue
		}
		folder := filepath.Join(dir, entry.Name())
		if _, err := os.Stat(filepath.Join(folder, versionFile)); errors.Is(err, fs.ErrNotExist) {
			removeAbandoned(folder)
			continue
		}
		h.last = max(h.last, number)
		v, err := readVersion(folder, number)
		if err != nil {
			h.unreadable = append(h.unreadable, versionUnreadable.New(VersionName(number), err))
			continue
		}
		h.versions = append(h.versions, v)
	}
	slices.SortFunc(h.versions, func(a, b *version) int { return a.number - b.number })
	return h
}

// removeAbandoned removes a version that arena was keeping or dropping when it stopped. A recent one
// may be another window's work.
func removeAbandoned(folder string) {
	if info, err := os.Stat(folder); err == nil && time.Since(info.ModTime()) > time.Hour {
		_ = os.RemoveAll(folder) // or else a later start does it
	}
}

// find returns nil for a version that is not kept.
func (h *history) find(number int) *version {
	for _, v := range h.versions {
		if v.number == number {
			return v
		}
	}
	return nil
}

// before returns the last version below a number, or nil.
func (h *history) before(number int) *version {
	for _, v := range slices.Backward(h.versions) {
		if v.number < number {
			return v
		}
	}
	return nil
}

func (h *history) newest() *version { return h.before(h.last + 1) }

// claim makes the folder of the next version. Another window may have taken some numbers.
func (h *history) claim() (*version, error) {
	if err := os.MkdirAll(h.dir, 0o755); err != nil {
		return nil, problem.At(h.dir, 0, err)
	}
	for number := h.last + 1; ; number++ {
		dir := filepath.Join(h.dir, strconv.Itoa(number))
		err := os.Mkdir(dir, 0o755)
		if err == nil {
			return &version{number: number, dir: dir, results: map[fixture]Result{}}, nil
		}
		if !errors.Is(err, fs.ErrExist) {
			return nil, problem.At(dir, 0, err)
		}
	}
}

func (h *history) add(v *version) error {
	v.Format = formatVersion
	if best := h.best(); best != nil {
		v.Against = best.number
	}
	v.Saved = time.Now().Truncate(time.Second)
	if err := writeJSON(filepath.Join(v.dir, versionFile), v.description); err != nil {
		return err
	}
	h.versions = append(h.versions, v)
	h.last = v.number
	return nil
}

// quota is how much of the disk one bot's versions may take.
type quota struct {
	versions int
	bytes    int64
}

var usualQuota = quota{versions: 30, bytes: 500 << 20}

// prune drops the oldest versions that are not spared, until the rest fit.
func (h *history) prune(limit quota, spared []int) {
	total := sizeOf(h.dir)
	for _, v := range slices.Clone(h.versions) {
		if len(h.versions) <= limit.versions && total <= limit.bytes {
			return
		}
		if slices.Contains(spared, v.number) {
			continue
		}
		size := sizeOf(v.dir)
		if err := os.Remove(filepath.Join(v.dir, versionFile)); err != nil {
			continue
		}
		_ = os.RemoveAll(v.dir) // or else a later start does it
		total -= size
		h.versions = slices.DeleteFunc(h.versions, func(other *version) bool { return other == v })
	}
}

func sizeOf(dir string) (size int64) {
	_ = filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fs.SkipDir
		}
		if info, err := entry.Info(); err == nil && !entry.IsDir() {
			size += info.Size()
		}
		return nil
	})
	return size
}

// Forget deletes all of a bot's versions and results. The bot's own files stay.
func Forget(root string, choice Choice) error { return os.RemoveAll(historyDir(root, choice)) }
