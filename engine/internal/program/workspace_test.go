package program_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/program/programtest"
	"gridarena/engine/testkit"
)

var patient = program.Limits{Time: time.Minute}

// describe lists a folder with the modes, the contents and the dates of its files.
func describe(t *testing.T, dir string) (text string) {
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		info, err := d.Info()
		if err != nil {
			return err
		}
		text += name + " " + info.Mode().String() + "\n"
		if info.Mode().IsRegular() {
			data, _ := os.ReadFile(filepath.Join(dir, name))
			text += string(data) + info.ModTime().String()
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestTheNextTurnFindsACleanFolder(t *testing.T) {
	for name, script := range map[string]string{
		"litter":                "mkdir -p a/b; touch a/b/c data/d .hidden; mkfifo pipe",
		"a change":              "echo more >>data/book.txt",
		"a change, dated back":  "touch -r data/book.txt date; printf changed >data/book.txt; touch -r date data/book.txt",
		"a date":                "touch data/book.txt",
		"permissions":           "mkdir own; touch own/x; chmod 0 own data/book.txt data .",
		"a link for a folder":   "rm -r data; ln -s $OUTSIDE data",
		"a folder for a file":   "rm data/book.txt; mkdir -p data/book.txt/x",
		"deleting all":          `rm -r "$PWD"`,
		"a link for its folder": `rm -r "$PWD"; ln -s $OUTSIDE "$PWD"`,
		"nesting past any path": "mkdir -p $(printf 'cache-cache-cache-cache-cache/%.0s' $(seq 200))",
	} {
		t.Run(name, func(t *testing.T) {
			outside, w := t.TempDir(), programtest.Script(t, script)
			if err := os.WriteFile(filepath.Join(outside, "kept"), nil, 0o600); err != nil {
				t.Fatal(err)
			}
			clean, untouched := describe(t, w.Dir), describe(t, outside)
			for range 2 {
				command := w.Command("", patient)
				command.Env = append(command.Env, "OUTSIDE="+outside)
				if result, err := w.Run(t.Context(), command); err != nil || result.End == proc.Exited && result.ExitCode != 0 {
					t.Fatalf("%v: %s", err, result.Stderr.Head)
				}
				if err := w.Reset(w.Inspect()); err != nil {
					t.Fatal(err)
				}
				if got := describe(t, w.Dir); got != clean || describe(t, outside) != untouched {
					t.Fatalf("it finds:\n%s", got)
				}
			}
		})
	}
}

func TestTheQuotaIsCheckedWhileAProgramRuns(t *testing.T) {
	quota := program.Quota{Bytes: 1000, Files: 5, Depth: 3}
	for script, over := range map[string]bool{
		"head -c 2000 /dev/zero >big":              true,
		"head -c 2000 /dev/zero >>data/book.txt":   true,
		"touch 1 2 3 4 data/5 data/6 data/7":       true,
		"mkdir -p a/b/c/d":                         true,
		"mkdir -p a/b/c/d; chmod 0 a":              true,
		"mkdir -p a/b/c; head -c 900 /dev/zero >x": false,
	} {
		w := programtest.Script(t, script+"\n$THEN")
		w.SetQuota(quota)
		if _, err := proc.Run(t.Context(), w.Command("", patient)); err != nil {
			t.Fatal(err)
		}
		inventory := w.Inspect()
		if err := w.Reset(inventory); err != nil || inventory.OverQuota != over {
			t.Errorf("after %q: %+v, %v", script, inventory, err)
		}
		if !over {
			continue
		}
		command := w.Command("", patient)
		command.Env = append(command.Env, "THEN=sleep 100")
		if result, err := w.Run(t.Context(), command); err != nil || result.End != proc.OverQuota {
			t.Errorf("during %q: %+v, %v", script, result, err)
		}
	}
}

func TestTheStackIsNotTheShells(t *testing.T) {
	w := programtest.Script(t, "ulimit -s; ulimit -Hs")
	result, err := w.Run(t.Context(), w.Command("", patient))
	soft, hard, _ := strings.Cut(strings.TrimSpace(string(result.Stdout.Head)), "\n")
	if err != nil || soft != "262144" && soft != hard {
		t.Errorf("the stack is %s KiB of %s: %v", soft, hard, err)
	}
}

func TestArenasOwnProbesStart(t *testing.T) {
	for _, words := range [][]string{{"", ""}, {testkit.Tool(t, "python3"), "bot.py"}, {testkit.Tool(t, "java"), "bot.jar", "-jar"}} {
		if cause, err := program.IdleProbe(t.Context(), words[0], words[1], words[2:]...); cause != nil || err != nil {
			t.Errorf("%q: %v, %v", words, cause, err)
		}
	}
}

func TestOnlyTheProbeProvesThatAnInterpreterCannotBeConfined(t *testing.T) {
	testkit.Tool(t, "python3")
	if gap := programtest.Script(t, "").Confine(); gap != "" {
		t.Skip(gap)
	}
	p := programtest.Prepare(t, map[string]string{"main.py": "raise SystemExit(127)"})
	if cause, err := p.Prove(t.Context(), ""); cause != nil || err != nil {
		t.Errorf("the usual Python: %v, %v", cause, err)
	}
	hidden := filepath.Join(t.TempDir(), "python")
	if err := os.WriteFile(hidden, []byte("#!/bin/sh\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	if cause, err := p.Prove(t.Context(), hidden); cause == nil || err != nil {
		t.Errorf("a Python that the sandbox cannot read: %v, %v", cause, err)
	}
}

func TestQuirksAreRecognised(t *testing.T) {
	const index = "MEI\x0C\x0B\x0A\x0B\x0E"
	for _, test := range []struct{ start, end, beside, want string }{
		{"MZ", index, "bot.spec", "program.one-file-pyinstaller"},
		{"MZ", index, "_internal", ""},
		{"MZ", index, "base_library.zip", ""},
		{"MZ VCRUNTIME140D.dll ucrtbased.dll", "", "", "program.debug-build"},
		{"MZ VCRUNTIME140.dll ucrtbase.dll", "", "", ""},
		{"# never needs ucrtbased.dll", "", "", ""},
	} {
		got := ""
		if quirk := program.QuirkIn([]byte(test.start), []byte(test.end), []string{test.beside}); quirk != nil {
			got = quirk.Kind()
		}
		if got != test.want {
			t.Errorf("%+q is %q", test, got)
		}
	}
}
