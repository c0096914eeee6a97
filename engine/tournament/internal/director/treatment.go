package director

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// treatment is how a block is shown: its best contests in full, the next best as highlights, and the rest together.
type treatment struct {
	full, highlights int
	// rest is Wall, Results, or Standings for matches that go unwatched.
	rest       Kind
	restInFull bool
	// loss says how much the hall misses, on a scale that all blocks share.
	loss float64
}

// picks reports whether some contests get more than others.
func (t treatment) picks(b block) bool {
	count := len(b.contests)
	return t.full+t.highlights > 0 && t.full < count && t.highlights < count
}

// treatmentsOf lists the ways to show a block, from the richest.
func treatmentsOf(b block) []treatment {
	count := len(b.contests)
	if b.inFull {
		return []treatment{{full: count}}
	}
	unwatched := unwatchedWays(b)
	if b.round.Kind == machine.TrialRound && count > 1 {
		// To pick a run by its interest would be to pick it by its score.
		return append([]treatment{{rest: Wall, restInFull: true}, {rest: Wall, loss: 4}}, unwatched...)
	}
	var all []treatment
	for i, full := range []int{count, count * 3 / 4, count / 2, count / 4, 1, 0} {
		all = append(all, treatment{full: full, highlights: count - full, loss: float64(i)})
	}
	if b.seats <= mostWallSeats && count > 1 {
		all = append(all,
			treatment{full: 1, rest: Wall, loss: 6},
			treatment{highlights: 1, rest: Wall, loss: 7})
	}
	if b.seats <= mostWallSeats {
		all = append(all, treatment{rest: Wall, loss: 8})
	}
	if unwatched != nil {
		all = append(all, treatment{highlights: 1, rest: Results, loss: 9})
	}
	return append(all, unwatched...)
}

// unwatchedWays lets the hall watch the end of an event that fits a few walls, and gives it at least
// the scores of any round that decides a prize.
func unwatchedWays(b block) []treatment {
	const mostAlwaysWatched = 4 * mostOnWall
	asResults, inStandings := treatment{rest: Results, loss: 10}, treatment{rest: Standings, loss: 14}
	_, matches := idsOf(b.contests)
	switch {
	case b.endsEvent && matches <= mostAlwaysWatched:
		return nil
	case b.endsEvent, decidesAPrize(b.round):
		return []treatment{asResults}
	}
	return []treatment{asResults, inStandings}
}

// writer turns blocks into items.
type writer struct {
	table *machine.Table
	// matchSeconds is what a match in full is expected to take.
	matchSeconds float64
	// liveSeconds is that for one with remote teams, or 0 while it is not known.
	liveSeconds float64
}

func (w writer) secondsInFull(isLive bool) float64 {
	if isLive && w.liveSeconds > 0 {
		return w.liveSeconds
	}
	return w.matchSeconds
}

// items takes the block's contests from the first, so that the show of a round builds up to its last.
func (w writer) items(b block, t treatment) (items []Item) {
	w.matchSeconds = w.secondsInFull(b.live)
	standings := standingsItem(b.round, w.table)
	if t.rest == Standings {
		standings.Matches, standings.Count = idsOf(b.contests)
		return []Item{standings}
	}
	if b.draws > 0 {
		items = append(items, drawItem(b.round, b.draws))
	}
	firstAlone := len(b.contests) - t.full - t.highlights
	items = append(items, w.together(b.round, b.contests[:firstAlone], t)...)
	allInFull := t.full == len(b.contests)
	for i, c := range b.contests[firstAlone:] {
		items = append(items, w.alone(b.round, c, i >= t.highlights)...)
		if allInFull && c.fixtures != nil {
			standings.Round = c.fixtures[0].Round
		}
		if allInFull {
			items = append(items, standings)
		}
	}
	if !allInFull && !b.goesOn {
		items = append(items, standings)
	}
	return items
}

func (w writer) alone(round machine.Round, c contest, inFull bool) (items []Item) {
	for leg := range c.matches {
		match := Item{Kind: Highlights, Round: round, Count: 1, Seconds: highlightsSeconds}
		if c.fixtures != nil {
			match.Round = c.fixtures[leg].Round
			match.Matches = []string{c.fixtures[leg].ID}
		}
		versus := match
		versus.Kind = Versus
		versus.Seconds = shortVersusSeconds
		if inFull {
			versus.Seconds = versusSeconds
			match.Kind = Match
			match.Seconds = w.matchSeconds
			match.InFull = true
		}
		items = append(items, versus, match)
	}
	return items
}

// together shares the contests out evenly among walls or lists, and never parts a pairing that fits on one.
func (w writer) together(round machine.Round, contests []contest, t treatment) (items []Item) {
	if len(contests) == 0 {
		return nil
	}
	most, seconds := mostResults, float64(resultsSeconds)
	if t.rest == Wall {
		most, seconds = mostOnWall, wallSeconds
	}
	if t.restInFull {
		seconds = w.matchSeconds
	}
	largest := slices.MaxFunc(contests, func(a, b contest) int { return a.matches - b.matches }).matches
	screens := divideUp(len(contests), max(most/largest, 1))
	for i := range screens {
		part := contests[i*len(contests)/screens : (i+1)*len(contests)/screens]
		ids, count := idsOf(part)
		if count == 1 && t.rest == Wall {
			items = append(items, w.alone(round, part[0], t.restInFull)...)
			continue
		}
		for first := 0; first < count; first += most {
			item := Item{Kind: t.rest, Round: round, Count: min(count-first, most), Seconds: seconds, InFull: t.restInFull}
			if ids != nil {
				item.Matches = ids[first : first+item.Count]
			}
			items = append(items, item)
		}
	}
	return items
}

func idsOf(contests []contest) (ids []string, count int) {
	for _, c := range contests {
		count += c.matches
		for _, f := range c.fixtures {
			ids = append(ids, f.ID)
		}
	}
	return ids, count
}
