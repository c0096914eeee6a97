package rig

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// UnderWine returns arena.exe under Wine.
func UnderWine(tb testing.TB) *Arena {
	tb.Helper()
	return OtherUnderWine(tb, "gridarena/cmd/arena")
}

// OtherUnderWine builds any of the module's commands for Windows, to be run as arena.exe is.
func OtherUnderWine(tb testing.TB, command string) *Arena {
	tb.Helper()
	env := WineEnv(tb)
	program := once(tb, "windows/"+filepath.Base(command)+".exe", func(path string) error {
		return tool([]string{"CGO_ENABLED=0", "GOOS=windows"}, "go", "build", "-o", path, command)
	})
	a := newArena(tb, "wine", program)
	a.Env = append(a.Env, env...)
	a.windows = true
	return a
}

// wineScreen is the X server of all programs under Wine, since they share one desktop.
var wineScreen *xServer

// WineEnv starts a Wine in which Go programs run and a crash opens no debugger. A prefix that
// ARENA_WINE_PREFIX names is kept for the next run.
func WineEnv(tb testing.TB) []string {
	tb.Helper()
	NeedLinux(tb, "it needs Wine")
	Need(tb, "wine", "wineserver", "Xvfb")
	mingw := MinGW(tb, "gcc")
	prefix := cmp.Or(os.Getenv("ARENA_WINE_PREFIX"), filepath.Join(shared, "wine"))
	env := []string{"WINEPREFIX=" + prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=winedbg.exe,mscoree,mshtml=d", "LANG=C.UTF-8"}
	once(tb, "wine", func(string) (err error) {
		wineScreen, err = startXServer(shared)
		if err != nil {
			return err
		}
		cleanUps = append(cleanUps, wineScreen.stop)
		if err := holdWineOpen(slices.Concat(env, []string{"DISPLAY=" + wineScreen.name})); err != nil {
			return err
		}
		library := filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll")
		return tool(nil, mingw, "-shared", "-o", library, "testdata/bots/bcryptprimitives.c", "-ladvapi32")
	})
	return env
}

// holdWineOpen keeps a command prompt waiting until the tests end. Wine shuts its services down
// when its last program has gone, even with a persistent server. The next program would wait many
// seconds for them to stop and start again, and they would then hold its output open.
func holdWineOpen(env []string) error {
	prompt := exec.Command("wine", "cmd")
	prompt.Env = append(os.Environ(), env...)
	input, _ := prompt.StdinPipe() // these fail only when the stream is set
	output, _ := prompt.StdoutPipe()
	if err := prompt.Start(); err != nil {
		return err
	}
	cleanUps = append(cleanUps, func() {
		input.Close()
		_ = prompt.Wait()
		_ = tool(env, "wineserver", "-k")
	})
	if _, err := bufio.NewReader(output).ReadString('>'); err != nil {
		return fmt.Errorf("wine cmd gave no prompt: %w", err)
	}
	return nil
}
