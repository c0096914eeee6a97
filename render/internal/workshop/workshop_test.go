package workshop

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/games"
	"gridarena/engine/starter"
)

// A bench is a workshop under test, with its bot.
type bench struct {
	*Workshop
	t      *testing.T
	root   string
	choice Choice
	stop   func()
}

func newBench(t *testing.T, game string, maps ...string) *bench {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	choice := Choice{Game: game, Bot: t.TempDir(), Rivals: []string{"builtin:random"}, Maps: maps}
	return &bench{t: t, root: t.TempDir(), choice: choice}
}

func (b *bench) start() {
	b.t.Helper()
	w, err := Open(b.root, b.choice)
	if err != nil {
		b.t.Fatal(err)
	}
	w.lookEvery, w.quota.versions = 5*time.Millisecond, 3
	ctx, cancel := context.WithCancel(b.t.Context())
	var running sync.WaitGroup
	running.Go(func() { w.Run(ctx) })
	b.Workshop, b.stop = w, func() { cancel(); running.Wait() }
	b.t.Cleanup(b.stop)
}

// save replaces a file at once, so that no half of it is ever a version.
func (b *bench) save(name, text string) {
	b.t.Helper()
	draft := filepath.Join(b.choice.Bot, ".draft")
	if err := errors.Join(os.WriteFile(draft, []byte(text), 0o700), os.Rename(draft, filepath.Join(b.choice.Bot, name))); err != nil {
		b.t.Fatal(err)
	}
}

func (b *bench) await(what string, reached func(View) bool) View {
	b.t.Helper()
	for deadline := time.Now().Add(3 * time.Minute); time.Now().Before(deadline); time.Sleep(2 * time.Millisecond) {
		view := b.View()
		if view.Stopped != nil {
			b.t.Fatalf("before %s: %v", what, view.Stopped)
		}
		if reached(view) {
			return view
		}
	}
	b.t.Fatalf("never %s: %+v", what, b.View())
	return View{}
}

func (b *bench) awaitScoresheet(version int) *Scoresheet {
	b.t.Helper()
	return b.await("a full table", func(v View) bool {
		return v.Activity == Waiting && v.Scoresheet != nil && v.Scoresheet.Version == version
	}).Scoresheet
}

func needs(t *testing.T, tool string) {
	if _, err := exec.LookPath(tool); err != nil || runtime.GOOS == "windows" {
		t.Skip("needs " + tool)
	}
}

// robotsBench has a board so small that a match is over in a few turns.
func robotsBench(t *testing.T) *bench {
	needs(t, "sh")
	field := filepath.Join(t.TempDir(), "small.txt")
	if err := os.WriteFile(field, []byte("7 7 2\n"+strings.Repeat(".......\n", 7)), 0o600); err != nil {
		t.Fatal(err)
	}
	return newBench(t, "robots", field)
}

// walker goes through the cells, one a turn, and then stays.
func walker(cells ...string) string {
	return "#!/bin/sh\nread rows cols period turn < MAP.INP\nset -- '" + strings.Join(cells, "' '") + "'\n" +
		"while [ $turn -gt 0 ] && [ $# -gt 1 ]; do shift; turn=$((turn-1)); done\necho $1 > MOVE.OUT\n"
}

var (
	staysAtTheEdge = walker("0 1", "0 2")
	walksInwards   = walker("0 1", "1 1", "1 2", "2 2", "2 3", "3 3", "3 2")
)

func TestFromANewBotToAProvenFix(t *testing.T) {
	b := robotsBench(t)
	b.save("main", staysAtTheEdge)
	b.start()
	first := b.awaitScoresheet(1)
	cell := first.Rows[0].Cells[0]
	if first.Base != 0 || cell.Played() != 2*fewestRounds || cell.Losses == 0 || cell.Changed != nil {
		t.Fatalf("the first table: %+v", first)
	}
	loss, err := b.Replay(t.Context(), *cell.Worst)
	if err != nil || loss.Path == "" || loss.Header.Seed != cell.Worst.Seed() || loss.Result.Players[cell.Worst.Seat].Rank != 2 {
		t.Fatalf("the worst loss: %+v, %v", loss, err)
	}

	b.save("main", walksInwards)
	second := b.awaitScoresheet(2)
	cell = second.Rows[0].Cells[0]
	if second.Verdict != batch.Better || second.Rows[1].Rival.Version != 1 || cell.Change().Score <= 0 || second.Total.Played() >= usualSeeds {
		t.Fatalf("the second table: %+v", second)
	}
	pair, err := b.SideBySide(t.Context(), *cell.Changed)
	if err != nil || pair.Turn != 1 || pair.Before.Header.Seed != pair.After.Header.Seed {
		t.Errorf("side by side in turn %d, %v", pair.Turn, err)
	}
	if kept, _ := filepath.Glob(filepath.Join(b.history.dir, "2", replayFolder, "*")); len(kept) != 2 {
		t.Errorf("two cells keep %v", kept)
	}

	if best := bestOf(b.View()); best != 2 {
		t.Errorf("the best is v%d", best)
	}

	b.stop()
	if kept, played := readHistory(b.history.dir).newest().results, b.history.newest().results; !reflect.DeepEqual(kept, played) {
		t.Errorf("the disk has %v, not %v", kept, played)
	}
	b.start()
	if again := b.awaitScoresheet(2); !reflect.DeepEqual(again.Total.Mean(), second.Total.Mean()) || again.Verdict != batch.Better {
		t.Errorf("after a restart: %+v", again)
	}
	b.Show(1, 2)
	if back := b.awaitScoresheet(1); back.Verdict != batch.Worse {
		t.Errorf("the old version against the new: %s", back.Verdict)
	}
	played := b.View().Done
	b.PlayMore()
	b.await("twice the matches", func(v View) bool { return v.Activity == Waiting && v.Done == 2*played })
}

func bestOf(view View) int {
	return view.Versions[slices.IndexFunc(view.Versions, func(v Version) bool { return v.IsBest })].Number
}

func TestASaveMustBeatTheBestVersionAndACrashIsNamed(t *testing.T) {
	b := robotsBench(t)
	b.save("main", walksInwards)
	b.start()
	if first := b.awaitScoresheet(1); first.Failure != nil {
		t.Errorf("a sound bot has %+v", first.Failure)
	}
	crashesLate := strings.Replace(staysAtTheEdge, "set --", "[ $turn -lt 1 ] || exit 3\nset --", 1)
	b.save("main", crashesLate)
	second := b.awaitScoresheet(2)
	failure := second.Failure
	if failure == nil || failure.Verdict != engine.Crash || failure.Matches != second.Total.Played() || failure.Earliest.FailedAt != 1 {
		t.Errorf("crashing from turn 1 on gave %+v", failure)
	}
	b.save("main", staysAtTheEdge)
	third := b.awaitScoresheet(3)
	if third.Base != 1 || third.Verdict != batch.Worse || bestOf(b.View()) != 1 {
		t.Errorf("v3 is %s against v%d, and the best is v%d", third.Verdict, third.Base, bestOf(b.View()))
	}
	kept, err := os.ReadFile(filepath.Join(b.View().Versions[2].Dir, "main"))
	if err != nil || string(kept) != walksInwards {
		t.Errorf("the files to hand in: %q, %v", kept, err)
	}

	b.Show(1, 3)
	b.awaitScoresheet(1)
	b.stop()
	b.start()
	again := b.awaitScoresheet(1)
	if line := b.View().Versions[2]; again.Base != 3 || line.Verdict != batch.Better || line.Against != 3 {
		t.Errorf("after a restart v1 is held against v%d, and its line is %+v", again.Base, line)
	}
}

func TestSideBySideShowsAMatchThatWentTheWayOfTheRest(t *testing.T) {
	game, _ := games.Find("robots")
	c := comparison{info: game.Info(), base: &version{number: 1, results: map[fixture]Result{}}}
	result := func(round, own, other int) Result {
		r := Result{fixture: fixture{Round: round}, Own: engine.Standing{Score: own, Rank: 1}, Other: engine.Standing{Score: other, Rank: 2}}
		if own < other {
			r.Own.Rank, r.Other.Rank = 2, 1
		}
		return r
	}
	var cell Cell
	for round, now := range []Result{result(0, 24, 128), result(1, 80, 44), result(2, 75, 44)} {
		c.base.results[now.fixture] = result(round, 71, 44)
		c.count(&cell, Pick{Result: now, rival: RivalOf("builtin:random")})
	}
	if cell.Changed.Round != 1 {
		t.Errorf("it shows round %d", cell.Changed.Round)
	}
}

func TestASilentBotOverHTTPIsToldItsTimeLimit(t *testing.T) {
	needs(t, "sh")
	b := newBench(t, "tiles")
	b.choice.Limits.Time = "50ms"
	b.save("main", "#!/bin/sh\nexec sleep 60\n")
	b.start()
	broken := b.await("an error", func(v View) bool { return v.Broken != nil }).Broken
	if !errors.Is(broken[0].Err, slowOrSilent) || !strings.Contains(broken[0].Err.Error(), "50ms") {
		t.Errorf("got %v", broken)
	}
	if _, err := os.Stat(broken[1].Replay); err != nil {
		t.Errorf("its request log cannot be looked at: %v", err)
	}
}

func TestResultsCountOnlyUnderTheRulesThatTheyWerePlayedBy(t *testing.T) {
	b := robotsBench(t)
	b.save("main", walksInwards)
	b.start()
	usual := b.awaitScoresheet(1).Total.Worst
	awaitOther := func(than *Pick) *Pick {
		return b.await("another table", func(v View) bool {
			return v.Activity == Waiting && v.Scoresheet.Total.Worst != nil && v.Scoresheet.Total.Worst.Map != than.Map
		}).Scoresheet.Total.Worst
	}

	events := b.choice
	events.Rules = Rules{Limits: engine.Limits{Time: "9s"}, Set: []string{"last-items=3"}}
	b.Choose(events)
	changed := awaitOther(usual)
	notKept := *changed
	notKept.Round = mostRounds - 1
	for _, pick := range []Pick{*changed, notKept} {
		r, err := b.Replay(t.Context(), pick)
		if err != nil {
			t.Fatal(err)
		}
		if want := (engine.Settings{{Key: "last-items", Value: "3"}}); !reflect.DeepEqual(r.Header.Settings, want) {
			t.Errorf("round %d was played with %v", pick.Round, r.Header.Settings)
		}
	}
	if changed.config.TimeLimit != 9*time.Second {
		t.Errorf("the time limit is %v", changed.config.TimeLimit)
	}

	b.Choose(b.choice)
	back := awaitOther(changed)
	b.stop()
	if played := len(b.history.newest().results); back.fixture != usual.fixture || played != 4*fewestRounds {
		t.Errorf("back at %+v, not %+v, after %d matches", back.fixture, usual.fixture, played)
	}
}

func TestRulesWhoseFileIsGoneStopTheMatches(t *testing.T) {
	choice := Choice{Game: "planes", Bot: t.TempDir()}
	choice.Set = []string{"shape=" + filepath.Join(t.TempDir(), "gone.txt")}
	w, err := Open(t.TempDir(), choice)
	if err != nil {
		t.Fatal(err)
	}
	w.work(t.Context())
	if view := w.View(); !errors.Is(view.Stopped, rulesUnreadable) || view.Broken != nil || view.Activity != Waiting {
		t.Errorf("%+v", view)
	}
}

func TestASaveThatDoesNotRunShowsItsErrorAndLosesNothing(t *testing.T) {
	b := robotsBench(t)
	b.save("main", walksInwards)
	b.start()
	before := b.awaitScoresheet(1)
	b.save("main", "#!/bin/sh\necho first line >&2\necho last line >&2\nexit 3\n")
	view := b.await("an error", func(v View) bool { return v.Broken != nil && v.Activity == Waiting })
	if view.Broken[0].Output != "first line\nlast line" || len(view.Versions) != 1 || view.Scoresheet.Total.Mean() != before.Total.Mean() {
		t.Errorf("%+v", view)
	}
	b.save("main", walksInwards)
	view = b.await("no error", func(v View) bool { return v.Broken == nil && v.Activity == Waiting })
	if len(view.Versions) != 1 {
		t.Errorf("the same files became a new version: %+v", view.Versions)
	}
}

func TestACompilersErrorIsShownWhole(t *testing.T) {
	needs(t, "gcc")
	b := newBench(t, "robots")
	b.save("main.c", "int main() { return first; }\nint other() { return second; }\n")
	b.start()
	view := b.await("an error", func(v View) bool { return v.Activity == Waiting })
	if text := view.Broken[0].Err.Error(); !strings.Contains(text, "first") || !strings.Contains(text, "second") || view.Scoresheet != nil {
		t.Errorf("%s, with the table %v", text, view.Scoresheet)
	}
}

func TestASaveCancelsTheRunAndOldVersionsMakeRoom(t *testing.T) {
	b := robotsBench(t)
	b.choice.Rivals = append(b.choice.Rivals, VersionRival(1))
	b.save("main", "#!/bin/sh\nsleep 0.2\n"+walksInwards)
	b.start()
	for number := 1; number <= 4; number++ {
		b.await("a run", func(v View) bool { return v.Activity == Playing && v.Scoresheet.Version == number })
		b.save("notes.txt", strings.Repeat("a", number))
	}
	view := b.await("the last run", func(v View) bool { return v.Activity == Playing && v.Scoresheet.Version == 5 })
	b.stop()
	var numbers []int
	for _, v := range view.Versions {
		numbers = append(numbers, v.Number)
	}
	folders, _ := filepath.Glob(filepath.Join(b.history.dir, "[0-9]*"))
	if !reflect.DeepEqual(numbers, []int{5, 4, 1}) || len(folders) != 3 {
		t.Errorf("the versions are %v, in %v", numbers, folders)
	}
	if played := len(b.history.find(1).results); played >= 2*fewestRounds {
		t.Errorf("the first run went on for %d matches", played)
	}
	b.history.prune(quota{versions: 9, bytes: 1}, []int{5})
	folders, _ = filepath.Glob(filepath.Join(b.history.dir, "[0-9]*"))
	if len(folders) != 1 {
		t.Errorf("with no room, there are %v", folders)
	}
}

func TestEveryGamesStarterFillsAScoresheet(t *testing.T) {
	needs(t, "python3")
	for _, game := range games.All() {
		t.Run(game.Info().Name, func(t *testing.T) {
			b := newBench(t, game.Info().Name)
			switch game.Info().Name { // these start Python in each turn, so their matches must be short
			case "robots":
				b = robotsBench(t)
			case "planes":
				b.choice.Rivals = []string{"builtin:best"}
			}
			if _, err := starter.Write(game, "python", b.choice.Bot); err != nil {
				t.Fatal(err)
			}
			b.start()
			view := b.await("a result", func(v View) bool { return v.Broken != nil || v.Done > 0 })
			b.stop()
			if view.Broken != nil {
				t.Fatal(view.Broken)
			}
			worst := b.View().Scoresheet.Total.Worst
			r, err := b.Replay(t.Context(), *worst)
			if err != nil || r.Turns[worst.Turn].Number != worst.Turn || r.Result.Players[worst.Seat].Score != worst.Own.Score {
				t.Errorf("%+v, %v", worst.Result, err)
			}
		})
	}
}

// guidesFix returns the starter with the lines that the contestant's guide adds.
func guidesFix(t *testing.T, source, guide string) string {
	page, err := os.ReadFile(filepath.Join("..", "..", "..", "docs", guide))
	fix := regexp.MustCompile("(?s)```python\\r?\\n(.*?)```").FindSubmatch(page)
	place := regexp.MustCompile(`ways, queue, way =.*\n`).FindStringIndex(source)
	if err != nil || fix == nil || place == nil {
		t.Fatalf("%s does not fit the starter: %v", guide, err)
	}
	return source[:place[1]] + string(fix[1]) + source[place[1]:]
}

func TestTheGuidesFixIsProvenInAGameWithOneSeat(t *testing.T) {
	needs(t, "python3")
	b := newBench(t, "pacman", "avenues")
	game, _ := games.Find("pacman")
	path, err := starter.Write(game, "python", b.choice.Bot)
	if err != nil {
		t.Fatal(err)
	}
	source, _ := os.ReadFile(path)
	fixed := guidesFix(t, string(source), "contestant.md")
	if guidesFix(t, string(source), "contestant.vi.md") != fixed {
		t.Error("the two guides give different fixes")
	}
	b.start()
	b.awaitScoresheet(1)
	b.save("main.py", fixed)
	scoresheet := b.awaitScoresheet(2)
	if scoresheet.Verdict != batch.Better || scoresheet.Rows[1].Total.Wins == 0 || scoresheet.Total.Change().Score <= 0 {
		t.Errorf("%+v", scoresheet)
	}
	pair, err := b.SideBySide(t.Context(), *scoresheet.Total.Changed)
	if err != nil || pair.Turn < 0 || len(pair.After.Header.Players) != 1 {
		t.Errorf("side by side in turn %d, %v", pair.Turn, err)
	}
}

func TestWhatCannotBeReadIsLeftOutAndKept(t *testing.T) {
	b := robotsBench(t)
	damaged := filepath.Join(historyDir(b.root, b.choice), "7", versionFile)
	if err := errors.Join(os.MkdirAll(filepath.Dir(damaged), 0o700), os.WriteFile(damaged, []byte(`{"format":`), 0o600)); err != nil {
		t.Fatal(err)
	}
	b.choice.Rivals = append(b.choice.Rivals, filepath.Join(b.root, "gone.py"), VersionRival(3), "human")
	b.choice.Maps = append(b.choice.Maps, filepath.Join(b.root, "gone.txt"))
	b.save("main", walksInwards)
	b.start()
	scoresheet := b.awaitScoresheet(8)
	leftOut := errors.Join(b.View().LeftOut...)
	for _, kind := range []error{versionUnreadable, rivalLeftOut, notProgram, mapLeftOut} {
		if !errors.Is(leftOut, kind) {
			t.Errorf("%v is not among %v", kind, leftOut)
		}
	}
	if _, err := os.Stat(damaged); err != nil || len(scoresheet.Rows) != 1 || len(scoresheet.Maps) != 1 {
		t.Errorf("%+v, %v", scoresheet, err)
	}
}

func TestOnlyAProgramApartFromItsVersionsIsTaken(t *testing.T) {
	dir := t.TempDir()
	if _, err := Open(filepath.Join(dir, "workshop"), Choice{Game: "robots", Bot: dir}); !errors.Is(err, holdsArena) {
		t.Error(err)
	}
	if _, err := Open(dir, Choice{Game: "robots", Bot: "builtin:best"}); !errors.Is(err, notProgram) {
		t.Error(err)
	}
}

func TestOnlyARealSaveCounts(t *testing.T) {
	b := newBench(t, "robots")
	b.save("bot.py", "import helper")
	for _, bot := range []string{b.choice.Bot, filepath.Join(b.choice.Bot, "bot.py")} {
		watcher := newSaveWatcher(bot)
		b.save(".bot.py.swp", bot)
		if first, second := watcher.saved(), watcher.saved(); first || second {
			t.Errorf("%s: an editor's own file counts", bot)
		}
		b.save("helper.py", "# "+bot)
		if moving, resting, later := watcher.saved(), watcher.saved(), watcher.saved(); moving || !resting || later {
			t.Errorf("%s: three looks after a save gave %v, %v, %v", bot, moving, resting, later)
		}
	}
}
