package rig

import (
	"os"

	"golang.org/x/sys/unix"
)

// tryLock uses the kind of lock into which Wine turns those of Windows.
func tryLock(beacon *os.File) bool {
	return unix.FcntlFlock(beacon.Fd(), unix.F_SETLK, &unix.Flock_t{Type: unix.F_WRLCK, Start: lockedByte, Len: 1}) == nil
}
