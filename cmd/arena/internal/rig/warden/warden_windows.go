package warden

import "os/exec"

// Serve has nothing to do on Windows.
func Serve() {}

// Run only runs the command. The tests start no server on Windows, and arena's jobs end its bots.
func Run(command []string) int {
	return exitCode(withOwnOutput(exec.Command(command[0], command[1:]...)).Run())
}
