package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

// zipOf takes each name with its contents.
func zipOf(namesAndTexts ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for pair := range slices.Chunk(namesAndTexts, 2) {
		w, _ := archive.Create(pair[0])
		_, _ = w.Write([]byte(pair[1]))
	}
	_ = archive.Close()
	return data.String()
}

func TestEntrantsTriesAnArchiveOfAllTeams(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		program := rig.Read(t, rig.Compile(t, "robot", a.OnWindows()))
		fixture := func(name string) string { return rig.Read(t, "../../engine/internal/archive/testdata", name) }
		rig.Write(t, a.Dir, "vòng 1.zip", zipOf(
			"bài nộp/Rồng Lửa.zip", zipOf("Ro\u0302\u0300ng/bin/Release/bot.exe", program, "Ro\u0302\u0300ng/MODE.TXT", "good x", "__MACOSX/._bot.exe", ""),
			"bài nộp/cut.zip", zipOf("bot.exe", program)[:500],
			"bài nộp/escape.rar", fixture("escape.rar"),
			"bài nộp/greedy.7z", fixture("greedy.7z"),
			"bài nộp/locked.7z", fixture("locked.7z"),
			"bài nộp/rar.rar", fixture("team.rar"),
			"bài nộp/seven.7z", fixture("team.7z"),
			"bài nộp/notes.txt", "",
		))
		out := a.Run("entrants", "robots", "vòng 1.zip", "--json", "--time-limit", "8s")
		report := rig.JSON[entrantsReport](t, out)
		want := []struct{ name, entry, problem string }{
			{"Rồng Lửa", "Rồng/bin/Release/bot.exe", ""},
			{"cut", "", "cut.zip: is damaged"},
			{"escape", "", "outside its folder"},
			{"greedy", "", "greedy.7z: is damaged"},
			{"locked", "", "password"},
			{"rar", "Rồng Lửa/main.c", ""},
			{"seven", "Rồng Lửa/main.c", ""},
		}
		if out.Code != exitFound || len(report.Entrants) != len(want) || !slices.Equal(report.Ignored, []string{"notes.txt"}) {
			t.Fatalf("got %+v", out)
		}
		for i, w := range want {
			if a.OnWindows() && strings.HasSuffix(w.entry, ".c") {
				w.problem = "needs gcc"
			}
			got := report.Entrants[i]
			if got.Name != w.name || got.Entry != w.entry || got.Ready != (w.problem == "") || !strings.Contains(got.Problem, w.problem) {
				t.Errorf("got %+v, want %+v", got, w)
			}
		}
		expectNoFault(t, a.Must(duel(a, t, report.Entrants[0].Bot)...))
	})
}

// BenchmarkUnchangedEntries times arena entrants on 40 sources in C++ that it has built before, and counts the compiler's runs.
func BenchmarkUnchangedEntries(b *testing.B) {
	rig.Need(b, "g++", "sh")
	a := rig.Native(b)
	for team := range 40 {
		rig.Write(b, a.Dir, fmt.Sprintf("teams/team%d.cpp", team), fmt.Sprintf("#include <fstream>\nint main() { std::ofstream(\"MOVE.OUT\") << \"1 \" << %d; }", team))
	}
	compiler, _ := exec.LookPath("g++")
	tools := b.TempDir()
	log := rig.Write(b, tools, "log", "")
	rig.Write(b, tools, "g++", fmt.Sprintf("#!/bin/sh\necho >>%s\nexec %s \"$@\"\n", log, compiler))
	a.Env = append(a.Env, "PATH="+tools+string(filepath.ListSeparator)+os.Getenv("PATH"))
	began := time.Now()
	a.Must("entrants", "robots", "teams")
	first, compiled := time.Since(began), len(rig.Read(b, log))
	for b.Loop() {
		a.Must("entrants", "robots", "teams")
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N), "ms/check")
	b.ReportMetric(first.Seconds()*1000, "baseline-ms")
	b.ReportMetric(float64(compiled), "first-compiles")
	b.ReportMetric(float64(len(rig.Read(b, log))-compiled), "compiles")
}

func TestAnEventTakesItsHandInsFromAStickAndOutlivesIt(t *testing.T) {
	t.Parallel()
	rig.Need(t, "sh")
	a := rig.Native(t)
	needSandbox(t, a)
	script := func(first, cell string) string { return "#!/bin/sh\n" + first + "\necho " + cell + " >MOVE.OUT\n" }
	pack := func(cell string) {
		rig.Write(t, a.Dir, "stick/all.zip", zipOf(
			"round 1/red.zip", zipOf("v1", script("", "0 0"), "v2", script("", cell)),
			"round 1/nosy", script(fmt.Sprintf("cat '%s/tiny.txt' || exit 1", a.Dir), "2 2"),
			"round 1/notes.txt", ""))
	}
	const event = "game = 'robots'\nformat = 'round-robin'\nmaps = ['tiny.txt']\ntime_limit = '8s'\nentrants = 'stick/all.zip'\n"
	pack("1 1")
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	rig.Write(t, a.Dir, "e.toml", event)
	out := a.Run("tournament", "e.toml")
	for _, words := range []string{"notes.txt", "unconfined = true", `entry = "v1"`} {
		expectRefusal(t, out, words)
	}
	rig.Write(t, a.Dir, "e.toml", event+"[[entrant]]\nname = 'red'\nentry = 'v2'\n[[entrant]]\nbot = 'stick/all.zip/round 1/nosy'\nunconfined = true\n")
	a.Must("tournament", "e.toml")
	pack("0 1")
	out = a.Must("tournament", "e.toml", "--void", "r1-p1", "--reason", "a power cut")
	if strings.Count(out.Stderr, "has changed") != 1 {
		t.Errorf("only red has changed: %s", out.Stderr)
	}
	testkit.Check(t, os.RemoveAll(filepath.Join(a.Dir, "stick")))
	testkit.Check(t, os.Rename(filepath.Join(a.Dir, "e-results"), filepath.Join(a.Dir, "moved")))
	a.Must("tournament", "moved", "--void", "r1-p1", "--reason", "another")
	a.Must("verify", "moved")
	answers := map[string]string{"red": "1 1\n", "nosy": "2 2\n"}
	replays, _ := filepath.Glob(filepath.Join(a.Dir, "moved", "replays", "r1-p1*"))
	for _, path := range replays {
		r := verifiedReplay(t, path)
		for seat, player := range r.Header.Players {
			got := r.Turns[0].ExchangeOf(seat).Answer
			unconfined := player.Unconfined != ""
			if got == nil || string(got.Data) != answers[player.Name] || unconfined != (player.Name == "nosy") {
				t.Errorf("%s: %+v answers %v", path, player, got)
			}
		}
	}
	if len(replays) != 3 || !strings.Contains(rig.Read(t, a.Dir, "moved", "results.html"), "unconfined") {
		t.Errorf("the replays are %q, or the results do not say who played unconfined", replays)
	}
}
