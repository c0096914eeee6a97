// Package pages makes an event's web pages: those of the results site, and the single one in its folder.
package pages

import (
	"cmp"
	"image"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/prizename"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/results"
)

// Event is all that the pages say.
type Event struct {
	results.Results
	// Teams is in the order of the standings, and Played in the order of play.
	Teams  []*Team
	Played []*Match
	// RankedBy holds the figures that order the standings, where points alone do not.
	RankedBy []string
	// Logo and Sponsors are pictures' paths in the site.
	Logo     string
	Sponsors []string

	table  *machine.Table
	byName map[string]*Team
}

// Team is an entrant with its standing.
type Team struct {
	machine.Row
	Kit   teamcolour.Kit
	Prize string
	// Slug names its files. Picture is a path in the site, or empty.
	Slug, Picture string
	Played        []*Match
}

// Match is one that counts.
type Match struct {
	machine.Fixture
	Slug string
	// Turns is counted as the hall does, without the placing.
	Turns int
	// Ranked holds its seats, the best first.
	Ranked         []Seat
	Previous, Next *Match
	// HasReplay says that the site holds its replay. PictureSize is zero where it holds no picture.
	HasReplay   bool
	PictureSize image.Point
	// Outfits is what each seat wears in the picture.
	Outfits []teamcolour.Outfit
}

// Seat is how a team did in a match.
type Seat struct {
	engine.PlayerResult
	// Number counts from 0.
	Number  int
	Program engine.Player
	// At is when its answer came, where time can decide, or nil.
	At *time.Duration
	// Changed is what it wears in place of its own colour, or nil.
	Changed *teamcolour.Outfit
}

// Of arranges a table's results. Kits are under the teams' present names.
func Of(r results.Results, table *machine.Table, kits map[string]teamcolour.Kit) *Event {
	e := &Event{Results: r, table: table, byName: map[string]*Team{}}
	if r.Format == engine.Trials {
		// There the points are the summed scores, and the figures rank.
		e.RankedBy = r.Figures
		e.Figures = slices.DeleteFunc(slices.Clone(r.Figures), func(figure string) bool { return figure == engine.ScoreFigure })
	}
	teamSlugs, matchSlugs := slugs{}, slugs{}
	for _, row := range r.Standings {
		team := &Team{Row: row, Kit: kits[row.Name], Prize: r.Prize(row)}
		e.Teams = append(e.Teams, team)
		e.byName[row.Name] = team
	}
	// In order of entry, so that a team's address does not change with its rank.
	byEntry := func(a, b *Team) int { return cmp.Compare(a.Kit.Entry, b.Kit.Entry) }
	for _, team := range slices.SortedFunc(slices.Values(e.Teams), byEntry) {
		team.Slug = teamSlugs.take(team.Name, "team")
	}
	for _, fixture := range r.Fixtures {
		e.add(&Match{Fixture: fixture, Slug: matchSlugs.take(fixture.ID, "match")})
	}
	return e
}

func (e *Event) add(m *Match) {
	var kits []teamcolour.Kit
	for _, name := range m.Seats {
		team := e.byName[name]
		team.Played = append(team.Played, m)
		kits = append(kits, team.Kit)
	}
	m.Turns = m.Played.Result.Turns - e.PlacingTurns
	m.Outfits = teamcolour.Dress(kits)
	for i, kit := range kits {
		seat := Seat{PlayerResult: m.Played.Result.Players[i], Number: i, At: m.Played.AnswerTime(i)}
		if i < len(m.Played.Players) {
			seat.Program = m.Played.Players[i]
		}
		if m.Outfits[i] != kit.Outfit {
			seat.Changed = &m.Outfits[i]
		}
		m.Ranked = append(m.Ranked, seat)
	}
	slices.SortStableFunc(m.Ranked, func(a, b Seat) int { return cmp.Compare(a.Rank, b.Rank) })
	if len(e.Played) > 0 {
		m.Previous = e.Played[len(e.Played)-1]
		m.Previous.Next = m
	}
	e.Played = append(e.Played, m)
}

// Team returns nil for a name that no entrant has.
func (e *Event) Team(name string) *Team { return e.byName[name] }

// Honoured returns the teams with a prize, or where there are none the first three ranks, once the event is over.
func (e *Event) Honoured() (teams []*Team) {
	const podium = 3
	for _, team := range e.Teams {
		onPodium := e.HasWinners() && len(e.Prizes) == 0 && team.Rank <= podium && !team.Disqualified
		if team.Prize != "" || onPodium {
			teams = append(teams, team)
		}
	}
	return teams
}

// WalkoversOf returns the pairings that ended so: a team's, or with nil all.
func (e *Event) WalkoversOf(team *Team) (pairings []machine.Pairing) {
	for _, p := range e.table.Pairings {
		isWanted := team == nil || slices.Contains(p.Names[:], team.Name)
		if isWanted && p.By == machine.ByWalkover {
			pairings = append(pairings, p)
		}
	}
	return pairings
}

// Date is that of the latest result, or zero.
func (e *Event) Date() (latest time.Time) {
	for _, m := range e.Played {
		if m.Played.Time.After(latest) {
			latest = m.Played.Time
		}
	}
	return latest
}

// Fixture returns a match that the table knows, played or not, or nil.
func (e *Event) Fixture(id string) *machine.Fixture {
	i := slices.IndexFunc(e.table.Fixtures, func(f machine.Fixture) bool { return f.ID == id })
	if i < 0 {
		return nil
	}
	return &e.table.Fixtures[i]
}

// Round is the matches of one round.
type Round struct {
	machine.Round
	Played []*Match
}

// Rounds are in the order in which they began.
func (e *Event) Rounds() (rounds []Round) {
	places := map[machine.Round]int{}
	for _, m := range e.Played {
		if _, known := places[m.Round]; !known {
			places[m.Round] = len(rounds)
			rounds = append(rounds, Round{Round: m.Round})
		}
		round := &rounds[places[m.Round]]
		round.Played = append(round.Played, m)
	}
	return rounds
}

// Page is the team's, in the site.
func (t *Team) Page() string { return "teams/" + t.Slug + ".html" }

// PrizeNamesRank reports whether its prize says which rank it is for, as "Second prize" does.
func (t *Team) PrizeNamesRank() bool {
	rank, _ := prizename.Split(t.Prize)
	return rank != ""
}

// People splits the members at commas and semicolons.
func (t *Team) People() (people []string) {
	for person := range strings.FieldsFuncSeq(t.Members, func(r rune) bool { return r == ',' || r == ';' || r == '\n' }) {
		person = strings.TrimSpace(person)
		if person != "" {
			people = append(people, person)
		}
	}
	return people
}

// Page is the match's, in the site.
func (m *Match) Page() string { return "matches/" + m.Slug + ".html" }

// Replay is the match's, in the site.
func (m *Match) Replay() string { return "replays/" + m.Slug + ".jsonl" }

// Log is a team's own, in its pack.
func (m *Match) Log() string { return "logs/" + m.Slug + ".txt" }

// Picture is the final board, in the site.
func (m *Match) Picture() string { return "pictures/matches/" + m.Slug + ".jpg" }

// Thumbnail is the picture, small.
func (m *Match) Thumbnail() string { return "pictures/small/" + m.Slug + ".jpg" }

// Won reports whether a seat came first, and another did not.
func (m *Match) Won(seat Seat) bool { return seat.Rank == 1 && m.Ranked[len(m.Ranked)-1].Rank > 1 }

// SeatOf returns nil for a team that did not play in the match, and for nil.
func (m *Match) SeatOf(team *Team) *Seat {
	i := slices.IndexFunc(m.Ranked, func(seat Seat) bool { return team != nil && seat.Name == team.Name })
	if i < 0 {
		return nil
	}
	return &m.Ranked[i]
}

// card is a match in a list, which may be one team's.
type card struct {
	*Match
	// Listed holds the best seats and the team's own, and More counts the rest.
	Listed []Seat
	More   int
	Own    *Seat
}

func cardOf(m *Match, team *Team) card {
	const mostListed = 4
	c := card{Match: m, Own: m.SeatOf(team)}
	for i, seat := range m.Ranked {
		if i < mostListed || c.Own == &m.Ranked[i] {
			c.Listed = append(c.Listed, seat)
		}
	}
	c.More = len(m.Ranked) - len(c.Listed)
	return c
}
