package tournament

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/testkit"
	"gridarena/maps"
)

func mapOfFinal(s site) string {
	s.run()
	return testkit.Must(replay.Open(filepath.Join(s.dir, "replays", "final-1.jsonl"))).Header.Map.Text
}

func TestWithNoSeedOnlyTheSecretMapsDiffer(t *testing.T) {
	text := "game = 'robots'\nmaps = ['tiny.txt']\n" + listOf(2, "builtin:random")
	ours, theirs, seeded := newSite(t, text), newSite(t, text), newSite(t, "seed = 0\n"+text)
	final := mapOfFinal(ours)
	if final == mapOfFinal(theirs) || final == mapOfFinal(seeded) {
		t.Error("the final's map can be made elsewhere")
	}
	firstDraw := func(s site) string {
		_, draw, _ := strings.Cut(strings.Split(read(s.dir, journalName), "\n")[0], `"draw":{`)
		return draw
	}
	if firstDraw(ours) != firstDraw(seeded) || firstDraw(ours) == "" {
		t.Error("the draw is not that of seed 0")
	}
	table, _ := ours.run(Entry{Kind: Void, Match: "final-1"})
	if testkit.Must(replay.Open(filepath.Join(ours.dir, table.Fixtures[1].Played.Replay))).Header.Map.Text != final {
		t.Error("the secret did not outlast a restart")
	}
	ours.expectCleanAudit()
}

func TestRiskySecretsGetAWarning(t *testing.T) {
	for head, want := range map[string]string{
		"seed = 7":                      "small enough to guess",
		"seed = 4503599627370496":       "",
		"":                              "",
		"seed = 7\nformat = 'knockout'": "",
		"maps = ['lotus']\nsecret_maps = ['lotus']": "also listed as a public one",
	} {
		got := strings.Join(newSite(t, "game = 'robots'\n"+head+listOf(2, "builtin:random")).command().Event.Warnings, " ")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", head, got, want)
		}
	}
}

func TestASecretMapIsNeverAPublicOne(t *testing.T) {
	for _, game := range games.All() {
		name := game.Info().Name
		var all []string
		for _, m := range maps.Of(name) {
			all = append(all, fmt.Sprintf("%q", m.Name))
		}
		s := newSite(t, fmt.Sprintf("game = %q\nsecret_maps = [%s]\n", name, strings.Join(all, ","))+listOf(2, "builtin:random"))
		if public := s.command().Event.builtinMaps(game); public != nil {
			t.Errorf("%s: %s is public", name, public[0].Name)
		}
	}
}

func TestNothingThatTheHallMaySeeRunsAheadOfTheShow(t *testing.T) {
	s := newSite(t, strings.Replace(tinyRobots, "seed = 7", "seed = 987654321987", 1)+listOf(2, "builtin:random"))
	tournament := s.open()
	show := testkit.Must(tournament.BeginShow(60))
	testkit.Must(0, tournament.Run(t.Context(), Watcher{Live: true}))
	first := testkit.Must(show.Update())
	for first.Kind != MatchItem {
		show.Next()
		first = testkit.Must(show.Update())
	}
	show.ResultSeen()
	testkit.Must(show.Update())
	show.Close()
	tournament.Close()
	published := func() string {
		return read(s.dir, PageName) + read(s.dir, "results.json") + read(s.dir, "matches.csv")
	}
	s.run()
	if text := published(); strings.Contains(text, "987654321987") || strings.Contains(text, "final-1") || !strings.Contains(text, "r1-p1") {
		t.Errorf("after leaving the show:\n%s", text)
	}
	progress := testkit.Must(Glance(s.dir))
	if progress.Secret(first.Replays[0]) || !progress.Secret("final-1.jsonl") || progress.Finished || progress.Shown != 1 {
		t.Errorf("got %+v", progress)
	}
	s.expectCleanAudit()

	tournament = s.open()
	testkit.Must(0, tournament.EndShow())
	tournament.Close()
	s.run()
	expectIn(t, published(), "987654321987", "final-1")
}

func TestTheResultsFilesKeepTheDrawAndLaterMatchesFromTheHall(t *testing.T) {
	s := newSite(t, tinyRobots+"format = 'knockout'\n"+listOf(3, "builtin:random"))
	s.run()
	tournament := s.open()
	defer tournament.Close()
	show := testkit.Must(tournament.BeginShow(0))
	testkit.Must(0, tournament.Decide(Entry{Kind: Void, Match: "k2-p1", Reason: "the final"}))
	show.Close()
	if text := read(s.dir, "results.json"); strings.Contains(text, "bracket") || strings.Contains(text, "k2-p1") {
		t.Errorf("before the draw is shown:\n%s", text)
	}
	s.expectCleanAudit()
}

func TestOnlyANoticeAboutASecretMapIsMarkedAsOne(t *testing.T) {
	const tooSmall = "2 2 1\n..\n..\n"
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	write(s.home, "tiny.txt", tooSmall)
	write(s.home, "secret.txt", strings.Replace(tooSmall, "1", "2", 1))
	opened := s.open()
	opened.Close()
	testkit.Must(0, os.Remove(filepath.Join(s.home, "secret.txt")))
	notices := slices.Concat(opened.Notices, s.command().Event.Notices)
	secrets := 0
	for _, notice := range notices {
		namesIt := strings.Contains(notice.Error(), "secret.txt")
		if TellsOfSecretMap(notice) != namesIt {
			t.Errorf("%q is marked as secret: %t", notice, !namesIt)
		}
		if namesIt {
			secrets++
		}
	}
	if secrets < 2 || secrets == len(notices) {
		t.Errorf("got %q, want a warning about each map and one about the lost file", notices)
	}
}

func TestOnlyTrialsWithNoSeedAreWarnedOfIt(t *testing.T) {
	for terms, want := range map[string]bool{"game = 'pacman'\n": true, "game = 'pacman'\nseed = 0\n": false, "game = 'robots'\n": false} {
		notices := newSite(t, terms+listOf(2, "builtin:random")).command().Event.Notices
		if got := slices.ContainsFunc(notices, func(p *problem.Problem) bool { return errors.Is(p, knownTrials) }); got != want {
			t.Errorf("%q has %v", terms, notices)
		}
	}
}

func TestNoPrizeIsPublishedBeforeTheAwards(t *testing.T) {
	s := newSite(t, tinyRobots+"prizes = ['Gold']\n"+listOf(2, "builtin:random"))
	event := s.open()
	defer event.Close()
	testkit.Must(event.BeginShow(60)).Close()
	testkit.Must(0, errors.Join(event.Run(t.Context(), Watcher{}), event.MarkShown(""), event.WriteResults()))
	if sheet := read(s.dir, "results.csv"); strings.Contains(sheet, "Gold") {
		t.Errorf("during the show it reads\n%s", sheet)
	}
	testkit.Must(0, errors.Join(event.EndShow(), event.WriteResults()))
	expectIn(t, read(s.dir, "results.csv"), "Gold")
}

func TestSecretMapsThatNoRegularMatchPlaysGetANotice(t *testing.T) {
	for format, want := range map[string]bool{"league": false, "round-robin": true, "knockout": true} {
		notices := newSite(t, tinyRobots+"format = '"+format+"'\n"+listOf(2, "builtin:random")).command().Event.Notices
		if got := slices.ContainsFunc(notices, func(p *problem.Problem) bool { return errors.Is(p, secretsUnused) }); got != want {
			t.Errorf("%s has %v", format, notices)
		}
	}
}
