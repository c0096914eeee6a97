package director

import (
	"math"
	"slices"
	"strconv"

	"gridarena/engine/tournament/internal/machine"
)

// Tick lets time pass. The title and a break do not count, since they may stand for as long as the hall needs.
func (d *Director) Tick(seconds float64) {
	if d.onBreak {
		return
	}
	if d.showing.Kind == Title {
		seconds = min(seconds, titleSeconds-d.onItem)
	}
	d.clock += seconds
	d.onItem += seconds
}

// Measured tells how long a match that the hall has seen takes in full, for the guess at the others.
func (d *Director) Measured(seconds float64) {
	d.measured++
	d.measuredSeconds += seconds
	d.planned = planned{}
}

// Expect gives a better guess at how long a usual match takes in full.
func (d *Director) Expect(matchSeconds float64) {
	d.options.MatchSeconds = matchSeconds
	d.expectAnew()
}

// ExpectLive tells how long a match with remote teams takes, with their time to answer.
func (d *Director) ExpectLive(seconds float64) {
	if seconds == d.liveSeconds {
		return
	}
	d.liveSeconds = seconds
	d.expectAnew()
}

// FollowClock tells how long the match on screen takes in all and has to go, since remote teams play it by
// a clock. The others that they play are expected to take as long.
func (d *Director) FollowClock(whole, left float64) {
	d.showing.Seconds = d.onItem + left
	d.items[d.at].Seconds = whole
	d.ExpectLive(whole)
}

// expectAnew gives the matches in full that are to come the latest guess at their length.
func (d *Director) expectAnew() {
	d.planned = planned{}
	for i := d.at + 1; i < len(d.items); i++ {
		item := &d.items[i]
		if item.InFull {
			item.Seconds = d.writer().secondsInFull(slices.ContainsFunc(fixturesOf(d.Table(), item.Matches), d.options.Live))
		}
	}
}

func (d *Director) writer() writer {
	return writer{table: d.Table(), matchSeconds: d.matchSeconds(), liveSeconds: d.liveSeconds}
}

// Seconds returns how long the show has run, and how long it has to go.
func (d *Director) Seconds() (run, left float64) {
	left = d.settledSeconds()
	for _, p := range d.plan() {
		left += SecondsOf(p.items)
	}
	return d.clock, left
}

// settledSeconds is what is left of the items that are settled.
func (d *Director) settledSeconds() float64 {
	return max(d.showing.Seconds-d.onItem, 0) + SecondsOf(d.items[d.at+1:])
}

// limit is the show's time in seconds.
func (d *Director) limit() float64 {
	if d.scriptSeconds != nil {
		return *d.scriptSeconds
	}
	return limitOf(d.machine)
}

func limitOf(m *machine.Machine) float64 {
	minutes, err := strconv.Atoi(m.Detail("", machine.ShowMinutes))
	if err != nil {
		return noLimit
	}
	return 60 * float64(minutes)
}

// matchSeconds expects a match to take as long as those so far, or at first as long as a usual one.
func (d *Director) matchSeconds() float64 {
	return math.Round((d.options.MatchSeconds + d.measuredSeconds) / float64(1+d.measured))
}
