package rig

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/testkit"
)

// Arena is the built program, in a folder of its own whose name has spaces and Vietnamese letters.
type Arena struct {
	Dir string
	// Env is added to the environment.
	Env     []string
	tb      testing.TB
	command []string
	// windows says that it is arena.exe, be it under Wine or not.
	windows bool
}

// Native returns arena for this system, with no display.
func Native(tb testing.TB) *Arena {
	tb.Helper()
	a := newArena(tb, Binary(tb))
	a.windows = nativeWindows
	return a
}

// Binary builds arena for this system.
func Binary(tb testing.TB) string {
	tb.Helper()
	return once(tb, "native/"+Executable("arena"), func(path string) error {
		return tool([]string{"CGO_ENABLED=0"}, "go", "build", "-o", path, "gridarena/cmd/arena")
	})
}

// GoCache returns the user's own, so that Go bots build quickly under another home.
func GoCache() string {
	cache, _ := os.UserCacheDir()
	return cmp.Or(os.Getenv("GOCACHE"), filepath.Join(cache, "go-build"))
}

func newArena(tb testing.TB, command ...string) *Arena {
	home := tb.TempDir()
	a := &Arena{Dir: filepath.Join(home, "Thi đấu vòng 1"), tb: tb, command: command}
	a.Env = []string{"DISPLAY=", "LANG=C.UTF-8", "LC_ALL=", "ARENA_HOME=home", "XDG_CACHE_HOME=" + home, "GOCACHE=" + GoCache()}
	testkit.Check(tb, os.Mkdir(a.Dir, 0o755))
	return a
}

// Command returns a command that is not started yet.
func (a *Arena) Command(args ...string) *exec.Cmd {
	cmd := exec.Command(a.command[0], slices.Concat(a.command[1:], args)...)
	cmd.Dir = a.Dir
	cmd.Env = append(os.Environ(), a.Env...)
	cmd.WaitDelay = Patience // in case a child outlives it with its output open
	return cmd
}

// Run runs a command to its end.
func (a *Arena) Run(args ...string) Output {
	a.tb.Helper()
	return a.Start(args...).Finish()
}

// Must runs a command that has to succeed.
func (a *Arena) Must(args ...string) Output {
	a.tb.Helper()
	out := a.Run(args...)
	if out.Code != 0 {
		a.tb.Fatalf("arena %q: exit %d\n%s%s", args, out.Code, out.Stdout, out.Stderr)
	}
	return out
}

// AddToPath puts a folder of this system on the PATH of arena.exe.
func (a *Arena) AddToPath(folder string) {
	if nativeWindows {
		a.Env = append(a.Env, "PATH="+folder+";"+os.Getenv("PATH"))
	} else {
		a.Env = append(a.Env, "WINEPATH="+a.Path(folder))
	}
}

// OnWindows reports whether this is arena.exe.
func (a *Arena) OnWindows() bool { return a.windows }

// Use runs another build of arena for the same system from now on.
func (a *Arena) Use(program string) { a.command[len(a.command)-1] = program }

// Beside returns a command that starts a Windows program in the same Windows as arena.exe.
func (a *Arena) Beside(program string) *Arena {
	other := *a
	other.command = slices.Clone(a.command)
	other.Use(program)
	return &other
}

// Path writes an absolute path as this arena's programs see it.
func (a *Arena) Path(path string) string {
	if a.windows && !nativeWindows {
		return "Z:" + strings.ReplaceAll(path, "/", `\`)
	}
	return path
}

// WithoutTools leaves no compiler or interpreter on PATH. Under Wine there is none anyway.
func (a *Arena) WithoutTools() {
	if nativeWindows || !a.windows {
		a.Env = append(a.Env, "PATH="+a.Dir)
	}
}

// WithUsualTemp lets arena choose where programs run, as it does for a user. It must not be killed then.
func (a *Arena) WithUsualTemp() {
	if !a.windows {
		a.Env = append(a.Env, "TMPDIR=")
	}
}
