package proc

import (
	"context"
	"errors"
	"io"
	"os"
	"sync"
	"time"

	"golang.org/x/sys/windows"
)

func run(ctx context.Context, command Command, streams *Streams) (Result, error) {
	var result Result
	var drains sync.WaitGroup
	attached := streams != nil
	if !attached {
		captured, err := capture(&result, &drains)
		if err != nil {
			return Result{}, callFailed.New("CreatePipe", err)
		}
		streams = captured
	}
	err := runInJob(ctx, command, streams, &result)
	streams.close()
	if !attached {
		_ = streams.Stderr.Close()
	}
	drains.Wait()
	if command.Cage != nil {
		command.Cage.emptyPrivateFolder()
	}
	if err != nil {
		return result, err
	}
	return result, thisComputer.blockedRun(command, result)
}

// capture returns streams that give no input, and drain the output into the result.
func capture(result *Result, drains *sync.WaitGroup) (*Streams, error) {
	drain := func(output *Output) (*os.File, error) {
		r, w, err := os.Pipe()
		if err == nil {
			drains.Go(func() {
				defer r.Close()
				_, _ = io.Copy(output, r) // it ends when the job's last process does
			})
		}
		return w, err
	}
	stdin, stdinErr := os.Open(os.DevNull)
	stdout, stdoutErr := drain(&result.Stdout)
	stderr, stderrErr := drain(&result.Stderr)
	streams := &Streams{Stdin: stdin, Stdout: stdout, Stderr: stderr, Started: func() {}}
	if err := errors.Join(stdinErr, stdoutErr, stderrErr); err != nil {
		streams.close()
		_ = stderr.Close()
		return nil, err
	}
	return streams, nil
}

func runInJob(ctx context.Context, command Command, streams *Streams, result *Result) error {
	j, err := newJob(command.MemoryLimit)
	if err != nil {
		return callFailed.New("CreateJobObject", err)
	}
	defer j.close()
	process, err := createSuspended(command, streams, j.handle)
	if err != nil {
		return err
	}
	defer closeHandle(process.Process)
	defer closeHandle(process.Thread)
	streams.close()
	if command.Cage != nil && !inContainer(process.Process) {
		return newStartError(ErrOutsideContainer)
	}
	unthrottleArena()
	unthrottle(process.Process)

	started := time.Now()
	if _, err := windows.ResumeThread(process.Thread); err != nil {
		return callFailed.New("ResumeThread", err)
	}
	streams.Started()
	result.End, err = j.wait(ctx, process.Process, started, command.TimeLimit)
	if err != nil {
		return callFailed.New("WaitForSingleObject", err)
	}
	result.Time = time.Since(started)
	if result.End == Exited {
		var code uint32
		if err := windows.GetExitCodeProcess(process.Process, &code); err != nil {
			return callFailed.New("GetExitCodeProcess", err)
		}
		result.ExitCode, result.LeftRunning = int(code), j.leftRunning(process.ProcessId)
	}
	result.Memory = j.peak
	return j.terminate()
}

func closeHandle(h windows.Handle) { _ = windows.CloseHandle(h) }

// Alive reports whether a process with this id is running.
func Alive(pid int) bool {
	process, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(pid))
	if err != nil {
		return !errors.Is(err, windows.ERROR_INVALID_PARAMETER)
	}
	defer closeHandle(process)
	return running(process)
}

func running(process windows.Handle) bool {
	event, _ := windows.WaitForSingleObject(process, 0)
	return event == uint32(windows.WAIT_TIMEOUT)
}

// Expect has nothing to get ready on Windows.
func Expect(bool) {}
