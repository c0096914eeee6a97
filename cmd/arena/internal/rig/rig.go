// Package rig builds arena and the test programs, and runs them as a user would.
package rig

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"gridarena/cmd/arena/internal/rig/warden"
	"gridarena/engine/testkit"
)

// Patience is how long a test waits for what is bound to happen. It only ends a hung test.
const Patience = 2 * time.Minute

// watchedVariable is set once the tests run under a warden. Set it by hand to use a debugger.
const watchedVariable = "ARENA_TEST_WATCHED"

var (
	// shared holds what is built once for all tests.
	shared   string
	cleanUps []func()
	built    sync.Map
)

// Main runs the tests under a warden, which leaves nothing behind even when they are killed.
func Main(m *testing.M) int {
	warden.Serve()
	flag.Parse()
	// The warden's temporary folder would keep arena from using memory for a turn's files.
	measuring := flag.Lookup("test.bench").Value.String() != ""
	if measuring || os.Getenv(watchedVariable) != "" {
		return runTests(m)
	}
	_ = os.Setenv(watchedVariable, "1")
	return warden.Run(os.Args)
}

func runTests(m *testing.M) int {
	var err error
	shared, err = os.MkdirTemp("", "rig")
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	defer os.RemoveAll(shared)
	code := m.Run()
	for _, cleanUp := range slices.Backward(cleanUps) {
		cleanUp()
	}
	return code
}

// Need skips the test without the tools, or fails it when make has installed them all. On Windows
// it always skips, since some of them exist only for Linux.
func Need(tb testing.TB, tools ...string) {
	tb.Helper()
	for _, tool := range tools {
		_, err := exec.LookPath(tool)
		switch {
		case err == nil:
		case os.Getenv("ARENA_ALL_TOOLS") != "" && !nativeWindows:
			tb.Fatal(err)
		default:
			tb.Skipf("needs %s, which make test installs", tool)
		}
	}
}

// NeedLinux skips the test on Windows, with the reason.
func NeedLinux(tb testing.TB, because string) {
	tb.Helper()
	if nativeWindows {
		tb.Skip("runs on Linux only: " + because)
	}
}

// once makes the named shared file the first time, and returns its path.
func once(tb testing.TB, name string, create func(path string) error) string {
	tb.Helper()
	path := filepath.Join(shared, name)
	task, _ := built.LoadOrStore(name, sync.OnceValue(func() error { return create(path) }))
	testkit.Check(tb, task.(func() error)())
	return path
}

func tool(env []string, name string, args ...string) error {
	cmd := exec.Command(name, args...)
	cmd.Env = append(os.Environ(), env...)
	output, err := cmd.CombinedOutput()
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, output)
	}
	return nil
}

// Write writes a file below dir, and returns its path.
func Write(tb testing.TB, dir, name, text string) string {
	tb.Helper()
	path := filepath.Join(dir, name)
	testkit.Check(tb, os.MkdirAll(filepath.Dir(path), 0o755))
	// A process that another test starts now would hold the file open, and a program then could not run.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	testkit.Check(tb, os.WriteFile(path, []byte(text), 0o755))
	return path
}

// Read returns a file's contents.
func Read(tb testing.TB, path ...string) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	testkit.Check(tb, err)
	return string(data)
}

// Eventually waits for something that is bound to happen.
func Eventually(tb testing.TB, what string, happened func() bool) {
	tb.Helper()
	giveUp := time.Now().Add(Patience)
	for pause := time.Millisecond; !happened(); pause = min(2*pause, 100*time.Millisecond) {
		if time.Now().After(giveUp) {
			tb.Fatalf("waited in vain for %s", what)
		}
		time.Sleep(pause)
	}
}
