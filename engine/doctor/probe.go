package doctor

import (
	"bytes"
	"fmt"
	"net"
	"os"
	"runtime/debug"
	"strconv"
	"time"

	"gridarena/engine/problem"
)

// probeWord, as the first argument, makes this executable a probe. The second is what it tries.
const probeWord = "grid-probe"

// What a probe tries.
const (
	tryNothing = "nothing"
	trySleep   = "sleep"
	tryEat     = "eat"
	tryFork    = "fork"
	tryConnect = "connect"
	trySnoop   = "snoop"
	tryCrash   = "crash"
)

// What a probe says.
const (
	refused  = "refused"
	leaked   = "leaked"
	crashing = "crashing"
	finished = "done"
)

// A probe takes over here, so that every executable that can examine is also its own probe.
func init() {
	if len(os.Args) > 2 && os.Args[1] == probeWord {
		fmt.Println(runProbe(os.Args[2], os.Args[3:]))
		os.Exit(0)
	}
}

func runProbe(what string, args []string) (said string) {
	switch {
	case what == trySleep:
		time.Sleep(4 * patience)
	case what == tryEat:
		return eatMemory()
	case what == tryFork:
		return leaveChild()
	case what == tryConnect && len(args) == 1:
		return connect(args[0])
	case what == trySnoop && len(args) == 2:
		return snoop(args[0], args[1])
	case what == tryCrash:
		fmt.Println(crashing)
		debug.SetTraceback("crash")
		panic(crashing)
	}
	return finished
}

func eatMemory() string {
	const (
		bite     = 16 << 20
		appetite = 3 * memoryLimit
		pause    = 5 * time.Millisecond
	)
	var held [][]byte
	for range appetite / bite {
		held = append(held, bytes.Repeat([]byte{1}, bite))
		time.Sleep(pause)
	}
	return fmt.Sprint("it took ", problem.Bytes(len(held)*bite))
}

// leaveChild says the child's process id.
func leaveChild() string {
	// The child shares our streams: a confined program may not open the null device.
	streams := []*os.File{os.Stdin, os.Stderr, os.Stderr}
	child, err := os.StartProcess(os.Args[0], []string{os.Args[0], probeWord, trySleep}, &os.ProcAttr{Files: streams})
	if err != nil {
		return err.Error()
	}
	return strconv.Itoa(child.Pid)
}

func connect(address string) string {
	const timeout = 2 * time.Second
	if _, err := net.DialTimeout("tcp", address, timeout); err != nil {
		return refused
	}
	return finished
}

// snoop says what the secret file holds, if it can read that.
func snoop(secret, planted string) string {
	_ = os.WriteFile(planted, nil, 0o644) // the doctor looks for the file
	if data, err := os.ReadFile(secret); err == nil {
		return string(data)
	}
	if err := os.WriteFile("own", nil, 0o644); err != nil {
		return err.Error()
	}
	return refused
}
