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

func TestTheEstimateFollowsTheGamesOptions(t *testing.T) {
	estimate := func(game string, set ...string) Estimate {
		t.Helper()
		d := New(prefs.Form{Game: game, Set: set}, true)
		for range 2 {
			d.Add(tournament.Entrant{Bot: match.RemoteBot})
		}
		e, err := d.Estimate(60)
		if err != nil {
			t.Fatal(err)
		}
		return e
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
