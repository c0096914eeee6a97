// Package build compiles a hand-in's sources, and remembers the result by their content.
package build

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"gridarena/engine/internal/handin"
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
	// product is what a user installs to get the first of them.
	product string
	compile func(*job) error
}

var languages = map[handin.Kind]language{
	handin.CPP:    {[]string{"g++", "clang++"}, "GCC (MinGW-w64)", (*job).compileC},
	handin.C:      {[]string{"gcc", "clang"}, "GCC (MinGW-w64)", (*job).compileC},
	handin.Pascal: {[]string{"fpc"}, "Free Pascal", (*job).compilePascal},
	handin.Go:     {[]string{"go"}, "Go", (*job).compileGo},
	handin.Java:   {[]string{"javac"}, "JDK", (*job).compileJava},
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
	compiler, err := l.findCompiler(order.ToolDir)
	if err != nil {
		return err
	}
	cached, err := cacheEntryOf(compiler, order.Sources)
	if err != nil {
		return err
	}
	known, err := cached.recall(order.Output)
	if known {
		return err
	}
	j, err := newJob(ctx, compiler, order.Sources)
	if err != nil {
		return err
	}
	defer scratch.Discard(j.root)
	if err := l.compile(j); err != nil {
		cached.keepFailure(err)
		return err
	}
	if _, err := os.Stat(j.output); err != nil {
		return noProgram
	}
	cached.keep(j.output)
	return scratch.CopyFile(j.output, order.Output)
}

func (l language) findCompiler(dir string) (string, error) {
	for _, name := range l.compilers {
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
	return "", noCompiler.New(l.compilers[0], l.product)
}
