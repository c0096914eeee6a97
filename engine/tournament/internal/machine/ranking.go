package machine

import (
	"cmp"
	"slices"

	"gridarena/engine"
)

// compare is below 0 when a ranks before b, and 0 when the two are level.
func (t *tally) compare(a, b *line) int {
	if t.terms.Format == engine.Trials {
		return t.compareByFigures(a, b)
	}
	order := cmp.Or(
		cmp.Compare(b.reached, a.reached),
		cmp.Compare(a.absence(), b.absence()),
		cmp.Compare(t.rankingPoints(b), t.rankingPoints(a)),
	)
	if t.terms.Format == engine.Heats {
		// Fewer is better in these figures, so a match that was missed must not count as a flawless one.
		return cmp.Or(order, cmp.Compare(a.missed, b.missed), t.compareByFigures(a, b))
	}
	return order
}

// rankingPoints leaves out what a team won in its group once it is in the knockout, so that those
// who go out in one round share a rank, as in a plain knockout.
func (t *tally) rankingPoints(l *line) int {
	if t.terms.Format == engine.Groups && l.reached > 0 {
		return l.Adjustment
	}
	return l.Points
}

// compareByFigures does not take a team that has yet to play for one that needed no shot or made no mistake.
func (t *tally) compareByFigures(a, b *line) int {
	for _, criterion := range t.terms.Rules.Order {
		if criterion.Fewer && a.hasFigures() != b.hasFigures() && !t.keepsPublishedRanks() {
			if a.hasFigures() {
				return -1
			}
			return 1
		}
		if margin := criterion.Margin(b.standing(), a.standing()); margin != 0 {
			return margin
		}
	}
	return 0
}

// keepsPublishedRanks is for the formats in which figures give ranks, and not just the order within one. Earlier
// releases wrote those into folders that must still pass their audit, so only the hall's passing tables differ.
func (t *tally) keepsPublishedRanks() bool {
	figuresGiveRanks := t.terms.Format == engine.Heats || t.terms.Format == engine.Trials
	return figuresGiveRanks && (!t.hall || t.finished())
}

// hasFigures reports whether the team has played since its figures began to count.
func (l *line) hasFigures() bool { return l.Played > 0 && len(l.Figures) > 0 }

func (l *line) standing() engine.Standing {
	return engine.Standing{Score: l.Figures[engine.ScoreFigure], Figures: l.Figures}
}

// winsInOpenPairings counts the matches that each team has won in pairings which give no points yet.
func (t *tally) winsInOpenPairings() map[string]int {
	open := map[*contest]bool{}
	for _, m := range t.matches {
		if m.contest.round.ofPairings() && t.resultOf(m) == nil {
			open[m.contest] = true
		}
	}
	wins := map[string]int{}
	for _, m := range t.matches {
		r := t.resultOf(m)
		if r == nil || !open[m.contest] {
			continue
		}
		for seat, player := range r.Result.Players {
			if player.Rank < r.Result.Players[1-seat].Rank {
				wins[r.Seats[seat]]++
			}
		}
	}
	return wins
}

// ranked sorts the teams that are not disqualified into sets of level ones, the best first. Within
// a set the order is by points, by wins in a pairing that is under way, by the game's figures, and then by lot.
func (t *tally) ranked(keys []string) [][]*line {
	var lines []*line
	for _, key := range t.terms.shuffled(slices.DeleteFunc(slices.Clone(keys), t.notEntered), "lots") {
		if !t.disqualified(key) {
			lines = append(lines, t.lines[key])
		}
	}
	wins := t.winsInOpenPairings()
	slices.SortStableFunc(lines, func(a, b *line) int {
		return cmp.Or(t.compare(a, b), cmp.Compare(b.Points, a.Points), cmp.Compare(wins[b.key], wins[a.key]), t.compareByFigures(a, b))
	})
	var sets [][]*line
	for _, level := range runsOf(lines, t.compare) {
		sets = append(sets, t.splitByPlayOffs(level, t.playOffs)...)
	}
	return sets
}

func (t *tally) notEntered(key string) bool { return !t.entered(key) }

// runsOf cuts sorted lines wherever two neighbours differ.
func runsOf(lines []*line, compare func(a, b *line) int) (runs [][]*line) {
	start := 0
	for i := range lines {
		if i+1 == len(lines) || compare(lines[i], lines[i+1]) != 0 {
			runs = append(runs, lines[start:i+1])
			start = i + 1
		}
	}
	return runs
}

// splitByPlayOffs lets a play-off speak only for teams that were all in it, and have not met since in a later
// stage. Where it ends level, the order that was drawn for it decides.
func (t *tally) splitByPlayOffs(level []*line, playOffs []*contest) [][]*line {
	if len(level) < 2 || len(playOffs) == 0 {
		return [][]*line{level}
	}
	c := playOffs[0]
	isBeyondIt := func(l *line) bool { return !slices.Contains(c.teams, l.key) || l.lastStage > c.stage }
	if slices.ContainsFunc(level, isBeyondIt) {
		return t.splitByPlayOffs(level, playOffs[1:])
	}
	beaten := t.beatenIn(c)
	byPlayOff := func(a, b *line) int { return cmp.Compare(beaten[b.key], beaten[a.key]) }
	byLot := func(a, b *line) int { return slices.Index(c.teams, a.key) - slices.Index(c.teams, b.key) }
	slices.SortFunc(level, func(a, b *line) int { return cmp.Or(byPlayOff(a, b), byLot(a, b)) })
	t.decidedBy = append(t.decidedBy, c.round)
	runs := runsOf(level, byPlayOff)
	if len(runs) > 1 {
		t.playOffOrders = append(t.playOffOrders, Cut{Round: c.round, Teams: keysOf(level), Through: len(level), By: ByPlayOff})
	}
	for _, stillLevel := range runs {
		if len(stillLevel) > 1 {
			t.playOffLots = append(t.playOffLots, Cut{Round: c.round, Teams: keysOf(stillLevel), Through: len(stillLevel), By: ByLots})
		}
	}
	return slices.Collect(slices.Chunk(level, 1))
}

// beatenIn scores a settled play-off: one for taking part, and one for each team left behind.
func (t *tally) beatenIn(c *contest) map[string]int {
	matches, _ := t.calledFor(c)
	beaten := map[string]int{}
	for _, key := range c.teams {
		if !t.away(key) {
			beaten[key] = 1
		}
	}
	for _, m := range matches {
		for _, key := range m.result.Seats {
			beaten[key] = 1
		}
	}
	for _, m := range matches {
		for seat, key := range m.result.Seats {
			beaten[key] += t.leftBehind(m, seat, matches)
		}
	}
	return beaten
}

// leftBehind compares a team with the others in its match, or where each plays alone with those in the other matches.
func (t *tally) leftBehind(m *drawnMatch, seat int, all []*drawnMatch) (count int) {
	players := m.result.Result.Players
	for _, other := range players {
		if players[seat].Rank < other.Rank {
			count++
		}
	}
	if t.terms.MostSeats > 1 {
		return count
	}
	own := figuresIn(all, m.result.Seats[seat])
	for _, other := range m.contest.teams {
		if t.terms.compareFigures(own, figuresIn(all, other)) < 0 {
			count++
		}
	}
	return count
}

// standings ranks the teams. Those that are disqualified come last, as they were listed.
func (t *tally) standings(keys []string) []*line {
	var out []*line
	for _, key := range keys {
		if t.disqualified(key) {
			out = append(out, t.lines[key])
		}
	}
	var lines []*line
	for _, level := range append(t.ranked(keys), runsOf(out, t.compare)...) {
		rank := len(lines) + 1
		for _, l := range level {
			ranked := *l
			ranked.Rank = rank
			lines = append(lines, &ranked)
		}
	}
	return lines
}

// qualification is a question for a tally: which of these teams go on?
type qualification struct {
	round  Round
	among  []string
	places int
	// seeded says that the order of those who go on matters too.
	seeded     bool
	passedOver map[string]bool
}

// qualify returns who goes on, the best first, and the ties that had to be broken for that.
func (t *tally) qualify(q qualification) (through []string, cuts []Cut) {
	var order []*line
	separate := map[*line]bool{}
	for _, level := range t.ranked(q.among) {
		level = slices.DeleteFunc(slices.Clone(level), func(l *line) bool { return q.passedOver[l.key] || l.Withdrawn })
		if len(level) > 0 {
			separate[level[0]] = true
		}
		order = append(order, level...)
	}
	places := min(q.places, len(order))
	for i := 1; i < len(order) && i <= places; i++ {
		orderMatters := i == places || q.seeded
		if orderMatters && t.compare(order[i-1], order[i]) == 0 {
			cut := t.cutAt(order, i, places, separate[order[i]])
			cut.Round = q.round
			if !slices.ContainsFunc(cuts, cut.equal) {
				cuts = append(cuts, cut)
			}
		}
	}
	return keysOf(order[:places]), append(cuts, t.playOffLots...)
}

// cutAt says what put a team behind the level one before it, and who else was in that tie.
func (t *tally) cutAt(order []*line, at, places int, byPlayOff bool) Cut {
	cut := Cut{By: ByTieBreak}
	if byPlayOff {
		cut.By = ByPlayOff
	} else if t.compareByFigures(order[at-1], order[at]) == 0 {
		cut.By = ByLots
	}
	for i, l := range order {
		inLot := cut.By != ByLots || t.compareByFigures(l, order[at]) == 0
		if t.compare(l, order[at]) != 0 || !inLot {
			continue
		}
		cut.Teams = append(cut.Teams, l.key)
		if i < places {
			cut.Through++
		}
	}
	return cut
}

func (c Cut) equal(other Cut) bool {
	return c.Round == other.Round && c.By == other.By && c.Through == other.Through && slices.Equal(c.Teams, other.Teams)
}

func keysOf(lines []*line) (keys []string) {
	for _, l := range lines {
		keys = append(keys, l.key)
	}
	return keys
}
