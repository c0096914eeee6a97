package warden

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"syscall"
	"testing"
)

const runWord = "run-script"

// The test binary is also the program that calls Run.
func TestMain(m *testing.M) {
	Serve()
	if len(os.Args) == 3 && os.Args[1] == runWord {
		os.Exit(Run([]string{"sh", "-c", os.Args[2]}))
	}
	os.Exit(m.Run())
}

// litter leaves a file and a server, which has a session of its own and holds stdout open.
const litter = `touch "$TMPDIR/litter"; (setsid sleep 3600 &); echo ready; `

func TestNothingIsLeftHoweverItEnds(t *testing.T) {
	const stays = "sleep 3600"
	tests := map[string]struct {
		then string
		end  func(parent int)
		// said is the rest of stdout.
		said string
	}{
		"it fails":             {then: "exit 3", said: "exit 3\n"},
		"it is killed":         {then: "kill -KILL $$", said: "exit 1\n"},
		"its parent is killed": {then: stays, end: func(parent int) { _ = syscall.Kill(parent, syscall.SIGKILL) }},
		"its group is killed":  {then: stays, end: func(parent int) { _ = syscall.Kill(-parent, syscall.SIGKILL) }},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			parent := exec.Command("sh", "-c", fmt.Sprintf(`"$0" %s "$1"; echo exit $?`, runWord), os.Args[0], litter+test.then)
			parent.Env = append(os.Environ(), "TMPDIR="+folder)
			parent.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
			pipe, _ := parent.StdoutPipe()
			if err := parent.Start(); err != nil {
				t.Fatal(err)
			}
			stdout := bufio.NewReader(pipe)
			if _, err := stdout.ReadString('\n'); err != nil {
				t.Fatal(err)
			}
			if test.end != nil {
				test.end(parent.Process.Pid)
			}

			said, _ := io.ReadAll(stdout) // it ends when the last process has gone
			_ = parent.Wait()
			left, _ := os.ReadDir(folder)
			if string(said) != test.said || len(left) > 0 {
				t.Errorf("it said %q and left %v", said, left)
			}
		})
	}
}
