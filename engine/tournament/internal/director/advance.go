package director

import "gridarena/engine/tournament/internal/runner"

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
