package match

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/robots"
)

func filesOf(t *testing.T, e *Entrant) (names []string) {
	dir := t.TempDir()
	if err := e.CopyTo(dir); err != nil {
		t.Fatal(err)
	}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, _ error) error {
		if !d.IsDir() {
			names = append(names, name)
		}
		return nil
	})
	return names
}

func TestInAnEventAProgramGetsOnlyItsOwnFiles(t *testing.T) {
	need(t, "sh", "python3", "gcc")
	greedy := "# import blue, blue_book.txt, green, hidden.txt, unlisted.txt, e.toml, other.toml, teams.csv, link.txt\nif False: import blue, green, gold.plan\n"
	dir := tree{
		"red.py": greedy + "import helper, lib.deep\nopen('words.txt')\n" + pyBot(right), "helper.py": "import second", "second.py": "", "lib/deep.py": "", "red.dat": "",
		"blue.py": "import blues\nopen('words.txt'), open('opening.txt')\n" + pyBot(right), "blues.py": "", "blue_book.txt": "", "opening.txt": "",
		"main.c": "#include \"plan.h\"\n" + cBot("cell()"), "plan.h": "const char *cell();", "plan.c": "const char *cell() { return " + right + "; }",
		"green/bot.py": pyBot(right), "gold/main.py": "", "gold/plan.py": "", "left_out.py": pyBot(right), "late.py.txt": "", "late.zip": "",
		"words.txt": "", "nobodys.bin": "", "zlib1.dll": "", "marks.xlsx": "",
		"e.toml": "", "other.toml": "[[entrant]]", "hidden.txt": "", "unlisted.txt": "3 3 1\n...\n...\n...\n", "teams.csv": "", "e-results/event.json": "",
	}.write(t, t.TempDir())
	at := func(names ...string) (paths []string) {
		for _, name := range names {
			paths = append(paths, filepath.Join(dir, name))
		}
		return paths
	}
	for _, link := range at("link.txt", "green/link.txt") {
		if err := os.Symlink(filepath.Join(dir, "hidden.txt"), link); err != nil {
			t.Skip(err)
		}
	}
	event := &Surroundings{Rivals: at("red.py", "blue.py", "main.c", "green", "gold/main.py"), Private: at("e.toml", "hidden.txt", "teams.csv", "e-results")}
	for bot, want := range map[string][]string{
		"red.py":  {"helper.py", "lib/deep.py", "nobodys.bin", "red.dat", "red.py", "second.py", "words.txt", "zlib1.dll"},
		"blue.py": {"blue.py", "blue_book.txt", "blues.py", "nobodys.bin", "opening.txt", "words.txt", "zlib1.dll"},
		"main.c":  {"built-0.exe", "main.c", "nobodys.bin", "plan.c", "plan.h", "zlib1.dll"},
		"green":   {"bot.py"},
	} {
		trial := try(t, robots.Game{}, Offer{Bot: at(bot)[0], Event: event})
		if trial.Status != Plays {
			t.Fatalf("%s: %v", bot, trial.Problem)
		}
		if got := filesOf(t, trial.Entrant); !slices.Equal(got, want) {
			t.Errorf("%s gets %q", bot, got)
		}
	}
}

func TestAFrozenProgramOutlivesItsOriginal(t *testing.T) {
	need(t, "sh", "gcc")
	game, home := robots.Game{}, t.TempDir()
	offer := Offer{Bot: tree{"src/main.c": "#include \"../plan.h\"\n" + cBot("CELL"), "plan.h": "#define CELL " + right}.write(t, t.TempDir()), Event: &Surroundings{}}
	original := try(t, game, offer).Entrant
	hash, err := original.Freeze(filepath.Join(home, "red"))
	moved := filepath.Join(home, "moved")
	if err := errors.Join(err, os.Rename(filepath.Join(home, "red"), moved)); err != nil {
		t.Fatal(err)
	}
	load := func() *Entrant {
		trial, err := Thaw(t.Context(), trialConfig(game), Offer{Name: original.Name}, moved)
		if err != nil || trial.Entrant == nil {
			t.Fatal(err, trial.Problem)
		}
		t.Cleanup(trial.Close)
		return trial.Entrant
	}
	if load().OriginalChanged(t.Context(), game, offer) {
		t.Error("an untouched original has changed")
	}
	lent := offer
	lent.Event = &Surroundings{Rivals: []string{filepath.Join(offer.Bot, "src", "main.c")}}
	if load().OriginalChanged(t.Context(), game, lent) {
		t.Error("entering one of its files for another team is a change")
	}
	tree{"more.h": ""}.write(t, offer.Bot)
	if !load().OriginalChanged(t.Context(), game, lent) {
		t.Error("a new file is no change")
	}
	if err := os.Remove(filepath.Join(offer.Bot, "more.h")); err != nil {
		t.Fatal(err)
	}
	tree{"plan.h": "#define CELL " + wrong}.write(t, offer.Bot)
	if e := load(); !e.OriginalChanged(t.Context(), game, offer) || answerOf(t, e) != "1 1" || e.Player != original.Player || e.Entry != "src/main.c" {
		t.Errorf("after a change, %+v answers %q", e, answerOf(t, e))
	}
	if err := os.RemoveAll(offer.Bot); err != nil || load().OriginalChanged(t.Context(), game, offer) {
		t.Errorf("a pulled stick is a change: %v", err)
	}
	tree{"files/.DS_Store": ""}.write(t, moved)
	if again, err := FrozenHash(moved); err != nil || again != hash {
		t.Errorf("moving it changed its hash: %v", err)
	}
	// As if the event had begun on Windows.
	tree{"files/built-0.exe": "MZ"}.write(t, moved)
	if again, _ := FrozenHash(moved); again == hash {
		t.Error("another program has the same hash")
	}
	if got := answerOf(t, load()); got != "1 1" {
		t.Errorf("built again, it answers %q", got)
	}
}

func TestOnAnotherComputerAFrozenProgramIsTriedAgain(t *testing.T) {
	need(t, "python3")
	game, dir := robots.Game{}, filepath.Join(t.TempDir(), "red")
	offer := Offer{Bot: tree{"main.py": "import only_here\n" + pyBot(right), "only_here.py": ""}.write(t, t.TempDir()), Event: &Surroundings{}}
	_, err := try(t, game, offer).Entrant.Freeze(dir)
	if err := errors.Join(err, os.Remove(filepath.Join(dir, "files", "only_here.py"))); err != nil {
		t.Fatal(err)
	}
	description, _ := os.ReadFile(filepath.Join(dir, "program.json"))
	for computer, want := range map[string]Status{"": Plays, "another-": CannotStart} {
		tree{"program.json": strings.Replace(string(description), `"computer": "`, `"computer": "`+computer, 1)}.write(t, dir)
		trial, err := Thaw(t.Context(), trialConfig(game), offer, dir)
		if err != nil || trial.Status != want {
			t.Errorf("on %q: status %d, %v, %v", computer, trial.Status, trial.Problem, err)
		}
		trial.Close()
	}
}

func TestAPickIsRememberedForARerun(t *testing.T) {
	need(t, "sh")
	dir := tree{"v1": exe(wrong), "v2": exe(right)}.write(t, t.TempDir())
	player := try(t, robots.Game{}, Offer{Bot: dir, Entry: "v2"}).Entrant.Player
	if got := answerOf(t, try(t, robots.Game{}, OfferAgain(player, BotOf(player))).Entrant); got != "1 1" {
		t.Errorf("it answers %q", got)
	}
}

func needSandbox(t *testing.T) {
	need(t, "sh")
	trial := try(t, robots.Game{}, Offer{Bot: tree{"bot": exe(right)}.write(t, t.TempDir())})
	if _, player := playOnce(t, trial.Entrant); player.Unconfined != "" {
		t.Skip(player.Unconfined)
	}
}

func TestOnlyTheOrganiserLetsAProgramOut(t *testing.T) {
	needSandbox(t)
	yes, no := true, false
	for name, whenDenied := range map[string]string{"by its exit code": "2>/dev/null || exit 127", "by its message": "|| exit 1", "in silence": "2>/dev/null || exit 1"} {
		t.Run(name, func(t *testing.T) {
			outside := tree{"note": ""}.write(t, t.TempDir())
			script := fmt.Sprintf("#!/bin/sh\ncat %[1]s/note %s\ntouch %[1]s/mark\necho 1 1 >MOVE.OUT\n", outside, whenDenied)
			offer := Offer{Bot: tree{"bot": script}.write(t, t.TempDir()), Event: &Surroundings{}}
			if trial := try(t, robots.Game{}, offer); trial.Status != FailsConfined || trial.Entrant != nil {
				t.Errorf("undecided: status %d, %v", trial.Status, trial.Problem)
			}
			offer.Unconfined = &no
			kept := try(t, robots.Game{}, offer)
			if e, player := playOnce(t, kept.Entrant); kept.Status != AnswersBadly || e.Verdict != engine.Crash || player.Unconfined != "" {
				t.Errorf("kept in: status %d, %+v, %+v", kept.Status, e.Ruling, player)
			}
			if _, err := os.Stat(filepath.Join(outside, "mark")); err == nil {
				t.Fatal("it ran unconfined before the organiser said so")
			}
			offer.Unconfined = &yes
			if e, player := playOnce(t, try(t, robots.Game{}, offer).Entrant); e.Answer == nil || player.Unconfined != letOut.Error() {
				t.Errorf("let out: %+v, %+v", e.Ruling, player)
			}
		})
	}
}

func TestAnAdmittedProgramCannotStopAMatchByWhatItPrints(t *testing.T) {
	need(t, "sh")
	for _, act := range []string{"exit 127", `echo "ModuleNotFoundError: No module named 'x'" >&2; exit 1`} {
		e, err := PrepareOffer(t.Context(), trialConfig(robots.Game{}), Offer{Bot: tree{"bot": "#!/bin/sh\n" + act}.write(t, t.TempDir()), Event: &Surroundings{}})
		if err != nil {
			t.Fatal(err)
		}
		if exchange, _ := playOnce(t, e); exchange.Verdict != engine.Crash {
			t.Errorf("%s: %+v", act, exchange.Ruling)
		}
		e.Close()
	}
}

func TestNamesThatLookAlikeAreOne(t *testing.T) {
	for _, other := range []string{"Đội\u00A0Rồng", "Đội Rồng\u200B", "Đo\u0323\u0302i  Rồng", "Ðội Rồng", "Đội\u3164Rồng", "Đội Rо\u0302\u0300ng", "\uFEFFĐội Rồng\uFE0F"} {
		if FindName([]string{"Doi Rong", "Đội Rồng"}, other) != 1 {
			t.Errorf("%+q looks different", other)
		}
	}
	if _, err := PrepareRoster(t.Context(), robots.Game{}, []string{"a=builtin:best", "a\u200D=builtin:best"}); !errors.Is(err, sameName) {
		t.Errorf("got %v", err)
	}
	roster, err := PrepareRoster(t.Context(), robots.Game{}, []string{"E=mc2=builtin:best"})
	if err != nil || roster[0].Name != "E=mc2" {
		t.Errorf("got %v, %v", roster, err)
	}
}

func FuzzAnAcceptedNameCanBeGivenAgain(f *testing.F) {
	f.Add("E=mc2")
	f.Add(strings.Repeat("x", 79) + " y")
	f.Add("\u200B")
	f.Fuzz(func(t *testing.T, typed string) {
		name := CleanName(typed)
		if name == "" {
			return
		}
		names := []string{name, UniqueName(name, []string{name})}
		for _, want := range names {
			if got, value, _ := CutName(want+"=a=b", names); got != want || value != "a=b" {
				t.Errorf("%q was read as %q and %q", want, got, value)
			}
		}
	})
}
