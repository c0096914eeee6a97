package match

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"gridarena/engine"
	"gridarena/engine/games/planes"
	"gridarena/engine/games/robots"
	"gridarena/engine/problem"
	"gridarena/engine/testkit"
)

func TestMain(m *testing.M) {
	cache, err := os.MkdirTemp("", "cache")
	if err != nil {
		panic(err)
	}
	usual, _ := os.UserCacheDir()
	_ = os.Setenv("GOCACHE", cmp.Or(os.Getenv("GOCACHE"), filepath.Join(usual, "go-build")))
	_ = os.Setenv("XDG_CACHE_HOME", cache)
	code := m.Run()
	RemoveUnpacked()
	_ = os.RemoveAll(cache)
	os.Exit(code)
}

// tree is a folder's files by name. A name that starts with "old:" is of a file from long ago.
type tree map[string]string

func (files tree) write(tb testing.TB, dir string) string {
	tb.Helper()
	for name, text := range files {
		name, old := strings.CutPrefix(name, "old:")
		path, date := filepath.Join(dir, name), time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
		if old {
			date = date.Add(-time.Hour)
		}
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644), os.Chtimes(path, date, date)); err != nil {
			tb.Fatal(err)
		}
	}
	return dir
}

func (files tree) zipped() string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		w, _ := archive.Create(name)
		_, _ = w.Write([]byte(files[name]))
	}
	_ = archive.Close()
	return data.String()
}

func need(tb testing.TB, tools ...string) {
	tb.Helper()
	for _, tool := range tools {
		if tool == "sh" && runtime.GOOS == "windows" {
			tb.Skip("needs a system that starts scripts")
		}
		testkit.Tool(tb, tool)
	}
}

// Each of these bots answers with the cell that it is given, so the answer tells which file played.

func cBot(cell string) string {
	return "#include <stdio.h>\nint main() { fputs(" + cell + `, fopen("MOVE.OUT", "w")); return 0; }`
}

func pyBot(cell string) string { return `open("MOVE.OUT", "w").write(` + cell + ")\n" }

func javaBot(class, cell string) string {
	return "public class " + class + ` { public static void main(String[] a) throws Exception {
		java.nio.file.Files.write(java.nio.file.Paths.get("MOVE.OUT"), (` + cell + `).getBytes()); } }`
}

// exe stands for a built program. A script is one to Linux, and costs no compiler.
func exe(cell string) string { return "#!/bin/sh\necho " + cell + " >MOVE.OUT\n" }

const (
	right, wrong = `"1 1"`, `"2 2"`
	macProgram   = "\xCF\xFA\xED\xFE\x0C\x00\x00\x01 MOVE.OUT"
	appleDouble  = "\x00\x05\x16\x07\x00\x02\x00\x00"
)

func asUTF16(text string) string {
	data := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func trialConfig(game engine.Game) Config {
	return Config{Game: game, TimeLimit: longestTrialTurn, MemoryLimit: 2 << 30}
}

type firstTurn struct{ engine.Exchange }

func (f *firstTurn) Turn(turn engine.Turn) error {
	f.Exchange = *turn.ExchangeOf(0)
	return nil
}

func (*firstTurn) End(engine.Result) error { return nil }

// playOnce returns the entrant's first turn of a judged match, and how that match recorded it.
func playOnce(tb testing.TB, e *Entrant) (engine.Exchange, engine.Player) {
	tb.Helper()
	game := robots.Game{}
	config := trialConfig(game)
	rival, _ := innerEntrant(game.Info(), "rival", "builtin:random")
	config.Entrants, config.Map, config.Turns, config.Judged = Roster{e, rival}, trialMap(game), 1, true
	m, err := Open(tb.Context(), config)
	if err != nil {
		tb.Fatal(err)
	}
	defer m.Close()
	var first firstTurn
	if _, err := m.Play(tb.Context(), &first); err != nil {
		tb.Fatal(err)
	}
	return first.Exchange, m.Header().Players[0]
}

func answerOf(tb testing.TB, e *Entrant) string {
	tb.Helper()
	exchange, _ := playOnce(tb, e)
	if exchange.Answer == nil {
		return exchange.Detail
	}
	return strings.TrimSpace(string(exchange.Answer.Data))
}

func try(tb testing.TB, game engine.Game, offer Offer) Trial {
	tb.Helper()
	trial, err := Try(tb.Context(), trialConfig(game), offer)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(trial.Close)
	return trial
}

func TestHandInsAsToolsLeaveThem(t *testing.T) {
	need(t, "sh", "gcc", "g++", "python3", "javac", "fpc")
	tests := []struct {
		name string
		// files lie in the folder team, and bot is what is entered below that.
		files     tree
		bot, pick string
		entry     string
		status    Status
		says      string
	}{
		{name: "Code::Blocks, built twice", entry: "bot/bin/Release/bot.exe", files: tree{
			"bot/bot.cbp": "", "bot/main.cpp": cBot(wrong), "bot/obj/Release/main.o": "\x7FELF", "bot/bin/Debug/bot.exe": exe(wrong), "bot/bin/Release/bot.exe": exe(right)}},
		{name: "Code::Blocks, with data in the project", entry: "bot/bin/Debug/bot.exe", files: tree{
			"notes.docx": "", "bot/data/cell.txt": "1 1", "bot/main.cpp": cBot(wrong), "bot/bin/Debug/bot.exe": exe("$(cat data/cell.txt)")}},
		{name: "Code::Blocks, with classes", entry: "main.cpp", files: tree{
			"main.cpp": "#include \"Plan.h\"\n" + cBot("cell()"), "include/Plan.h": "const char *cell();", "src/Plan.cpp": "#include \"Plan.h\"\nconst char *cell() { return " + right + "; }"}},
		{name: "Code::Blocks, as the first release chose", entry: "main.cpp", says: "bin/Debug/bot.exe looks like a bot too", files: tree{
			"main.cpp": cBot(right), "bin/Debug/bot.exe": exe(wrong)}},
		{name: "Dev-C++, with its program", entry: "Untitled1.exe", files: tree{
			"Project1.dev": "", "Makefile.win": "", "Untitled1.cpp": cBot(wrong), "Untitled1.o": "", "Untitled1.exe": exe(right)}},
		{name: "Dev-C++, changed after its build", entry: "bai1.exe", says: "bai1.cpp is newer", files: tree{"bai1.cpp": cBot(wrong), "old:bai1.exe": exe(right)}},
		{name: "Dev-C++, in the C++ of its day", entry: "Bài làm.CPP", files: tree{
			"Bài làm.CPP": "#include <cstddef>\nusing namespace std;\ntypedef char byte;\nconst byte *cell = " + right + ";\n" + cBot("cell")}},
		{name: "Dev-C++, with stale exchange files", entry: "bot.c", files: tree{"bot.c": cBot(right), "MOVE.OUT": "2 2", "map.inp": "old", "STATE.DAT": "old"}},
		{name: "Visual Studio, built twice", entry: "Bot/x64/Release/Bot.exe", files: tree{
			"Bot/Bot.sln": "", "Bot/.vs/Bot/v17/x.exe": exe(wrong), "Bot/Bot/Bot.cpp": cBot(wrong), "Bot/x64/Debug/Bot.exe": exe(wrong),
			"Bot/x64/Release/Bot.exe": exe(right), "Bot/x64/Release/Bot.pdb": ""}},
		{name: "Visual Studio, saved as UTF-16", entry: "Bot/Source.cpp", files: tree{
			"Bot.sln": "", "Bot/pch.h": asUTF16("#define CELL " + right), "Bot/pch.cpp": `#include "pch.h"`, "Bot/Source.cpp": asUTF16("#include \"pch.h\"\r\n// Rồng\r\n" + cBot("CELL"))}},
		{name: "Visual Studio, built for another system", entry: "Bot/Bot.cpp", says: "x64/Release/Bot.exe is a program for another system", files: tree{
			"Bot.sln": "", "Bot/Bot.cpp": cBot(right), "x64/Release/Bot.exe": "MZ MOVE.OUT"}},
		{name: "Visual Studio, with a header of its own", status: CannotStart, entry: "Bot.cpp", says: "hand in conio_ms.h", files: tree{"Bot.cpp": "#include <conio_ms.h>\n" + cBot(right)}},
		{name: "CLion, with CMake's test programs", entry: "bot/cmake-build-debug/bot", files: tree{
			"bot/CMakeLists.txt": "", "bot/.idea/misc.xml": "", "bot/main.cpp": cBot(wrong), "bot/cmake-build-debug/bot": exe(right),
			"bot/cmake-build-debug/CMakeFiles/3.27/CompilerIdCXX/a.out": exe(wrong), "bot/cmake-build-debug/CMakeFiles/3.27/CompilerIdC/CMakeCCompilerId.c": cBot(wrong)}},
		{name: "CLion, in C++20 with tests", entry: "src/main.cpp", files: tree{
			"src/main.cpp": "#include \"../include/plan.hpp\"\n" + cBot("cell()"), "include/plan.hpp": "consteval const char *cell() { return " + right + "; }", "tests/plan_test.cpp": "int main() {}"}},
		{name: "IntelliJ, with a package", entry: "Bot/src/vn/team/Main.java", files: tree{
			"Bot/Bot.iml": "", "Bot/out/production/Bot/vn/team/Main.class": "\xCA\xFE\xBA\xBE\x00\x00\x00\x3D",
			"Bot/src/vn/team/Main.java":      "package vn.team;\nimport vn.team.plan.Plan;\n" + javaBot("Main", "Plan.CELL"),
			"Bot/src/vn/team/plan/Plan.java": "package vn.team.plan;\npublic class Plan { public static String CELL = " + right + "; }"}},
		{name: "IntelliJ, renamed and with a mark", entry: "Đội 1.java", files: tree{"gradlew": "#!/bin/sh\n", "Đội 1.java": "\uFEFF// Đội 1\n" + javaBot("Main", right)}},
		{name: "IntelliJ, with a jar that cannot start", status: CannotStart, entry: "out/artifacts/bot.jar", says: "Main-Class", files: tree{"out/artifacts/bot.jar": tree{"A.class": ""}.zipped()}},
		{name: "PyCharm, with its environment", entry: "project/main.py", files: tree{
			"project/main.py": "import plan\n" + pyBot("plan.CELL"), "project/plan.py": "CELL = " + right, "project/__pycache__/plan.pyc": "",
			"project/env/pyvenv.cfg": "", "project/env/Scripts/python.exe": exe(wrong), "project/venv/Scripts/activate_this.py": pyBot(wrong)}},
		{name: "PyCharm, importing from its root", entry: "src/bot.py", files: tree{
			"src/__init__.py": "", "src/bot.py": "from src.plan import CELL\n" + pyBot("CELL"), "src/plan.py": "CELL = " + right, "tests/test_plan.py": "assert True"}},
		{name: "PyCharm, with its sample script left in", entry: "bot.py", says: "bot.py plays in place of main.py", files: tree{"main.py": `print("Hi, PyCharm")`, "bot.py": pyBot(right)}},
		{name: "PyCharm, needing a package", status: CannotStart, entry: "main.py", says: "pip install no_such_package", files: tree{"main.py": "import no_such_package\n" + pyBot(right)}},
		{name: "PyInstaller, one folder", entry: "dist/bot/bot.exe", files: tree{
			"bot.spec": "", "src/bot.py": pyBot(wrong), "build/bot/bot.exe": exe(wrong), "dist/bot/_internal/cell": "1 1", "dist/bot/_internal/tool.py": pyBot(wrong),
			"dist/bot/bot.exe": exe("$(cat $(dirname $0)/_internal/cell)") + "exit # MEI\x0C\x0B\x0A\x0B\x0E"}},
		{name: "PyInstaller, one file", entry: "dist/bot.exe", says: "--onedir", files: tree{"bot.spec": "", "dist/bot.exe": exe(right) + "exit # MEI\x0C\x0B\x0A\x0B\x0E"}},
		{name: "a Mac's zip", bot: "Rồng.zip", entry: "Rồng/bot.py", files: tree{
			"Rồng.zip": tree{"Ro\u0302\u0300ng/bot.py": pyBot(right), "Ro\u0302\u0300ng/.DS_Store": "", "__MACOSX/Ro\u0302\u0300ng/._bot.py": appleDouble}.zipped()}},
		{name: "a Mac's program and its source", entry: "bot.c", says: "is a program for macOS", files: tree{"bot": macProgram, "bot.c": cBot(right), "._bot.c": appleDouble}},
		{name: "a Mac's program alone", status: CannotStart, entry: "bot", says: "for macOS", files: tree{"bot": macProgram}},
		{name: "Lazarus, with a unit", entry: "bot.lpr", files: tree{
			"bot.lpr":        "program bot; uses plan; var f: text; begin assign(f, 'MOVE.OUT'); rewrite(f); write(f, cell); close(f) end.",
			"units/plan.pas": "{ the plan }\nunit plan; interface const cell = '1 1'; implementation end."}},
		{name: "Go, in two files", entry: "bot/play.go", files: tree{
			"bot/go.mod": "module bot\n", "bot/plan.go": "package main\nconst cell = " + right,
			"bot/play.go": "package main\nimport \"os\"\nfunc main() { os.WriteFile(\"MOVE.OUT\", []byte(cell), 0o600) }"}},
		{name: "a zip in a folder", entry: "final.zip/final/bot.py", files: tree{"Thumbs.db": "", "report.pdf": "", "final.zip": tree{"final/bot.py": pyBot(right)}.zipped()}},
		{name: "a zip in a zip", bot: "a.zip", entry: "b.zip/bot.py", files: tree{"a.zip": tree{"b.zip": tree{"bot.py": pyBot(right)}.zipped()}.zipped()}},
		{name: "a zip that is data", entry: "bot.py", files: tree{
			"bot.py": "import zipfile\n" + pyBot(`zipfile.ZipFile("book.zip").read("cell").decode()`), "book.zip": tree{"cell": "1 1"}.zipped()}},
		{name: "a zip beside its own contents", bot: "red.*", entry: "red/bot.py", files: tree{"red/bot.py": pyBot(right), "red.zip": tree{"red/bot.py": pyBot(right)}.zipped()}},
		{name: "a damaged zip in a folder", status: CannotStart, says: "final.zip: is damaged", files: tree{"final.zip": "PK\x03\x04"}},
		{name: "a test script beside the bot", entry: "lightning.c", says: "in place of gen_test.py", files: tree{"lightning.c": cBot(right), "gen_test.py": "print(11, 11, 5)"}},
		{name: "a test script beside a broken bot", status: CannotStart, entry: "lightning.c", says: "does not compile", files: tree{"lightning.c": cBot("oops"), "gen_test.py": "print(11, 11, 5)"}},
		{name: "a bot that only assigns", entry: "bot.py", files: tree{"bot.py": "_ = " + pyBot(right), "gen.c": "int main() {}"}},
		{name: "C++ with a part in C", entry: "bot.cpp", files: tree{"bot.cpp": "const char *cell();\n" + cBot("cell()"), "plan.c": "const char *cell() { return " + right + "; }"}},
		{name: "two versions", status: SeveralPlay, says: `entry = "v1.py"`, files: tree{"v1.py": pyBot(wrong), "v2.py": pyBot(right)}},
		{name: "two versions, and a pick", pick: `.\V2.PY`, entry: "v2.py", files: tree{"v1.py": pyBot(wrong), "v2.py": pyBot(right)}},
		{name: "two versions, of which one crashes", entry: "v2.py", says: "in place of v1.py", files: tree{"v1.py": "1 / 0\n" + pyBot(wrong), "v2.py": pyBot(right)}},
		{name: "a pick that is not there", pick: "v3.py", status: CannotStart, says: "give v1.py as the entry", files: tree{"v1.py": pyBot(wrong)}},
		{name: "Notepad's Unicode", entry: "bot.py", files: tree{"bot.py": asUTF16("# Rồng\r\n" + pyBot(right))}},
		{name: "Notepad's source", status: CannotStart, says: "rename it to bot.py", files: tree{"bot.py.txt": pyBot(right)}},
		{name: "only a report", status: CannotStart, says: "report.docx", files: tree{"report.docx": "PK"}},
		{name: "a wrong file name", status: AnswersBadly, entry: "bot.py", says: "MOVE.TXT", files: tree{"bot.py": `open("MOVE.TXT", "w").write("1 1")`}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			dir := test.files.write(t, filepath.Join(t.TempDir(), "team"))
			trial := try(t, robots.Game{}, Offer{Bot: filepath.Join(dir, test.bot), Entry: test.pick, Event: &Surroundings{}})
			var said string
			for _, p := range append(trial.Warnings, trial.Problem) {
				if p != nil {
					said += fmt.Sprintln(p, problem.AdviceFor(p, problem.English))
				}
			}
			if trial.Status != cmp.Or(test.status, Plays) || trial.Entry != test.entry || !strings.Contains(said, test.says) || test.says == "" && said != "" {
				t.Fatalf("status %d, entry %q of %q, saying:\n%s", trial.Status, trial.Entry, trial.Candidates, said)
			}
			if trial.Status != Plays {
				return
			}
			if got := answerOf(t, trial.Entrant); got != "1 1" {
				t.Errorf("it answers %q", got)
			}
		})
	}
}

func TestEachRoleFindsItsFile(t *testing.T) {
	need(t, "python3")
	info := planes.Game{}.Info()
	starter, err := os.ReadFile("../../assets/starter/planes/main.py")
	if err != nil {
		t.Fatal(err)
	}
	bot, other := string(starter), string(starter)+"\n# another\n"
	tests := []struct {
		files       tree
		pick, entry string
	}{
		{files: tree{"x/Set.py": bot, "x/play.py": other, "x/test.py": "print(1)"}, entry: "x/Set.py + x/play.py"},
		{files: tree{"SET/main.py": bot, "PLAY/main.py": other}, entry: "SET/main.py + PLAY/main.py"},
		{files: tree{"src/both.py": bot, "src/gen.py": "print(1)"}, entry: "src/both.py"},
		{files: tree{"a.py": bot, "b.py": other}, pick: "b.py, a.py", entry: "b.py + a.py"},
		{files: tree{"v1/SET.py": bot, "v1/PLAY.py": bot, "v2/SET.py": other, "v2/PLAY.py": other}, pick: "v2/PLAY.py", entry: "v2/SET.py + v2/PLAY.py"},
	}
	for _, test := range tests {
		trial := try(t, planes.Game{}, Offer{Bot: test.files.write(t, t.TempDir()), Entry: test.pick})
		if trial.Status != Plays || trial.Entry != test.entry {
			t.Errorf("got %q, %v; want %q", trial.Entry, trial.Problem, test.entry)
		}
	}
	trial := try(t, planes.Game{}, Offer{Bot: tree{"SET.py": bot}.write(t, t.TempDir())})
	if trial.Status != CannotStart || !strings.Contains(trial.Problem.Error(), "but no "+info.Roles[1]) {
		t.Errorf("half a bot: %v", trial.Problem)
	}
}

func TestAFolderOfEntrantsLosesNothingInSilence(t *testing.T) {
	files := tree{
		"one.c": cBot(right), "one.exe": exe(right), "ONE.zip": "", "one.png": "", "two.py": "import helper\n" + pyBot(right), "helper.py": "def f():\n    pass\n",
		"three.py.txt": "", "Team v1.2/logo.jpg": "", "Team v1.2/a.py": pyBot(right), "four.tar.gz": "", "notes.txt": "", "lost.png": "", "two\u200B.c": cBot(right),
		"Thumbs.db": "", "._two.py": "", "e-results/event.json": "",
	}
	zipped := tree{}
	for name, text := range files {
		zipped["round 1/"+name] = text
	}
	dir := tree{"all.zip": zipped.zipped()}.write(t, t.TempDir())
	files.write(t, filepath.Join(dir, "teams"))
	for path, shown := range map[string]string{"teams": "teams", "all.zip": "all.zip/round 1"} {
		at := func(name string) string { return filepath.Join(dir, shown, name) }
		want := []HandIn{
			{"ONE", at("ONE.*"), at("one.png")}, {"Team v1.2", at("Team v1.2"), at("Team v1.2/logo.jpg")}, {"four", at("four.tar.gz"), ""},
			{"two", at("two.py"), ""}, {"two\u200B 2", at("two\u200B.c"), ""},
		}
		got := HandInsAt(filepath.Join(dir, path), robots.Game{})
		var passed []string
		for _, p := range got.PassedOver {
			passed = append(passed, p.Name+" "+p.Why.Kind())
		}
		wantPassed := []string{"e-results handin.arenas-own", "helper.py handin.part-of-another", "lost.png handin.stray-picture", "notes.txt handin.not-a-bot", "three.py.txt handin.misnamed"}
		if !slices.Equal(got.HandIns, want) || !slices.Equal(passed, wantPassed) {
			t.Errorf("%s holds %q, and not %q", path, got.HandIns, passed)
		}
		for _, h := range want {
			if err := Exists(h.Path); err != nil || NameKey(NameOf(h.Path)) != strings.TrimSuffix(NameKey(h.Name), " 2") {
				t.Errorf("%s is %q: %v", h.Path, NameOf(h.Path), err)
			}
		}
	}
}

func TestOneProjectIsNotTakenForSeveralTeams(t *testing.T) {
	for _, files := range []tree{
		{"main.py": pyBot(right), "old.py": pyBot(wrong)},
		{"bot.cpp": cBot(right), "gen.py": "print(1)", "docs/a.txt": ""},
		{"Bot.sln": "", "Bot/Bot.cpp": cBot(right), "x64/Release/Bot.exe": "MZ"},
		{"wrap/src/a.py": pyBot(right), "wrap/tools/b.py": pyBot(right)},
		{"bot.c": cBot(right), "bot.exe": "MZ"},
	} {
		dir := files.write(t, t.TempDir())
		if got := HandInsAt(dir, robots.Game{}).Bots(); !slices.Equal(got, []string{dir}) {
			t.Errorf("%q became %q", slices.Collect(maps.Keys(files)), got)
		}
	}
}
