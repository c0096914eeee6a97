package files

import (
	"bytes"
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
	k.last = nil
	if i := findName(inventory.Added, k.name); i >= 0 {
		path := filepath.Join(dir, inventory.Added[i])
		if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
			most := info.Size()
			if most > largestHeld {
				most, inventory.Added = recordedPart, slices.Delete(inventory.Added, i, i+1)
			}
			data, err := readStart(path, info, most)
			if err != nil {
				return nil, err
			}
			k.last = &engine.File{Name: info.Name(), Data: data, Cut: info.Size() - most}
		}
	}
	switch {
	case k.last == nil && before == nil:
		return nil, nil
	case k.last == nil:
		return []engine.File{{Name: k.name, Removed: true}}, nil
	case before != nil && before.Cut == k.last.Cut && bytes.Equal(before.Data, k.last.Data):
		return nil, nil
	}
	part := slices.Clone(k.last.Data[:min(len(k.last.Data), recordedPart, max(recordedInAll-k.recorded, recordedLater))])
	k.recorded += len(part)
	return []engine.File{{Name: k.name, Data: part, Cut: k.last.Cut + int64(len(k.last.Data)-len(part))}}, nil
}
