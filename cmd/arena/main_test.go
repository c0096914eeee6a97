package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"gridarena/cmd/arena/internal/rig"
)

func TestMain(m *testing.M) { os.Exit(rig.Main(m)) }

func TestScripts(t *testing.T) {
	t.Parallel()
	binary := rig.Binary(t)
	examples, _ := filepath.Abs("../../docs/examples")
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "scripts"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", filepath.Dir(binary)+string(os.PathListSeparator)+os.Getenv("PATH"))
			env.Setenv("GOCACHE", rig.GoCache())
			env.Setenv("HOME", os.Getenv("HOME"))
			env.Setenv("XDG_CACHE_HOME", filepath.Join(env.WorkDir, ".cache"))
			env.Setenv("LOCALAPPDATA", os.Getenv("LOCALAPPDATA")) // an AppContainer starts only with it
			env.Setenv("ARENA_HOME", filepath.Join(env.WorkDir, "home"))
			env.Setenv("EXAMPLES", examples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits":   expectExit,
			"replace": replaceInFile,
		},
	})
}

// expectExit is "exits CODE ARG...": it runs arena, which must end with that code.
func expectExit(ts *testscript.TestScript, _ bool, args []string) {
	err := ts.Exec("arena", args[1:]...)
	if err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("want exit status %s, got %v", args[0], err)
	}
}

// replaceInFile is "replace FROM TO OLD NEW": it copies a file with the first OLD replaced.
func replaceInFile(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	if !strings.Contains(text, args[2]) {
		ts.Fatalf("%s has no %s", args[0], args[2])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(strings.Replace(text, args[2], args[3], 1)), 0o644))
}
