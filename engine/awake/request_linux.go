package awake

import (
	"os/exec"
	"syscall"
	"time"
)

// lockAfter spares a quick command the lock, which costs as much as starting a dozen programs.
const lockAfter = time.Second

func requestFromSystem() (withdraw func()) {
	unlock := make(chan func(), 1)
	locking := time.AfterFunc(lockAfter, func() { unlock <- lockSleep() })
	return func() {
		if !locking.Stop() {
			(<-unlock)()
		}
	}
}

// lockSleep holds systemd's lock for as long as a pipe is open, so that it ends with arena.
// A system without it keeps its own rules.
func lockSleep() (unlock func()) {
	lock := exec.Command("systemd-inhibit", "--what=idle:sleep", "--who=Grid Arena", "--why=Judging", "cat")
	lock.Dir = "/"
	lock.SysProcAttr = &syscall.SysProcAttr{Setsid: true} // with no terminal it cannot ask for a password
	pipe, err := lock.StdinPipe()
	if err != nil || lock.Start() != nil {
		return func() {}
	}
	go func() { _ = lock.Wait() }()
	return func() { _ = pipe.Close() }
}
