package doctor

import (
	"path/filepath"

	"golang.org/x/sys/windows"
)

// freeDisk goes by the nearest folder that exists, and is 0 when it cannot be told.
func freeDisk(dir string) (free uint64) {
	name, err := windows.UTF16PtrFromString(dir)
	if (err != nil || windows.GetDiskFreeSpaceEx(name, &free, nil, nil) != nil) && dir != filepath.Dir(dir) {
		return freeDisk(filepath.Dir(dir))
	}
	return free
}
