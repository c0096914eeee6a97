package proc

import (
	"encoding/gob"
	"encoding/json"
	"errors"
	"os"

	"golang.org/x/sys/unix"

	"gridarena/engine/problem"
)

const (
	keeperName     = "grid-keeper"
	keeperRequests = 0
	keeperSocket   = 3
)

// The keeper takes over here rather than in main, so that every executable that can launch a
// program, tests included, can also be its keeper. This goroutine stays on the main thread,
// which the parent-death signal needs.
func init() {
	if len(os.Args) == 1 && os.Args[0] == keeperName {
		serve()
		os.Exit(0)
	}
}

func serve() {
	unix.CloseOnExec(keeperSocket)
	_ = unix.Setrlimit(unix.RLIMIT_CORE, &unix.Rlimit{}) // a core dump would eat a crashing program's time
	adoptErr := unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
	null, nullErr := unix.Open(os.DevNull, unix.O_RDONLY|unix.O_CLOEXEC, 0)
	w := watcher{null: null, buffer: make([]byte, 64<<10), reports: gob.NewEncoder(os.Stdout)}
	if w.reports.Encode(report{}) != nil {
		return
	}
	for requests := gob.NewDecoder(os.Stdin); ; {
		var r request
		if requests.Decode(&r) != nil {
			return
		}
		var answer report
		err := errors.Join(adoptErr, nullErr)
		if err == nil {
			err = within(r.Command.Cage, func() (err error) {
				answer.Result, err = w.run(r)
				return err
			})
		}
		if start, ok := errors.AsType[*StartError](err); ok {
			answer.StartFailure = encodeStartError(start)
		} else if err != nil {
			answer.Failure = err.Error()
		}
		if w.reports.Encode(answer) != nil {
			return
		}
		w.tidy()
		if r.Eager {
			stayAwake(keeperRequests)
		}
	}
}

// A problem crosses from the keeper to arena as JSON.
func encodeStartError(start *StartError) string {
	encoded, _ := json.Marshal(problem.From(start.Err))
	return string(encoded)
}

func decodeStartError(encoded string) *StartError {
	var cause *problem.Problem
	if json.Unmarshal([]byte(encoded), &cause) != nil || cause == nil {
		cause = problem.Verbatim(encoded)
	}
	return newStartError(cause)
}
