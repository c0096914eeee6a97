package director

import (
	"maps"
	"math"
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// planned is a plan, with what it was made for.
type planned struct {
	parts   []part
	table   *machine.Table
	settled int
	seconds float64
}

// Table is the hall's, without the matches that the show has gone back over.
func (d *Director) Table() *machine.Table {
	hall := d.machine.Table(machine.Hall)
	if len(d.hidden) == 0 {
		return hall
	}
	if d.rewoundFrom == hall {
		return d.rewound
	}
	// A decision may have set some of them aside.
	maps.DeleteFunc(d.hidden, func(id string, _ bool) bool { return !d.machine.IsShown(id) })
	if len(d.hidden) == 0 {
		return hall
	}
	d.rewound = d.machine.TableWithout(d.hidden)
	d.rewoundFrom = hall
	return d.rewound
}

// GoneBackOver counts the results that lie between what the hall has before it and the point at which decisions take effect.
func (d *Director) GoneBackOver() int {
	return d.machine.Table(machine.Hall).Matches() - d.Table().Matches()
}

// List returns the run of show, and the place in it of the item that is on.
func (d *Director) List() (items []Item, at int) {
	items = slices.Clone(d.items)
	for _, p := range d.plan() {
		items = append(items, p.items...)
	}
	return items, d.at
}

// prizesToGive counts the ranks whose awards are still to come.
func (d *Director) prizesToGive() int {
	if d.awarded {
		return 0
	}
	return d.machine.PrizeRanks()
}

// plan is what follows the settled items. It is made anew when the table changes, or the show runs late.
func (d *Director) plan() []part {
	const slack = 3
	table := d.Table()
	seconds := d.limit() - d.clock - d.settledSeconds()
	p := &d.planned
	onTime := seconds == p.seconds || math.Abs(seconds-p.seconds) < slack
	if p.table != table || p.settled != len(d.items) || !onTime {
		*p = planned{parts: d.outset(table, seconds).plan(), table: table, settled: len(d.items), seconds: seconds}
	}
	return p.parts
}

func (d *Director) outset(table *machine.Table, seconds float64) outset {
	o := outset{writer: d.writer(), seconds: seconds, blocks: d.blocks(table)}
	last := d.items[len(d.items)-1]
	switch last.Kind {
	case Title:
		o.opening = []Item{{Kind: HowToPlay, Seconds: howToPlaySeconds}, teamsItem(table)}
	case HowToPlay:
		o.opening = []Item{teamsItem(table)}
	}
	if d.onlySeen {
		return o
	}
	if table.Finished && last.Kind != Standings && !last.Kind.isCeremony() {
		o.closing = []Item{standingsItem(last.Round, table)}
	}
	o.closing = append(o.closing, awardsAfter(last, table, d.prizesToGive())...)
	return o
}

// blocks holds the matches that no settled item has, and then the rounds that are still to be drawn.
func (d *Director) blocks(table *machine.Table) []block {
	blocks := blocksOf(d.unsettled(table), d.options.Live)
	if !d.onlySeen {
		allLive := d.areAllLive(table.Fixtures)
		mayGoOn := d.liveTeamsOfLatestRound(table)
		for _, outline := range table.Later {
			live := min(max(d.liveIn(outline, table), mayGoOn), outline.Contests)
			if allLive {
				live = outline.Contests
			}
			blocks = append(blocks, outlined(outline, live)...)
		}
	}
	d.addDraws(blocks, table)
	last := lastRoundOf(table)
	for i, b := range blocks {
		blocks[i].endsEvent = b.round == last || b.round.Kind == machine.PlayOffRound
	}
	return blocks
}

// unsettled returns the matches to come that no settled item has.
func (d *Director) unsettled(table *machine.Table) []machine.Fixture {
	pending := d.items[d.at:]
	if d.given {
		pending = pending[1:]
	}
	settled := map[string]bool{}
	for _, item := range pending {
		for _, id := range item.Matches {
			settled[id] = true
		}
	}
	return slices.DeleteFunc(toCome(table), func(f machine.Fixture) bool {
		isOffLimits := d.onlySeen && !d.hidden[f.ID]
		return settled[f.ID] || isOffLimits
	})
}

func (d *Director) areAllLive(fixtures []machine.Fixture) bool {
	isRecorded := func(f machine.Fixture) bool { return !d.options.Live(f) }
	return len(fixtures) > 0 && !slices.ContainsFunc(fixtures, isRecorded)
}

// liveTeamsOfLatestRound counts the remote teams of the round or stage that was drawn last. The plan expects
// them to go on, so that the show is not longer than it said.
func (d *Director) liveTeamsOfLatestRound(table *machine.Table) (count int) {
	if len(table.Fixtures) == 0 {
		return 0
	}
	latest := table.Fixtures[len(table.Fixtures)-1].Round
	teams := map[string]bool{}
	for _, f := range table.Fixtures {
		if f.Round != latest && !sameStage(f.Round, latest) {
			continue
		}
		for _, name := range f.Seats {
			teams[name] = true
		}
	}
	for name := range teams {
		if d.options.Live(machine.Fixture{Seats: []string{name}}) {
			count++
		}
	}
	return count
}

// liveIn counts the pairings of a later round that a team has reached which must be watched as it plays.
func (d *Director) liveIn(o machine.Outline, table *machine.Table) (count int) {
	for _, round := range table.Bracket {
		if o.Round.Kind != machine.KnockoutRound || len(round) != o.Round.Number {
			continue
		}
		for _, p := range round {
			known := slices.DeleteFunc(p.Names[:], func(name string) bool { return name == "" })
			if !p.Done && d.options.Live(machine.Fixture{Seats: known}) {
				count++
			}
		}
	}
	return min(count, o.Contests)
}

// addDraws puts a draw before the first block of each kind of round that the show has not begun.
func (d *Director) addDraws(blocks []block, table *machine.Table) {
	begun := map[machine.RoundKind]bool{}
	for _, item := range d.items {
		if item.Kind != Standings || item.Count > 0 {
			begun[item.Round.Kind] = true
		}
	}
	for i, b := range blocks {
		if !begun[b.round.Kind] {
			blocks[i].draws = namesDrawn(b.round, table)
		}
		begun[b.round.Kind] = true
	}
}

// upcoming returns the items that come next, and whether their matches are picked.
func (d *Director) upcoming() (items []Item, picked bool) {
	if d.at+1 < len(d.items) {
		return d.items[d.at+1:], true
	}
	parts := d.plan()
	if len(parts) == 0 {
		return nil, false
	}
	p := parts[0]
	if p.picked == nil {
		return p.items, true
	}
	if d.unjudged(p.picked.fixtures()) != nil {
		return p.items, false
	}
	return d.writer().items(p.picked.byInterest(d.machine.Judged), p.treatment), true
}

func (d *Director) unjudged(fixtures []machine.Fixture) (missing []machine.Fixture) {
	for _, f := range fixtures {
		if d.machine.Judged(f.ID).Played == nil {
			missing = append(missing, f)
		}
	}
	return missing
}

// Upcoming returns the next item with no result that the hall has not seen, unless the show is at its end.
// Standings have as their fixtures all that they will count and the table lacks.
func (d *Director) Upcoming() (showing Showing, exists bool) {
	items, _ := d.upcoming()
	if items == nil {
		return Showing{}, false
	}
	table := d.Table()
	ids := items[0].Matches
	if items[0].Kind == Standings && !d.given {
		ids = slices.Concat(d.showing.Matches, ids)
	}
	return Showing{Item: items[0], Table: table, Before: table, Fixtures: fixturesOf(table, ids), Veiled: d.showing.Veiled}, true
}

// Lacks returns the matches that have to be judged before the next item can come on.
func (d *Director) Lacks() []machine.Fixture {
	items, picked := d.upcoming()
	switch {
	case items == nil:
		return nil
	case !picked:
		return d.unjudged(d.plan()[0].picked.fixtures())
	}
	return d.lacksFor(items[0])
}

func (d *Director) lacksFor(item Item) []machine.Fixture {
	if !item.Kind.givesResults() || d.liveOf(item) != nil {
		return nil
	}
	return d.unjudged(fixturesOf(d.Table(), item.Matches))
}

// fixturesOf leaves out the matches that the table does not call for.
func fixturesOf(table *machine.Table, ids []string) (fixtures []machine.Fixture) {
	for _, id := range ids {
		if i := slices.IndexFunc(table.Fixtures, func(f machine.Fixture) bool { return f.ID == id }); i >= 0 {
			fixtures = append(fixtures, table.Fixtures[i])
		}
	}
	return fixtures
}

// dropStale gives up the settled items that are to come, from the first that the event has overtaken.
func (d *Director) dropStale() {
	table := d.Table()
	if table == d.checked {
		return
	}
	d.checked = table
	for i := d.at + 1; i < len(d.items); i++ {
		followsItsVersus := i == d.at+1 && d.showing.Kind == Versus
		otherLimit := d.limit() != d.settledFor && !followsItsVersus && d.items[i].Kind != Standings
		if otherLimit || d.isStale(i, table) {
			d.unsettle(i)
		}
	}
	d.settledFor = d.limit()
}

func (d *Director) unsettle(first int) {
	d.items = d.items[:first]
	d.planned = planned{}
}

func (d *Director) isStale(index int, table *machine.Table) bool {
	item := d.items[index]
	fixtures := fixturesOf(table, item.Matches)
	if len(fixtures) < len(item.Matches) || slices.ContainsFunc(fixtures, hasResult) {
		return true
	}
	if item.Kind.isCeremony() {
		return !holds(item, table)
	}
	next := table.Next()
	if index > d.at+1 || next == nil {
		return false
	}
	isInTurn := slices.Contains(item.Matches, next.ID) || slices.Contains(d.showing.Matches, next.ID)
	if isInTurn {
		return false
	}
	// A voided match comes next, and an extra match before the standings that would count its pairing.
	sameContest := func(f machine.Fixture) bool { return f.Contest == next.Contest }
	comesTooEarly := item.Kind == Standings && slices.ContainsFunc(d.showing.Fixtures, sameContest)
	return next.Voided || comesTooEarly
}

func hasResult(f machine.Fixture) bool { return f.Played != nil }

// holds reports whether the table has what an award or the podium shows.
func holds(item Item, table *machine.Table) bool {
	return table.Finished && (item.Kind == Podium || hasRank(table, item.Rank))
}
