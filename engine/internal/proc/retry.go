package proc

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"
	"time"
)

// Retry repeats a file operation for up to 2 s while Windows reports the file as in use.
// Defender locks fresh files for a moment.
func Retry(operation func() error) error {
	const sharingViolation, lockViolation, folderNotEmpty = syscall.Errno(32), syscall.Errno(33), syscall.Errno(145)
	err := operation()
	if runtime.GOOS != "windows" {
		return err
	}
	for giveUp := time.Now().Add(2 * time.Second); time.Now().Before(giveUp); err = operation() {
		if !errors.Is(err, fs.ErrPermission) && !errors.Is(err, sharingViolation) && !errors.Is(err, lockViolation) && !errors.Is(err, folderNotEmpty) {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	return err
}
