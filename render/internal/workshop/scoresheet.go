package workshop

import (
	"cmp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/match"
)

// Scoresheet is one version's results by rival and by map, beside those of the version that it is compared with.
type Scoresheet struct {
	// Base is 0 for a version that has none to be compared with.
	Version, Base int
	Maps          []engine.Map
	Rows          []Row
	// ByMap sums up each column, and Total the whole scoresheet.
	ByMap []Cell
	Total Cell

	// Verdict is on Version against Base. Of the seeds that both have played, Version did better on
	// Ahead, worse on Behind, and the same on Level.
	Verdict              batch.Verdict
	Ahead, Behind, Level int
	// Failure is nil if the version gave a move in every turn.
	Failure *Failure
}

// Row is the results against one rival.
type Row struct {
	Rival Rival
	Cells []Cell
	Total Cell
}

// Cell sums up some matches.
type Cell struct {
	Wins, Draws, Losses, Faults int
	// Worst is the worst loss, or the closest match where none was lost. It is nil until one is played.
	Worst *Pick
	// Changed is the match that changed most since the base in the way that the cell did, or nil if the
	// base has played none.
	Changed *Pick
	// mostChanged has the candidates for that: by -1 the worse, by 0 the level and by 1 the better.
	mostChanged map[int]*Pick
	// compared has the matches that the base has played too.
	compared []*Pick

	sum Measures
	// gain adds up the changes in the matches that are compared.
	gain Measures
	// balance is how many more of those are better than worse.
	balance int
}

// DrawShare is the Share of a draw, and half that of a win.
const DrawShare = 50

// Measures are what a cell shows of a match.
type Measures struct {
	// Share is 100 for a win and 50 for a draw. Cost is the game's CostFigure.
	Share, Score, Cost float64
}

func (m Measures) plus(other Measures, times float64) Measures {
	return Measures{m.Share + times*other.Share, m.Score + times*other.Score, m.Cost + times*other.Cost}
}

// CostFigure names the figure by which fewer is better when all else is level, or is empty.
func CostFigure(info engine.Info) string {
	order := info.Event.Order
	if last := order[len(order)-1]; last.Fewer {
		return last.Figure
	}
	return ""
}

// Played counts the matches.
func (c Cell) Played() int { return c.Wins + c.Draws + c.Losses }

// Mean is over all the matches.
func (c Cell) Mean() Measures { return Measures{}.plus(c.sum, 1/float64(max(c.Played(), 1))) }

// Change is the mean change since the base, over the matches that both versions have played.
func (c Cell) Change() Measures { return Measures{}.plus(c.gain, 1/float64(max(len(c.compared), 1))) }

// Changes lists the matches that can be seen side by side. Those that changed in the way of Changed come
// first and the level ones last, and within each way those that changed most.
func (c Cell) Changes() []*Pick {
	place := func(p *Pick) int {
		switch p.Way {
		case c.Changed.Way:
			return 0
		case 0:
			return 2
		}
		return 1
	}
	return slices.SortedStableFunc(slices.Values(c.compared), func(a, b *Pick) int {
		return cmp.Or(place(a)-place(b), slices.Compare(b.swing, a.swing))
	})
}

// Pick is one match of a scoresheet.
type Pick struct {
	Result
	// Way is 1 if the version did better than the base, -1 if worse, and else 0.
	Way int
	// Before is how the base did. It is nil where the base is the rival, or has not played.
	Before *Result

	rival         Rival
	field         engine.Map
	config        match.Config
	version, base int
	// swing is how much the result changed since the base.
	swing []int
}

// Seed is the match's.
func (p Pick) Seed() int64 { return p.seed() }

// RivalName is that of the match's row.
func (p Pick) RivalName() string { return p.rival.Name }

// MapName is that of the match's column.
func (p Pick) MapName() string { return p.field.Name }

// IsMatchOf reports whether two picks have the same rival, map, seed and seat.
func (p Pick) IsMatchOf(other Pick) bool { return p.fixture == other.fixture }

// A comparison is a version and its base, which may be nil, against a line-up.
type comparison struct {
	info          engine.Info
	config        match.Config
	subject, base *version
	rivals        []Rival
	maps          []mapColumn
}

// newComparison adds the base to the rivals, and leaves out the version itself and those that are gone.
func newComparison(info engine.Info, h *history, l lineUp, subject, base *version) comparison {
	c := comparison{info: info, config: l.config, subject: subject, base: base, maps: l.maps}
	for _, rival := range l.rivals {
		other := h.find(rival.Version)
		isThirdVersion := other != nil && other != subject && other != base
		if rival.bot != "" || isThirdVersion {
			c.rivals = append(c.rivals, rival)
		}
	}
	if base != nil {
		c.rivals = append(c.rivals, versionAsRival(base.number))
	}
	return c
}

func (c comparison) isBase(rival Rival) bool { return c.base != nil && rival.Version == c.base.number }

// before returns how the base did in a result's fixture. Against itself, it did as the rival did.
func (c comparison) before(rival Rival, now Result) (Result, bool) {
	if c.base == nil {
		return Result{}, false
	}
	if c.isBase(rival) {
		level := now.Other
		return Result{fixture: now.fixture, Own: level, Other: level, Faults: now.OtherFaults}, true
	}
	then, played := c.base.results[now.fixture]
	return then, played
}

// lead compares the version with its base over the seats of one seed, if both have played them all.
func (c comparison) lead(rival Rival, m mapColumn, round int) (lead float64, complete bool) {
	seats := seatsOf(c.info)
	for seat := range seats {
		now, played := c.subject.results[fixture{Rival: rival.id, Map: m.id, Round: round, Seat: seat}]
		then, compared := c.before(rival, now)
		if !played || !compared {
			return 0, false
		}
		lead += float64(now.compare(c.info, then)) / float64(seats)
	}
	return lead, true
}

// test gives the whole rounds to the test in their order, so the verdict does not depend on which match ended first.
func (c comparison) test() (verdict batch.Verdict, leads []float64) {
	var test batch.SequentialTest
	for round := range mostRounds {
		start := len(leads)
		for _, rival := range c.rivals {
			for _, m := range c.maps {
				if lead, complete := c.lead(rival, m, round); complete {
					leads = append(leads, lead)
				}
			}
		}
		if len(leads)-start < len(c.rivals)*len(c.maps) {
			break
		}
		test.AddRound(leads[start:])
	}
	return test.Verdict(), leads
}

func (c comparison) scoresheet() *Scoresheet {
	t := &Scoresheet{Version: c.subject.number, ByMap: make([]Cell, len(c.maps))}
	if c.base != nil {
		t.Base = c.base.number
	}
	for _, m := range c.maps {
		t.Maps = append(t.Maps, m.Map)
	}
	for _, rival := range c.rivals {
		row := Row{Rival: rival, Cells: make([]Cell, len(c.maps))}
		for column, m := range c.maps {
			for _, result := range c.resultsOf(rival, m) {
				pick := Pick{Result: result, rival: rival, field: m.Map, config: c.config, version: t.Version, base: t.Base}
				c.count(&row.Cells[column], pick)
				c.count(&row.Total, pick)
				c.count(&t.ByMap[column], pick)
				c.count(&t.Total, pick)
				t.noteFailure(pick)
			}
		}
		t.Rows = append(t.Rows, row)
	}
	var leads []float64
	t.Verdict, leads = c.test()
	if t.Verdict == batch.Better || t.Verdict == batch.Worse {
		t.Total.chooseChanged(t.Verdict == batch.Better)
	}
	for _, lead := range leads {
		switch {
		case lead > 0:
			t.Ahead++
		case lead < 0:
			t.Behind++
		default:
			t.Level++
		}
	}
	return t
}

func (c comparison) resultsOf(rival Rival, m mapColumn) (results []Result) {
	for round := range mostRounds {
		for seat := range seatsOf(c.info) {
			f := fixture{Rival: rival.id, Map: m.id, Round: round, Seat: seat}
			if result, played := c.subject.results[f]; played {
				results = append(results, result)
			}
		}
	}
	return results
}

func (c comparison) measure(r Result) Measures {
	return Measures{
		Share: DrawShare * float64(1+r.Lead(c.info)),
		Score: float64(r.Own.Score),
		Cost:  float64(r.Own.Figures[CostFigure(c.info)]),
	}
}

func (c comparison) count(cell *Cell, pick Pick) {
	switch pick.Lead(c.info) {
	case 1:
		cell.Wins++
	case 0:
		cell.Draws++
	default:
		cell.Losses++
	}
	cell.Faults += pick.Faults
	cell.sum = cell.sum.plus(c.measure(pick.Result), 1)
	if cell.Worst == nil || pick.worseThan(c.info, cell.Worst.Result) {
		cell.Worst = &pick
	}
	then, compared := c.before(pick.rival, pick.Result)
	if !compared {
		return
	}
	cell.compared = append(cell.compared, &pick)
	cell.gain = cell.gain.plus(c.measure(pick.Result), 1).plus(c.measure(then), -1)
	pick.swing = c.swing(pick, then)
	pick.Way = pick.compare(c.info, then)
	if !c.isBase(pick.rival) {
		pick.Before = &then
	}
	if cell.mostChanged == nil {
		cell.mostChanged = map[int]*Pick{}
	}
	if most := cell.mostChanged[pick.Way]; most == nil || slices.Compare(pick.swing, most.swing) > 0 {
		cell.mostChanged[pick.Way] = &pick
	}
	cell.balance += pick.Way
	cell.chooseChanged(cell.balance >= 0)
}

func (c *Cell) chooseChanged(improved bool) {
	better, worse, level := c.mostChanged[1], c.mostChanged[-1], c.mostChanged[0]
	if improved {
		c.Changed = cmp.Or(better, worse, level)
	} else {
		c.Changed = cmp.Or(worse, better, level)
	}
}

// swing puts matches against the base itself last, since the base has not played those.
func (c comparison) swing(now Pick, then Result) []int {
	precedence := 1
	if c.isBase(now.rival) {
		precedence = 0
	}
	return append([]int{precedence}, distances(now.merit(c.info), then.merit(c.info))...)
}

func distances(a, b []int) []int {
	apart := make([]int, len(a))
	for i := range a {
		apart[i] = max(a[i]-b[i], b[i]-a[i])
	}
	return apart
}
