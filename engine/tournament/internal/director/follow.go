package director

import (
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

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
