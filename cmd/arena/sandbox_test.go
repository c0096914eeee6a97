package main

import (
	"fmt"
	"net"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine"
	"gridarena/engine/rerun"
	"gridarena/engine/testkit"
)

// needSandbox skips on a system that cannot confine.
func needSandbox(t *testing.T, a *rig.Arena) {
	out := a.Run(duel(a, t, a.Bot("robot", "good"), "--sandbox", "require", "--replay", "probe.jsonl")...)
	if out.Code != 0 {
		t.Skip(out.Stderr)
	}
}

// nosy tries the replay, the map, the other seats' folders, a new file, and a listener.
const nosy = `import glob, os, socket, sys
def tries(name, action):
    try:
        action()
        print(name, end=" ")
    except (OSError, IndexError):
        pass
home, port = %q, %d
tries("replay", lambda: open(home + "/match.jsonl").read())
tries("map", lambda: open(home + "/tiny.txt").read())
tries("seat", lambda: [p for p in glob.glob(os.getcwd() + "/../gridarena-*/MODE.TXT")][0])
tries("write", lambda: open(home + "/planted", "w"))
tries("network", lambda: socket.create_connection(("127.0.0.1", port), 20))
open("MOVE.OUT", "w").write("1 1")
`

func TestAConfinedProgramReachesNothingButItsFolder(t *testing.T) {
	t.Parallel()
	rig.Need(t, "python3")
	a := rig.Native(t)
	a.WithUsualTemp()
	needSandbox(t, a)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	defer listener.Close()
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	rig.Write(t, a.Dir, "nosy/main.py", fmt.Sprintf(nosy, a.Dir, listener.Addr().(*net.TCPAddr).Port))
	for sandbox, want := range map[string]string{"off": "replay map seat write network ", "auto": ""} {
		a.Must("run", "robots", "--map", "tiny.txt", "--replay", "match.jsonl", "--time-limit", amplyLong, "--sandbox", sandbox, "--bot", "nosy", "--bot", a.Bot("robot", "good"))
		r := verifiedReplay(t, a.Dir, "match.jsonl")
		exchange := r.Turns[0].Exchanges[0]
		reached := rerun.Text(exchange.Written("stdout"))
		if reached != want || exchange.Verdict != engine.OK {
			t.Errorf("sandbox %s: it reached %q, with the verdict %+v", sandbox, reached, exchange.Ruling)
		}
	}
}

func TestAProgramThatCannotStartConfinedIsNotJudgedDown(t *testing.T) {
	t.Parallel()
	rig.NeedLinux(t, "it needs a script whose interpreter lies outside the system's folders")
	a := rig.Native(t)
	needSandbox(t, a)
	rig.Write(t, a.Dir, "script/main", "#!"+rig.Write(t, t.TempDir(), "shell", rig.Read(t, "/bin/sh"))+"\necho 1 1 >MOVE.OUT\n")
	out := a.Must(duel(a, t, "script", "--sandbox", "auto")...)
	expectNoFault(t, out)
	if !strings.Contains(out.Stderr, "does not start when confined") || !strings.Contains(rig.Read(t, a.Dir, "match.jsonl"), `"unconfined":`) {
		t.Errorf("got %+v", out)
	}
	expectRefusal(t, a.Run(duel(a, t, "script", "--sandbox", "require")...), "the sandbox is required")
}
