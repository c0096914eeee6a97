package build

import (
	"debug/pe"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/testkit"
)

func TestACompilerGetsTheFlagsThatItTakes(t *testing.T) {
	const stack, stackOfLLVM = "-Wl,--stack,268435456", "-Wl,/STACK:268435456"
	tests := []struct {
		name            string
		refuses         []string
		link, standards []string
	}{
		{"MinGW-w64 13", []string{"++26"}, []string{"-lm", "-pthread", "-static", stack}, []string{"-std=gnu++23", "-std=gnu++14"}},
		{"MinGW 4.8", []string{"pthread", "++2", "++17", "++1z", "++14"}, []string{"-lm", "-static", stack}, []string{"-std=gnu++1y", "-std=gnu++11"}},
		{"LLVM's clang", []string{"-lm", "--stack"}, []string{"-pthread", "-static", stackOfLLVM}, []string{"-std=gnu++26", "-std=gnu++14"}},
	}
	for _, test := range tests {
		d := dialect{takes: func(flags ...string) (bool, error) {
			return !slices.ContainsFunc(test.refuses, func(part string) bool { return strings.Contains(strings.Join(flags, " "), part) }), nil
		}}
		link, _ := d.linkFlags(true)
		standards, _ := d.otherStandards(handin.CPP)
		if !slices.Equal(link, test.link) || !slices.Equal(standards, test.standards) {
			t.Errorf("%s gets %q and %q", test.name, link, standards)
		}
	}
}

func write(t *testing.T, dir, name, text string) string {
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o700); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, name)
}

func TestOnlyChangedSourcesAreCompiledAgain(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a system that starts scripts")
	}
	tools, cache := t.TempDir(), t.TempDir()
	t.Setenv("XDG_CACHE_HOME", cache)
	log := write(t, tools, "log", "")
	write(t, tools, "gcc", "#!/bin/sh\necho >>"+log+"\nexec "+testkit.Tool(t, "gcc")+` "$@"`)
	build := func(header string) (code int, compiled bool, err error) {
		write(t, tools, "log", "")
		dir := t.TempDir()
		order := Order{Output: filepath.Join(dir, "out"), ToolDir: tools, Sources: []handin.File{
			{Name: "main.c", Kind: handin.C, Path: write(t, dir, "main.c", "#include \"code.h\"\nint main() { return CODE; }")},
			{Name: "code.h", Kind: handin.NotRunnable, Path: write(t, dir, "code.h", header)},
		}}
		err = Build(t.Context(), order)
		program := exec.Command(order.Output)
		_ = program.Run()
		said, _ := os.ReadFile(log)
		return program.ProcessState.ExitCode(), len(said) > 0, err
	}
	expect := func(header string, code int, compiled bool, failure error) {
		t.Helper()
		if gotCode, gotCompiled, err := build(header); gotCode != code || gotCompiled != compiled || !errors.Is(err, failure) {
			t.Errorf("%q: exit code %d, compiled %v, %v", header, gotCode, gotCompiled, err)
		}
	}
	expect("#define CODE 3", 3, true, nil)
	expect("#define CODE 3", 3, false, nil)
	expect("#define CODE 4", 4, true, nil)
	expect("", -1, true, doesNotCompile)
	expect("", -1, false, doesNotCompile)
	expect("#include <not_installed.h>", -1, true, lacksHeader)
	expect("#include <not_installed.h>", -1, true, lacksHeader)

	entries, _ := filepath.Glob(filepath.Join(cache, "grid-arena", "builds", "*"))
	for _, entry := range entries {
		if err := os.Truncate(entry, 100); err != nil {
			t.Fatal(err)
		}
	}
	expect("#define CODE 3", 3, true, nil)
	trim(filepath.Dir(entries[0]), 0)
	expect("#define CODE 3", 3, true, nil)
}

func TestAWindowsProgramIsGivenItsStack(t *testing.T) {
	dir := t.TempDir()
	program := filepath.Join(dir, "a.exe")
	if output, err := exec.Command(testkit.Tool(t, "x86_64-w64-mingw32-gcc"), "-o", program, write(t, dir, "a.c", "int main() {}")).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if err := reserveStack(program); err != nil {
		t.Fatal(err)
	}
	file, err := pe.Open(program)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if got := file.OptionalHeader.(*pe.OptionalHeader64).SizeOfStackReserve; got != proc.StackSize {
		t.Errorf("the stack is %d", got)
	}
}

func TestJavasMainClassIsFound(t *testing.T) {
	for text, want := range map[string]javaSource{
		"package a.b;\n/* public class No { */ public final class A { static class In {} public static void main(String[] a) {} }":  {"a.b", "A", "A"},
		`class Help { String s = "}"; } class Bot { char c = '{'; static public void main(String... a) { Help.class.getName(); } }`: {"", "", "Bot"},
		"class Test { static void main() {} } public class Bot { public static void main(String[] a) {} }":                          {"", "Bot", "Bot"},
	} {
		if got := readJava(text); got != want {
			t.Errorf("%s: %+v", text, got)
		}
	}
}

func FuzzJava(f *testing.F) {
	f.Add("package a;\npublic class A { void main() {} }")
	f.Fuzz(func(t *testing.T, text string) {
		source := readJava(text)
		if strings.ContainsAny(source.pkg+source.public+source.main, "/\\\r\n :") {
			t.Errorf("%+q could leave its folder or its line", source)
		}
	})
}

// buildJava builds the sources, the entry first, and returns the jar.
func buildJava(t *testing.T, sources ...handin.File) string {
	t.Helper()
	testkit.Tool(t, "javac")
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	jar := filepath.Join(t.TempDir(), "bot.jar")
	testkit.Check(t, Build(t.Context(), Order{Sources: sources, Output: jar}))
	return jar
}

func javaFile(t *testing.T, name, text string) handin.File {
	return handin.File{Name: name, Kind: handin.Java, Path: write(t, t.TempDir(), name, text)}
}

func printedBy(t *testing.T, jar string) string {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), testkit.Tool(t, "java"), "-jar", jar).Output()
	testkit.Check(t, err)
	return string(output)
}

const printsThePlan = "public class Main { public static void main(String[] a) { System.out.print(Plan.move()); } }"

func planOf(move string) string {
	return `class Plan { static String move() { return "` + move + `"; } }`
}

func TestAnOldBuildBesideJavaSourcesDoesNotPlay(t *testing.T) {
	main := javaFile(t, "Main.java", printsThePlan)
	old := buildJava(t, main, javaFile(t, "Plan.java", planOf("old")))
	library := handin.File{Name: "target/bot-1.0.jar", Kind: handin.Jar, Path: old}
	jar := buildJava(t, main, javaFile(t, "Plan.java", planOf("new")), library)
	if got := printedBy(t, jar); got != "new" {
		t.Errorf("the %s plan plays", got)
	}
}

func TestEachJavaSourceMayHaveItsOwnEncoding(t *testing.T) {
	const compares = "public class Main { public static void main(String[] a) { System.out.print(Plan.move().equals(\"ô\")); } }"
	jar := buildJava(t, javaFile(t, "Main.java", compares), javaFile(t, "Plan.java", planOf("\xF4")))
	if got := printedBy(t, jar); got != "true" {
		t.Errorf("the two letters are equal: %s", got)
	}
}
