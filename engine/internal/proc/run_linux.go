package proc

import (
	"context"
	"encoding/gob"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"gridarena/engine/problem"
)

// On Linux each program is the child of a keeper: a second copy of this executable, which adopts
// the program's orphans and ends them all, even after arena itself was killed. A parent-death
// signal alone would reach only the first process.

// request and report are what arena and a keeper say to each other. A keeper greets with an empty report.
type request struct {
	Command Command
	// Attached says that three file descriptors wait on the keeper's socket.
	Attached bool
	// Eager says that programs are quick and that there is a core to spare, so that it pays to stay awake.
	Eager bool
}

type report struct {
	// Started comes first, and only for an attached program.
	Started      bool
	Result       Result
	StartFailure string
	Failure      string
}

type keeper struct {
	process  *exec.Cmd
	requests *os.File
	reports  *os.File
	socket   *os.File
	encoder  *gob.Encoder
	decoder  *gob.Decoder
	// idle is the pool that it returns to.
	idle chan *keeper
	// limited says that it has the limits which its programs inherit.
	limited bool
	pace    pace
}

// Offline keepers live in a network namespace of their own, which their programs inherit.
var (
	idleKeepers        = make(chan *keeper, mostIdleKeepers)
	idleOfflineKeepers = make(chan *keeper, mostIdleKeepers)
)

var mostIdleKeepers = 4 + runtime.NumCPU()

// keeperGrace is how long after the time limit a silent keeper counts as broken.
const keeperGrace = 30 * time.Second

func run(ctx context.Context, command Command, streams *Streams) (Result, error) {
	k, err := takeKeeper(command.Cage != nil && offlineError() == nil)
	if err != nil {
		return Result{}, ErrKeeper.New(err)
	}
	stop := context.AfterFunc(ctx, func() { _ = k.requests.Close() })
	answer, err := k.ask(command, streams)
	stillOpen := stop()
	if stillOpen && err == nil {
		k.release()
	} else {
		k.retire()
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return Result{End: Stopped}, nil //nolint:nilerr // the keeper was hung up on
	case err != nil:
		return Result{}, ErrKeeper.New(err)
	case answer.StartFailure != "":
		return Result{}, decodeStartError(answer.StartFailure)
	case answer.Failure != "":
		return Result{}, ErrKeeper.New(problem.Verbatim(answer.Failure))
	}
	return answer.Result, nil
}

var running atomic.Int32

func (k *keeper) ask(command Command, streams *Streams) (report, error) {
	var answer report
	if err := k.setLimits(); err != nil {
		return answer, err
	}
	if streams != nil {
		rights := unix.UnixRights(int(streams.Stdin.Fd()), int(streams.Stdout.Fd()), int(streams.Stderr.Fd()))
		if err := unix.Sendmsg(int(k.socket.Fd()), []byte{0}, rights, nil, 0); err != nil {
			return answer, err
		}
		streams.close()
	}
	if command.TimeLimit > 0 {
		stuck := time.AfterFunc(command.TimeLimit+keeperGrace, func() { _ = k.process.Process.Kill() })
		defer stuck.Stop()
	}
	alone := running.Add(1) == 1
	defer running.Add(-1)
	coreToSpare := alone && runtime.GOMAXPROCS(0) > 1
	eager := coreToSpare && k.pace.paysToStayAwake()
	began := time.Now()
	if err := k.encoder.Encode(request{Command: command, Attached: streams != nil, Eager: eager}); err != nil {
		return answer, err
	}
	if eager {
		stayAwake(int(k.reports.Fd()))
	}
	err := k.decoder.Decode(&answer)
	if err == nil && answer.Started {
		streams.Started()
		answer = report{}
		err = k.decoder.Decode(&answer)
	}
	k.pace.note(eager, answer.Result.Time, time.Since(began))
	return answer, err
}

// Expect says that a program will soon be run, so that its keeper can start meanwhile.
func Expect(confined bool) {
	if k, err := takeKeeper(confined && offlineError() == nil); err == nil {
		k.release()
	}
}

func takeKeeper(offline bool) (*keeper, error) {
	idle := idleKeepers
	if offline {
		idle = idleOfflineKeepers
	}
	select {
	case k := <-idle:
		return k, nil
	default:
		return startKeeper(idle, offline)
	}
}

func (k *keeper) release() {
	select {
	case k.idle <- k:
	default:
		k.retire()
	}
}

func (k *keeper) hangUp() {
	_ = k.requests.Close()
	_ = k.reports.Close()
	_ = k.socket.Close()
}

func (k *keeper) retire() {
	k.hangUp()
	stuck := time.AfterFunc(keeperGrace, func() { _ = k.process.Process.Kill() })
	defer stuck.Stop()
	_ = k.process.Wait() // it has reported all that it knows
}

func startKeeper(idle chan *keeper, offline bool) (*keeper, error) {
	sockets, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_DGRAM|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	k := &keeper{idle: idle, socket: os.NewFile(uintptr(sockets[0]), "keeper")}
	theirSocket := os.NewFile(uintptr(sockets[1]), "arena")
	defer theirSocket.Close()
	theirRequests, requests, requestErr := os.Pipe()
	reports, theirReports, reportErr := os.Pipe()
	defer theirRequests.Close()
	defer theirReports.Close()

	k.requests = requests
	k.encoder = gob.NewEncoder(requests)
	k.reports = reports
	k.decoder = gob.NewDecoder(reports)
	k.process = &exec.Cmd{
		Path: "/proc/self/exe", Args: []string{keeperName}, Dir: "/", Env: []string{"GOMAXPROCS=1"},
		Stdin: theirRequests, Stdout: theirReports, ExtraFiles: []*os.File{theirSocket},
		// In a session of its own, it outlives a signal to arena's process group.
		SysProcAttr: &syscall.SysProcAttr{Setsid: true},
	}
	if offline {
		isolate(k.process.SysProcAttr)
	}
	err = errors.Join(requestErr, reportErr)
	if err == nil {
		err = k.process.Start()
	}
	if err != nil {
		k.hangUp()
		return nil, err
	}
	return k, nil
}

// setLimits waits for a new keeper's greeting. Start returns while the kernel is still loading it,
// and at the end of that the kernel puts the old limit of the stack back.
func (k *keeper) setLimits() error {
	if k.limited {
		return nil
	}
	var greeting report
	if err := k.decoder.Decode(&greeting); err != nil {
		return err
	}
	setInherited(k.process.Process.Pid, unix.RLIMIT_STACK, StackSize)
	setInherited(k.process.Process.Pid, unix.RLIMIT_FSIZE, largestFile)
	k.limited = true
	return nil
}

// largestFile stops a write that the quota cannot see, to a file that has no name any more.
const largestFile = 4<<30 + 1

// setInherited gives a keeper, and so its programs, a limit that does not depend on arena's shell.
// Only root may go past that shell's hard limit.
func setInherited(pid, resource int, value uint64) {
	var limit unix.Rlimit
	if unix.Prlimit(pid, resource, nil, &limit) != nil {
		return
	}
	if unix.Prlimit(pid, resource, &unix.Rlimit{Cur: value, Max: max(value, limit.Max)}, nil) != nil {
		_ = unix.Prlimit(pid, resource, &unix.Rlimit{Cur: limit.Max, Max: limit.Max}, nil)
	}
}

// Alive reports whether a process with this id exists.
func Alive(pid int) bool { return !errors.Is(unix.Kill(pid, 0), unix.ESRCH) }
