// Package scene puts an item of the show into words and figures. A scene is all that its picture
// needs, and holds nothing that the hall is not about to see. It draws nothing.
package scene

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
)

// Kind is which picture a scene is.
type Kind int

// The pictures. Rankings are standings, groups or a heat, and Draw fills rankings or a bracket with names.
const (
	Title Kind = iota
	HowToPlay
	Teams
	Draw
	Versus
	Match
	Highlights
	Wall
	Race
	Results
	Rankings
	Bracket
	Award
	Podium
	Break
	// Withheld stands in for the preview of an item, and its one note says why.
	Withheld
)

// Scene is sent to the projector as it is.
type Scene struct {
	Kind Kind
	// Seconds is its length, unless it plays matches InFull.
	Seconds float64
	InFull  bool

	Game, Title, Heading, Below string
	// Logo and Sponsors are paths.
	Logo     string
	Sponsors []string
	// Teams holds every entrant.
	Teams []Team

	// Before and After are the standings around the latest matches, whose teams are Played.
	Before, After Standings
	Played        []string
	// Veiled is how many ranks are kept for the awards, and Rank the one that an award is for.
	Veiled, Rank int
	// Reward is the organiser's text for an award, without the rank's name.
	Reward string
	// Prizes go by rank. Notes say how ties were broken and what is judged again, or in How to play how the event is won.
	Prizes, Notes []string

	// Matches are the item's. Earlier holds the runs that a race's seed has had already.
	Matches, Earlier []Meeting
	// Rules rank the runs of a race.
	Rules engine.EventRules
	// Stake is what a match is played for, and Tally its pairing's score so far.
	Stake, Tally string
	// Lead is the Tally in words or the run to beat, which stands over a match in place of the event's title.
	Lead string
}

// Team is an entrant as the hall reads it. Its Picture is a path.
type Team struct {
	Name, School, Members, Picture string
	Kit                            teamcolour.Kit
	Withdrawn, Disqualified        bool
}

// Standings are the part of an event's table that a scene shows.
type Standings struct {
	Rows       []tournament.Row
	Rankings   []Ranking
	Bracket    [][]tournament.Pairing
	ThirdPlace *tournament.Pairing
	// Figure is the sum shown beside the points. FigureRanks says that it counts before them.
	Figure      string
	FigureRanks bool
	Deciders    []Decider
}

// Decider is level teams in the order that a play-off has given them, or the lot that followed it.
type Decider struct {
	Teams []string
	ByLot bool
}

// DeciderOf returns what has had the last word on a team's rank, or nil if it was in no play-off that counts.
func (s Standings) DeciderOf(name string) *Decider {
	for i, decider := range slices.Backward(s.Deciders) {
		if slices.Contains(decider.Teams, name) {
			return &s.Deciders[i]
		}
	}
	return nil
}

// Ranking is a league, a group or a heat. The Line lies under so many of its rows, if any, and
// Onward says where those go.
type Ranking struct {
	Name   string
	Rows   []tournament.Row
	Line   int
	Onward string
	// NamesOnly says that its order and figures mean nothing.
	NamesOnly bool
}

// Meeting is a match. Replay is a path, or empty where it is not to be played.
type Meeting struct {
	Label, Replay string
	// Verdict says who has won the pairing of which it is the last match. It is told with the result.
	Verdict string
	Seats   []Seat
}

// Seat is a team in a match. Its Rank is 0 while the result is not to be told.
type Seat struct {
	Name   string
	Outfit teamcolour.Outfit
	// InSecondColour says that its own is too close to a rival's.
	InSecondColour bool
	// Fact says how it stands in the event.
	Fact string
	engine.Standing
}

// Team returns the entrant of that name.
func (s *Scene) Team(name string) Team {
	i := slices.IndexFunc(s.Teams, func(t Team) bool { return t.Name == name })
	if i < 0 {
		return Team{Name: name, Kit: teamcolour.Kit{Outfit: teamcolour.Default(0)}}
	}
	return s.Teams[i]
}

// Names returns the teams' by seat.
func (m Meeting) Names() (names []string) {
	for _, seat := range m.Seats {
		names = append(names, seat.Name)
	}
	return names
}

// Outfits returns what the seats wear.
func (m Meeting) Outfits() (outfits []teamcolour.Outfit) {
	for _, seat := range m.Seats {
		outfits = append(outfits, seat.Outfit)
	}
	return outfits
}
