package proc

import (
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// poll goes past Go's scheduler, which would only add wake-ups. It must not wait long.
func poll(polled []unix.PollFd, timeout time.Duration) {
	left := unix.NsecToTimespec(int64(timeout)) // the kernel counts it down
	for errno := unix.EINTR; errno == unix.EINTR; {
		_, _, errno = unix.RawSyscall6(unix.SYS_PPOLL, uintptr(unsafe.Pointer(&polled[0])), uintptr(len(polled)), uintptr(unsafe.Pointer(&left)), 0, 0, 0)
	}
}

// stayAwake spins until there is something to read, for about as long as a quick program runs.
// Waking an idle core twice would cost a third as much again.
func stayAwake(fd int) {
	polled := []unix.PollFd{{Fd: int32(fd), Events: unix.POLLIN}}
	began := time.Now()
	for polled[0].Revents == 0 && time.Since(began) < 2*quickRun {
		_, _, _ = unix.RawSyscall(unix.SYS_SCHED_YIELD, 0, 0, 0)
		poll(polled, 0)
	}
}
