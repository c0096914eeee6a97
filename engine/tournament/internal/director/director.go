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

	// scriptSeconds and onlySeen are for a Script: its limit, and that the show is not over.
	scriptSeconds *float64
	onlySeen      bool
}

// New opens the show at its title, or at the standings once a match has been on screen. A break goes on.
func New(m *machine.Machine, options Options) (*Director, error) {
	d := atTitle(m, options)
	table := d.Table()
	opened := openedIn(m, table)
	if table.Matches() > 0 || opened != nil {
		d.resume(table, opened)
	}
	d.onBreak = !m.BreakSince().IsZero()
	d.breakOnRecord = d.onBreak
	if table.Finished || d.awarded {
		return d, nil
	}
	return d, m.BeginShow()
}

func atTitle(m *machine.Machine, options Options) *Director {
	d := &Director{machine: m, options: options, hidden: map[string]bool{}, settledFor: limitOf(m)}
	d.items = []Item{{Kind: Title, Seconds: titleSeconds}}
	d.standings = d.Table()
	d.putOn(0)
	return d
}

// openedIn returns the first match that came on screen in the latest stage, if any has.
func openedIn(m *machine.Machine, table *machine.Table) *machine.Fixture {
	for _, e := range slices.Backward(m.Entries()) {
		if e.Kind != machine.Opened {
			continue
		}
		if called := fixturesOf(table, []string{e.Match}); called != nil {
			return &called[0]
		}
	}
	return nil
}

// resume lists what the hall has seen, so that the show can go back to any of it.
func (d *Director) resume(table *machine.Table, opened *machine.Fixture) {
	var round machine.Round
	for _, f := range table.ShownInOrder() {
		round = f.Round
		seen := Item{Kind: Match, Round: round, Matches: []string{f.ID}, Count: 1, Seconds: d.matchSeconds(), InFull: true, Earlier: true}
		d.items = append(d.items, seen)
	}
	if opened != nil && opened.Played == nil {
		round = wholeRound(opened.Round)
		if names := namesDrawn(round, table); names > 0 {
			d.items = append(d.items, drawItem(round, names))
		}
	}
	d.items = append(d.items, standingsItem(round, table))
	d.clock = float64(d.machine.ShowSeconds())
	d.unveiled = table.PrizesStand && !d.machine.OnShow()
	d.awarded = d.unveiled && !table.Finished // a play-off was called after the show's end
	d.putOn(len(d.items) - 1)
}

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

// Measured tells how long a match that the hall has seen takes in full, for the guess at the others.
func (d *Director) Measured(seconds float64) {
	d.measured++
	d.measuredSeconds += seconds
	d.planned = planned{}
}

// Expect gives a better guess at how long a usual match takes in full.
func (d *Director) Expect(matchSeconds float64) {
	d.options.MatchSeconds = matchSeconds
	d.planned = planned{}
	for i := d.at + 1; i < len(d.items); i++ {
		if d.items[i].InFull {
			d.items[i].Seconds = d.matchSeconds()
		}
	}
}

// ToggleBreak holds the show where it is, or lets it go on.
func (d *Director) ToggleBreak() {
	d.onBreak = !d.onBreak
	d.goOn = false
}

// OnBreak reports whether the show is held.
func (d *Director) OnBreak() bool { return d.onBreak }

// Update follows the event, and returns the item that is on.
func (d *Director) Update() (Showing, error) {
	err := d.follow()
	if err == nil {
		err = d.recordBreak()
	}
	table := d.Table()
	d.showing.Table = table
	if d.showing.Kind == Standings {
		d.standings = table // the hall sees at once what a decision does to them
	}
	d.showing.Veiled = 0
	d.atAwards = d.atAwards || table.AwaitsOnlyPlayOffs()
	if d.atAwards && !d.unveiled {
		d.showing.Veiled = d.machine.PrizeRanks()
	}
	return d.showing, err
}

func (d *Director) recordBreak() error {
	if d.onBreak == d.breakOnRecord {
		return nil
	}
	d.breakOnRecord = d.onBreak
	return d.machine.MarkBreak(d.onBreak)
}

func (d *Director) follow() error {
	stillHolds := d.refreshShowing()
	if !stillHolds {
		d.unsettle(d.at + 1)
		onBreak := d.onBreak // only the organiser ends it
		err := d.toStandings(Item{Round: d.showing.Round})
		d.onBreak = onBreak
		return err
	}
	isOver := d.showing.Kind.Plays() && (d.seen || d.goOn) && !d.given
	if isOver && d.unjudged(d.showing.Fixtures) == nil {
		if err := d.give(d.showing.Matches); err != nil {
			return err
		}
		d.given = true
	}
	d.dropStale()
	owesResults := d.showing.Kind.Plays() && !d.given
	if !d.goOn || owesResults {
		return nil
	}
	return d.advance()
}

// refreshShowing takes in new names and results, and reports whether the item still holds.
func (d *Director) refreshShowing() bool {
	table := d.Table()
	d.unveiled = d.unveiled && table.PrizesStand
	d.awarded = d.awarded && table.PrizesStand
	switch d.showing.Kind {
	case Award, Podium:
		return holds(d.showing.Item, table)
	case Standings:
		return true
	}
	called := fixturesOf(table, d.showing.Matches)
	if len(called) < len(d.showing.Fixtures) {
		return false
	}
	for i, was := range d.showing.Fixtures {
		if d.showing.Kind == Versus {
			continue
		}
		called[i] = d.machine.Judged(was.ID)
		if !d.isOnScreen(called[i], was) {
			return false
		}
	}
	d.showing.Fixtures = called
	return true
}

// isOnScreen reports whether the playing that the hall is watching is the one whose result stands.
func (d *Director) isOnScreen(now, was machine.Fixture) bool {
	live := d.showing.Live
	if live != nil && live.State() == runner.Playing && d.machine.Holds(live.Ticket) {
		return true
	}
	now = d.machine.Judged(now.ID) // it may have ended since
	calledOff := live != nil && live.State() == runner.CalledOff
	return now.Played != nil && now.Take == was.Take && !calledOff
}

// advance leaves the item standing while the next is not ready.
func (d *Director) advance() error {
	items, picked := d.upcoming()
	if items == nil {
		d.goOn = false
		return nil
	}
	if !picked || !d.isReady(items[0]) {
		return nil
	}
	d.settle(items)
	return d.bringOn(d.at + 1)
}

// settle takes what upcoming has returned.
func (d *Director) settle(items []Item) {
	if d.at+1 == len(d.items) {
		d.items = append(d.items, items...)
	}
}

func (d *Director) isReady(item Item) bool {
	if item.Kind.isCeremony() {
		return holds(item, d.Table())
	}
	return len(item.Matches) == item.Count && d.lacksFor(item) == nil
}

// liveOf returns nil unless the item is a match that is being played and may be watched.
func (d *Director) liveOf(item Item) *runner.Match {
	if item.Kind != Match || item.Matches == nil {
		return nil
	}
	live := d.options.Running(item.Matches[0])
	if live == nil || !d.machine.Holds(live.Ticket) {
		return nil
	}
	return live
}

// bringOn records what the hall learns from an item at once.
func (d *Director) bringOn(index int) error {
	item := d.items[index]
	if item.Kind.tellsAtOnce() {
		if err := d.give(item.Matches); err != nil {
			return err
		}
	}
	d.putOn(index)
	switch {
	case item.Kind == Award:
		d.awarded = false // the show has gone back to them
	case item.Kind == Podium:
		d.unveiled = true
		d.awarded = true
		return d.machine.EndShow()
	case item.Kind.Plays():
		return d.machine.MarkOpened(item.Matches[0])
	}
	return nil
}

func (d *Director) putOn(index int) {
	item := d.items[index]
	table := d.Table()
	d.at = index
	d.onItem = 0
	d.checked = nil
	d.goOn = false
	d.seen = false
	d.onBreak = false
	d.given = !item.Kind.Plays()
	d.showing = Showing{Item: item, Number: d.showing.Number + 1, Table: table, Before: d.standings, Live: d.liveOf(item)}
	if item.Kind == Standings {
		d.standings = table
		return
	}
	d.showing.Fixtures = fixturesOf(table, item.Matches)
	for i, f := range d.showing.Fixtures {
		if item.Kind != Versus {
			d.showing.Fixtures[i] = d.machine.Judged(f.ID)
		}
	}
}

// give counts results as seen by the hall.
func (d *Director) give(ids []string) error {
	if err := d.machine.MarkShownAt(int(d.clock), ids...); err != nil {
		return err
	}
	for _, id := range ids {
		delete(d.hidden, id)
		d.rewoundFrom = nil
		d.skipped = nil
	}
	return nil
}

// toStandings puts standings next, with the round and the unwatched matches of an item.
func (d *Director) toStandings(of Item) error {
	item := standingsItem(of.Round, d.Table())
	item.Matches = of.Matches
	item.Count = len(of.Matches)
	d.items = append(d.items[:d.at+1], item)
	return d.bringOn(d.at + 1)
}
