package tournament

import (
	"cmp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// RoundKind is a part of an event.
type RoundKind string

// The kinds of round.
const (
	LeagueRound   RoundKind = "round"
	KnockoutRound RoundKind = "knockout"
	HeatRound     RoundKind = "heat"
	TrialRound    RoundKind = "trial"
	FinalRound    RoundKind = "final"
)

// Round is numbered from 1. In a knockout the number is how many pairings it has: 2 is the semi-finals.
type Round struct {
	Kind   RoundKind
	Number int
}

// Fixture is a match that the event calls for.
type Fixture struct {
	ID    string
	Round Round
	// Leg is its place in a pairing or a final, from 1, or 0 where there is only one.
	Leg   int
	Seats []string
	// Played is nil until it has a result.
	Played *Entry

	secret bool
	// draw picks its map. Fixtures with the same seedKey have the same seed.
	draw    int
	seedKey string
}

// Decision is how a pairing was decided, where its matches alone did not.
type Decision string

// The decisions.
const (
	Bye      Decision = "bye"
	Walkover Decision = "walkover"
	TieBreak Decision = "tie-break"
	Lots     Decision = "lots"
)

// Pairing is two entrants' matches against each other. A name is empty while it is not known.
type Pairing struct {
	Names [2]string `json:"names"`
	// Tally holds the wins, or the summed scores where those decide.
	Tally    [2]int   `json:"tally"`
	Done     bool     `json:"done"`
	Winner   string   `json:"winner,omitempty"`
	Decision Decision `json:"decision,omitempty"`
}

// Row is one entrant's standing. Entrants that are level share a rank.
type Row struct {
	Name   string `json:"name"`
	Points int    `json:"points"`
	Rank   int    `json:"rank"`
	// Played counts matches. Wins, Draws and Losses count pairings.
	Played int `json:"played"`
	Wins   int `json:"wins"`
	Draws  int `json:"draws"`
	Losses int `json:"losses"`
	// Figures are summed over its matches.
	Figures      engine.Figures `json:"figures"`
	Qualified    *bool          `json:"qualified,omitempty"`
	Adjustment   int            `json:"adjustment,omitempty"`
	Disqualified bool           `json:"disqualified,omitempty"`

	// reached counts the stages that it has come through, which comes before its points.
	reached int
}

// Table is an event as far as its results go.
type Table struct {
	// Fixtures holds the matches that are known so far, in the order of play.
	Fixtures []Fixture
	Bracket  [][]Pairing
	// TieBreaks holds the pairings that their matches left level.
	TieBreaks []Pairing
	Standings []Row
	Finished  bool
}

// Next returns the first fixture with no result, or nil.
func (t Table) Next() *Fixture {
	if i := slices.IndexFunc(t.Fixtures, func(f Fixture) bool { return f.Played == nil }); i >= 0 {
		return &t.Fixtures[i]
	}
	return nil
}

// Matches counts the fixtures that have a result.
func (t Table) Matches() (count int) {
	for _, f := range t.Fixtures {
		if f.Played != nil {
			count++
		}
	}
	return count
}

// planner works an event out from its terms and its facts. The same always give the same table.
type planner struct {
	Table
	*Terms
	facts
	rules     engine.EventRules
	rows      map[string]*Row
	onlyShown bool
	draws     int
}

func plan(terms *Terms, rules engine.EventRules, f facts, onlyShown bool) Table {
	p := planner{Terms: terms, facts: f, rules: rules, rows: map[string]*Row{}, onlyShown: onlyShown}
	for _, name := range terms.Names {
		p.rows[name] = &Row{Name: name, Points: f.adjusted[name], Adjustment: f.adjusted[name], Disqualified: f.out[name], Figures: engine.Figures{}}
	}
	switch terms.Format {
	case engine.League:
		if p.roundRobin(); p.Next() == nil {
			p.final(p.best(terms.Names, 4), 2, true)
		}
	case engine.RoundRobin:
		p.roundRobin()
	case engine.Knockout:
		p.knockout()
	case engine.Heats:
		p.heats()
	case engine.Trials:
		p.trials()
	}
	p.Finished = p.Next() == nil
	p.rank()
	return p.Table
}

func (p *planner) present(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return p.out[name] })
}

// result returns a match's result if it was played by these entrants, leaving aside those disqualified since.
func (p *planner) result(id string, seats []string) *Entry {
	e := p.results[id]
	if e == nil || p.onlyShown && !p.shown[e] {
		return nil
	}
	var played []string
	for _, player := range e.Result.Players {
		if played = append(played, player.Name); p.rows[player.Name] == nil {
			return nil
		}
	}
	if !slices.Equal(played, seats) && !slices.Equal(slices.Sorted(slices.Values(p.present(played))), slices.Sorted(slices.Values(p.present(seats)))) {
		return nil
	}
	return e
}

// call adds a fixture, and counts its result if it has one.
func (p *planner) call(f Fixture) *engine.Result {
	f.Played, f.seedKey = p.result(f.ID, f.Seats), cmp.Or(f.seedKey, f.ID)
	if p.Fixtures = append(p.Fixtures, f); f.Played == nil {
		return nil
	}
	for _, player := range f.Played.Result.Players {
		p.rows[player.Name].Played++
		addFigures(p.rows[player.Name].Figures, player.Standing)
	}
	return f.Played.Result
}

func addFigures(sums engine.Figures, standing engine.Standing) {
	sums[engine.ScoreFigure] += standing.Score
	for key, value := range standing.Figures {
		sums[key] += value
	}
}

// compareFigures is below 0 when a is ahead.
func (p *planner) compareFigures(a, b engine.Figures) int {
	for _, criterion := range p.rules.Order {
		if c := cmp.Compare(b[criterion.Figure], a[criterion.Figure]); c != 0 && criterion.Fewer {
			return -c
		} else if c != 0 {
			return c
		}
	}
	return 0
}

func (p *planner) compareRows(a, b *Row) int {
	switch {
	case a.Disqualified != b.Disqualified:
		return map[bool]int{true: 1, false: -1}[a.Disqualified]
	case p.Format == engine.Trials:
		return p.compareFigures(a.Figures, b.Figures)
	}
	order := cmp.Or(cmp.Compare(b.reached, a.reached), cmp.Compare(b.Points, a.Points))
	if p.Format == engine.Heats {
		return cmp.Or(order, p.compareFigures(a.Figures, b.Figures))
	}
	return order
}

// drawn returns the names in an order drawn from the event's seed.
func (p *planner) drawn(names []string, purpose string) []string {
	names = slices.Clone(names)
	seeded.Rand(p.Seed, purpose, 0).Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return names
}

// best returns the leading entrants, with ties broken by the figures and then by lot.
func (p *planner) best(names []string, count int) []string {
	names = p.present(p.drawn(names, "lots"))
	slices.SortStableFunc(names, func(a, b string) int {
		return cmp.Or(p.compareRows(p.rows[a], p.rows[b]), p.compareFigures(p.rows[a].Figures, p.rows[b].Figures))
	})
	return names[:min(count, len(names))]
}

func (p *planner) rank() {
	for _, name := range append(p.best(p.Names, len(p.Names)), slices.DeleteFunc(slices.Clone(p.Names), func(n string) bool { return !p.out[n] })...) {
		row := p.rows[name]
		row.Rank = len(p.Standings) + 1
		if last := len(p.Standings) - 1; last >= 0 && p.compareRows(&p.Standings[last], row) == 0 {
			row.Rank = p.Standings[last].Rank
		}
		p.Standings = append(p.Standings, *row)
	}
}
