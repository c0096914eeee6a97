package warden

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// wardenName is the name under which this program starts itself again as the warden.
const wardenName = "warden"

// Run runs the command with a temporary folder of its own, and returns its exit code. The command
// is ended early when this process or its parent dies.
//
// A killed process cannot tidy up, so that is left to a second one, in a process group of its own.
// It learns of this one's end from its stdin.
func Run(command []string) int {
	self, err := os.Executable()
	if err != nil {
		return exitCode(err)
	}
	cmd := withOwnOutput(exec.Command(self, command...))
	cmd.Args[0] = wardenName
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	lifeline, err := cmd.StdinPipe()
	if err != nil {
		return exitCode(err)
	}
	go func(parent int) {
		for os.Getppid() == parent {
			time.Sleep(200 * time.Millisecond)
		}
		lifeline.Close()
	}(os.Getppid())
	return exitCode(cmd.Run())
}

// Serve must be called first by a program that calls Run. In the warden it never returns.
func Serve() {
	if os.Args[0] == wardenName {
		os.Exit(watch(os.Args[1:]))
	}
}

func watch(command []string) int {
	stop := make(chan os.Signal, 1)
	signal.Notify(stop, unix.SIGINT, unix.SIGTERM, unix.SIGHUP, unix.SIGPIPE)
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin)
		stop <- unix.SIGHUP
	}()
	// Orphans, such as Wine's servers, then become children of the warden.
	if err := unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0); err != nil {
		return exitCode(err)
	}
	folder, err := os.MkdirTemp("", "arena-test")
	if err != nil {
		return exitCode(err)
	}
	defer os.RemoveAll(folder)

	cmd := withOwnOutput(exec.Command(command[0], command[1:]...))
	cmd.Env = append(os.Environ(), "TMPDIR="+folder)
	if err := cmd.Start(); err != nil {
		return exitCode(err)
	}
	defer endChildren()
	go func() {
		<-stop
		_ = cmd.Process.Kill()
	}()
	return reapUntil(cmd.Process.Pid)
}

// reapUntil collects the children that end, until it has the exit code of one of them.
func reapUntil(wanted int) int {
	for {
		var status unix.WaitStatus
		pid, err := unix.Wait4(-1, &status, 0, nil)
		switch {
		case errors.Is(err, unix.ECHILD):
			return exitCode(err)
		case pid != wanted:
		case status.Exited():
			return status.ExitStatus()
		default:
			return 1
		}
	}
}

// endChildren goes on until there is none, since the children of each come to the warden in turn.
func endChildren() {
	for {
		reaped, err := unix.Wait4(-1, nil, unix.WNOHANG|unix.WALL, nil)
		if errors.Is(err, unix.ECHILD) {
			return
		}
		if reaped > 0 {
			continue
		}
		for _, pid := range children() {
			_ = unix.Kill(pid, unix.SIGKILL)
		}
		time.Sleep(time.Millisecond)
	}
}

func children() (pids []int) {
	self := strconv.Itoa(os.Getpid())
	processes, _ := filepath.Glob("/proc/[0-9]*")
	for _, process := range processes {
		stat, _ := os.ReadFile(filepath.Join(process, "stat"))
		afterName := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:]) // the state, then the parent
		if len(afterName) > 1 && string(afterName[1]) == self {
			pid, _ := strconv.Atoi(filepath.Base(process))
			pids = append(pids, pid)
		}
	}
	return pids
}
