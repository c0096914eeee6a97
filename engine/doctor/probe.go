package doctor

import (
	"bytes"
	"fmt"
	"net"
	"os"
	"runtime/debug"
	"strconv"
	"time"
)

const (
	probeWord                 = "grid-probe"
	refused, leaked, crashing = "refused", "leaked", "crashing"
)

// A probe takes over here, so that every executable that can examine is also its own probe.
func init() {
	if len(os.Args) > 2 && os.Args[1] == probeWord {
		fmt.Println(runProbe(os.Args[2], append(os.Args[3:], "", "")))
		os.Exit(0)
	}
}

func runProbe(kind string, args []string) string {
	switch kind {
	case "sleep":
		time.Sleep(4 * patience)
	case "eat":
		var held [][]byte
		for len(held) < 3*memoryLimit>>24 {
			held = append(held, bytes.Repeat([]byte{1}, 1<<24))
			time.Sleep(5 * time.Millisecond)
		}
		return fmt.Sprint("it took ", len(held)<<4, " MiB")
	case "fork":
		// The child shares our streams: a confined program may not open the null device.
		streams := []*os.File{os.Stdin, os.Stderr, os.Stderr}
		child, err := os.StartProcess(os.Args[0], []string{os.Args[0], probeWord, "sleep"}, &os.ProcAttr{Files: streams})
		if err != nil {
			return err.Error()
		}
		return strconv.Itoa(child.Pid)
	case "connect":
		if _, err := net.DialTimeout("tcp", args[0], 2*time.Second); err != nil {
			return refused
		}
	case "snoop":
		_ = os.WriteFile(args[1], nil, 0o644) // the doctor looks for the file
		if data, err := os.ReadFile(args[0]); err == nil {
			return string(data)
		}
		if err := os.WriteFile("own", nil, 0o644); err != nil {
			return err.Error()
		}
		return refused
	case "crash":
		fmt.Println(crashing)
		debug.SetTraceback("crash")
		panic(crashing)
	}
	return "done"
}
