package tournament

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/store"
)

// tiny makes a match of Robot Battle last three turns.
const tiny = "5 5 1\n.....\n.....\n.....\n.....\n.....\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func write(dir, name, text string) string {
	path := filepath.Join(dir, name)
	return must(path, errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o755)))
}

// eventOf names its entrants 1, 2 and so on, after an "e".
func eventOf(t testing.TB, head string, entrants int) Event {
	dir := t.TempDir()
	write(dir, "tiny.txt", tiny)
	for i := range entrants {
		head += fmt.Sprintf("\n[[entrant]]\nname = \"e%d\"\nbot = \"builtin:random\"", i+1)
	}
	return must(Load(write(dir, "event.toml", head)))
}

const tinyRobots = "game = 'robots'\nseed = 7\nmaps = ['tiny.txt']\nsecret_maps = ['tiny.txt']\n"

// script settles every match on paper, by each seat's score, and returns the table.
func script(e Event, f facts, score func(name string, fixture Fixture) int) Table {
	for rules := must(games.Find(e.Game)).Info().Event; ; {
		table := plan(&e.Terms, rules, f, false)
		if table.Finished {
			return table
		}
		var scores []int
		for _, name := range table.Next().Seats {
			scores = append(scores, score(name, *table.Next()))
		}
		result := &engine.Result{}
		for seat, standing := range engine.RankByScore(scores) {
			name := table.Next().Seats[seat]
			standing.Figures = engine.Figures{"shots": number(name), "tilePoint": number(name), "cleared": scores[seat] / 3}
			result.Players = append(result.Players, engine.PlayerResult{Name: name, Standing: standing})
		}
		f.learn(&Entry{Kind: Played, Match: table.Next().ID, Result: result})
	}
}

func number(name string) int { return must(strconv.Atoi(name[1:])) }

func brief(table Table) string {
	text := fmt.Sprint(table.Matches(), " matches:")
	for _, row := range slices.SortedFunc(slices.Values(table.Standings), func(a, b Row) int { return number(b.Name) - number(a.Name) }) {
		text += fmt.Sprintf(" %d/%d", row.Rank, row.Points)
	}
	return text
}

func TestFormats(t *testing.T) {
	higher, level := func(name string, _ Fixture) int { return number(name) }, func(string, Fixture) int { return 1 }
	for _, test := range []struct {
		head     string
		entrants int
		score    func(string, Fixture) int
		// want lists rank/points from the last entrant to the first.
		want string
	}{
		{"game = 'robots'", 4, higher, "8 matches: 1/120 2/80 3/40 4/0"},
		{"game = 'robots'", 4, level, "8 matches: 1/30 1/30 1/30 1/30"},
		{"game = 'robots'", 5, higher, "12 matches: 1/140 2/100 3/60 4/20 5/0"},
		{"game = 'robots'\nformat = 'Round Robin'", 3, higher, "3 matches: 1/40 2/20 3/0"},
		{"game = 'planes'", 2, higher, "3 matches: 1/20 2/0"},
		{"game = 'planes'", 2, level, "13 matches: 2/0 1/20"},
		{"game = 'planes'", 2, func(name string, f Fixture) int { return number(name) * (f.Leg / 5) }, "5 matches: 1/20 2/0"},
		{"game = 'tiles'", 2, level, "2 matches: 1/20 2/0"},
		{"game = 'tiles'", 2, func(name string, f Fixture) int {
			return map[string]int{"e1true": 9, "e2false": 5}[fmt.Sprint(name, f.secret)]
		}, "2 matches: 2/0 1/20"},
		{"game = 'diecut'\nmaps = ['robot', 'lotus']", 3, higher, "2 matches: 1/40 2/20 3/0"},
		{"game = 'pacman'\nseeds = 2", 3, func(name string, f Fixture) int { return []int{2, 2, 4, 0, 1, 1}[2*number(name)-f.Round.Number] }, "6 matches: 3/2 1/4 2/4"},
	} {
		if got := brief(script(eventOf(t, test.head, test.entrants), newFacts(nil), test.score)); got != test.want {
			t.Errorf("%s: got %s, want %s", test.head, got, test.want)
		}
	}
}

func TestTheStrongestWinsEveryKnockoutAndHeat(t *testing.T) {
	for entrants := 2; entrants <= 20; entrants++ {
		for _, head := range []string{"game = 'robots'\nformat = 'knockout'", "game = 'diecut'\nheat_size = 2", "game = 'diecut'\nheat_size = 5"} {
			e := eventOf(t, head, entrants)
			table := script(e, newFacts(nil), func(name string, _ Fixture) int { return number(name) })
			if number(table.Standings[0].Name) != entrants || table.Standings[1].Rank != 2 || e.Format == engine.Knockout && table.Matches() != entrants-1 {
				t.Errorf("%s, %d entrants: %s", head, entrants, brief(table))
			}
		}
	}
}

func TestEveryEntrantMeetsTheSameSeeds(t *testing.T) {
	tournament := must(Open(eventOf(t, "game = 'pacman'", 3), t.TempDir()))
	defer tournament.Close()
	seeds := map[int64]int{}
	must(0, tournament.Run(t.Context(), Watcher{}))
	for _, f := range tournament.Table().Fixtures {
		seeds[must(replay.Open(filepath.Join(tournament.Dir, f.Played.Replay))).Header.Seed]++
	}
	if counts := slices.Collect(maps.Values(seeds)); !slices.Equal(counts, []int{3, 3, 3}) {
		t.Errorf("got %v", seeds)
	}
}

func run(t testing.TB, e Event, dir string, decisions ...Entry) (table Table, played int) {
	tournament := must(Open(e, dir))
	defer tournament.Close()
	for _, d := range decisions {
		d.Reason = "a test"
		must(0, tournament.Decide(d))
	}
	must(0, tournament.Run(t.Context(), Watcher{Started: func(Running) { played++ }}))
	return *tournament.Table(), played
}

func TestAJournalCutAnywhereResumesWithNoMatchLostOrRepeated(t *testing.T) {
	e, dir := eventOf(t, tinyRobots, 4), t.TempDir()
	whole, _ := run(t, e, dir)
	journal := string(must(os.ReadFile(filepath.Join(dir, journalName))))
	for end := 0; end < len(journal); end += 131 {
		write(dir, journalName, journal[:end])
		if table, played := run(t, e, dir); brief(table) != brief(whole) || played > 0 || len(must(os.ReadFile(filepath.Join(dir, journalName)))) != len(journal) {
			t.Fatalf("cut at %d: %s, with %d played again", end, brief(table), played)
		}
	}
}

func TestDecisions(t *testing.T) {
	e, dir := eventOf(t, tinyRobots, 5), t.TempDir()
	before, _ := run(t, e, dir)
	if table, played := run(t, e, dir, Entry{Kind: Void, Match: "r1-p2"}); played != 1 || brief(table) != brief(before) {
		t.Errorf("a void: %d played, %s", played, brief(table))
	}
	first := before.Standings[0]
	if table, played := run(t, e, dir, Entry{Kind: Adjust, Entrant: first.Name, Points: 5}); played != 0 || table.Standings[0].Points != first.Points+5 {
		t.Errorf("an adjustment: %d played, %s", played, brief(table))
	}
	// The fifth moves up, so both finals are played again.
	table, played := run(t, e, dir, Entry{Kind: Disqualify, Entrant: first.Name}, Entry{Kind: Replace, Entrant: before.Standings[4].Name, Bot: "builtin:greedy"})
	final := table.Fixtures[len(table.Fixtures)-1]
	if last := table.Standings[4]; played != 2 || last.Name != first.Name || last.Rank != 5 || !slices.ContainsFunc(final.Played.Players, func(p engine.Player) bool { return p.Bot == "builtin:greedy" }) {
		t.Errorf("a disqualification: %d played, %s", played, brief(table))
	}
	tournament := must(Open(e, dir))
	defer tournament.Close()
	if len(tournament.Record()) != 4 || tournament.Decide(Entry{Kind: Pause}) == nil || tournament.Decide(Entry{Kind: Void, Match: "none", Reason: "r"}) == nil {
		t.Errorf("the record is %+v, or a bad decision was taken", tournament.Record())
	}
	if _, err := Open(e, dir); err == nil || !strings.Contains(err.Error(), "another copy") {
		t.Errorf("a second copy: %v", err)
	}
}

func TestTheHallsTableCountsOnlyWhatWasShown(t *testing.T) {
	e, dir := eventOf(t, "game = 'planes'", 4), t.TempDir()
	run(t, e, dir)
	tournament := must(Open(e, dir))
	defer tournament.Close()
	must(0, tournament.MarkShown("k1-p1-m1"))
	if shown := tournament.ShownTable(); shown.Matches() != 1 || len(shown.Fixtures) != 6 || shown.Bracket[1][0].Names != [2]string{} {
		t.Errorf("got %+v", shown)
	}
}

func TestChangedTermsAreRefused(t *testing.T) {
	e, dir := eventOf(t, tinyRobots, 2), t.TempDir()
	run(t, e, dir)
	e.Seed++
	if _, err := Open(e, dir); err == nil || !strings.Contains(err.Error(), "with other seed") {
		t.Errorf("got %v", err)
	}
}

func TestNamesStayTextInEveryResult(t *testing.T) {
	e, dir := eventOf(t, tinyRobots, 3), t.TempDir()
	for i, name := range []string{"=1+1;@x", "<b>Rồng, \"Lửa\"", "007"} {
		e.Names[i], e.Entrants[i].Name = name, name
	}
	run(t, e, dir)
	for file, wants := range map[string][]string{
		"results.csv": {"\ufeffrank,", ",'=1+1;'@x,", `,"<b>Rồng, ""Lửa""",`, ",'007,", "\r\n"}, "matches.csv": {",'=1+1;'@x,"}, PageName: {"&lt;b&gt;Rồng"},
	} {
		for _, want := range wants {
			if text := string(must(os.ReadFile(filepath.Join(dir, file)))); !strings.Contains(text, want) {
				t.Errorf("%s lacks %s:\n%s", file, want, text)
			}
		}
	}
}

func TestEventFilesAsPeopleWriteThem(t *testing.T) {
	dir := t.TempDir()
	bot := write(dir, "bots/new/main.py", "")
	write(dir, "bots/readme.txt", "")
	e := must(Load(write(dir, "a.toml", "\ufeffGame = \"Robots\" \r\n\tentrants = \"Bots\\\"\r\n[[entrant]]\r\nname = \"x\"\r\nbot = \"bots\\new\\\\MAIN.py\"")))
	if want := []Entrant{{Name: "x", Bot: bot}, {Name: "new", Bot: filepath.Dir(bot)}}; !slices.Equal(e.Entrants, want) {
		t.Errorf("got %+v", e.Entrants)
	}
	for text, want := range map[string]string{
		"game = 'robots'\nsead = 1":                              `:2: an event has no key "sead"`,
		"game = 'robots'\n\nseed = 'x'":                          ":3: ",
		"title = 't'\ngame = 'chess'":                            `:2: unknown game "chess"`,
		"game = 'pacman'\nformat = 'knockout'":                   ":2: pacman has no format",
		"game = 'robots'\nmemory_limit = '1'":                    ":2: memory limit 1",
		"game = 'robots'\n[[entrant]]\nbot = 'a'\n[[entrant]]\n": ":4: the entrant",
		"game = 'robots'\ntitle = 'R\xF4ng'":                     ":2: the file is in an old code page",
	} {
		if _, err := Load(write(dir, "bad.toml", text)); err == nil || !strings.Contains(err.Error(), "bad.toml"+want) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func FuzzEventFile(f *testing.F) {
	f.Add(string(must(os.ReadFile("../../docs/examples/tiles.toml"))))
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := decode("e.toml", text); err != nil && !strings.HasPrefix(err.Error(), "e.toml") {
			t.Fatalf("the error names no file: %v", err)
		}
	})
}

func FuzzJournal(f *testing.F) {
	f.Add(string(must(os.ReadFile("testdata/v1/journal.jsonl"))))
	e, dir := must(readEvent("testdata/v1")), f.TempDir()
	f.Fuzz(func(t *testing.T, text string) {
		if entries, _, err := readJournal(write(dir, journalName, text)); err == nil {
			if table := plan(&e.Terms, must(games.Find(e.Game)).Info().Event, newFacts(entries), false); len(table.Standings) != len(e.Names) {
				t.Fatalf("%d rows", len(table.Standings))
			}
		}
	})
}

func TestEveryVersionsFolderResumesWhole(t *testing.T) {
	for version := 1; version <= folderVersion; version++ {
		dir := t.TempDir()
		must(0, os.CopyFS(dir, os.DirFS(fmt.Sprint("testdata/v", version))))
		written := must(store.ReadJSON[Summary](filepath.Join(dir, "results.json"), 1<<20))
		if table, played := run(t, must(readEvent(dir)), dir); played > 0 || !reflect.DeepEqual(must(json.Marshal(table.Standings)), must(json.Marshal(written.Standings))) {
			t.Errorf("version %d: %d played again, %+v", version, played, table.Standings)
		}
	}
}

// BenchmarkLargeEvent plays a round robin of 64 on a real map. Only each match's result stays in memory.
func BenchmarkLargeEvent(b *testing.B) {
	for b.Loop() {
		tournament := must(Open(eventOf(b, "game = 'robots'\nformat = 'round-robin'\nmaps = ['duel']", 64), b.TempDir()))
		var heaps []float64
		matches := 0
		must(0, tournament.Run(b.Context(), Watcher{Live: true, Finished: func(Fixture) {
			if matches++; matches%252 == 0 {
				var memory runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&memory)
				heaps = append(heaps, float64(memory.HeapAlloc)/(1<<20))
			}
		}}))
		tournament.Close()
		if matches != 2016 || heaps[7]-heaps[0] > 4 {
			b.Errorf("%d matches, with heaps of %.1f MiB", matches, heaps)
		}
		b.ReportMetric(heaps[0], "MiB-after-252")
		b.ReportMetric(heaps[7], "MiB-after-2016")
	}
}
