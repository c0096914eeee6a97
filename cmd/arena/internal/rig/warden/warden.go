// Package warden runs a command so that nothing of it is left, however it ends: no process that it
// started, and no temporary file.
package warden

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
)

// exitCode turns the outcome of a command into the code to exit with.
func exitCode(err error) int {
	if err == nil {
		return 0
	}
	exit, ended := errors.AsType[*exec.ExitError](err)
	if ended && exit.Exited() {
		return exit.ExitCode()
	}
	fmt.Fprintln(os.Stderr, err)
	return 1
}

func withOwnOutput(cmd *exec.Cmd) *exec.Cmd {
	cmd.Stdout = os.Stdout
	cmd.Stderr = os.Stderr
	return cmd
}
