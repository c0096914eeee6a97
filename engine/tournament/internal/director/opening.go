package director

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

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
