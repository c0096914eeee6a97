package doctor

import (
	"path/filepath"

	"golang.org/x/sys/unix"
)

// freeDisk goes by the nearest folder that exists, and is 0 when it cannot be told.
func freeDisk(dir string) uint64 {
	var stat unix.Statfs_t
	if unix.Statfs(dir, &stat) != nil && dir != filepath.Dir(dir) {
		return freeDisk(filepath.Dir(dir))
	}
	return stat.Bavail * uint64(stat.Bsize)
}
