package rig

import (
	"os"

	"golang.org/x/sys/windows"
)

func tryLock(beacon *os.File) bool {
	const aloneAndAtOnce = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	return windows.LockFileEx(windows.Handle(beacon.Fd()), aloneAndAtOnce, 0, 1, 0, &windows.Overlapped{Offset: lockedByte}) == nil
}
