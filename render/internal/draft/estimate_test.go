package draft

import (
	"testing"
	"time"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

func TestTheEstimateFollowsTheForm(t *testing.T) {
	d := New(prefs.Form{Game: "robots"}, true)
	for _, name := range []string{"a", "b", "c", "d"} {
		d.Add(tournament.Entrant{Name: name, Bot: name + ".py"})
	}
	whole, err := d.Estimate(60)
	if err != nil || whole.Matches != 8 || whole.Most < 10*time.Minute || whole.Least > whole.Most/10 {
		t.Fatalf("got %+v, %v", whole, err)
	}
	d.Limits.Time, d.ShowMinutes = "1s", "6"
	quick, err := d.Estimate(60)
	if err != nil || quick.Most != whole.Most/2 || quick.ShowSeconds > 360 || quick.FullSeconds != whole.ShowSeconds {
		t.Errorf("got %+v, %v", quick, err)
	}
	d.ShowMinutes = "soon"
	if _, err := d.Estimate(60); err == nil || d.Obstacle().Field != ShowMinutes {
		t.Error("a bad number of minutes is taken")
	}
}

// measuredEstimate is that of two teams that play by the same bot, once nothing is left to measure.
func measuredEstimate(t *testing.T, form prefs.Form, bot string) Estimate {
	t.Helper()
	form.Bots = []prefs.Bot{{Entrant: tournament.Entrant{Name: "a", Bot: bot}}, {Entrant: tournament.Entrant{Name: "b", Bot: bot}}}
	d := New(form, true)
	for m, due := d.NextMeasurement(); due; m, due = d.NextMeasurement() {
		d.RecordLength(m, m.Run(t.Context()))
	}
	e, err := d.Estimate(60)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestTheEstimateFollowsTheMaps(t *testing.T) {
	on := func(maps ...string) Estimate {
		return measuredEstimate(t, prefs.Form{Game: "robots", Format: "knockout", Maps: maps}, "a.py")
	}
	perMatch := func(e Estimate) time.Duration { return e.Most / time.Duration(e.Matches) }
	small, large, both := on("duel"), on("islands"), on("duel", "islands")
	if perMatch(small) >= perMatch(both) || perMatch(both) >= perMatch(large) || small.FullSeconds >= large.FullSeconds {
		t.Errorf("small %+v, both %+v, large %+v", small, both, large)
	}
}

func TestTheEstimateFollowsTheGamesOptions(t *testing.T) {
	estimate := func(game string, set ...string) Estimate {
		return measuredEstimate(t, prefs.Form{Game: game, Set: set}, match.RemoteBot)
	}
	short := estimate("tiles", "turns=10", "turn-ms=2000", "interval-ms=500")
	if want := time.Duration(short.Matches) * 25 * time.Second; short.Least != want || short.Most != want {
		t.Errorf("%d short matches take %v to %v", short.Matches, short.Least, short.Most)
	}
	if usual := estimate("tiles"); short.FullSeconds >= usual.FullSeconds {
		t.Errorf("their show takes %v s, and the usual one %v s", short.FullSeconds, usual.FullSeconds)
	}
	if cuts := estimate("diecut", "duration=90s"); cuts.Most != time.Duration(cuts.Matches)*90*time.Second {
		t.Errorf("%d problems take %v", cuts.Matches, cuts.Most)
	}
}

func TestTheEstimateLeavesOutTeamsThatCannotPlay(t *testing.T) {
	d := eventOf("robots", "/a.c", "/b.c", "/c.c", "/d.c")
	finish(d, match.Plays, match.CannotStart, match.AnswersBadly)
	got, err := d.Estimate(60)
	want, _ := eventOf("robots", "/a.c", "/c.c", "/d.c").Estimate(60)
	if err != nil || got.Matches != want.Matches || got.Most != want.Most {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}
