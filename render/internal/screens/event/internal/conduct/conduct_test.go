package conduct

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/prefs"
)

const (
	robots = "game = 'robots'\nformat = 'knockout'\nmaps = ['duel']\n"
	tiles  = "game = 'tiles'\nformat = 'knockout'\nmaps = ['a-pond']\nlisten = '127.0.0.1:0'\nset = ['linger=0s']\n"
)

// begin names the entrants A, B and so on.
func begin(t *testing.T, terms string, bots ...string) *Session {
	t.Helper()
	dir := t.TempDir()
	t.Setenv("ARENA_HOME", dir)
	for i, bot := range bots {
		terms += fmt.Sprintf("[[entrant]]\nname = '%c'\nbot = '%s'\n", 'A'+i, bot)
	}
	testkit.Check(t, os.WriteFile(filepath.Join(dir, "cup.toml"), []byte(terms), 0o600))
	testkit.Check(t, os.WriteFile(filepath.Join(dir, "broken.exe"), []byte("no program"), 0o600))
	event, folder, err := tournament.Find(filepath.Join(dir, "cup.toml"))
	testkit.Check(t, err)
	opened, err := tournament.Open(event, folder)
	testkit.Check(t, err)
	s, err := Begin(t.Context(), opened, tournament.Watcher{}, 60)
	testkit.Check(t, err)
	t.Cleanup(func() {
		if s.Show != nil {
			s.Leave()
		}
		s.Stop()
		opened.Close()
	})
	s.Update()
	return s
}

func (s *Session) until(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		s.Update()
		if happened() {
			return
		}
	}
	t.Fatalf("no %s; the status is %+v, the failure %v", what, s.Status(), s.Failure())
}

func (s *Session) judgedAll() bool { return s.rests() && s.Event.Table().Finished }

func (s *Session) awaitsStart() bool { return s.Status().State == AwaitsStart }

func (s *Session) oneStandsReady() bool {
	return slices.ContainsFunc(s.Event.AllRunning(), func(m tournament.Running) bool { return AwaitsWord(m.Desk) })
}

func TestAVoidAfterTheLastMatchStartsTheJudgeAgain(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	s.until(t, "end of the judging", s.judgedAll)
	first := s.Item.Table.Fixtures[0]
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Void, Match: first.ID, Reason: "a test"}))
	if progress, _ := s.ProgressOf(first); progress != ToCome {
		t.Fatalf("the voided match is at %v", progress)
	}
	s.until(t, "second judging", s.judgedAll)
}

func TestAReplayIsUnshownUntilTheHallHasSeenItsResult(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	s.until(t, "end of the judging", s.judgedAll)
	progress, path := s.ProgressOf(s.Item.Table.Fixtures[0])
	for s.Item.Kind != tournament.MatchItem {
		s.Show.Next()
		s.Update()
	}
	if progress != Unshown || !s.IsUnshown(path) || s.IsUnshown(filepath.Join(s.Event.Dir, "..", "cup.toml")) {
		t.Fatalf("%s is at %v, unshown %v", path, progress, s.IsUnshown(path))
	}
	s.Show.ResultSeen()
	s.Update()
	if s.IsUnshown(path) {
		t.Error("it is still secret")
	}
}

func TestADecisionMendsATeamThatCannotPlay(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "broken.exe")
	s.until(t, "failure", func() bool { return s.Status().State == Stopped })
	if unready := s.Unready(); unready == nil || unready.Name != "B" || s.FailureIsSecret() {
		t.Fatalf("got %v", s.Failure())
	}
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Replace, Entrant: "B", Bot: "builtin:random", Reason: "a test"}))
	s.until(t, "end of the judging", s.judgedAll)
}

func TestAWaitingMatchIsNamedOnlyOnceTheHallKnowsItsTeams(t *testing.T) {
	s := begin(t, tiles+"draw = 'listed'\n", "remote", "builtin:random", "builtin:random", "builtin:random")
	s.until(t, "match that stands ready", s.oneStandsReady)
	if !s.DrawIsSecret || s.ServedMatches() != nil || s.Known("k1-p1-m1") != nil {
		t.Fatal("the console tells the draw on the title")
	}
	s.until(t, "draw", func() bool {
		s.Show.Next()
		return s.Item.Kind == tournament.DrawItem
	})
	s.Show.ToggleBreak()
	s.until(t, "first match", s.awaitsStart)
	if s.Status().Match == nil {
		t.Fatal("the first round is secret")
	}
	testkit.Check(t, s.Take(
		tournament.Entry{Kind: tournament.Withdraw, Entrant: "D", Reason: "a test"},
		tournament.Entry{Kind: tournament.Rename, Entrant: "A", Name: "Z", Reason: "a test"}))
	s.until(t, "final", func() bool {
		running := s.Event.AllRunning()
		return len(running) == 1 && running[0].Round.Number == 1 && s.oneStandsReady()
	})
	if s.awaitsStart() {
		t.Fatal("the console tells that the remote team is through")
	}
	s.ListsLaterMatches = true
	if status := s.Status(); status.State != AwaitsStart || status.Match != nil {
		t.Fatalf("on request, the status is %+v", status)
	}
	testkit.Check(t, s.Show.SkipRound())
	s.Update()
	if final := s.Status().Match; final == nil || !strings.Contains(final.Name().Error(), "Z") {
		t.Errorf("got %v", final)
	}
}

func TestClosingTheWindowStartsNoMatchWithRemoteTeams(t *testing.T) {
	s := begin(t, tiles, "remote", "remote")
	s.until(t, "waiting match", s.awaitsStart)
	s.Leave()
	testkit.Check(t, s.JudgeOn())
	if played := s.Event.Table().Matches(); played != 0 {
		t.Errorf("%d matches were played", played)
	}
}

func TestJudgingGoesOnWithoutTheWindowUnlessItIsPaused(t *testing.T) {
	for _, kind := range []tournament.Kind{tournament.Pause, tournament.Resume} {
		s := begin(t, robots, "builtin:greedy", "builtin:random")
		s.until(t, "end of the judging", s.judgedAll)
		testkit.Check(t, s.Take(tournament.Entry{Kind: kind}, tournament.Entry{Kind: tournament.Void, Match: s.Item.Table.Fixtures[0].ID, Reason: "a test"}))
		s.Leave()
		testkit.Check(t, s.JudgeOn())
		if finished := s.Event.Table().Finished; finished != (kind == tournament.Resume) {
			t.Errorf("after %s, finished is %v", kind, finished)
		}
	}
}

func TestAForecastFollowsTheFieldsAndTheEvent(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	var forecast Forecast
	rename := []tournament.Entry{{Kind: tournament.Rename, Entrant: "A", Name: "B"}}
	s.until(t, "refusal", func() bool { return forecast.Follow(s.Event, rename) && forecast.Refusal != nil })
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Rename, Entrant: "B", Name: "C", Reason: "a test"}))
	s.until(t, "new forecast", func() bool { return forecast.Follow(s.Event, rename) && forecast.Refusal == nil })
	if len(forecast.Effects) == 0 || forecast.Follow(s.Event, []tournament.Entry{{Kind: tournament.Pause}}) {
		t.Errorf("got %+v", forecast)
	}
}

func TestARelayRenamesTheTeamsAndLeavesItsSource(t *testing.T) {
	players := []engine.Player{{Name: "Typo"}, {Name: "B"}}
	source := replay.NewFeed(engine.Record{Header: engine.Header{Players: players}, Turns: []engine.Turn{{}}})
	relay := NewRelay(source, []string{"A", "B"})
	testkit.Check(t, errors.Join(source.Turn(engine.Turn{Number: 1}), source.End(engine.NewResult(players))))
	relay.CatchUp()
	got, _ := relay.Feed.Snapshot()
	original, _ := source.Snapshot()
	if len(got.Turns) != 2 || got.Header.Players[0].Name != "A" || got.Result.Players[0].Name != "A" {
		t.Errorf("got %+v", got)
	}
	if original.Header.Players[0].Name != "Typo" || original.Result.Players[0].Name != "Typo" {
		t.Errorf("the source is now %+v", original)
	}
}

func TestTypedPointsAndPorts(t *testing.T) {
	for text, want := range map[string]int{"+10": 10, "- 5": -5, "−3": -3, "0": 0, "1.5": 0, "": 0} {
		if got, err := Points(text); got != want || (err == nil) != (want != 0) {
			t.Errorf("%q gives %d, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{"80": "127.0.0.1:80", "0": "", "65536": "", "http": ""} {
		if got, err := WithPort("127.0.0.1:1", text); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

func TestANoticeWaitsWhileItWouldNameALaterMatchsTeam(t *testing.T) {
	table := &tournament.Table{Fixtures: []tournament.Fixture{{ID: "k1-p1"}}}
	running := []tournament.Running{
		{Fixture: tournament.Fixture{ID: "k1-p1", Seats: []string{"Ant", "Bee"}}},
		{Fixture: tournament.Fixture{ID: "k2-p1", Seats: []string{"Cat", "Dog"}}},
	}
	for text, want := range map[string]string{"Bee is not confined": "", "Dog is not confined": "k2-p1", "the disk is full": ""} {
		if got := laterMatchNamed(text, running, table); got != want {
			t.Errorf("%q waits for %q, not %q", text, got, want)
		}
	}
}

func TestANoticeAboutASecretMapIsKeptFromTheStatus(t *testing.T) {
	s := begin(t, robots+"secret_maps = ['duel']\ngroup_size = 3\n", "builtin:greedy", "builtin:random")
	public, secret := fmt.Sprint(s.Notices()), fmt.Sprint(s.SecretNotices())
	if strings.Contains(public, "duel") || !strings.Contains(public, "group_size") || !strings.Contains(secret, "duel") {
		t.Errorf("anyone may read %s, and the organiser alone %s", public, secret)
	}
}

func TestWhatIsSaidOfSeveralTeamsIsOneNotice(t *testing.T) {
	teams := []tournament.Team{{Name: "Ant"}, {Name: "Ant 2"}, {Name: "Bee"}}
	var list noticeList
	for _, text := range []string{"Ant is slow", "no disk", "Ant 2 is slow", "Bee has crashed", "no sound", "Bee is slow"} {
		list.add(errors.New(text), teams, nil)
	}
	want := `["Ant is slow; the same for Ant 2 and Bee" "no disk" "Bee has crashed" "no sound"]`
	if got := fmt.Sprintf("%q", list.all()); got != want {
		t.Errorf("got %s", got)
	}
}

func TestOnlyATieForAPrizeIsRaisedBeforeTheAwards(t *testing.T) {
	for want, ranks := range map[int][]int{0: {1, 2, 3, 4, 4}, 1: {1, 1, 3, 3}, 3: {1, 2, 3, 3}} {
		s := &Session{Item: tournament.Item{Veiled: 3, Table: &tournament.Table{Finished: true}}}
		s.Item.Kind = tournament.StandingsItem
		for _, rank := range ranks {
			s.Item.Table.Standings = append(s.Item.Table.Standings, tournament.Row{Rank: rank})
		}
		if got := s.TiedPrize(); got != want {
			t.Errorf("%v gives %d, want %d", ranks, got, want)
		}
	}
}

func TestANoticeAboutTheRosterGoesOnceItIsMended(t *testing.T) {
	roster := filepath.Join(t.TempDir(), "teams.csv")
	testkit.Check(t, os.WriteFile(roster, []byte("team,school\nA,North\nBee,South\nCat,East\n"), 0o600))
	s := begin(t, robots+"roster = '"+roster+"'\n", "builtin:greedy", "builtin:random")
	before := len(s.Notices())
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Rename, Entrant: "B", Name: "Bee", Reason: "a test"}))
	s.Update()
	if left := s.Notices(); before != 3 || len(left) != 1 || !strings.Contains(left[0].Error(), "Cat") {
		t.Errorf("of %d notices, %v are left", before, left)
	}
}

func TestANoticeNamesARenamedTeamOnceAndByItsPresentName(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	s.Note(errors.New("A is slow"))
	s.Note(errors.New("B is slow"))
	s.Note(errors.New("A is late"))
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Rename, Entrant: "A", Name: "Ant", Reason: "a test"}))
	s.Update()
	s.Note(errors.New("Ant is slow"))
	s.Note(errors.New("B is loud"))
	s.Note(errors.New("A is loud")) // from a match that began before
	want := `["B is slow; the same for Ant" "A is late; that team is now called Ant" "B is loud; the same for Ant"]`
	if got := fmt.Sprintf("%q", s.Notices()); got != want {
		t.Errorf("got %s", got)
	}
}

func TestTheShowIsAsLongAsTheSetUpSaid(t *testing.T) {
	form := prefs.Form{Game: "robots", Format: "knockout", Maps: []string{"duel"}}
	for _, name := range []string{"A", "B"} {
		form.Bots = append(form.Bots, prefs.Bot{Entrant: tournament.Entrant{Name: name, Bot: "builtin:random"}})
	}
	d := draft.New(form, true)
	for m, due := d.NextMeasurement(); due; m, due = d.NextMeasurement() {
		d.RecordLength(m, m.Run(t.Context()))
	}
	estimate, err := d.Estimate(60)
	testkit.Check(t, err)

	s := begin(t, "game = 'robots'\nformat = 'knockout'\nmaps = ['duel']\n", "builtin:random", "builtin:random")
	s.until(t, "better guess", func() bool { return s.guess.matchSeconds != 60 })
	if _, left := s.Show.Seconds(); left != estimate.ShowSeconds {
		t.Errorf("the console says %v s, and the set-up %v s", left, estimate.ShowSeconds)
	}
}

func TestTheShowsLengthHasTheRemoteTeamsTimeFromTheStart(t *testing.T) {
	const local = "builtin:random"
	for _, c := range []struct {
		game, format string
		set, bots    []string
		// clocked is the time that the remote teams get if they go on to the final.
		clocked float64
	}{
		{"diecut", "heats", []string{"duration=10m"}, []string{"remote", local, local}, 600},
		{"tiles", "knockout", []string{"turns=30", "turn-ms=20000"}, []string{"remote", local, local, local}, 2 * 2 * 600},
	} {
		form := prefs.Form{Game: c.game, Format: c.format, Set: c.set}
		for i, bot := range c.bots {
			form.Bots = append(form.Bots, prefs.Bot{Entrant: tournament.Entrant{Name: fmt.Sprint("team ", i), Bot: bot}})
		}
		d := draft.New(form, true)
		for m, due := d.NextMeasurement(); due; m, due = d.NextMeasurement() {
			d.RecordLength(m, m.Run(t.Context()))
		}
		said := testkit.Must(d.Estimate(60)).ShowSeconds

		const terms = "game = '%s'\nformat = '%s'\nlisten = '127.0.0.1:0'\nset = ['%s']\n"
		s := begin(t, fmt.Sprintf(terms, c.game, c.format, strings.Join(c.set, "', '")), c.bots...)
		s.until(t, "better guess", func() bool { return s.guess.liveSeconds > 0 })
		s.Leave()
		testkit.Check(t, s.Attend())
		if _, left := s.Show.Seconds(); left != said || said < c.clocked {
			t.Errorf("%s: the console says %v s, and the set-up %v s", c.game, left, said)
		}
	}
}

func TestANoticeGoesWithTheProgramThatItIsAbout(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	s.Note(errors.New("A: it is slow"))
	s.Note(errors.New("B: it is slow"))
	s.Note(errors.New("B: bot.cpp plays"))
	testkit.Check(t, s.Take(tournament.Entry{Kind: tournament.Replace, Entrant: "B", Bot: "builtin:greedy", Reason: "a test"}))
	if got := fmt.Sprint(s.Notices()); got != "[A: it is slow]" {
		t.Errorf("after the replacement: %s", got)
	}
	s.Note(errors.New("B: bot.cpp plays"))
	if got := fmt.Sprint(s.Notices()); got != "[A: it is slow B: bot.cpp plays]" {
		t.Errorf("said of the new program: %s", got)
	}
}
