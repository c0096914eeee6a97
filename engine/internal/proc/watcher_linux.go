package proc

import (
	"cmp"
	"encoding/gob"
	"errors"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// watcher runs one program at a time inside a keeper.
type watcher struct {
	null    int
	buffer  []byte
	reports *gob.Encoder
	// next are the pipes for the next program, if they are made already. spent are those of the last.
	next  *outputPipes
	spent []int
}

// outputPipes holds the ends of a program's stdout and stderr.
type outputPipes struct{ ours, theirs [2]int }

func newOutputPipes() (*outputPipes, error) {
	var stdout, stderr [2]int
	if err := unix.Pipe2(stdout[:], unix.O_CLOEXEC); err != nil {
		return nil, err
	}
	if err := unix.Pipe2(stderr[:], unix.O_CLOEXEC); err != nil {
		closeAll(stdout[:])
		return nil, err
	}
	return &outputPipes{ours: [2]int{stdout[0], stderr[0]}, theirs: [2]int{stdout[1], stderr[1]}}, nil
}

// tidy does between two runs what would else delay them, while arena is busy with the turn's files.
func (w *watcher) tidy() {
	closeAll(w.spent)
	w.spent = w.spent[:0]
	if w.next == nil {
		w.next, _ = newOutputPipes() // the next run tries again, and reports why not
	}
}

func closeAll(fds []int) {
	for _, fd := range fds {
		if fd >= 0 {
			_ = unix.Close(fd)
		}
	}
}

func (w *watcher) run(r request) (Result, error) {
	if r.Attached {
		return w.runAttached(r.Command)
	}
	pipes, err := w.takePipes()
	if err != nil {
		return Result{}, err
	}
	// The program's ends stay open until tidy, so that its exit wakes the keeper once and not twice.
	w.spent = append(w.spent, pipes.theirs[0], pipes.theirs[1], pipes.ours[0], pipes.ours[1])
	pid, pidfd, err := spawn(r.Command, []int{w.null, pipes.theirs[0], pipes.theirs[1]})
	if err != nil {
		return Result{}, err
	}
	return w.watch(r.Command, pid, pidfd, pipes.ours), nil
}

func (w *watcher) takePipes() (*outputPipes, error) {
	pipes := w.next
	w.next = nil
	if pipes == nil {
		return newOutputPipes()
	}
	return pipes, nil
}

func (w *watcher) runAttached(command Command) (Result, error) {
	streams, err := receiveStreams()
	if err != nil {
		return Result{}, err
	}
	pid, pidfd, err := spawn(command, streams)
	closeAll(streams)
	if err != nil {
		return Result{}, err
	}
	_ = w.reports.Encode(report{Started: true}) // watch notices if arena is gone
	return w.watch(command, pid, pidfd, [2]int{-1, -1}), nil
}

func (w *watcher) watch(command Command, pid, pidfd int, output [2]int) Result {
	w.spent = append(w.spent, pidfd)
	c := child{pid: pid, limits: command, buffer: w.buffer, polled: [4]unix.PollFd{
		{Fd: int32(output[0]), Events: unix.POLLIN},
		{Fd: int32(output[1]), Events: unix.POLLIN},
		{Fd: int32(pidfd), Events: unix.POLLIN},
		{Fd: keeperRequests},
	}}
	return c.watch()
}

func receiveStreams() ([]int, error) {
	control := make([]byte, unix.CmsgSpace(3*4))
	_, size, _, _, err := unix.Recvmsg(keeperSocket, make([]byte, 1), control, unix.MSG_CMSG_CLOEXEC)
	if err != nil {
		return nil, err
	}
	messages, err := unix.ParseSocketControlMessage(control[:size])
	if err != nil || len(messages) != 1 {
		return nil, callFailed.New("recvmsg", cmp.Or(err, error(unix.EBADMSG)))
	}
	return unix.ParseUnixRights(&messages[0])
}

// spawn returns a pidfd of -1 on a kernel that has none.
func spawn(command Command, streams []int) (pid, pidfd int, err error) {
	pidfd = -1
	attributes := &syscall.ProcAttr{
		Dir: command.Dir, Env: command.Env,
		Files: []uintptr{uintptr(streams[0]), uintptr(streams[1]), uintptr(streams[2])},
		Sys:   &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL, PidFD: &pidfd},
	}
	// A fresh copy is busy while another fork of arena still holds the descriptor that wrote it.
	for range 200 {
		pid, err = syscall.ForkExec(command.Path, append([]string{command.Path}, command.Args...), attributes)
		if !errors.Is(err, syscall.ETXTBSY) {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	switch {
	case err == nil:
		return pid, pidfd, nil
	case errors.Is(err, syscall.ENOEXEC):
		err = ErrDamaged
	case errors.Is(err, syscall.ENOENT):
		err = ErrNoLoader
	}
	return 0, -1, newStartError(err)
}
