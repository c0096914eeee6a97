package tournament

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
)

func TestAJournalCutAnywhereResumesWithNoMatchLostOrRepeated(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(4, "builtin:random"))
	whole, _ := s.run()
	journal := read(s.dir, journalName)
	for end := 0; end < len(journal); end += 331 {
		write(s.dir, journalName, journal[:end])
		table, played := s.run()
		if brief(table.Standings) != brief(whole.Standings) || played > 0 || len(read(s.dir, journalName)) != len(journal) {
			t.Fatalf("cut at %d: %s, with %d played again", end, brief(table.Standings), played)
		}
	}
}

func TestARehearsalNeverCounts(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	s.run()
	testkit.Must(0, os.Remove(filepath.Join(s.dir, journalName)))
	if _, played := s.run(); played != 3 {
		t.Errorf("%d of 3 matches were played", played)
	}
	expectIn(t, read(s.dir, "replays-earlier/final-1.jsonl"), "result")
}

func TestOnlyOneArenaHoldsAFolder(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	defer s.open().Close()
	s.expectRefusal("another copy")
}

func TestAnEditIsTakenOverOrNamedWithItsDecision(t *testing.T) {
	text := tinyRobots + "format = 'round-robin'\ndraw = 'listed'\n" + listOf(2, "builtin:random") + "[[entrant]]\nname = 'Tpyo'\nbot = 'builtin:best'\n"
	s := newSite(t, text)
	s.run()
	for want, edited := range map[string]string{
		"with other seed":              strings.Replace(text, "seed = 7", "seed = 8", 1),
		"--rename Tpyo=Typo":           strings.Replace(text, "Tpyo", "Typo", 1),
		"--add greedy=builtin:greedy":  text + "[[entrant]]\nbot = 'builtin:greedy'",
		"--withdraw Tpyo":              text[:strings.LastIndex(text, "[[")],
		"listed in another order":      strings.NewReplacer("e1", "e2", "e2", "e1").Replace(text),
		"new program for Tpyo is refu": strings.Replace(text, "builtin:best", "lost.py", 1),
	} {
		s.edit(edited)
		s.expectRefusal(want)
	}
	text = "title = 'New'\nprizes = ['Gold']\n" + strings.NewReplacer("Tpyo", "Typo", "builtin:best", "builtin:greedy").Replace(text) + "school = 'Sao Mai'\n"
	s.edit(text + "[[entrant]]\nbot = 'builtin:best'\nschool = 'Late school'")
	s.run(Entry{Kind: Rename, Entrant: "Tpyo", Name: "Typo"}, Entry{Kind: Add, Entrant: "best", Bot: "builtin:best"})
	if _, played := s.run(); played > 0 {
		t.Errorf("%d matches were played again", played)
	}
	expectIn(t, read(s.dir, PageName), "<h1>New</h1>", "Gold", "Sao Mai", "Late school", fileWasChanged)
	for _, file := range []string{PageName, "results.json", "results.csv", "matches.csv"} {
		if strings.Contains(read(s.dir, file), "Tpyo") {
			t.Errorf("the typo is in %s", file)
		}
	}
	s.expectCleanAudit()
}

func TestAFolderOpensWithItsFilesEditsAndUndoesNoneOfTheWindows(t *testing.T) {
	text := tinyRobots + listOf(2, "builtin:random")
	s := newSite(t, text)
	s.run(Entry{Kind: Set, Detail: TitleDetail, Value: "From the window"})
	openFolder := func() (Details, []string) {
		event, dir, err := Find(s.dir)
		tournament := testkit.Must(Open(testkit.Must(event, err), dir))
		defer tournament.Close()
		return tournament.Details(), tournament.Warnings
	}
	s.edit("prizes = ['Gold']\n" + text)
	if details, _ := openFolder(); details.Title != "From the window" || len(details.Prizes) != 1 {
		t.Errorf("got %+v", details)
	}
	s.edit(strings.Replace(text, "seed = 7", "seed = 8", 1))
	_, warnings := openFolder()
	expectIn(t, fmt.Sprint(warnings), "has been edited", "other seed")
}

func TestAnEventGoesOnWhenItsMapsAreGone(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	s.run()
	testkit.Must(0, os.Remove(filepath.Join(s.home, "tiny.txt")))
	if _, played := s.run(Entry{Kind: Void, Match: "r1-p1"}); played != 1 {
		t.Errorf("%d matches were played", played)
	}
}

func TestADryRunChangesNothing(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(3, "builtin:random"))
	testkit.Must(s.command().DryRun(t.Context()))
	if _, err := os.Stat(s.dir); err == nil {
		t.Error("it made the folder")
	}
	s.run()
	journal := read(s.dir, journalName)
	preview := testkit.Must(s.command(Entry{Kind: Void, Match: "r2-p1"}).DryRun(t.Context()))
	if fmt.Sprint(preview.Drops, preview.MayDrop) != "[r2-p1] [final-1 final-2]" || read(s.dir, journalName) != journal {
		t.Errorf("got %+v", preview)
	}
}

func TestOneBadDecisionStopsAllOfACommands(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	adjust := Entry{Kind: Adjust, Entrant: "e1", Points: 5}
	s.expectRefusal("no match", adjust, Entry{Kind: Void, Match: "r1-p1"})
	s.expectRefusal("is refused", adjust, Entry{Kind: Replace, Entrant: "e1", Bot: "builtin:nobody"})
	tournament := s.open()
	defer tournament.Close()
	if record := tournament.Record(); record != nil {
		t.Errorf("on record: %+v", record)
	}
}

func TestAPauseNeedsNoReasonAndOutlastsARestart(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	first := s.open()
	testkit.Must(0, first.Decide(Entry{Kind: Pause}))
	first.Close()
	s.expectRefusal("no entrant", Entry{Kind: Withdraw, Entrant: "nobody"})
	s.edit("title = 'New'\n" + tinyRobots + listOf(2, "builtin:random"))
	second := s.open()
	defer second.Close()
	if !second.Paused() {
		t.Error("the pause is over")
	}
	second.Unpause()
	testkit.Must(0, second.Run(t.Context(), Watcher{}))
}

func TestNamesStayTextInEveryResult(t *testing.T) {
	text := tinyRobots
	for _, name := range []string{"=1+1;@x", `<b>Rồng, "Lửa"`, "007"} {
		text += fmt.Sprintf("[[entrant]]\nname = '%s'\nschool = '=2<i>'\nbot = 'builtin:random'\n", name)
	}
	s := newSite(t, text)
	s.run()
	expectIn(t, read(s.dir, "results.csv"), "\ufeffrank,", ",'=1+1;'@x,", `,"<b>Rồng, ""Lửa""",`, ",'007,", ",'=2<i>,", "\r\n")
	expectIn(t, read(s.dir, "matches.csv"), ",'=1+1;'@x,")
	expectIn(t, read(s.dir, PageName), "&lt;b&gt;Rồng", "=2&lt;i&gt;")
	s.expectCleanAudit()
}

func TestAnAuditFindsWhatWasChanged(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(3, "builtin:greedy"))
	s.run(Entry{Kind: Adjust, Entrant: "e1", Points: 1000})
	s.expectCleanAudit()
	for _, change := range []struct{ file, from, to, want string }{
		{journalName, `"turns":`, `"turns":1`, "r1-p2 the journal's result"},
		{journalName, `"seed":`, `"seed":1`, "journal.jsonl:1: this is not the draw"},
		{journalName, `"points":1000`, `"points":1`, "results.json says otherwise"},
		{"replays/r2-p1.jsonl", `"scores":[`, `"scores":[9`, "r2-p1 replays/r2-p1.jsonl, turn 0"},
		{"replays/r2-p1.jsonl", `"bot":"`, `"bot":"x`, "r2-p1 the journal's players"},
		{"replays/r2-p1.jsonl", `"timeLimitNanos":`, `"timeLimitNanos":1`, "was not played with"},
		{"results.json", `"rank": 1`, `"rank": 2`, "results.json says otherwise"},
		{"results.csv", "\n1,", "\n2,", "results.csv says otherwise"},
	} {
		whole := read(s.dir, change.file)
		write(s.dir, change.file, strings.Replace(whole, change.from, change.to, 1))
		expectIn(t, fmt.Sprint(testkit.Must(Audit(s.dir)).Differences), change.want)
		write(s.dir, change.file, whole)
	}
}

func FuzzJournal(f *testing.F) {
	s := newSite(f, tinyRobots+"format = 'groups'\ngroup_size = 2\nthird_place = true\n"+listOf(4, "builtin:random"))
	s.run(Entry{Kind: Withdraw, Entrant: "e1"})
	f.Add(read(s.dir, journalName))
	f.Add(read("testdata/v1/league-of-three", journalName))
	f.Fuzz(func(t *testing.T, text string) {
		write(s.dir, journalName, text)
		folder, err := readFolder(s.dir)
		if err != nil {
			expectIn(t, err.Error(), journalName+":")
			return
		}
		if rows := folder.machine.Table(machine.Official).Standings; len(rows) < 4 {
			t.Fatalf("%d rows", len(rows))
		}
	})
}

func TestResultsThatAKillLeftBehindAreStaleAndNotWrong(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(3, "builtin:random"))
	tournament := s.open()
	testkit.Must(0, tournament.WriteResults())
	tournament.Close()
	early := read(s.dir, "results.json")
	s.run()
	write(s.dir, "results.json", early)
	expectIn(t, fmt.Sprint(testkit.Must(Audit(s.dir)).Differences), "counts 0 matches")
	write(s.dir, journalName, strings.Join(strings.SplitAfter(read(s.dir, journalName), "\n")[:3], ""))
	if report := testkit.Must(Audit(s.dir)); !report.Stale || len(report.Differences) > 0 {
		t.Errorf("got %+v", report)
	}
}
