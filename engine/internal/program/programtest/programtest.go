// Package programtest makes programs for tests out of shell scripts.
package programtest

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/program"
	"gridarena/engine/testkit"
)

// Prepare readies a folder of files, given by name, that holds one bot.
func Prepare(tb testing.TB, files map[string]string) *program.Program {
	tb.Helper()
	dir := tb.TempDir()
	for name, text := range files {
		testkit.Check(tb, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		testkit.Check(tb, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	h, err := handin.Open(tb.Context(), dir, engine.Info{}, nil)
	testkit.Check(tb, err)
	defer h.Close()
	picks, err := h.Picks()
	testkit.Check(tb, err)
	p, err := program.New(tb.Context(), h, picks[0], engine.Info{})
	testkit.Check(tb, err)
	tb.Cleanup(p.Close)
	return p
}

// Script returns a workspace for a shell script that came with data/book.txt.
func Script(tb testing.TB, script string) *program.Workspace {
	tb.Helper()
	if runtime.GOOS == "windows" {
		tb.Skip("needs a shell")
	}
	w, err := Prepare(tb, map[string]string{"main": "#!/bin/sh\n" + script, "data/book.txt": "shipped"}).NewWorkspace()
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(w.Close)
	return w
}
