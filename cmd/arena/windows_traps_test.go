package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/rerun"
)

func buildForWindows(t *testing.T, compiler string, args ...string) string {
	t.Helper()
	output, err := exec.Command(rig.MinGW(t, compiler), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return strings.TrimSpace(string(output))
}

// whereAmI says where its C++ library was loaded from, and where its home is.
const whereAmI = `#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main() {
	char *library = new char[MAX_PATH], here[MAX_PATH];
	GetModuleFileNameA(GetModuleHandleA("libstdc++-6.dll"), library, MAX_PATH);
	GetCurrentDirectoryA(MAX_PATH, here);
	printf("copied:%d home:%d", strstr(library, "gridarena-") && strstr(library, "libstdc++"), strcmp(here, getenv("USERPROFILE")) == 0);
	fputs("1 1", fopen("MOVE.OUT", "w"));
}`

func TestADefaultMinGWBuildTakesItsLibrariesFromPathAlong(t *testing.T) {
	t.Parallel()
	a := rig.Windows(t)
	buildForWindows(t, "g++", "-o", filepath.Join(filepath.Dir(a.Dir), "main.exe"), rig.Write(t, filepath.Dir(a.Dir), "main.cpp", whereAmI))
	rig.Write(t, a.Dir, "bot/main.exe", rig.Read(t, filepath.Dir(a.Dir), "main.exe"))
	a.AddToPath(filepath.Dir(buildForWindows(t, "g++", "-print-file-name=libstdc++-6.dll")))
	expectNoFault(t, a.Must(duel(a, t, "bot", "--sandbox", "auto")...))
	said := rerun.Text(verifiedReplay(t, a.Dir, "match.jsonl").Turns[0].Exchanges[0].Written("stdout"))
	if said != "copied:1 home:1" {
		t.Errorf("it said %q", said)
	}
	own, _ := os.ReadDir(filepath.Join(a.Dir, "bot"))
	if len(own) != 1 {
		t.Errorf("the entrant's own folder now has %v", own)
	}
}

func TestResultsThatExcelHoldsOpenAreWrittenBesideIt(t *testing.T) {
	t.Parallel()
	a := rig.Windows(t)
	rig.Write(t, a.Dir, "cup.toml", "game = \"pacman\"\nseed = 1\n[[entrant]]\nname = \"red\"\nbot = \"builtin:random\"\n[[entrant]]\nname = \"blue\"\nbot = \"builtin:random\"\n")
	rig.Write(t, a.Dir, "out/results.csv", "from the rehearsal")
	excel := a.Beside(rig.Compile(t, "excel", true)).Start(`out\results.csv`)
	excel.Await(t, "holding")

	out := a.Must("tournament", "cup.toml", "--out", "out")
	aside := rig.Read(t, a.Dir, "out", "results (newer).csv")
	if !strings.Contains(out.Stderr, "held open") || !strings.Contains(aside, "blue") {
		t.Errorf("got %+v and\n%s", out, aside)
	}
	excel.Kill()
	a.Must("tournament", "cup.toml", "--out", "out")
	_, err := os.Stat(filepath.Join(a.Dir, "out", "results (newer).csv"))
	if err == nil || rig.Read(t, a.Dir, "out", "results.csv") != aside {
		t.Errorf("once it is closed, results.csv has\n%s", rig.Read(t, a.Dir, "out", "results.csv"))
	}
}

func TestAWindowsProgramPlaysOverHTTP(t *testing.T) {
	t.Parallel()
	a := rig.Windows(t)
	program := filepath.Join(filepath.Dir(a.Dir), "client.exe")
	buildForWindows(t, "gcc", "-o", program, "testdata/bots/webclient.c", "-lws2_32")
	rig.Write(t, a.Dir, "bot/main.exe", rig.Read(t, program))
	out := a.Must("run", "diecut", "--map", "static", "--set", "pace=fast", "--json", "--bot", "bot")
	got := expectNoFault(t, out).Players[0]
	if got.Score == 0 {
		t.Errorf("got %+v", out)
	}
}

func TestTheFirewallIsSpokenOfBeforeListeningBeyondLoopback(t *testing.T) {
	t.Parallel()
	a := rig.UnderWine(t)
	// The port is out of range, so the notice has to come before the attempt, and nothing listens.
	out := a.Run("run", "diecut", "--bot", "remote", "--listen", "0.0.0.0:99999")
	expectRefusal(t, out, `netsh advfirewall firewall add rule name="Grid Arena"`)
	p, url := startServer(t, a, "diecut", "--set", "start-in=manual")
	ask(t, url, "")
	out = p.Kill()
	if strings.Contains(out.Stderr, "Firewall") {
		t.Errorf("on loopback: %s", out.Stderr)
	}
}

const askCommand = "gridarena/render/internal/desktop/testdata/ask"

func TestTheFolderDialogHasAnOwnerAndTellsAChoiceFromACancel(t *testing.T) {
	a := rig.OtherUnderWine(t, askCommand)
	display := a.NewDisplay()
	chosen := filepath.Dir(rig.Write(t, a.Dir, "bots/red.py", ""))
	for keys, want := range map[string]string{"Home shift+End b o t s Return": a.Path(chosen) + "|<nil>", "Escape": "|<nil>"} {
		p := a.Start(a.Path(a.Dir))
		p.Await(t, "the window owns the dialog")
		display.Do("windowfocus", display.AwaitTitle("Which folder"))
		rig.Eventually(t, "the dialog to close", func() bool {
			display.Do(append([]string{"key", "--delay", "60"}, strings.Fields(keys)...)...)
			return p.Ended()
		})
		out := p.Finish()
		if out.Stdout != want {
			t.Errorf("%s gave %+v, want %s", keys, out, want)
		}
	}
}

func TestTheWindowCanGiveUpOnTheFolderDialog(t *testing.T) {
	a := rig.OtherUnderWine(t, askCommand)
	a.NewDisplay()
	p := a.Start(a.Path(a.Dir), "give-up")
	p.Await(t, "the window owns the dialog")
	p.Until(t, "the dialog to close", p.Ended)
	out := p.Finish()
	if out.Stdout != "|<nil>" {
		t.Errorf("got %+v", out)
	}
}
