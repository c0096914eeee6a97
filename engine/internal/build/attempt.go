package build

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"gridarena/engine/awake"
	"gridarena/engine/internal/proc"
)

// attempt is one run of a compiler.
type attempt struct {
	ok   bool
	said string
}

// run runs the compiler in the entry's folder, with the user's own environment.
func (j *job) run(args ...string) (attempt, error) {
	env := append(os.Environ(), "LANGUAGE=en", "LC_MESSAGES=C")
	result, err := RunTool(j.ctx, proc.Command{Path: j.compiler, Args: args, Dir: j.dir, Env: env, TimeLimit: mostTime, MemoryLimit: mostMemory})
	switch {
	case proc.IsBlocked(err):
		return attempt{}, err
	case err != nil:
		return attempt{}, compilerFails.New(filepath.Base(j.compiler), err)
	case j.ctx.Err() != nil:
		return attempt{}, j.ctx.Err()
	case result.End != proc.Exited:
		return attempt{}, unfinished.New(filepath.Base(j.compiler), mostTime, mostMemory)
	}
	said := strings.ToValidUTF8(string(result.Stdout.Head)+string(result.Stderr.Head), "?")
	return attempt{ok: result.ExitCode == 0, said: strings.TrimSpace(strings.ReplaceAll(said, "\r", ""))}, nil
}

// RunTool is proc.Run for a compiler or interpreter. It runs again if the computer slept through its time.
func RunTool(ctx context.Context, command proc.Command) (proc.Result, error) {
	defer awake.Hold()()
	watch := awake.Start()
	result, err := proc.Run(ctx, command)
	if result.End == proc.TimedOut && watch.Elapsed() < command.TimeLimit/2 {
		return proc.Run(ctx, command)
	}
	return result, err
}

var missingHeader = regexp.MustCompile(`fatal error: '?([^\s:']+)'?(?:: No such file| file not found)`)

// failure is nil for an attempt that built the program.
func (a attempt) failure() error {
	if a.ok {
		return nil
	}
	if found := missingHeader.FindStringSubmatch(a.said); found != nil {
		return lacksHeader.New(found[1], a.said)
	}
	return doesNotCompile.New(a.said)
}

// firstThatBuilds runs the compiler with each list of arguments until one builds, and else reports the last.
func (j *job) firstThatBuilds(lists ...[]string) error {
	var last attempt
	for _, args := range lists {
		var err error
		last, err = j.run(args...)
		if err != nil || last.ok {
			return err
		}
	}
	return last.failure()
}
