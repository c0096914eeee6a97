package web

import (
	"testing"
	"time"

	"gridarena/engine"
)

func TestTheClockAfterASleep(t *testing.T) {
	const s = time.Second
	tiles := engine.Timing{Open: 4 * s, Pause: s, Scheduled: true}
	diecut := engine.Timing{Open: 300 * s}
	// Times are seconds after the start, and the sleep ends now.
	type clock struct{ start, opens, closes time.Duration }
	for name, test := range map[string]struct {
		timing        engine.Timing
		phase         engine.Phase
		lost, now     time.Duration
		before, after clock
	}{
		"a whole turn again, in step": {tiles, engine.Open, 11 * s, 17 * s, clock{0, 5 * s, 9 * s}, clock{15 * s, 16 * s, 24 * s}},
		"most of a turn":              {tiles, engine.Open, 3 * s, 8 * s, clock{0, 5 * s, 9 * s}, clock{5 * s, 8 * s, 14 * s}},
		"a hiccup":                    {tiles, engine.Open, s / 2, 6 * s, clock{0, 5 * s, 9 * s}, clock{0, 5 * s, 9 * s}},
		"between turns":               {tiles, engine.Paused, 8 * s, 12 * s, clock{0, 5 * s, 4 * s}, clock{10 * s, 15 * s, 4 * s}},
		"within the countdown":        {tiles, engine.Waiting, 8 * s, -s, clock{}, clock{}},
		"past the countdown":          {tiles, engine.Waiting, 8 * s, s, clock{}, clock{5 * s, 5 * s, 0}},
		"a long turn stands still":    {diecut, engine.Open, 600 * s, 700 * s, clock{0, 0, 300 * s}, clock{600 * s, 600 * s, 900 * s}},
		"in a long turn's last gasp":  {diecut, engine.Open, 10 * s, 309 * s, clock{0, 0, 300 * s}, clock{39 * s, 10 * s, 339 * s}},
	} {
		zero := time.Date(2026, 1, 1, 9, 0, 0, 0, time.UTC)
		m := HostedMatch{timing: test.timing, phase: test.phase}
		m.start, m.opens, m.closes = zero.Add(test.before.start), zero.Add(test.before.opens), zero.Add(test.before.closes)
		m.allowForSleep(zero.Add(test.now), test.lost)
		if got := (clock{m.start.Sub(zero), m.opens.Sub(zero), m.closes.Sub(zero)}); got != test.after {
			t.Errorf("%s: got %v, want %v", name, got, test.after)
		}
	}
}
