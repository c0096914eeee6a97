// Package director leads a hall through an event: it makes the run of show, fits it to its time,
// and says which item is on. It draws nothing. It plans by the hall's table alone, so what is
// judged ahead gives nothing away.
package director

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Options are what a director must know besides the event.
type Options struct {
	// Running returns nil unless the match is being played and may be watched.
	Running func(id string) *runner.Match
	// Live reports whether a match must be watched as it is played.
	Live func(f machine.Fixture) bool
	// MatchSeconds is how long a usual match of the game takes in full.
	MatchSeconds float64
}

// Director is for one goroutine.
type Director struct {
	machine *machine.Machine
	options Options

	// items holds those that have been on, the one at which the show is, and those that are settled to follow.
	items   []Item
	at      int
	showing Showing
	// goOn is a Next that waits for something. seen says that the hall has read the item's results,
	// and given that they are on record.
	goOn, seen, given bool
	// breakOnRecord is onBreak as the journal has it.
	onBreak, breakOnRecord bool
	// unveiled says that the hall knows the final standings. atAwards says that the show has come to
	// them, so that a decision which reopens the event does not lift the veil.
	unveiled, atAwards bool
	// awarded says that the awards have been given, and that they stand.
	awarded bool
	// standings is the table of the latest card of them.
	standings *machine.Table
	// skipped is where the show was before its latest skip, or nil.
	skipped *int

	// hidden holds the matches that the show has gone back over. rewound is the table without them.
	hidden               map[string]bool
	rewound, rewoundFrom *machine.Table

	planned planned
	// checked and settledFor are the table and the limit for which the settled items hold.
	checked    *machine.Table
	settledFor float64

	// clock is how long the show has run, and onItem how much of that on this item.
	clock, onItem   float64
	measured        int
	measuredSeconds float64
	// liveSeconds is how long a match with remote teams is expected to take, or 0.
	liveSeconds float64

	// scriptSeconds and onlySeen are for a Script: its limit, and that the show is not over.
	scriptSeconds *float64
	onlySeen      bool
}

// Next ends a break, or asks for the next item, which comes on once it is ready. It never cuts
// short a match whose result the hall has not seen.
func (d *Director) Next() {
	switch {
	case d.onBreak:
		d.onBreak = false
	case d.CanGoOn():
		d.goOn = true
	}
}

// CanGoOn reports whether leaving the item would give no result away.
func (d *Director) CanGoOn() bool {
	return !d.showing.Kind.Plays() || d.seen || d.areKnown(d.showing.Matches)
}

// areKnown reports whether the hall has seen these results at some time.
func (d *Director) areKnown(ids []string) bool {
	known := slices.DeleteFunc(fixturesOf(d.machine.Table(machine.Hall), ids), lacksResult)
	return len(known) == len(ids)
}

// Waiting reports whether Next has been asked for, and the next item is not ready.
func (d *Director) Waiting() bool { return d.goOn }

// ResultSeen says that the matches on screen have come to their results.
func (d *Director) ResultSeen() { d.seen = d.showing.Kind.Plays() }

// ToggleBreak holds the show where it is, or lets it go on.
func (d *Director) ToggleBreak() {
	d.onBreak = !d.onBreak
	d.goOn = false
}

// OnBreak reports whether the show is held.
func (d *Director) OnBreak() bool { return d.onBreak }
