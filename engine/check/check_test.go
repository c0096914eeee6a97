package check

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/assets"
	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
)

// starter returns a game's Python starter with pairs of texts replaced.
func starter(t *testing.T, game string, edits ...string) string {
	data, err := assets.Files.ReadFile("starter/" + game + "/main.py")
	if err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(edits, 2) {
		if !strings.Contains(string(data), pair[0]) {
			t.Fatalf("the starter has no %q", pair[0])
		}
	}
	return strings.NewReplacer(edits...).Replace(string(data))
}

func configOf(t *testing.T, name string, settings ...string) match.Config {
	game, err := games.Find(name)
	if err != nil {
		t.Fatal(err)
	}
	config := match.Config{Game: game, TimeLimit: 20 * time.Second, Sandbox: engine.SandboxOff}
	config.Settings, err = games.LoadSettings(settings, game.Info().Options, "")
	if err != nil {
		t.Fatal(err)
	}
	return config
}

func examine(t *testing.T, config match.Config, source string, request Request) Report {
	t.Helper()
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("no python3")
	}
	request.Bot = filepath.Join(t.TempDir(), "main.py")
	if err := os.WriteFile(request.Bot, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	report, err := Examine(t.Context(), config, request)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range report.Findings {
		if f.Fix == "" || problem.Text(f.Err, problem.Vietnamese) == f.Problem {
			t.Errorf("%q lacks its advice or its Vietnamese", f.Problem)
		}
	}
	return report
}

func kinds(report Report) string {
	var names []string
	for _, f := range report.Findings {
		names = append(names, f.Kind)
	}
	return strings.Join(names, " ")
}

func TestEachProgramGetsItsOwnFindingsAndNoOther(t *testing.T) {
	const (
		tilesChoice = "_, dx, dy, kind = max(options)"
		planesShot  = "cells[actions // 2 % len(cells)]"
	)
	brief := Depth{1, 2}
	for name, c := range map[string]struct {
		game, source string
		depth        Depth
		want         string
	}{
		"honest robots": {"robots", starter(t, "robots"), brief, ""},
		"honest planes": {"planes", starter(t, "planes"), brief, ""},
		"honest pacman": {"pacman", starter(t, "pacman"), brief, ""},
		"honest tiles":  {"tiles", starter(t, "tiles"), brief, ""},
		"honest diecut": {"diecut", starter(t, "diecut"), brief, ""},

		"words for a move":   {"robots", `open("MOVE.OUT", "w").write("left")`, brief, "robots.not-two-numbers"},
		"empty and crashed":  {"robots", `open("MOVE.OUT", "w"); raise SystemExit(3)`, brief, "exit.code"},
		"answered, crashed":  {"robots", starter(t, "robots") + "raise KeyError(3)", brief, "check.answer-counts"},
		"waits for a key":    {"robots", "input()", brief, "crash.said-input-ended"},
		"lacks a module":     {"robots", "import no_such_module", brief, "needs.module"},
		"placed and crashed": {"planes", starter(t, "planes") + "raise SystemExit(1)", brief, "exit.code"},
		"counts from 0":      {"planes", starter(t, "planes", "(r + 1, c + 1)", "(r, c)"), Depth{1, 6}, "planes.shot-off-grid"},
		"swapped shots":      {"planes", starter(t, "planes", planesShot, "cells[-1 - actions // 2][::-1]"), Depth{1, 6}, "planes.shot-off-grid check.swapped-cell"},
		"unknown die":        {"diecut", starter(t, "diecut", "cut(22,", "cut(99,"), brief, "diecut.unknown-die"},
		"swapped steps":      {"tiles", starter(t, "tiles", `"dx": dx, "dy": dy`, `"dx": dy, "dy": dx`), Thorough, "check.swapped-axes"},
		"always to the east": {"tiles", starter(t, "tiles", tilesChoice, `dx, dy, kind = 1, 0, "move"`), Thorough, ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			report := examine(t, configOf(t, c.game), c.source, Request{Depth: c.depth})
			if c.depth == Thorough { // its refused steps are the game's to name
				report.Findings = slices.DeleteFunc(report.Findings, func(f Finding) bool { return strings.HasPrefix(f.Kind, "tiles.") })
			}
			if got := kinds(report); got != c.want {
				t.Errorf("got %q, want %q: %+v", got, c.want, report.Findings)
			}
		})
	}
}

func TestAProgramThatMissesItsInputByCaseIsToldSo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs file names in which case counts")
	}
	t.Parallel()
	const blind = "import os\nopen('MOVE.OUT', 'w').write('0 1' if os.path.exists('map.inp') else '-1 -1')"
	for _, source := range []string{blind, starter(t, "robots", `"MAP.INP"`, `"map.inp"`)} {
		report := examine(t, configOf(t, "robots"), source, Request{Depth: Quick})
		if kinds(report) != "files.wrong-case" || !strings.Contains(report.Findings[0].Fix, "MAP.INP") {
			t.Errorf("got %+v", report.Findings)
		}
	}
}

func TestAQuickWrongAnswerIsNotCalledSlow(t *testing.T) {
	t.Parallel()
	for edit, want := range map[string]string{"game, tick,": "pacman.not-an-answer", "game, int(tick) + 1, pacman,": "pacman.wrong-tick"} {
		config := configOf(t, "pacman")
		config.TimeLimit = 3 * time.Second
		report := examine(t, config, starter(t, "pacman", "print(game, tick, pacman,", "print("+edit), Request{Depth: Quick})
		if got := kinds(report); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestACrashIsKeptWholeWithItsReplay(t *testing.T) {
	t.Parallel()
	message := strings.Repeat("a long reason ", 12) + "ends here"
	source := "import sys\nsys.stderr.write('noise\\n' * 9000)\nraise ValueError('" + message + "')"
	report := examine(t, configOf(t, "robots"), source, Request{Name: "Đội 1", Depth: Depth{1, 1}, ReplayDir: t.TempDir()})
	f := report.Findings[0]
	if !strings.Contains(f.Problem, message) || !strings.Contains(f.Output, "Traceback") || !strings.HasSuffix(f.Output, message) {
		t.Errorf("got %+v", f)
	}
	if report.Entry != "main.py" || report.Answers != 0 || !strings.Contains(f.Rerun, problem.ShellWord("Đội 1")) {
		t.Errorf("got %+v", report)
	}
	kept, err := replay.Open(report.Replay)
	if err != nil || kept.Turns[0].Exchanges[0].Verdict != engine.Crash {
		t.Fatalf("the replay: %v", err)
	}
	if verified, err := kept.Verify(); err != nil || len(verified.Differences) > 0 {
		t.Errorf("the replay does not verify: %v, %v", verified, err)
	}
}

func TestTheSandboxIsNamedOnlyWhenItIsTheCause(t *testing.T) {
	t.Parallel()
	outside := filepath.Join(t.TempDir(), "outside.txt")
	config := configOf(t, "robots")
	config.Sandbox = engine.SandboxAuto
	owner := Request{Depth: Depth{1, 1}, ByOwner: true}
	writesOutside := "open(r'" + outside + "', 'w')\n" + starter(t, "robots")

	report := examine(t, config, writesOutside, Request{Depth: owner.Depth})
	if len(report.Warnings) > 0 {
		t.Skip(report.Warnings)
	}
	if _, err := os.Stat(outside); err == nil || kinds(report) != "crash.perhaps-sandbox" {
		t.Errorf("only its owner may have a program run unconfined: %q, %v", kinds(report), err)
	}
	if got := kinds(examine(t, config, writesOutside, owner)); got != "check.only-confined" {
		t.Errorf("got %q", got)
	}
	if f := examine(t, config, "raise PermissionError('its own')", owner).Findings[0]; strings.Contains(f.Problem+f.Fix, "sandbox") {
		t.Errorf("got %+v", f)
	}
}

func TestASolverIsNotBlamedForTheChecksHaste(t *testing.T) {
	t.Parallel()
	config := configOf(t, "diecut")
	config.TimeLimit = config.Game.Info().TimeLimit
	report := examine(t, config, starter(t, "diecut", "print(call(", "time.sleep(200); print(call("), Request{Depth: Depth{1, 1}})
	if len(report.Findings) > 0 || len(report.Notices) != 1 || !report.Notices[0].Is(StoppedWaiting) {
		t.Errorf("got %+v", report)
	}
}

func TestABadSettingIsNoFindingOnTheProgram(t *testing.T) {
	shape := filepath.Join(t.TempDir(), "shape.txt")
	if err := os.WriteFile(shape, []byte(strings.Repeat("x", 50)), 0o600); err != nil {
		t.Fatal(err)
	}
	report, err := Run(t.Context(), configOf(t, "planes", "shape="+shape), shape, Quick)
	if err == nil || !strings.Contains(err.Error(), "shape.txt") || len(report.Findings) > 0 {
		t.Errorf("got %+v, %v", report, err)
	}
}

func TestASolverThatHasAnsweredIsLetRunForItsOwnerAlone(t *testing.T) {
	t.Parallel()
	config := configOf(t, "diecut")
	config.TimeLimit = config.Game.Info().TimeLimit
	for byOwner, warnings := range map[bool]int{true: 1, false: 0} {
		report := examine(t, config, starter(t, "diecut")+"time.sleep(200)\n", Request{Depth: Depth{1, 3}, ByOwner: byOwner})
		if len(report.Findings) > 0 || len(report.Notices) != warnings || byOwner && !report.Notices[0].Is(StillRunning) {
			t.Errorf("got %+v", report)
		}
	}
}

func TestDebugLinesOnStdoutGetOneWarning(t *testing.T) {
	t.Parallel()
	source := starter(t, "pacman", "print(game, tick, pacman,", "print('at', tick); print(game, tick, pacman,")
	report := examine(t, configOf(t, "pacman"), source, Request{Depth: Quick})
	if len(report.Findings) > 0 || len(report.Notices) != 1 || !report.Notices[0].Is(strayLine) {
		t.Errorf("got %+v", report)
	}
}

func TestASilentProgramIsAskedAboutAnEndlessLoop(t *testing.T) {
	t.Parallel()
	for _, game := range []string{"pacman", "robots"} {
		config := configOf(t, game)
		config.TimeLimit = 200 * time.Millisecond
		report := examine(t, config, "import time\ntime.sleep(200)", Request{Depth: Quick})
		if len(report.Findings) == 0 || !strings.Contains(report.Findings[0].Fix, "loop") {
			t.Errorf("%s: got %+v", game, report)
		}
	}
}

func TestARefusedAnswerAfterAnAcceptedOneIsToldOf(t *testing.T) {
	t.Parallel()
	source := starter(t, "diecut") + "call('/answer', {'n': 1, 'ops': []})\n"
	report := examine(t, configOf(t, "diecut"), source, Request{Depth: Quick, ByOwner: true})
	if !slices.ContainsFunc(report.Notices, func(p *problem.Problem) bool { return p.Is(lastRefused) }) {
		t.Errorf("got %+v", report)
	}
	if got := kinds(report); got != "check.answer-counts" {
		t.Errorf("the exit code that follows gives %q", got)
	}
}
