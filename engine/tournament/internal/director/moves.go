package director

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// Back goes to the item before.
func (d *Director) Back() error { return d.GoTo(d.at - 1) }

// GoTo goes to an item of the List. On the way forward it stops at a match that is not judged, and
// at a final that the hall has not seen.
func (d *Director) GoTo(index int) error {
	list, _ := d.List()
	switch {
	case index < 0 || index >= len(list):
		return nil
	case index <= d.at:
		return d.rewind(index)
	}
	from := d.at
	err := d.forward(list, index)
	d.skipped = &from
	return err
}

// Passes counts the results that the hall would get unwatched on the way to an item of the List.
func (d *Director) Passes(index int) (count int) {
	list, _ := d.List()
	for i := d.at; i < min(index, len(list)); i++ {
		item := list[i]
		isKnown := item.Matches != nil && d.areKnown(item.Matches)
		if item.Kind.givesResults() && !isKnown && !decidesTheTitle(item.Round) {
			count += item.Count
		}
	}
	return count
}

// rewind shows the table as it was then. What the hall has seen stays on record.
func (d *Director) rewind(index int) error {
	item := d.items[index]
	undone := d.items[index:]
	if item.Kind.tellsAtOnce() {
		undone = undone[1:]
	}
	d.hideResultsOf(undone)
	d.atAwards = false
	d.skipped = nil
	d.planned = planned{}
	d.standings = d.Table()
	if index == 0 {
		d.unsettle(1)
		d.clock = 0
	}
	isWhole := len(fixturesOf(d.Table(), item.Matches)) == len(item.Matches) && d.isReady(item)
	switch {
	case isWhole && !item.Kind.tellsAtOnce():
		return d.bringOn(index)
	case isWhole && d.areKnown(item.Matches):
		d.putOn(index)
		return nil
	}
	d.at = index - 1 // a decision has overtaken it
	return d.toStandings(Item{Round: item.Round})
}

func (d *Director) hideResultsOf(items []Item) {
	for _, item := range items {
		for _, id := range item.Matches {
			if item.Kind.givesResults() && d.machine.IsShown(id) {
				d.hidden[id] = true
			}
		}
	}
	d.rewoundFrom = nil
}

func (d *Director) forward(list []Item, index int) error {
	target := list[index]
	hasArrived := func() bool { return d.at >= index }
	if index >= len(d.items) {
		from := d.showing.Number
		hasArrived = func() bool { return d.showing.Number != from && d.isAt(target, list[index-1]) }
		if err := d.passRounds(list[d.at:index], target.Round); err != nil {
			return err
		}
	}
	for !hasArrived() && d.canPass(target) {
		number := d.showing.Number
		d.goOn = true
		if err := d.follow(); err != nil {
			return err
		}
		if d.showing.Number == number {
			break // the next item is not ready
		}
	}
	return nil
}

// passRounds passes over the rounds of some items at once, but for one.
func (d *Director) passRounds(items []Item, but machine.Round) error {
	rounds := map[machine.Round]bool{}
	for _, item := range items {
		rounds[wholeRound(item.Round)] = true
	}
	delete(rounds, wholeRound(but))
	return d.passOver(func(f machine.Fixture) bool { return rounds[wholeRound(f.Round)] })
}

// isAt reports whether the show has reached an item of an earlier list, or what has taken its place.
func (d *Director) isAt(target, before Item) bool {
	now := d.showing.Item
	switch {
	case now.Kind == Podium:
		return true
	case now.Kind == Award:
		hasReachedItsRank := target.Kind != Podium && now.Rank <= target.Rank
		return hasReachedItsRank || target.Round.Kind != ""
	case target.Kind.isCeremony():
		return false
	case target.Round.Kind == "":
		return now.Kind == target.Kind || now.Round.Kind != ""
	case wholeRound(now.Round) != wholeRound(target.Round):
		return d.hasPlayed(target.Round)
	case target.Kind == Draw:
		return true
	case target.Kind == Standings:
		return now.Kind == Standings && !slices.ContainsFunc(fixturesOf(d.Table(), before.Matches), lacksResult)
	case target.Matches == nil:
		return now.Count > 0
	}
	return slices.Contains(now.Matches, target.Matches[0]) && (now.Kind != Versus || target.Kind == Versus)
}

func lacksResult(f machine.Fixture) bool { return f.Played == nil }

func (d *Director) hasPlayed(round machine.Round) bool {
	return slices.ContainsFunc(d.Table().Fixtures, func(f machine.Fixture) bool {
		return f.Played != nil && wholeRound(f.Round) == wholeRound(round)
	})
}

// canPass reports whether a jump may go past the item that is on. It never gives an award.
func (d *Director) canPass(target Item) bool {
	isStopped := slices.ContainsFunc(d.showing.Fixtures, d.stopsASkip)
	switch d.showing.Kind {
	case Match, Highlights, Wall:
		return d.given || !isStopped
	case Versus:
		return !isStopped || slices.Equal(d.showing.Matches, target.Matches)
	case Standings, Award:
		return !d.Table().Finished || d.unveiled
	}
	return true
}

func (d *Director) stopsASkip(f machine.Fixture) bool {
	isUnseenFinal := decidesTheTitle(f.Round) && !d.hidden[f.ID]
	return isUnseenFinal || d.machine.Judged(f.ID).Played == nil
}

// SkipRound passes over what is left of the round.
func (d *Director) SkipRound() error {
	next := d.Table().Next()
	if !d.CanSkip() {
		return nil
	}
	return d.skip(func(f machine.Fixture) bool { return wholeRound(f.Round) == wholeRound(next.Round) })
}

// SkipToFinal passes over all before the final, or where the format has none before the last round.
func (d *Director) SkipToFinal() error {
	if !d.CanSkip() {
		return nil
	}
	return d.skip(func(f machine.Fixture) bool { return !d.isLast(f.Round) })
}

// CanSkip reports whether a skip would pass over anything.
func (d *Director) CanSkip() bool {
	next := d.Table().Next()
	return next != nil && !d.isLast(next.Round) && !d.stopsASkip(*next)
}

// isLast reports whether a round is the final, or the last of a format that has none.
func (d *Director) isLast(round machine.Round) bool {
	table := d.Table()
	last := table.Fixtures[len(table.Fixtures)-1].Round
	nothingFollows := table.Later == nil && wholeRound(round) == wholeRound(last)
	return decidesTheTitle(round) || nothingFollows
}

func (d *Director) skip(passes func(machine.Fixture) bool) error {
	from := d.at
	err := d.passOver(passes)
	d.skipped = &from
	return err
}

// passOver gives the hall results up to the first match that may not be passed, and then the standings.
func (d *Director) passOver(passes func(machine.Fixture) bool) error {
	var passed Item
	for {
		var ids []string
		for _, f := range toCome(d.Table()) {
			// An extra match or a later round comes before those behind it, so look again after each round.
			isOfNextRound := ids != nil && wholeRound(f.Round) != passed.Round
			if isOfNextRound || !passes(f) || d.stopsASkip(f) {
				break
			}
			ids = append(ids, f.ID)
			passed.Round = wholeRound(f.Round)
		}
		if ids == nil {
			break
		}
		if err := d.give(ids); err != nil {
			return err
		}
		passed.Matches = append(passed.Matches, ids...)
	}
	if passed.Matches == nil {
		return nil
	}
	return d.toStandings(passed)
}

// CanUndo reports whether the show has skipped, and has given the hall no result since.
func (d *Director) CanUndo() bool { return d.skipped != nil && *d.skipped < d.at }

// Undo goes back to where the show was before it skipped, and plans the skipped matches again.
func (d *Director) Undo() error {
	if !d.CanUndo() {
		return nil
	}
	clock := d.clock
	err := d.rewind(*d.skipped)
	d.clock = clock
	keeps := d.at + 1
	if d.showing.Kind == Versus && keeps < len(d.items) && d.items[keeps].Kind.Plays() {
		keeps++
	}
	d.unsettle(keeps)
	return err
}

// End gives the hall all that is judged, and ends the secrecy.
func (d *Director) End() error {
	rest := Item{Round: d.showing.Round}
	before := d.Table()
	if err := d.machine.EndShow(); err != nil {
		return err
	}
	clear(d.hidden)
	for _, f := range d.Table().ShownInOrder() {
		if !slices.ContainsFunc(fixturesOf(before, []string{f.ID}), hasResult) {
			rest.Round = wholeRound(f.Round)
			rest.Matches = append(rest.Matches, f.ID)
		}
	}
	d.unveiled = true
	return d.toStandings(rest)
}
