package doctor

import (
	"context"
	"errors"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

const (
	patience    = 5 * time.Second
	memoryLimit = 192 << 20
)

var usualLimits = program.Limits{Time: patience}

// prober launches copies of this executable as it would an entrant's program.
type prober struct {
	self      *program.Program
	workspace *program.Workspace
	// broken says why no probe can run, and excuse why confinement may not hold.
	broken, excuse error
}

func newProber(sandbox engine.Sandbox) *prober {
	p := &prober{excuse: sandboxOff}
	p.self, p.broken = program.PrepareSelf()
	if p.broken == nil {
		p.workspace, p.broken = p.self.NewWorkspace()
	}
	if p.broken == nil && sandbox != engine.SandboxOff {
		p.workspace.Confine()
		p.excuse = p.workspace.Shortfall()
	}
	if p.excuse == nil {
		p.excuse = sandboxLeaks
	}
	return p
}

func (p *prober) close() {
	if p.workspace != nil {
		p.workspace.Close()
	}
	if p.self != nil {
		p.self.Close()
	}
}

// folder is on the drive where programs run.
func (p *prober) folder() string {
	if p.workspace == nil {
		return os.TempDir()
	}
	return p.workspace.Dir
}

func (p *prober) steps() []step {
	return []step{
		{"time", p.time},
		{"memory", p.memory},
		{"children", p.children},
		{"network", p.network},
		{"files", p.files},
		{"crash", p.crash},
	}
}

// probeRun is what a probe did. With a failure, it did not start.
type probeRun struct {
	proc.Result
	said    string
	failure error
}

// or returns the finding, unless the probe never got as far.
func (r probeRun) or(finding error) error {
	switch {
	case proc.IsBlocked(r.failure):
		return r.failure
	case r.failure != nil:
		return probeNotStarted.New(r.failure)
	}
	return finding
}

func (p *prober) run(ctx context.Context, limits program.Limits, args ...string) probeRun {
	if p.broken != nil {
		return probeRun{failure: p.broken}
	}
	command := p.workspace.Command("", limits)
	command.Args = append([]string{probeWord}, args...)
	result, err := proc.Run(ctx, command)
	return probeRun{Result: result, said: strings.TrimSpace(string(result.Stdout.Head)), failure: err}
}

func (p *prober) startMillis(ctx context.Context) float64 {
	const starts = 5
	times := make([]time.Duration, starts)
	for i := range times {
		began := time.Now()
		run := p.run(ctx, usualLimits, tryNothing)
		if run.failure != nil {
			return 0
		}
		times[i] = time.Since(began)
	}
	return float64(median(times).Microseconds()) / 1000
}

func median(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[len(times)/2]
}

func (p *prober) time(ctx context.Context) (bool, error) {
	const limit = time.Second
	run := p.run(ctx, program.Limits{Time: limit}, trySleep)
	if run.End != proc.TimedOut || run.Time > 2*limit {
		return false, run.or(timeNotKept.New(limit))
	}
	return true, timeKept.New(run.Time.Round(time.Millisecond), limit)
}

func (p *prober) memory(ctx context.Context) (bool, error) {
	run := p.run(ctx, program.Limits{Time: 2 * patience, Memory: memoryLimit}, tryEat)
	if run.End != proc.OutOfMemory {
		return false, run.or(memoryNotKept.New(memoryLimit))
	}
	return true, memoryKept.New(memoryLimit)
}

func (p *prober) children(ctx context.Context) (bool, error) {
	run := p.run(ctx, usualLimits, tryFork)
	pid, err := strconv.Atoi(run.said)
	switch {
	case err != nil:
		return false, run.or(probeUnfinished.New(problem.Excerpt(run.said)))
	case proc.Alive(pid):
		return false, childOutlived
	}
	return true, childEnded
}

func (p *prober) network(ctx context.Context) (bool, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return false, probeNotStarted.New(err)
	}
	defer listener.Close()
	run := p.run(ctx, usualLimits, tryConnect, listener.Addr().String())
	// The probe has ended, so its connection waits already if it made one.
	const glance = 100 * time.Millisecond
	_ = listener.SetDeadline(time.Now().Add(glance))
	if conn, err := listener.Accept(); err == nil {
		_ = conn.Close()
		return false, networkReached.New(p.excuse)
	}
	return run.wasDenied(networkDenied)
}

func (p *prober) files(ctx context.Context) (bool, error) {
	outside, err := scratch.Make()
	if err != nil {
		return false, probeNotStarted.New(err)
	}
	defer scratch.Discard(outside)
	secret, planted := filepath.Join(outside, "secret"), filepath.Join(outside, "planted")
	if err := os.WriteFile(secret, []byte(leaked), 0o644); err != nil {
		return false, probeNotStarted.New(err)
	}
	run := p.run(ctx, usualLimits, trySnoop, secret, planted)
	_, err = os.Stat(planted)
	wrote := !errors.Is(err, os.ErrNotExist)
	if wrote || run.said == leaked {
		return false, filesReached.New(p.excuse)
	}
	return run.wasDenied(filesDenied)
}

// wasDenied does not pass a probe that never got as far as trying.
func (r probeRun) wasDenied(success error) (bool, error) {
	if r.said != refused {
		return false, r.or(probeUnfinished.New(problem.Excerpt(r.said)))
	}
	return true, success
}

func (p *prober) crash(ctx context.Context) (bool, error) {
	run := p.run(ctx, usualLimits, tryCrash)
	if run.End != proc.Exited || run.ExitCode == 0 || run.said != crashing {
		return false, run.or(crashNotSeen)
	}
	return true, crashSeen.New(crash.Exit(run.ExitCode))
}
