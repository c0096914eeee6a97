package tournament

import (
	"path/filepath"

	"gridarena/engine/tournament/internal/director"
)

// ItemKind is what an item of the show is.
type ItemKind = director.Kind

// The kinds of item.
const (
	TitleItem      = director.Title
	HowToPlayItem  = director.HowToPlay
	TeamsItem      = director.Teams
	DrawItem       = director.Draw
	VersusItem     = director.Versus
	MatchItem      = director.Match
	HighlightsItem = director.Highlights
	WallItem       = director.Wall
	ResultsItem    = director.Results
	StandingsItem  = director.Standings
	AwardItem      = director.Award
	PodiumItem     = director.Podium
)

// An item's length allows for pages of these sizes.
const (
	TeamsPerPage  = director.TeamsPerPage
	RowsPerPage   = director.RowsPerPage
	GroupsPerPage = director.GroupsPerPage
)

// Line is an item as the run of show lists it. It depends on no result that the hall has not seen.
type Line struct {
	Kind  ItemKind
	Round Round
	// Matches holds their ids, once they are known and picked, and Count how many they are.
	// Standings have those that go unwatched.
	Matches []string
	Count   int
	// Seconds is a guess for a match or a wall InFull, but in a Recap.
	Seconds float64
	InFull  bool
	// Rank is an award's.
	Rank int
	// Earlier marks a match that the hall was given before a restart, in whatever way.
	Earlier bool
}

func lineOf(item director.Item) Line {
	return Line{
		Kind: item.Kind, Round: roundOf(item.Round), Matches: item.Matches, Count: item.Count,
		Seconds: item.Seconds, InFull: item.InFull, Rank: item.Rank, Earlier: item.Earlier,
	}
}

// Item is what the hall has before it.
type Item struct {
	Line
	// Number goes up whenever another item comes on.
	Number int
	// Table is the hall's, and Before what it was at the standings before.
	Table, Before *Table
	// Fixtures holds the item's matches, and Replays the paths of those that it plays or lists.
	Fixtures []Fixture
	Replays  []string
	// Live is set for a match that is being played.
	Live *Running
	// Veiled is how many ranks are kept for the awards.
	Veiled int
	// AwaitsPress says that only the organiser goes on from it.
	AwaitsPress bool
}

// follow takes in all of a showing but its tables.
func (item *Item) follow(showing director.Showing, dir string) {
	item.Line = lineOf(showing.Item)
	item.Veiled = showing.Veiled
	item.AwaitsPress = showing.AwaitsPress()
	item.Fixtures = nil
	item.Replays = nil
	for _, f := range showing.Fixtures {
		item.Fixtures = append(item.Fixtures, fixtureOf(f))
		if f.Played != nil {
			item.Replays = append(item.Replays, filepath.Join(dir, f.Played.Replay))
		}
	}
}
