package director

import (
	"math"
	"slices"

	"gridarena/engine/tournament/internal/machine"
)

// noLimit is the time of a show in which every match is shown in full.
var noLimit = math.Inf(1)

// outset is all that a plan depends on. No result that the hall has not seen is among it.
type outset struct {
	writer
	blocks []block
	// opening and closing hold the cards that are still to come before and after the matches.
	opening, closing []Item
	seconds          float64
}

// part is a piece of a plan that is settled at once.
type part struct {
	items []Item
	// picked is set where the items wait for their matches to be picked by interest.
	picked *block
	treatment
}

// sharesStandingsWith reports whether an unwatched block joins the part. A later stage never does,
// since it may not be judged until the hall has seen the one before it.
func (p part) sharesStandingsWith(b block) bool {
	earlier := p.items[0]
	return p.rest == Standings && sameStage(earlier.Round, b.round) && (earlier.Matches != nil) == b.isKnown()
}

func sameStage(a, b machine.Round) bool { return a.Kind == b.Kind && a.Kind != machine.KnockoutRound }

// plan fits what is left of the show into what is left of its time.
func (o outset) plan() (parts []part) {
	ladders := make([]*ladder, len(o.blocks))
	for i, b := range o.blocks {
		ladders[i] = o.ladderOf(b, !o.mayShareStandings(i))
	}
	openings, openingLadder := o.openings()
	fit(append(slices.Clip(ladders), openingLadder), o.seconds-SecondsOf(o.closing))

	for _, item := range openings[openingLadder.at] {
		parts = append(parts, part{items: []Item{item}})
	}
	for i, b := range o.blocks {
		parts = o.appendBlock(parts, b, ladders[i].chosen().treatment)
	}
	for _, item := range o.closing {
		parts = append(parts, part{items: []Item{item}})
	}
	return parts
}

// mayShareStandings reports whether a block and the next could go unwatched together.
func (o outset) mayShareStandings(i int) bool {
	if i == len(o.blocks)-1 {
		return false
	}
	next := o.blocks[i+1]
	return !next.inFull && sameStage(o.blocks[i].round, next.round)
}

// ladderOf counts the standings that unwatched rounds share only with the last of them.
func (o outset) ladderOf(b block, isLast bool) *ladder {
	l := &ladder{}
	for _, t := range treatmentsOf(b) {
		seconds := SecondsOf(o.items(b, t))
		if t.rest == Standings && !isLast {
			seconds = 0
		}
		l.offer(t, seconds)
		if o.seconds == noLimit {
			break
		}
	}
	return l
}

// openings gives up a card only when no round can be cut any further, and the rules last of all.
func (o outset) openings() (ways [][]Item, l *ladder) {
	const loss = 20
	l = &ladder{}
	for kept := len(o.opening); kept >= 0; kept-- {
		ways = append(ways, o.opening[:kept])
		l.offer(treatment{loss: loss}, SecondsOf(o.opening[:kept]))
	}
	return ways, l
}

func (o outset) appendBlock(parts []part, b block, t treatment) []part {
	p := part{items: o.items(b, t), treatment: t}
	last := len(parts) - 1
	switch {
	case t.rest == Standings && last >= 0 && parts[last].sharesStandingsWith(b):
		earlier := parts[last].items[0]
		p.items[0].Count += earlier.Count
		p.items[0].Matches = append(earlier.Matches, p.items[0].Matches...)
		return append(parts[:last], p)
	case t.picks(b) && b.isKnown():
		p.picked = &b
		for i := range p.items {
			p.items[i].Round = b.round
			p.items[i].Matches = nil
		}
	}
	if p.items[0].Kind == Draw {
		parts = append(parts, part{items: p.items[:1]})
		p.items = p.items[1:]
		b.draws = 0
	}
	if t.full < len(b.contests) {
		return append(parts, p)
	}
	// A pairing in full is settled by itself, since the next plan may know more of the time.
	for len(p.items) > 0 {
		end := 1 + slices.IndexFunc(p.items, func(item Item) bool { return item.Kind == Standings })
		parts = append(parts, part{items: p.items[:end]})
		p.items = p.items[end:]
	}
	return parts
}

// awardsAfter goes up the ranks from the last prize, or from the award that has just been given.
func awardsAfter(last Item, table *machine.Table, prizes int) (items []Item) {
	if table.Finished && last.Kind == Podium {
		return nil
	}
	if table.Finished && last.Kind == Award {
		prizes = last.Rank - 1
	}
	for rank := min(prizes, len(table.Standings)); rank > 0; rank-- {
		if !table.Finished || hasRank(table, rank) {
			items = append(items, Item{Kind: Award, Rank: rank, Seconds: awardSeconds})
		}
	}
	return append(items, Item{Kind: Podium, Seconds: podiumSeconds})
}

func hasRank(table *machine.Table, rank int) bool {
	return slices.ContainsFunc(table.Standings, func(row machine.Row) bool { return row.Rank == rank && !row.Disqualified })
}
