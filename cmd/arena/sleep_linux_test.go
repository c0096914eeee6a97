package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
	"gridarena/engine/testkit"
)

const napLimit = 6 * time.Second

// nap suspends the judge, the process that watches the bot and the bot itself, as closing the lid
// would. It does so once, and from within a turn, so that no test has to hit the moment.
const nap = `import os, signal, sys, time
def nap():
    note = %q
    if os.path.exists(note + ".done"):
        return
    while not os.path.exists(note):
        time.sleep(0.01)
    sleepers = [int(open(note).read()), os.getppid(), os.getpid()]
    with open(note + ".new", "w") as f:
        print(*sleepers, file=f)
    os.rename(note + ".new", note + ".done")
    for pid in sleepers:
        os.kill(pid, signal.SIGSTOP)
    time.sleep(0.3)  # the judge wakes first, and finds the time gone
`

func isSuspended(pid int) bool {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return strings.Contains(string(stat), ") T ")
}

// playThroughASleep returns the replay of a match that has no fault, and no time past the limit.
func playThroughASleep(t *testing.T, bot string, args ...string) *replay.Replay {
	t.Parallel()
	rig.Need(t, "python3")
	a := rig.Native(t)
	note := filepath.Join(filepath.Dir(a.Dir), "judge")
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	rig.Write(t, a.Dir, "bot/main.py", fmt.Sprintf(nap, note)+bot)
	p := a.Start(append(args, "--seed", "1", "--sandbox", "off", "--json", "--replay", "match.jsonl", "--time-limit", napLimit.String())...)
	testkit.Check(t, os.Rename(rig.Write(t, a.Dir, "pid", strconv.Itoa(p.Process.Pid)), note))
	var sleepers [3]int
	p.Until(t, "the sleep", func() bool {
		listed, _ := os.ReadFile(note + ".done")
		_, err := fmt.Sscan(string(listed), &sleepers[0], &sleepers[1], &sleepers[2])
		return err == nil && isSuspended(sleepers[2])
	})
	time.Sleep(napLimit + time.Second/2) // the sleep itself
	for _, pid := range sleepers {
		_ = syscall.Kill(pid, syscall.SIGCONT) // the last may have been ended already
	}
	out := p.Finish()
	if out.Code != 0 {
		t.Fatalf("got %+v", out)
	}
	expectNoFault(t, out)
	return verifiedReplay(t, a.Dir, "match.jsonl")
}

func TestASleepRunsATurnAgainFromTheSameKeptFile(t *testing.T) {
	t.Parallel()
	// The larger one does not wait in memory between turns.
	for name, padding := range map[string]int{"small": 0, "large": 65 << 20} {
		t.Run(name, func(t *testing.T) {
			r := playThroughASleep(t, fmt.Sprintf(`
turn = int(open("MAP.INP").read().split()[3])
with open("STATE.DAT", "r+" if turn else "w+") as kept:
    runs = kept.read(16).strip("\0")
    kept.seek(0)
    kept.write(runs + str(turn))
    kept.truncate(16 + %d if turn < 3 else 16)
print(runs, end="")
if turn == 2:
    nap()
open("MOVE.OUT", "w").write("1 1")
`, padding), "run", "robots", "--map", "tiny.txt", "--bot", "bot", "--bot", "builtin:random")
			got := rerun.Text(r.Turns[4].Exchanges[0].Written("stdout"))
			if got != "0123" {
				t.Errorf("the kept file remembers the turns %q", got)
			}
		})
	}
}

func TestASleepGivesALongLivedProgramItsTickAgain(t *testing.T) {
	r := playThroughASleep(t, `
while (header := sys.stdin.readline().split()) and header[2] != "-1":
    rows, _, pacmen, ghosts = map(int, sys.stdin.readline().split()[:4])
    for _ in range(rows + pacmen + ghosts):
        sys.stdin.readline()
    if header[1] == "2":
        nap()
    print(*header, "<", flush=True)
`, "run", "pacman", "--bot", "bot")
	took := r.Turns[2].Exchanges[0].Time
	if took > napLimit {
		t.Errorf("the tick is on record with %v", took)
	}
}

const napClient = `
import json, urllib.error, urllib.request
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
def call(path, body=None):
    token = os.environ["ARENA_TOKEN"]
    request = urllib.request.Request(os.environ["ARENA_URL"] + path, body, {"Authorization": token, "Procon-Token": token})
    return json.load(direct.open(request))
def once_open(path):
    while True:
        try:
            return call(path)
        except urllib.error.HTTPError:
            time.sleep(0.02)
`

func TestASleepOpensATurnOverHTTPAgain(t *testing.T) {
	t.Parallel()
	t.Run("tiles", func(t *testing.T) {
		playThroughASleep(t, napClient+`
match = "/matches/%d" % call("/matches")[0]["id"]
start = once_open(match)["startedAtUnixTime"]
nap()
assert call(match)["startedAtUnixTime"] > start
call(match + "/action", b'{"actions":[]}')
`, "run", "tiles", "--map", "a-pond", "--set", "turns=1", "--bot", "bot", "--bot", "builtin:random")
	})
	t.Run("diecut", func(t *testing.T) {
		r := playThroughASleep(t, napClient+`
once_open("/problem")
nap()
call("/answer", b'{"n":0,"ops":[]}')
`, "run", "diecut", "--map", "static", "--bot", "bot")
		at := r.Turns[0].Exchanges[0].At
		if at > napLimit {
			t.Errorf("the answer is on record at %v", at)
		}
	})
}
