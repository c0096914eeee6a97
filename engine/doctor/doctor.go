// Package doctor proves that a computer can judge: it runs probes that break each limit, and plays
// a starter in each language that is installed.
package doctor

import (
	"cmp"
	"context"
	"os/exec"
	"slices"

	"gridarena/engine"
	"gridarena/engine/awake"
	"gridarena/engine/store"
)

// Version is arena's, for the report. The program sets it as it starts.
var Version string

// Options say what to examine.
type Options struct {
	Sandbox engine.Sandbox
	// Folder is where the event will be kept. It is arena's home when empty.
	Folder string
	// Progress, when set, is told before each step.
	Progress func(Progress)
}

// Progress is how far an examination is. Its receiver may keep it.
type Progress struct {
	// Report holds what is known so far.
	Report Report
	// Checks and Languages name the lines to come, in order.
	Checks, Languages []string
}

// Steps returns how many lines are done, and how many there will be.
func (p Progress) Steps() (done, all int) {
	done = len(p.Report.Checks) + len(p.Report.Languages)
	return done, done + len(p.Checks) + len(p.Languages)
}

// Run is Examine with no other option.
func Run(ctx context.Context, sandbox engine.Sandbox) (report Report, err error) {
	return Examine(ctx, Options{Sandbox: sandbox})
}

// Examine takes less than a minute. What it finds wrong is in the report, and no error.
func Examine(ctx context.Context, options Options) (Report, error) {
	defer awake.Hold()()
	options.Folder = cmp.Or(options.Folder, store.Home())
	report := Report{Languages: []Language{}, System: describeSystem(options.Folder), Compilers: toolsOnPath()}
	prober := newProber(options.Sandbox)
	defer prober.close()
	report.FreeDisk = min(freeDisk(prober.folder()), freeDisk(options.Folder))
	steps := append(systemSteps(report), prober.steps()...)
	var rehearsals []*rehearsal
	rehearsals, report.NotInstalled = planRehearsals()
	announce := func(steps []step, rehearsals []*rehearsal) {
		if options.Progress != nil {
			options.Progress(progressOf(report, steps, rehearsals))
		}
	}

	announce(steps, rehearsals)
	report.StartMillis = prober.startMillis(ctx)
	// The probes mostly wait, so the compilers work meanwhile. Nothing is timed until they are done.
	builds := startBuilds(ctx, rehearsals)
	defer builds.close()
	for i, s := range steps {
		ok, finding := s.run(ctx)
		report.Checks = append(report.Checks, newCheck(s.name, ok, finding))
		announce(steps[i+1:], rehearsals)
	}
	builds.wait()
	for i, r := range rehearsals {
		if r.isOnlyAnAlias() {
			report.NotInstalled = append(report.NotInstalled, r.name)
		} else {
			report.Languages = append(report.Languages, r.play(ctx, options.Sandbox))
		}
		announce(nil, rehearsals[i+1:])
	}
	return report, ctx.Err()
}

// step makes one check.
type step struct {
	name string
	run  func(ctx context.Context) (ok bool, finding error)
}

func progressOf(report Report, steps []step, rehearsals []*rehearsal) Progress {
	p := Progress{Report: report}
	for _, s := range steps {
		p.Checks = append(p.Checks, s.name)
	}
	for _, r := range rehearsals {
		p.Languages = append(p.Languages, r.name)
	}
	return p
}

func toolsOnPath() []string {
	tools := []string{"g++", "gcc", "clang++", "fpc", "go", "python3", "python", "py", "java", "javac", "ffmpeg"}
	return slices.DeleteFunc(tools, func(tool string) bool {
		_, err := exec.LookPath(tool)
		return err != nil
	})
}
