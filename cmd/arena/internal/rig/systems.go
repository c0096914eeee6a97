package rig

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const mingw = "x86_64-w64-mingw32-gcc"

var executableSuffix = map[string]string{"windows": ".exe"}[runtime.GOOS]

// Systems runs a test on this system, and with arena.exe and Windows programs under Wine.
func Systems(t *testing.T, test func(t *testing.T, fresh func(testing.TB) *Arena)) {
	t.Run("native", func(t *testing.T) { test(t, Native) })
	t.Run("wine", func(t *testing.T) { test(t, UnderWine) })
}

// UnderWine returns arena.exe under Wine.
func UnderWine(tb testing.TB) *Arena {
	tb.Helper()
	env := WineEnv(tb)
	a := newArena(tb, "wine", once(tb, "windows/arena.exe", func(path string) error {
		return tool([]string{"CGO_ENABLED=0", "GOOS=windows"}, "go", "build", "-o", path, "gridarena/cmd/arena")
	}))
	a.Env, a.windows = append(a.Env, env...), true
	return a
}

// WineEnv makes a Wine prefix in which Go programs run and a crash opens no debugger.
func WineEnv(tb testing.TB) []string {
	tb.Helper()
	Need(tb, "wine", "wineserver", mingw)
	env := []string{"WINEPREFIX=" + filepath.Join(shared, "wine"), "WINEDEBUG=-all", "WINEDLLOVERRIDES=winedbg.exe,mscoree,mshtml=d", "LANG=C.UTF-8"}
	once(tb, "wine", func(prefix string) error {
		if err := os.Mkdir(prefix, 0o755); err != nil {
			return err
		}
		cleanUps = append(cleanUps, func() { _ = tool(env, "wineserver", "-k") })
		// The services that these start would hold a pipe open for ever.
		for _, words := range [][]string{{"wineserver", "-p"}, {"wine", "wineboot", "--init"}} {
			cmd := exec.Command(words[0], words[1:]...)
			cmd.Env = append(os.Environ(), append(env, "DISPLAY=")...)
			if err := cmd.Run(); err != nil {
				return err
			}
		}
		return tool(nil, mingw, "-shared", "-o", filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll"), "testdata/bots/bcryptprimitives.c", "-ladvapi32")
	})
	return env
}

// OnWindows reports whether this is arena.exe under Wine.
func (a *Arena) OnWindows() bool { return a.windows }

// Use runs another build of arena for the same system from now on.
func (a *Arena) Use(program string) { a.command[len(a.command)-1] = program }

// Compile builds testdata/bots/NAME.c for this system, or for Windows.
func Compile(tb testing.TB, name string, forWindows bool) string {
	tb.Helper()
	compiler := "gcc"
	if forWindows {
		compiler = mingw
	}
	Need(tb, compiler)
	return once(tb, compiler+"-"+name+".exe", func(path string) error {
		return tool(nil, compiler, "-O1", "-w", "-o", path, filepath.Join("testdata", "bots", name+".c"))
	})
}

// Bot puts a test program into a folder named after its mode, and returns the folder's relative path.
func (a *Arena) Bot(program, mode string) string {
	a.tb.Helper()
	folder := filepath.Join("các đội", mode)
	Write(a.tb, a.Dir, filepath.Join(folder, "Rồng Lửa.exe"), Read(a.tb, Compile(a.tb, program, a.windows)))
	Write(a.tb, a.Dir, filepath.Join(folder, "MODE.TXT"), mode+" "+a.Path(a.Beacon()))
	return folder
}

// Beacon is the file to which lingering test programs append. Its path is ASCII.
func (a *Arena) Beacon() string { return filepath.Join(filepath.Dir(a.Dir), "beacon") }

// Path writes an absolute path as this arena's programs see it.
func (a *Arena) Path(path string) string {
	if a.windows {
		return "Z:" + strings.ReplaceAll(path, "/", `\`)
	}
	return path
}
