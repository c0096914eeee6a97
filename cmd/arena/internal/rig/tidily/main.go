// Command tidily runs the command that follows it, and leaves no process or temporary file of that behind.
package main

import (
	"fmt"
	"os"

	"gridarena/cmd/arena/internal/rig/warden"
)

func main() {
	warden.Serve()
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: tidily COMMAND...")
		os.Exit(2)
	}
	os.Exit(warden.Run(os.Args[1:]))
}
