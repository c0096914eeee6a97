package tournament

import (
	"path/filepath"
	"slices"
	"testing"

	"gridarena/engine/teamcolour"
	"gridarena/engine/testkit"
)

func TestTheShowsKeysChangeAtAnyTime(t *testing.T) {
	s := newSite(t, tinyRobots+"show_minutes = 9\nsponsors = ['a.png']\n"+listOf(2, "builtin:random")+"colour = 'đỏ'\n")
	s.run()
	before := testkit.Must(ReadRecap(s.dir)).Details
	if before.ShowMinutes != 9 || len(before.Sponsors) != 1 || before.Teams[1].Kit.Colour != testkit.Must(teamcolour.Parse("red")) {
		t.Errorf("the file gives %+v", before)
	}

	tournament := s.open()
	defer tournament.Close()
	logos := []string{filepath.Join(s.dir, EventName), filepath.Join(s.dir, journalName)}
	testkit.Must(0, tournament.Take(
		Entry{Kind: Set, Detail: ShowMinutesDetail, Value: " 0 "},
		Entry{Kind: Set, Detail: SponsorsDetail, Value: logos[0] + "\n" + logos[1]},
		Entry{Kind: Set, Detail: ColourDetail, Entrant: before.Teams[0].Name, Value: "teal"},
	))
	after := testkit.Must(ReadRecap(s.dir)).Details
	if after.ShowMinutes != 0 || !slices.Equal(after.Sponsors, logos) || after.Teams[0].Kit.Colour != testkit.Must(teamcolour.Parse("teal")) {
		t.Errorf("the decisions give %+v", after)
	}
	for _, bad := range []Entry{
		{Kind: Set, Detail: ShowMinutesDetail, Value: "-1"},
		{Kind: Set, Detail: ShowMinutesDetail, Value: "soon"},
		{Kind: Set, Detail: ColourDetail, Entrant: before.Teams[0].Name, Value: "plaid"},
	} {
		if tournament.Take(bad) == nil {
			t.Errorf("%+v is taken", bad)
		}
	}
}

func TestAnEstimateCountsALeagueAndFitsItsShow(t *testing.T) {
	got := testkit.Must(File{Game: "robots", ShowMinutes: 30, Entrants: make([]Entrant, 16)}.Estimate(60, 0))
	if got.Matches != 122 || got.Seats != 248 || got.FullSeconds < 2*3600 || got.ShowSeconds > 1800 || got.ShowSeconds < 1700 {
		t.Errorf("got %+v", got)
	}
}

func TestABreakOutlastsARestart(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	restart := func(act func(*Tournament, *Show)) {
		event := s.open()
		defer event.Close()
		show := testkit.Must(event.BeginShow(60))
		defer show.Close()
		act(event, show)
		testkit.Must(show.Update())
	}
	restart(func(event *Tournament, show *Show) {
		if minutes := event.Details().BreakMinutes; minutes != usualBreak || show.OnBreak() {
			t.Errorf("it begins with %d minutes, and on a break: %t", minutes, show.OnBreak())
		}
		if event.Take(Entry{Kind: Set, Detail: BreakMinutesDetail, Value: "-1"}) == nil {
			t.Error("a countdown of -1 minutes is taken")
		}
		testkit.Must(0, event.Take(Entry{Kind: Set, Detail: BreakMessageDetail, Value: " Lunch "}, Entry{Kind: Set, Detail: BreakMinutesDetail}))
		show.ToggleBreak()
	})
	restart(func(event *Tournament, show *Show) {
		details := event.Details()
		if details.BreakMessage != "Lunch" || details.BreakMinutes != 0 || !show.OnBreak() || show.BreakSeconds() == 0 {
			t.Errorf("got %+v, on a break: %t, for %v s", details, show.OnBreak(), show.BreakSeconds())
		}
		show.Next()
	})
	restart(func(_ *Tournament, show *Show) {
		if show.OnBreak() || show.BreakSeconds() != 0 {
			t.Error("the break that was ended is back")
		}
	})
	s.expectCleanAudit()
}
