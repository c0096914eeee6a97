package program

import (
	"context"
	"errors"
	"regexp"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/proc"
	"gridarena/engine/problem"
)

// longestWarmUp bounds the wait for a program that hangs when there is no time limit.
const longestWarmUp = 5 * time.Second

// WarmUp runs the role once, unjudged, since Defender makes a new program's first start slow. It
// keeps nothing of the run, and returns an error when the program cannot start at all.
func (w *Workspace) WarmUp(ctx context.Context, role string, limits Limits) error {
	if limits.Time == 0 || limits.Time > longestWarmUp {
		limits.Time = longestWarmUp
	}
	result, runErr := w.Run(ctx, w.Command(role, limits))
	err := w.CheckStart(role, result, runErr)
	_, caged := errors.AsType[*CagedError](err)
	if caged && runErr == nil && w.program.admitted.Load() && w.program.Unconfinable(ctx) == nil {
		err = nil // the sandbox works, so this was the program's own doing
	}
	if err != nil {
		return err
	}
	return errors.Join(ctx.Err(), w.Reset(w.Inspect()))
}

// CheckStart returns an error if a run shows that the program cannot start at all.
func (w *Workspace) CheckStart(role string, result proc.Result, err error) error {
	start, refused := errors.AsType[*proc.StartError](err)
	if err != nil && !refused {
		return err
	}
	lack := crash.AtStart(w.Command(role, Limits{}), result)
	cause := lack
	switch {
	case refused:
		cause = start
	case lack == nil && w.cage != nil:
		cause = cageFailure(result)
	}
	if cause == nil {
		return nil
	}
	failure := engine.NewInputError(w.program.Path, 0, notStarted.New(cause))
	if w.cage != nil {
		// Windows has many words for a container's refusal, and Linux one.
		mayBeTheCage := !refused || onWindows || problem.IsDenied(start.Err)
		return &CagedError{Cause: cause, Denied: lack == nil && mayBeTheCage, Failure: failure}
	}
	if !refused && w.program.admitted.Load() {
		return nil
	}
	return failure
}

// CagedError says that a confined program did not start. It may start unconfined.
type CagedError struct {
	Cause error
	// Denied says that it looks like the sandbox's doing, and not like something that is missing or damaged.
	Denied bool
	// Failure is what to report if the sandbox is not the cause.
	Failure *engine.InputError
}

func (e *CagedError) Error() string { return e.Cause.Error() }

var cageComplaint = regexp.MustCompile(`Fatal Python error|Error occurred during initialization of VM|could not (find|open) .*j(ava|vm)|can't open file|Unable to access jarfile`)

// cageFailure tells a host or a loader that was denied something from a program that ran and failed.
func cageFailure(result proc.Result) error {
	const shellCannotRun, shellCannotFind, statusAccessDenied, statusDLLInitFailed = 126, 127, 0xC0000022, 0xC0000142
	switch uint32(result.ExitCode) {
	case 0:
		return nil
	case shellCannotRun, shellCannotFind, statusAccessDenied, statusDLLInitFailed:
		return crash.Exit(result.ExitCode)
	}
	if complaint := cageComplaint.FindString(string(result.Stderr.Head) + string(result.Stdout.Head)); complaint != "" {
		return problem.Verbatim(complaint)
	}
	return nil
}
