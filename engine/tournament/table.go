package tournament

import (
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

// RoundKind is a part of an event.
type RoundKind string

// The kinds of round.
const (
	LeagueRound     = RoundKind(machine.LeagueRound)
	GroupRound      = RoundKind(machine.GroupRound)
	KnockoutRound   = RoundKind(machine.KnockoutRound)
	ThirdPlaceRound = RoundKind(machine.ThirdPlaceRound)
	HeatRound       = RoundKind(machine.HeatRound)
	TrialRound      = RoundKind(machine.TrialRound)
	FinalRound      = RoundKind(machine.FinalRound)
	PlayOffRound    = RoundKind(machine.PlayOffRound)
)

// Round is numbered from 1. In a knockout the number is how many pairings it has: 2 is the
// semi-finals. In a play-off it is the rank at stake.
type Round struct {
	Kind   RoundKind
	Number int
	// Group counts from 1.
	Group int
}

func roundOf(r machine.Round) Round {
	return Round{Kind: RoundKind(r.Kind), Number: r.Number, Group: r.Group}
}

func (r Round) inMachine() machine.Round {
	return machine.Round{Kind: machine.RoundKind(r.Kind), Number: r.Number, Group: r.Group}
}

// Name is the round in words.
func (r Round) Name() *problem.Problem { return r.inMachine().Name() }

// IsFinal reports whether the round is the one that is played for the title.
func (r Round) IsFinal() bool { return r.inMachine().IsFinal() }

// Fixture is a match that the event calls for.
type Fixture struct {
	ID    string
	Round Round
	// Contest is the same for the matches of one pairing, heat or final.
	Contest string
	// Leg is its place in a pairing or a final, from 1, or 0 where there is only one.
	Leg   int
	Seats []string
	// Played is nil until it has a result.
	Played *Entry
	// Again says that it has lost a result which the hall had seen.
	Again bool

	voided bool
}

func fixtureOf(f machine.Fixture) Fixture {
	fixture := Fixture{ID: f.ID, Round: roundOf(f.Round), Contest: f.Contest, Leg: f.Leg, Seats: f.Seats, Again: f.Again, voided: f.Voided}
	if f.Played != nil {
		fixture.Played = new(entryOf(f.Played))
	}
	return fixture
}

func (f Fixture) inMachine() machine.Fixture {
	return machine.Fixture{Round: f.Round.inMachine(), Leg: f.Leg, Seats: f.Seats}
}

// Place names the match's round, and its place in a pairing or a final.
func (f Fixture) Place() *problem.Problem { return f.inMachine().Place() }

// LineUp names the match's teams, or counts them where they are many.
func (f Fixture) LineUp() *problem.Problem { return f.inMachine().LineUp() }

// Name is the match in words.
func (f Fixture) Name() *problem.Problem { return f.inMachine().Name() }

// Means is what decided a pairing, where its matches alone did not.
type Means string

// Decision is the released name of Means. An organiser's decision is an Entry.
type Decision = Means

// The means.
const (
	Bye      = Means(machine.ByBye)
	Walkover = Means(machine.ByWalkover)
	TieBreak = Means(machine.ByTieBreak)
	Lots     = Means(machine.ByLots)
)

// Pairing is two entrants' matches against each other. A name is empty while it is not known.
type Pairing struct {
	Names [2]string `json:"names"`
	// Tally holds the wins, or the summed scores where those decide.
	Tally    [2]int `json:"tally"`
	Done     bool   `json:"done"`
	Winner   string `json:"winner,omitempty"`
	Decision Means  `json:"decision,omitempty"`
}

func pairingsOf(list ...machine.Pairing) (pairings []Pairing) {
	for _, p := range list {
		pairings = append(pairings, Pairing{Names: p.Names, Tally: p.Tally, Done: p.Done, Winner: p.Winner, Decision: Means(p.By)})
	}
	return pairings
}

// Row is one entrant's standing. Entrants that are level share a rank.
type Row machine.Row

// Status is "disqualified", "withdrew", "qualified" or empty.
func (r Row) Status() string { return machine.Row(r).Status() }

// Pairings counts those that it has finished, with its byes.
func (r Row) Pairings() int { return machine.Row(r).Pairings() }

func rowsOf(list []machine.Row) []Row {
	rows := make([]Row, len(list))
	for i, row := range list {
		rows[i] = Row(row)
	}
	return rows
}

// Heat is one heat's own standings, of which the first Through go on.
type Heat struct {
	Round   Round
	Rows    []Row
	Through int
}

// Decider is level teams in the order that a play-off has given them, or the lot that followed it.
type Decider struct {
	Teams []string
	ByLot bool
	Says  *problem.Problem
}

// WinPoints and DrawPoints are for a pairing. PointsPerBeaten is for a match of many.
const (
	WinPoints       = machine.WinPoints
	DrawPoints      = machine.DrawPoints
	PointsPerBeaten = machine.PointsPerBeaten
)

// Table is an event as far as its results go.
type Table struct {
	// Fixtures holds the matches that are known so far, in the order of play.
	Fixtures   []Fixture
	Bracket    [][]Pairing
	ThirdPlace *Pairing
	// Groups holds each group's own standings.
	Groups [][]Row
	// Heats holds each heat's. Through is how many go on from the league or from each group, or 0.
	Heats   []Heat
	Through int
	// TieBreaks holds the pairings that their matches left level, and Cuts says how other ties were broken.
	TieBreaks []Pairing
	Cuts      []*problem.Problem
	Standings []Row
	// Deciders holds those that order the standings, the lots last.
	Deciders []Decider
	// Pairings counts those that are done. Expected is how many matches there will be, as far as can be told.
	Pairings, Expected int
	Finished           bool
}

func tableOf(t *machine.Table) *Table {
	table := &Table{
		Standings: rowsOf(t.Standings), TieBreaks: pairingsOf(t.TieBreaks()...),
		Pairings: len(t.Pairings), Expected: t.Expected, Finished: t.Finished,
	}
	for _, f := range t.Fixtures {
		table.Fixtures = append(table.Fixtures, fixtureOf(f))
	}
	for _, round := range t.Bracket {
		table.Bracket = append(table.Bracket, pairingsOf(round...))
	}
	if t.ThirdPlace != nil {
		table.ThirdPlace = &pairingsOf(*t.ThirdPlace)[0]
	}
	for _, group := range t.Groups {
		table.Groups = append(table.Groups, rowsOf(group))
	}
	table.Through = t.Through
	for _, heat := range t.Heats {
		table.Heats = append(table.Heats, Heat{Round: roundOf(heat.Round), Rows: rowsOf(heat.Rows), Through: heat.Through})
	}
	for _, cut := range t.Cuts {
		table.Cuts = append(table.Cuts, cut.Says())
	}
	for _, cut := range t.Deciders {
		table.Deciders = append(table.Deciders, Decider{Teams: cut.Teams, ByLot: cut.By == machine.ByLots, Says: cut.Says()})
	}
	return table
}

// Next returns the first fixture with no result, or nil. One that was voided comes before the others.
func (t Table) Next() *Fixture {
	return machine.NextAmong(t.Fixtures, func(f Fixture) (played, voided bool) { return f.Played != nil, f.voided })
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

// Table returns the event so far, which the caller must not change.
func (t *Tournament) Table() *Table { return t.table(machine.Official) }

// ShownTable counts only the matches that the hall has seen.
func (t *Tournament) ShownTable() *Table { return t.table(machine.Hall) }

// Judged returns a match's result, shown or not, or nil.
func (t *Tournament) Judged(id string) *Entry { return fixtureOf(t.machine.Judged(id)).Played }

type convertedTable struct {
	from *machine.Table
	to   *Table
}

// table is the same one until the event changes.
func (t *Tournament) table(audience machine.Audience) *Table {
	from := t.machine.Table(audience)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.tables == nil {
		t.tables = map[machine.Audience]convertedTable{}
	}
	if t.tables[audience].from != from {
		t.tables[audience] = convertedTable{from: from, to: tableOf(from)}
	}
	return t.tables[audience].to
}
