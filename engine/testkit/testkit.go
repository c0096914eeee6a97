// Package testkit holds what the tests of engine, render and cmd all need. No program imports it.
package testkit

import (
	"os"
	"os/exec"
	"testing"
)

// Check ends the test on an error.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Must returns the value of a call, and panics on its error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Installed takes the error from looking for something that make test installs. It then skips the
// test, or fails it under make test, which sets ARENA_ALL_TOOLS.
func Installed(tb testing.TB, err error) {
	tb.Helper()
	if err != nil && os.Getenv("ARENA_ALL_TOOLS") == "" {
		tb.Skipf("%v; make test installs it", err)
	}
	Check(tb, err)
}

// Tool returns the path of a command that must be Installed.
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	Installed(tb, err)
	return path
}
