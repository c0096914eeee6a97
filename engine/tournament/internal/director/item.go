package director

import (
	"math"

	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Kind is what an item is.
type Kind string

// The kinds of item.
const (
	Title      Kind = "title"
	HowToPlay  Kind = "how-to-play"
	Teams      Kind = "teams"
	Draw       Kind = "draw"
	Versus     Kind = "versus"
	Match      Kind = "match"
	Highlights Kind = "highlights"
	Wall       Kind = "wall"
	Results    Kind = "results"
	Standings  Kind = "standings"
	Award      Kind = "award"
	Podium     Kind = "podium"
)

// Plays reports whether the hall watches the item's matches, and learns their results at its end.
func (k Kind) Plays() bool { return k == Match || k == Highlights || k == Wall }

func (k Kind) givesResults() bool { return k.Plays() || k.tellsAtOnce() }

// tellsAtOnce reports whether the hall has the item's results as soon as it comes on.
func (k Kind) tellsAtOnce() bool { return k == Results || k == Standings }

func (k Kind) isCeremony() bool { return k == Award || k == Podium }

// Item is a line of the run of show. Nothing in it depends on a result that the hall has not seen.
type Item struct {
	Kind  Kind
	Round machine.Round
	// Matches holds their ids. It is empty while the line-ups are not known or the matches are not
	// picked, and Count then still says how many there will be. Standings have those that go unwatched.
	Matches []string
	Count   int
	// Seconds is a guess for a match or a wall InFull.
	Seconds float64
	InFull  bool
	// Rank is an award's.
	Rank int
	// Earlier marks a match that the hall was given before a restart, in whatever way.
	Earlier bool
}

// Showing is the item that is on, with all that its picture needs.
type Showing struct {
	Item
	// Number goes up whenever another item comes on.
	Number int
	// Table is the hall's, and Before what it was at the standings before.
	Table, Before *machine.Table
	// Fixtures holds the item's matches. Those that it plays or lists have their results.
	Fixtures []machine.Fixture
	// Live is set for a match that is being played.
	Live *runner.Match
	// Veiled is how many ranks are kept for the awards.
	Veiled int
}

// AwaitsPress reports whether only the organiser goes on from the item.
func (s Showing) AwaitsPress() bool {
	if s.Kind == Standings {
		return s.Veiled > 0 && s.Table.Finished
	}
	return s.Kind == Title || s.Kind == Award || s.Kind == Podium
}

// The items' lengths in seconds. Those of highlights and walls are the same for any match, so they tell nothing.
const (
	titleSeconds       = 8
	howToPlaySeconds   = 30
	pageSeconds        = 7
	versusSeconds      = 6
	shortVersusSeconds = 4
	highlightsSeconds  = 22
	wallSeconds        = 30
	resultsSeconds     = 8
	awardSeconds       = 7
	podiumSeconds      = 12
)

// How many of each thing one screen holds.
const (
	TeamsPerPage  = 12
	RowsPerPage   = 24
	GroupsPerPage = 4
	mostOnWall    = 6
	mostResults   = 12
	// mostWallSeats is the most teams of one match that a part of a wall can name.
	mostWallSeats = 4
)

func divideUp(a, b int) int { return (a + b - 1) / b }

func teamsItem(table *machine.Table) Item {
	const arrivalSeconds = 2
	pages := divideUp(len(table.Standings), TeamsPerPage)
	return Item{Kind: Teams, Seconds: arrivalSeconds + pageSeconds*float64(pages)}
}

func drawItem(round machine.Round, teams int) Item {
	const rest, perName, longestFilling = 5, 0.75, 25
	return Item{Kind: Draw, Round: round, Seconds: rest + math.Ceil(min(perName*float64(teams), longestFilling))}
}

func standingsItem(round machine.Round, table *machine.Table) Item {
	pages := 1
	switch round.Kind {
	case machine.GroupRound:
		pages = divideUp(len(table.Groups), GroupsPerPage)
	case machine.KnockoutRound, machine.ThirdPlaceRound, machine.HeatRound:
	default:
		pages = divideUp(len(table.Standings), RowsPerPage)
	}
	return Item{Kind: Standings, Round: round, Seconds: pageSeconds * float64(max(pages, 1))}
}

// SecondsOf adds up the items' lengths.
func SecondsOf(items []Item) (seconds float64) {
	for _, item := range items {
		seconds += item.Seconds
	}
	return seconds
}
