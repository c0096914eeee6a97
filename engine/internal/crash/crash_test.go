package crash

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/internal/proc"
	"gridarena/engine/problem"
	"gridarena/engine/testkit"
)

func exited(code uint32, stderr string) proc.Result {
	result := proc.Result{ExitCode: int(code)}
	_, _ = result.Stderr.Write([]byte(stderr))
	return result
}

const traceback = "Traceback (most recent call last):\n  File \"main.py\", line 1, in <module>\n    f()\n"

func TestACrashQuotesTheLineThatExplainsIt(t *testing.T) {
	for _, c := range []struct{ stderr, quote, advice string }{
		{"ERROR: a debug line\n" + traceback + "ValueError: first\nsecond\n", "ValueError: first", "mend the error"},
		{traceback + "RecursionError: too deep\r\n", "RecursionError: too deep", "recursion"},
		{strings.Repeat("noise\n", 9000) + traceback + "EOFError: EOF\n", "EOFError: EOF", "past the end"},
		{"Exception in thread \"main\" java.lang.OutOfMemoryError: heap\n\tat Main.main(Main.java:3)\n", "OutOfMemoryError: heap", "more memory"},
		{"panic: index out of range\n\ngoroutine 1 [running]:\nmain.main()\n\tmain.go:5\n", "panic: index out of range", "mend the error"},
		{"Runtime error 2 at $0040\n  $0040\n", "Runtime error 2 at $0040", "exact names"},
		{traceback + "ModuleNotFoundError: No module named 'cv2.data'\n", "No module named 'cv2.data'", "python3 -m pip install opencv-python"},
		{"", "crashed (exit code 1)", "exits with 1"},
	} {
		cause := Explain(proc.Command{Path: "python3"}, exited(1, c.stderr))
		advice := problem.AdviceFor(cause, problem.English)
		if !strings.HasSuffix(strings.TrimSuffix(cause.Error(), `"`), c.quote) || !strings.Contains(advice, c.advice) {
			t.Errorf("got %v (%s), want %s (%s)", cause, advice, c.quote, c.advice)
		}
	}
}

func TestWhatAProgramLacksAtItsStart(t *testing.T) {
	wine := func(dll string) string {
		return "0024:err:module:import_dll Library " + dll + " (which is needed by L\"a.exe\") not found\n"
	}
	for _, c := range []struct {
		result proc.Result
		kind   error
		names  string
	}{
		{exited(127, "./a: error while loading shared libraries: libx.so.1: cannot open"), needsLibrary, "libx.so.1"},
		{exited(1, "a: version `GLIBC_2.99' not found\na: version `GLIBCXX_3.9' not found"), needsVersion, "GLIBC_2.99 and GLIBCXX_3.9"},
		{exited(53, wine("a.dll")+wine("b.dll")+wine("a.dll")+wine("c.dll")), needsDLLs, "a.dll, b.dll and c.dll"},
		{exited(53, wine("MSVCP140D.dll")+wine("ucrtbased.dll")), needsDebugDLLs, "MSVCP140D.dll and ucrtbased.dll"},
		{exited(53, wine("libstdc++-6.dll")), needsMinGWDLLs, "libstdc++-6.dll"},
		{exited(53, wine("VCRUNTIME140_1.dll")), needsVisualDLLs, "VCRUNTIME140_1.dll"},
		{exited(1, traceback+"ModuleNotFoundError: No module named 'numpy'\n"), needsModule, "numpy"},
		{exited(1, traceback+"ModuleNotFoundError: No module named 'msvcrt'\n"), needsSystemModule, "msvcrt"},
		{exited(1, "java.lang.UnsupportedClassVersionError: Main"), newerJava, ""},
		{exited(statusEntryPointNotFound, ""), dllVersion, "0xC0000139"},
		{exited(statusDLLNotFound, ""), dllMissing, "0xC0000135"},
	} {
		if got := AtStart(proc.Command{Path: "python3", Dir: t.TempDir()}, c.result); !errors.Is(got, c.kind) || !strings.Contains(got.Error(), c.names) {
			t.Errorf("got %v, want %s", got, c.names)
		}
	}
	survived := traceback + "ModuleNotFoundError: No module named 'numpy'\n"
	for _, result := range []proc.Result{exited(0, survived), exited(1, survived+traceback+"KeyError: 1\n"), exited(statusAccessViolation, "")} {
		if got := AtStart(proc.Command{Path: "python3"}, result); got != nil {
			t.Errorf("a program that ran is said not to start: %v", got)
		}
	}
}

func TestTheSandboxIsSuspectedOnlyOfAConfinedProgramThatWasDenied(t *testing.T) {
	confined, denied := proc.Command{Cage: &proc.Cage{}}, exited(1, "open: Permission denied")
	once := Suspect(killed, confined, denied)
	if !strings.Contains(once.Error(), "perhaps the sandbox") || Suspect(once, confined, denied).Error() != once.Error() {
		t.Errorf("got %v", once)
	}
	for _, got := range []error{Suspect(killed, proc.Command{}, denied), Suspect(killed, confined, exited(1, "KeyError"))} {
		if errors.Is(got, PerhapsSandbox) {
			t.Errorf("got %v", got)
		}
	}
}

func TestAllMissingDLLsAreNamedAtOnce(t *testing.T) {
	compiler := testkit.Tool(t, "x86_64-w64-mingw32-gcc")
	dir := t.TempDir()
	for _, build := range [][]string{
		{"int deep(void) { return 0; }", "-shared", "-o", "deep.dll"},
		{"int other(void) { return 0; }", "-shared", "-o", "other.dll"},
		{"int deep(void); int near(void) { return deep(); }", "-shared", "-o", "near.dll", "deep.dll"},
		{"int near(void), other(void); int main(void) { return near() + other(); }", "-o", "a.exe", "near.dll", "other.dll"},
	} {
		command := exec.CommandContext(t.Context(), compiler, append([]string{"-xc", "-", "-xnone"}, build[1:]...)...)
		command.Dir, command.Stdin = dir, strings.NewReader(build[0])
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
	}
	if err := errors.Join(os.Remove(filepath.Join(dir, "deep.dll")), os.Remove(filepath.Join(dir, "other.dll"))); err != nil {
		t.Fatal(err)
	}
	got, _ := needsDLLs.Fields(AtStart(proc.Command{Path: filepath.Join(dir, "a.exe"), Dir: dir}, exited(statusDLLNotFound, "")))
	if !slices.Contains(got, "deep.dll") || !slices.Contains(got, "other.dll") || slices.Contains(got, "near.dll") {
		t.Errorf("got %v", got)
	}
}

func TestPipIsAdvisedOnlyWherePythonItselfRan(t *testing.T) {
	result := exited(1, traceback+"ModuleNotFoundError: No module named 'numpy'\n")
	for program, want := range map[string]error{
		"python3":         needsModule,
		"python3.13":      needsModule,
		"Python.EXE":      needsModule,
		"py.exe":          needsModule,
		"pypy3":           needsModule,
		"main.exe":        needsPackedModule,
		"Pyro.exe":        needsPackedModule,
		"pythonistas.exe": needsPackedModule,
	} {
		if got := AtStart(proc.Command{Path: program}, result); !errors.Is(got, want) {
			t.Errorf("%s: got %v, want %v", program, got, want)
		}
	}
}
