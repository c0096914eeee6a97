package rig

import (
	"encoding/json"
	"io"
	"os/exec"
	"regexp"
	"sync"
	"testing"

	"gridarena/engine/testkit"
)

// Output is what a command printed, and its exit code.
type Output struct {
	Stdout, Stderr string
	Code           int
}

// Process is a command that runs.
type Process struct {
	*exec.Cmd
	// Input is its stdin.
	Input          io.Writer
	stdout, stderr liveText
	ended          chan struct{}
}

// Start starts a command, which is killed when the test ends.
func (a *Arena) Start(args ...string) *Process {
	a.tb.Helper()
	p := &Process{Cmd: a.Command(args...), ended: make(chan struct{})}
	p.Stdout = &p.stdout
	p.Stderr = &p.stderr
	p.Input, _ = p.StdinPipe() // it fails only when stdin is set
	testkit.Check(a.tb, p.Start())
	go func() {
		_ = p.Wait() // the exit code tells
		close(p.ended)
	}()
	a.tb.Cleanup(func() { p.Kill() })
	return p
}

// liveText can be read while it is written.
type liveText struct {
	mutex sync.Mutex
	text  []byte
}

func (t *liveText) Write(data []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.text = append(t.text, data...)
	return len(data), nil
}

func (t *liveText) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return string(t.text)
}

// Ended reports whether the command has ended, and all its output is in.
func (p *Process) Ended() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

// Until is Eventually for what the command must bring about. It fails at once if the command ends first.
func (p *Process) Until(tb testing.TB, what string, happened func() bool) {
	tb.Helper()
	Eventually(tb, what, func() bool {
		tb.Helper()
		ended := p.Ended()
		done := happened()
		if ended && !done {
			tb.Fatalf("it ended before %s: %+v", what, p.Finish())
		}
		return done
	})
}

// Await waits until stderr holds the pattern, and returns its last group.
func (p *Process) Await(tb testing.TB, pattern string) string {
	tb.Helper()
	wanted := regexp.MustCompile(pattern)
	p.Until(tb, pattern, func() bool { return wanted.MatchString(p.stderr.String()) })
	groups := wanted.FindStringSubmatch(p.stderr.String())
	return groups[len(groups)-1]
}

// Finish waits for the command's end.
func (p *Process) Finish() Output {
	<-p.ended
	return Output{Stdout: p.stdout.String(), Stderr: p.stderr.String(), Code: p.ProcessState.ExitCode()}
}

// Kill ends the command with no warning.
func (p *Process) Kill() Output {
	_ = p.Process.Kill()
	return p.Finish()
}

// JSON decodes what a command printed.
func JSON[T any](tb testing.TB, out Output) (value T) {
	tb.Helper()
	err := json.Unmarshal([]byte(out.Stdout), &value)
	if err != nil {
		tb.Fatalf("%v in %+v", err, out)
	}
	return value
}
