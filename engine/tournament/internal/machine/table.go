package machine

import (
	"slices"
	"strings"
	"time"

	"gridarena/engine/problem"
)

// Audience is whom a table is for.
type Audience int

// The audiences.
const (
	// Official counts every result.
	Official Audience = iota
	// Hall counts only the results that have been shown.
	Hall
	// Public is the hall's table during a show, and otherwise the official one.
	Public
)

// Table is an event as far as its results go, with the teams' present names.
type Table struct {
	// Fixtures holds the matches that are known so far, in the order of play.
	Fixtures []Fixture
	// Pairings holds those that are done, without the byes.
	Pairings   []Pairing
	Bracket    [][]Pairing
	ThirdPlace *Pairing
	// Groups holds each group's own standings.
	Groups [][]Row
	// Heats holds each heat's, as they stood when its round was over.
	Heats []Heat
	// Through is how many go on from the league or from each group, or 0.
	Through int
	Cuts    []Cut
	// Later holds the rounds whose line-ups are not known yet.
	Later     []Outline
	Standings []Row
	// DecidedBy holds the play-offs that order the standings.
	DecidedBy []Round
	// Deciders holds the teams that each of those has put in order, and then those that its lot has.
	Deciders []Cut
	// Stages counts those that are known. Stage is the kind of the latest, and LineUp holds its teams.
	Stages int
	Stage  StageKind
	LineUp []string
	// Expected is how many matches the event will have, as far as can be told.
	Expected int
	Finished bool
	// PrizesStand says that nothing is left to play but play-offs below the prizes, if anything.
	PrizesStand bool
}

// Fixture is a match that the event calls for.
type Fixture struct {
	ID    string
	Round Round
	// Contest is the id of its pairing, heat or final, and Leg its place in that.
	Contest string
	Leg     int
	Seats   []string
	// Take counts the results that it has lost. Voided says that the last went by a void.
	Take   int
	Voided bool
	// Again says that it has lost a result which the hall had seen.
	Again bool
	// Played is nil until it has a result.
	Played *Entry
}

// Next returns the fixture that is played next, or nil.
func (t *Table) Next() *Fixture {
	return NextAmong(t.Fixtures, func(f Fixture) (played, voided bool) { return f.Played != nil, f.Voided })
}

// NextAmong returns the first fixture with no result, or nil. One that was voided comes before the others.
func NextAmong[F any](fixtures []F, stateOf func(F) (played, voided bool)) (next *F) {
	for i, f := range fixtures {
		played, voided := stateOf(f)
		switch {
		case played:
		case voided:
			return &fixtures[i]
		case next == nil:
			next = &fixtures[i]
		}
	}
	return next
}

// AwaitsOnlyPlayOffs reports whether nothing but play-offs, if anything, is left to play.
func (t *Table) AwaitsOnlyPlayOffs() bool {
	next := t.Next()
	if t.Finished || next == nil {
		return t.Finished
	}
	isOtherMatch := func(f Fixture) bool { return f.Played == nil && f.Round.Kind != PlayOffRound }
	return t.Later == nil && !slices.ContainsFunc(t.Fixtures, isOtherMatch)
}

// Matches counts the fixtures that have a result.
func (t *Table) Matches() (count int) {
	for _, f := range t.Fixtures {
		if f.Played != nil {
			count++
		}
	}
	return count
}

// Place names the match's round, and its place in a pairing or a final.
func (f Fixture) Place() *problem.Problem {
	if f.Leg == 0 {
		return f.Round.Name()
	}
	return legOf.New(f.Round.Name(), f.Leg)
}

// LineUp names the match's teams, or counts them where they are many.
func (f Fixture) LineUp() *problem.Problem {
	const mostNamed = 4
	if len(f.Seats) > mostNamed {
		return manyTeams.New(len(f.Seats))
	}
	return problem.Verbatim(strings.Join(f.Seats, " – "))
}

// Name is the match in words.
func (f Fixture) Name() *problem.Problem { return matchOf.New(f.Place(), f.LineUp()) }

// Table returns the event so far, which the caller must not change. It is the same one until something changes.
func (m *Machine) Table(audience Audience) *Table {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if audience == Public {
		audience = Official
		if m.state.onShow {
			audience = Hall
		}
	}
	if m.tables == nil {
		m.tables = map[Audience]*Table{}
	}
	if m.tables[audience] == nil {
		v := m.state.official()
		v.hall = audience == Hall
		m.tables[audience] = v.table()
	}
	return m.tables[audience]
}

func (v view) table() *Table {
	known := v.known()
	t := v.tally(known)
	table := &Table{Standings: v.rows(t.standings(v.keys())), Stages: known, Finished: v.finished()}
	for _, m := range t.matches {
		table.Fixtures = append(table.Fixtures, v.fixture(m))
	}
	table.Pairings = v.pairingsByName(t.pairings)
	for _, round := range t.bracket {
		table.Bracket = append(table.Bracket, v.pairingsByName(round))
	}
	if t.thirdPlace != nil {
		table.ThirdPlace = &v.pairingsByName([]Pairing{*t.thirdPlace})[0]
	}
	var cuts []Cut
	for _, st := range v.stages[:known] {
		table.Stage = st.kind
		table.LineUp = v.namesOf(st.teams)
		cuts = append(cuts, st.cuts...)
	}
	for _, cut := range append(cuts, t.playOffLots...) {
		cut.Teams = v.namesOf(cut.Teams)
		table.Cuts = append(table.Cuts, cut)
	}
	table.DecidedBy = t.decidedBy
	for _, cut := range slices.Concat(t.playOffOrders, t.playOffLots) {
		cut.Teams = v.namesOf(cut.Teams)
		table.Deciders = append(table.Deciders, cut)
	}
	if known > 0 && v.stages[0].groups != nil {
		groupStage := v.tally(1)
		for _, group := range v.stages[0].groups {
			table.Groups = append(table.Groups, v.rows(groupStage.standings(group)))
		}
	}
	table.Heats = v.heats(known)
	table.Through = v.terms.through()
	table.Expected = len(table.Fixtures)
	if !table.Finished {
		table.Later = v.outlook(known)
		table.Expected = max(table.Expected, v.terms.ExpectedMatches(len(v.teams)))
	}
	table.PrizesStand = table.leavesPrizes(v.prizeRanks())
	return table
}

func (v view) rows(lines []*line) []Row {
	rows := make([]Row, len(lines))
	for i, l := range lines {
		rows[i] = l.Row
		rows[i].Name = v.nameOf(l.key)
		rows[i].School = v.details[detailKey{l.key, School}]
		rows[i].Members = v.details[detailKey{l.key, Members}]
	}
	return rows
}

func (v view) pairingsByName(pairings []Pairing) []Pairing {
	named := slices.Clone(pairings)
	for i, p := range pairings {
		named[i].Names = [2]string(v.namesOf(p.Names[:]))
		named[i].Winner = v.nameOf(p.Winner)
	}
	return named
}

func (v view) fixture(m *drawnMatch) Fixture {
	f := Fixture{ID: m.ID, Round: m.contest.round, Contest: m.contest.id, Leg: m.Leg, Take: v.takes[m.ID], Voided: m.voided, Again: m.again}
	if v.hidden[m.ID] && m.result != nil && m.result.shown {
		f.Voided = false // it keeps its place in the order of play
		f.Again = false
	}
	if m.result == nil {
		f.Seats = v.namesOf(v.present(m.Seats))
		return f
	}
	f.Seats = v.namesOf(m.result.Seats)
	if r := v.resultOf(m); r != nil {
		f.Played = playedEntry(m.ID, r.time, r.Outcome, f.Seats)
	}
	return f
}

// playedEntry returns a result under the teams' present names.
func playedEntry(id string, at time.Time, outcome Outcome, names []string) *Entry {
	for seat, name := range names {
		if outcome.Result.Players[seat].Name == name {
			continue
		}
		renamed := *outcome.Result
		renamed.Players = slices.Clone(renamed.Players)
		renamed.Players[seat].Name = name
		outcome.Result = &renamed
		if seat < len(outcome.Players) {
			outcome.Players = slices.Clone(outcome.Players)
			outcome.Players[seat].Name = name
		}
	}
	return &Entry{Decision: Decision{Kind: Played, Match: id}, Time: at, Outcome: outcome}
}

// TieBreaks returns the pairings that their matches left level.
func (t *Table) TieBreaks() []Pairing {
	return slices.DeleteFunc(slices.Clone(t.Pairings), func(p Pairing) bool { return p.By != ByTieBreak && p.By != ByLots })
}
