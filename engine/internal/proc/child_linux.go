package proc

import (
	"time"

	"golang.org/x/sys/unix"
)

// child is a running program, seen from its keeper.
type child struct {
	pid    int
	limits Command
	// polled holds stdout, stderr, the pidfd and the keeper's requests. Poll skips those that are -1.
	polled [4]unix.PollFd
	buffer []byte
	result Result
}

const (
	polledExit     = 2
	polledRequests = 3
)

func (c *child) watch() Result {
	started := time.Now()
	c.result.End = c.wait(started)
	c.result.Time = time.Since(started)
	if c.result.End != Exited {
		_ = unix.Kill(-c.pid, unix.SIGKILL)
	}
	left := endDescendants()
	if c.result.End == Exited {
		c.result.LeftRunning = left
	}
	c.drainRest()
	if c.result.End == Exited && c.overMemory() {
		c.result.End = OutOfMemory
	}
	return c.result
}

func (c *child) wait(started time.Time) End {
	nextSample := sampleEvery
	for {
		pause := nextSample - time.Since(started)
		if c.limits.TimeLimit > 0 {
			pause = min(pause, c.limits.TimeLimit-time.Since(started))
		}
		if c.polled[polledExit].Fd < 0 {
			pause = min(pause, time.Millisecond)
		}
		poll(c.polled[:], max(pause, 0))
		c.drain()
		elapsed := time.Since(started)
		exited := c.reap()
		switch {
		case exited:
			return Exited
		case c.polled[polledRequests].Revents != 0:
			return Stopped
		case c.limits.TimeLimit > 0 && elapsed >= c.limits.TimeLimit:
			return TimedOut
		case elapsed < nextSample:
			continue
		}
		nextSample = elapsed + sampleEvery
		family := descendants()
		c.result.Memory = max(c.result.Memory, residentBytes(family))
		switch {
		case c.overMemory():
			return OutOfMemory
		case len(family) > MaxProcesses:
			return TooManyProcesses
		}
	}
}

func (c *child) overMemory() bool {
	return c.limits.MemoryLimit > 0 && c.result.Memory > c.limits.MemoryLimit
}

// drain reads once from each stream that is ready, and reports whether it got anything.
func (c *child) drain() (got bool) {
	for i, output := range []*Output{&c.result.Stdout, &c.result.Stderr} {
		stream := &c.polled[i]
		if stream.Revents&unix.POLLIN != 0 {
			n, _ := unix.Read(int(stream.Fd), c.buffer)
			_, _ = output.Write(c.buffer[:max(n, 0)])
			got = true
		} else if stream.Revents != 0 {
			stream.Fd = -1
		}
	}
	return got
}

// drainRest gives up after a second, when only a stranger to the process tree can still be writing.
func (c *child) drainRest() {
	began := time.Now()
	for more := true; more && time.Since(began) < time.Second; {
		poll(c.polled[:], 0)
		more = c.drain()
	}
}

// reap collects finished processes, and reports whether the program itself was among them.
func (c *child) reap() bool {
	for {
		var status unix.WaitStatus
		var usage unix.Rusage
		pid, _ := unix.Wait4(-1, &status, unix.WNOHANG, &usage)
		if pid <= 0 {
			return false
		}
		if pid != c.pid {
			continue
		}
		c.result.ExitCode = status.ExitStatus()
		if status.Signaled() {
			c.result.ExitCode = 128 + int(status.Signal())
		}
		// A child's peak starts at its parent's, so only a higher one is the program's own.
		var own unix.Rusage
		if unix.Getrusage(unix.RUSAGE_SELF, &own) == nil && usage.Maxrss > own.Maxrss {
			c.result.Memory = max(c.result.Memory, usage.Maxrss<<10)
		}
		return true
	}
}
