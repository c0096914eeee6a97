package files

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/program"
)

const (
	// largestHeld is the most that waits in memory between turns. A larger file stays on disk.
	largestHeld = 64 << 20
	// A replay keeps recordedPart of each version until it holds recordedInAll, and then recordedLater.
	recordedPart, recordedInAll, recordedLater = 1 << 20, 16 << 20, 16 << 10
)

// keptFile carries a program's own file from turn to turn, byte for byte.
type keptFile struct {
	name string
	// last is the file as the last run left it, under the program's own spelling, or nil.
	last     *engine.File
	recorded int
}

func (k *keptFile) handOver(dir string) error {
	if k.last == nil || k.last.Cut > 0 {
		return nil
	}
	return writeFile(dir, *k.last)
}

// collect takes the file after a run, and returns its record if the run changed it.
func (k *keptFile) collect(dir string, inventory *program.Inventory) ([]engine.File, error) {
	before := k.last
	if inventory.OverQuota && before != nil && before.Cut == 0 {
		return nil, nil // nothing of that run counts
	}
	var err error
	k.last, err = k.take(dir, inventory)
	if err != nil {
		return nil, err
	}
	switch {
	case k.last == nil && before == nil:
		return nil, nil
	case k.last == nil:
		return []engine.File{{Name: k.name, Removed: true}}, nil
	case before != nil && before.Cut == k.last.Cut && bytes.Equal(before.Data, k.last.Data):
		return nil, nil
	}
	room := max(recordedInAll-k.recorded, recordedLater)
	part := slices.Clone(k.last.Data[:min(len(k.last.Data), recordedPart, room)])
	k.recorded += len(part)
	return []engine.File{{Name: k.name, Data: part, Cut: k.last.Cut + int64(len(k.last.Data)-len(part))}}, nil
}

// take returns the file as the run left it, or nil. One that is too large to hold stays in the folder.
func (k *keptFile) take(dir string, inventory *program.Inventory) (*engine.File, error) {
	i := findName(inventory.Added, k.name)
	if i < 0 {
		return nil, nil
	}
	path := filepath.Join(dir, inventory.Added[i])
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil, nil //nolint:nilerr // what is no file is not kept
	}
	most := info.Size()
	if most > largestHeld {
		most = recordedPart
	}
	data, err := readStart(path, info, most)
	if errors.Is(err, fs.ErrPermission) {
		return nil, nil // nor is what the program locked
	}
	if most < info.Size() {
		inventory.Added = slices.Delete(inventory.Added, i, i+1)
	}
	return &engine.File{Name: info.Name(), Data: data, Cut: info.Size() - most}, err
}
