package draft

import (
	"archive/zip"
	"bytes"
	"errors"
	"net"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

func eventOf(game string, bots ...string) *Draft {
	d := New(prefs.Form{Game: game}, true)
	for _, bot := range bots {
		d.Add(tournament.Entrant{Bot: bot})
	}
	return d
}

func builtins(count int) []string { return slices.Repeat([]string{"builtin:random"}, count) }

func names(d *Draft) string {
	var all []string
	for _, entrant := range d.Entrants() {
		all = append(all, entrant.Name)
	}
	return strings.Join(all, ",")
}

// finish records a trial for each row that is due, in the list's order.
func finish(d *Draft, statuses ...match.Status) {
	for _, status := range statuses {
		d.Record(d.NextJob(), Trial{Status: status})
	}
}

func TestEveryKeyReachesTheEventFile(t *testing.T) {
	dir := t.TempDir()
	d := eventOf("robots", builtins(7)...)
	d.Title, d.Format, d.GroupSize, d.Advance, d.Parallel = " Cúp ", "groups", "3", " 1", "2"
	d.ThirdPlace, d.Listed, d.HeatSize = true, true, "not for this format"
	d.Prizes[0], d.Prizes[2] = "Laptop", "Mug"
	d.Rows[0].LeftOut = true
	last := d.Rows[6]
	last.Name, last.School, last.Members = "Rồng", "Lê Hồng Phong", "An, Bình"
	d.Move(last, 0)
	d = New(d.Saved(), true)

	file, err := d.EventFile("untitled")
	if err != nil {
		t.Fatal(err)
	}
	path, err := SaveEvent(file, dir)
	if err != nil {
		t.Fatal(err)
	}
	e, err := tournament.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	got := []any{e.Title, e.Format, e.GroupSize, e.Advance, e.Parallel, e.ThirdPlace, e.Listed, e.Prizes, e.Names[:2], len(e.Names), e.Entrants[0].School, e.Entrants[0].Members}
	want := []any{"Cúp", engine.Groups, 3, 1, 2, true, true, []string{"Laptop", "", "Mug"}, []string{"Rồng", "random 2"}, 6, last.School, last.Members}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
	if e.Seed < 1<<52 || e.Seed >= 1<<53 || d.Saved().Seed != "" {
		t.Errorf("the seed is %d, and the form keeps %q", e.Seed, d.Saved().Seed)
	}
}

func TestAFieldIsRefusedJustWhenTheEventWouldBe(t *testing.T) {
	for _, c := range []struct {
		field        Field
		game, format string
		set          func(*tournament.File, int)
	}{
		{GroupSize, "robots", "groups", func(f *tournament.File, n int) { f.GroupSize = n }},
		{Advance, "robots", "groups", func(f *tournament.File, n int) { f.Advance = n }},
		{HeatSize, "diecut", "heats", func(f *tournament.File, n int) { f.HeatSize = n }},
		{Seeds, "pacman", "trials", func(f *tournament.File, n int) { f.Seeds = n }},
	} {
		limits := counts[c.field]
		for _, n := range []int{-1, 1, 2, 4, 5, limits.high, limits.high + 1} {
			d := eventOf(c.game, builtins(4)...)
			d.Format = c.format
			file, _ := d.EventFile("Cup")
			c.set(&file, n)
			_, want := file.Resolve(t.TempDir())
			*d.Text(c.field) = strconv.Itoa(n)
			if got := d.Refusal(c.field); (got == nil) != (want == nil) {
				t.Errorf("field %d of %s = %d: the set-up says %v, and the event %v", c.field, c.format, n, got, want)
			}
		}
	}
}

func TestABadFieldStopsTheStart(t *testing.T) {
	for field, text := range map[Field]string{TimeLimit: "2", Memory: "lots", Port: "99999", Seed: "1.5", Parallel: "0"} {
		d := eventOf("tiles", "remote", "remote")
		d.Port = freePort(t)
		*d.Text(field) = text
		if got := d.Obstacle(); got != (Obstacle{Kind: BadField, Field: field}) {
			t.Errorf("%q: got %+v", text, got)
		}
	}
}

func TestABusyPortIsRefusedUntilItIsFree(t *testing.T) {
	d := eventOf("tiles", "remote", "builtin:random")
	listener := listen(t)
	d.Port = portOf(listener)
	if d.Obstacle().Kind != BadField {
		t.Fatal("a busy port was taken")
	}
	d.Rows[0].LeftOut = true
	d.Add(tournament.Entrant{Bot: "builtin:best"})
	if d.Obstacle().Kind != NoObstacle || d.Listen() != "" {
		t.Error("the port matters with no remote team")
	}
	listener.Close()
	d.ForgetBusyPort()
	if err := d.Refusal(Port); err != nil {
		t.Error(err)
	}
}

func TestABrokenEntryHoldsUpOnlyAMatchOrTooSmallAnEvent(t *testing.T) {
	d := eventOf("robots", "/a.c", "/b.c", "/c.c")
	finish(d, match.Plays, match.CannotStart, match.AnswersBadly)
	if got := d.Obstacle(); got.Kind != NoObstacle || !slices.Equal(d.In(Broken), d.Rows[1:2]) {
		t.Errorf("got %+v", got)
	}
	d.IsEvent = false
	if got := d.Obstacle(); got.Kind != BrokenBots {
		t.Errorf("a quick match: %+v", got)
	}
	d.IsEvent, d.Rows[0].LeftOut = true, true
	if got := d.Obstacle(); got.Kind != BrokenBots {
		t.Errorf("one team is left: %+v", got)
	}
}

func TestATrialCountsOnlyForWhatWasTried(t *testing.T) {
	for what, change := range map[string]func(*Draft){
		"another file": func(d *Draft) { d.Rows[0].Entry = "b.py" },
		"let out":      func(d *Draft) { d.Rows[0].Unconfined = new(true) },
		"kept in":      func(d *Draft) { d.Rows[0].Unconfined = new(false) },
		"asked again":  func(d *Draft) { d.Rows[0].CheckAgain() },
		"an option":    func(d *Draft) { d.Set = []string{"ghosts=off"} },
		"dropped anew": func(d *Draft) { d.Add(tournament.Entrant{Bot: "/a"}) },
		"a limit": func(d *Draft) {
			d.Limits.Time = "1s"
			d.SettleLimits()
		},
	} {
		d := eventOf("pacman", "/a")
		job := d.NextJob()
		d.Record(job, Trial{Status: match.Plays})
		d.Limits.Memory = "half typed"
		d.SettleLimits()
		if d.State(d.Rows[0]) != Ready {
			t.Fatal("a limit that does not read undid a trial")
		}
		d.Limits.Memory = ""
		change(d)
		d.Record(job, Trial{Status: match.Plays})
		if len(d.Rows) != 1 || d.State(d.Rows[0]) != Checking {
			t.Errorf("%s: the old trial still counts", what)
		}
	}
}

func TestNamesThatLookAlikeStopTheStart(t *testing.T) {
	d := eventOf("robots", builtins(3)...)
	d.Rows[0].Name, d.Rows[1].Name = "Rồng Lửa", "Rồng\u00a0Lửa\u200b"
	if d.Obstacle().Kind != NameTwice || !errors.Is(d.NameRefusal(d.Rows[1]), sameName) {
		t.Errorf("got %+v", d.Obstacle())
	}
	d.Rows[0].LeftOut = true
	if d.Obstacle().Kind != NoObstacle {
		t.Error("a team that is left out still holds its name")
	}
}

func TestAProgramTakesABuiltInBotsSeatAndSurvivesAnotherGame(t *testing.T) {
	d := New(prefs.Form{Game: "planes"}, false)
	d.Add(tournament.Entrant{Bot: "/mine.py"})
	if got := names(d); got != "mine,Tide" {
		t.Errorf("got %s", got)
	}
	if got := names(d.ForGame(games.All()[0])); got != "mine" {
		t.Errorf("got %s", got)
	}
}

func TestAMapGoesFromPublicToSecretToUnused(t *testing.T) {
	d := eventOf("robots")
	for _, want := range [][2]int{{1, 0}, {0, 1}, {0, 0}} {
		d.ToggleMap("duel")
		if got := [2]int{len(d.Maps), len(d.Secret)}; got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestAnOptionIsRefusedWithoutItsRawKey(t *testing.T) {
	d := eventOf("tiles")
	options := NewOptions(d.Rules.Info().Options, []string{"gone=1", "turns=0", "start-in=manual"})
	if got := problem.Text(options.Refusal(0), problem.Vietnamese); options.Sound() || got != "hãy nhập số nguyên từ 1 đến 1000" {
		t.Errorf("got %q", got)
	}
	options.Values[0] = " 12 "
	if err := d.SetOptions(options); err != nil || !slices.Equal(d.Set, []string{"turns=12", "start-in=manual"}) {
		t.Errorf("got %v, %v", d.Set, err)
	}
}

func TestAnArchiveAndARosterBecomeRows(t *testing.T) {
	t.Cleanup(match.RemoveUnpacked)
	dir := t.TempDir()
	archive, roster := filepath.Join(dir, "teams.zip"), filepath.Join(dir, "Teams.CSV")
	writeZip(t, archive, map[string]string{"rong_lua/main.c": "not C", "extra/readme.txt": "later", "zen/main.c": "not C either", "notes.docx": "rules"})
	if err := os.WriteFile(roster, []byte("Name,School\nRồng Lửa,Lê Quý Đôn\nAbsent,Huế\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	d := eventOf("robots")
	found := Find(d.Rules, []string{archive, roster})
	d.Take(found)
	d.Take(found)
	if err := d.ApplyRoster(found.Roster); err != nil {
		t.Fatal(err)
	}
	unmatched := []Mismatch{{Row: d.Rows[0]}, {Row: d.Rows[2]}, {Name: "Absent"}}
	if !found.IsEvent() || names(d) != "extra,Rồng Lửa,zen" || d.Rows[1].School != "Lê Quý Đôn" || !slices.Equal(d.Mismatches(), unmatched) {
		t.Errorf("got %s; unmatched: %v", names(d), d.Mismatches())
	}
	if len(d.PassedOver) != 1 || !strings.Contains(d.PassedOver[0].Error(), "notes.docx") {
		t.Errorf("passed over: %v", d.PassedOver)
	}
	job := d.NextJob()
	d.Record(job, job.Run(t.Context()))
	if row := d.Rows[0]; d.State(row) != Broken || problem.AdviceFor(row.Trial.Problems[0], problem.Vietnamese) == "" {
		t.Errorf("a folder with no program: %+v", row.Trial)
	}
	if d.ApplyRoster(archive) == nil || d.Roster != roster {
		t.Error("a bad roster took the good one's place")
	}
}

func writeZip(t *testing.T, path string, files map[string]string) {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for name, text := range files {
		entry, err := w.Create(name)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = entry.Write([]byte(text)) // Close reports a failure
	}
	if err := errors.Join(w.Close(), os.WriteFile(path, data.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
}

func listen(t *testing.T) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	return listener
}

func portOf(listener net.Listener) string { return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port) }

func freePort(t *testing.T) string {
	listener := listen(t)
	defer listener.Close()
	return portOf(listener)
}
