package machine

import (
	"cmp"
	"slices"

	"gridarena/engine"
)

// Pairing is two teams' matches against each other. A name is empty while it is not known.
type Pairing struct {
	Round Round
	Names [2]string
	// Tally holds the wins, or the summed scores where those decide.
	Tally  [2]int
	Done   bool
	Winner string
	By     Means
}

func (p Pairing) loser() string {
	switch p.Winner {
	case "":
		return ""
	case p.Names[0]:
		return p.Names[1]
	}
	return p.Names[0]
}

// judgedPairing is a pairing as far as its results go, with its teams' keys for names.
type judgedPairing struct {
	Pairing
	matches []*drawnMatch
	// wants is ExtraLeg or Lot when it cannot go on without that draw.
	wants Kind
}

func (v view) pairing(c *contest) judgedPairing {
	p := judgedPairing{Pairing: Pairing{Round: c.round}}
	if c.teams == nil {
		return p
	}
	p.Names = [2]string(c.teams)
	first, second := p.Names[0], p.Names[1]
	switch {
	case first == "" || second == "":
		p.Done = true
		p.Winner = cmp.Or(first, second)
		p.By = ByBye
		return p
	case !v.entered(first) || !v.entered(second):
		p.Done = true
		p.Names = [2]string{}
		return p
	case !c.round.eliminates() && (v.disqualified(first) || v.disqualified(second)):
		return v.forfeited(c, p)
	}
	givenUp := c.walkover != nil
	if !c.round.eliminates() {
		givenUp = v.away(first) || v.away(second)
	}
	if !givenUp {
		return v.playLegs(c, p)
	}
	judged := v.official().playLegs(c, p)
	unplayed := func(m *drawnMatch) bool {
		return m.result == nil || v.cameBackFor(first, m.result) || v.cameBackFor(second, m.result)
	}
	if judged.Done && !slices.ContainsFunc(judged.matches, unplayed) {
		return v.playLegs(c, p)
	}
	p.matches = slices.DeleteFunc(judged.matches, unplayed)
	return v.forfeited(c, p)
}

// forfeited ends a pairing as a walkover, once the matches that were played in it are in view.
func (v view) forfeited(c *contest, p judgedPairing) judgedPairing {
	if slices.ContainsFunc(p.matches, func(m *drawnMatch) bool { return v.resultOf(m) == nil }) {
		return p
	}
	p.Done = true
	p.By = ByWalkover
	if c.walkover != nil {
		p.Winner = *c.walkover
		return p
	}
	for side, key := range p.Names {
		opponent := p.Names[1-side]
		outlastsIt := v.disqualified(opponent) && !v.disqualified(key)
		if !v.away(key) || outlastsIt {
			p.Winner = key
		}
	}
	return p
}

// playLegs goes through the regular matches, and then through extra ones while the pairing is level.
func (v view) playLegs(c *contest, p judgedPairing) judgedPairing {
	legs := min(v.terms.legs(), len(c.matches))
	p.matches = slices.Clone(c.matches[:legs])
	complete := true
	for _, m := range p.matches {
		hasResult := v.addLeg(&p, m)
		complete = complete && hasResult
	}
	for complete && v.wantsExtraLeg(c, p) {
		if len(p.matches) == len(c.matches) {
			p.wants = ExtraLeg
			return p
		}
		m := c.matches[len(p.matches)]
		p.matches = append(p.matches, m)
		complete = v.addLeg(&p, m)
	}
	if complete {
		v.decidePairing(c, &p)
	}
	return p
}

func (v view) needsWinner(c *contest) bool { return v.terms.Rules.Decisive || c.round.eliminates() }

func (v view) wantsExtraLeg(c *contest, p judgedPairing) bool {
	level := p.Tally[0] == p.Tally[1]
	return level && v.needsWinner(c) && !v.terms.Rules.Summed && len(p.matches) < v.terms.legs()+mostExtraLegs
}

// addLeg reports whether the match has a result.
func (v view) addLeg(p *judgedPairing, m *drawnMatch) bool {
	r := v.resultOf(m)
	if r == nil {
		return false
	}
	for seat, player := range r.Result.Players {
		side := slices.Index(p.Names[:], r.Seats[seat])
		if v.terms.Rules.Summed {
			p.Tally[side] += player.Score
		} else if player.Rank < r.Result.Players[1-seat].Rank {
			p.Tally[side]++
		}
	}
	return true
}

func (v view) decidePairing(c *contest, p *judgedPairing) {
	order := cmp.Compare(p.Tally[1], p.Tally[0])
	if order == 0 && v.needsWinner(c) {
		order = v.terms.compareFigures(figuresIn(p.matches, p.Names[0]), figuresIn(p.matches, p.Names[1]))
		p.By = ByTieBreak
	}
	p.Done = true
	switch {
	case order < 0:
		p.Winner = p.Names[0]
	case order > 0:
		p.Winner = p.Names[1]
	case !v.needsWinner(c):
	case c.lot != nil:
		p.Winner = *c.lot
		p.By = ByLots
	default:
		p.Done = false
		p.By = ""
		p.wants = Lot
	}
}

// figuresIn sums a team's figures over matches that all have results.
func figuresIn(matches []*drawnMatch, key string) engine.Figures {
	sums := engine.Figures{}
	for _, m := range matches {
		if seat := slices.Index(m.result.Seats, key); seat >= 0 {
			addFigures(sums, m.result.Result.Players[seat].Standing)
		}
	}
	return sums
}

func addFigures(sums engine.Figures, standing engine.Standing) {
	sums[engine.ScoreFigure] += standing.Score
	for key, value := range standing.Figures {
		sums[key] += value
	}
}

// compareFigures is below 0 when a is ahead.
func (t *Terms) compareFigures(a, b engine.Figures) int {
	standing := func(sums engine.Figures) engine.Standing {
		return engine.Standing{Score: sums[engine.ScoreFigure], Figures: sums}
	}
	return t.Rules.Lead(standing(b), standing(a))
}
