// Package build compiles a hand-in's sources, and remembers the result by their content.
package build

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"gridarena/engine/awake"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/scratch"
)

// A source can ask a compiler for any amount of either.
const (
	mostTime   = 5 * time.Minute
	mostMemory = 4 << 30
)

// language is how one kind of source becomes a program.
type language struct {
	compilers []string
	compile   func(*job) error
}

var languages = map[handin.Kind]language{
	handin.CPP:    {[]string{"g++", "clang++"}, (*job).compileC},
	handin.C:      {[]string{"gcc", "clang"}, (*job).compileC},
	handin.Pascal: {[]string{"fpc"}, (*job).compilePascal},
	handin.Go:     {[]string{"go"}, (*job).compileGo},
	handin.Java:   {[]string{"javac"}, (*job).compileJava},
}

// Order is a program to build.
type Order struct {
	// Sources are all that the compiler is shown, the entry first.
	Sources []handin.File
	// Output is the file to write: a program, or for Java a jar.
	Output string
	// ToolDir, when set, is searched for the compiler before PATH.
	ToolDir string
}

// Build writes the order's output, or says why the sources give none.
func Build(ctx context.Context, order Order) error {
	l := languages[order.Sources[0].Kind]
	compiler, err := findCompiler(l.compilers, order.ToolDir)
	if err != nil {
		return err
	}
	memo, err := memoOf(compiler, order.Sources)
	if err != nil {
		return err
	}
	if known, err := memo.recall(order.Output); known {
		return err
	}
	j, err := newJob(ctx, compiler, order.Sources)
	if err != nil {
		return err
	}
	defer scratch.Discard(j.root)
	if err := l.compile(j); err != nil {
		memo.keepFailure(err)
		return err
	}
	if _, err := os.Stat(j.output); err != nil {
		return noProgram
	}
	memo.keep(j.output)
	return scratch.CopyFile(j.output, order.Output)
}

func findCompiler(names []string, dir string) (string, error) {
	for _, name := range names {
		places := []string{name}
		if dir != "" {
			places = []string{filepath.Join(dir, name), name}
		}
		for _, place := range places {
			if path, err := exec.LookPath(place); err == nil {
				return filepath.Abs(path)
			}
		}
	}
	return "", noCompiler.New(names[0], compilerSources[names[0]])
}

var compilerSources = map[string]string{"g++": "GCC (MinGW-w64)", "gcc": "GCC (MinGW-w64)", "fpc": "Free Pascal", "go": "Go", "javac": "JDK"}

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
