// Package engine holds the contracts between the games, the match loop, replays and the window.
package engine

import (
	"context"
	"encoding/json"
	"time"

	"gridarena/engine/problem"
)

// Game is one contest's rules, maps and built-in bots. It is safe for concurrent use.
type Game interface {
	Info() Info
	// Start returns a match before its first turn.
	Start(setup Setup) (State, error)
	// CheckMap refuses a map that cannot be played, and warns of one outside the contest's limits.
	CheckMap(m Map, settings Settings) (warnings []string, err error)
	// NewMap draws a map from the seed. Its settings are those of Info.MapOptions.
	NewMap(seed int64, settings Settings) (text string, err error)
}

// MapReviewer is a Game that gives the warnings of CheckMap as problems.
type MapReviewer interface {
	ReviewMap(m Map, settings Settings) (warnings []*problem.Problem, err error)
}

// ReviewMap is any game's CheckMap, with its warnings as problems.
func ReviewMap(game Game, m Map, settings Settings) (warnings []*problem.Problem, err error) {
	if reviewer, ok := game.(MapReviewer); ok {
		return reviewer.ReviewMap(m, settings)
	}
	texts, err := game.CheckMap(m, settings)
	for _, text := range texts {
		warnings = append(warnings, problem.Verbatim(text))
	}
	return warnings, err
}

// Info is what the shared code needs to know of a game.
type Info struct {
	// Name is the game's word on the command line, in replays and under maps/.
	Name  string
	Title string

	MinSeats, MaxSeats int
	// TimeLimit and MemoryLimit are the contest's own, for one answer.
	TimeLimit   time.Duration
	MemoryLimit int64
	Link        Link
	Files       FileExchange
	// Roles names an entrant's programs, where a game has more than one.
	Roles []string
	// PlacingTurns is how many turns come before the one that the hall counts as the first.
	PlacingTurns int

	// DefaultMap is empty where the seed draws one of the built-in maps.
	DefaultMap string
	// LargestMap is the limit of a map file in bytes, or 0 for 1 MiB.
	LargestMap int64

	// Builtins lists the built-in bots, weakest first.
	Builtins []Builtin
	// Demo names the built-in bot of each seat in a demonstration.
	Demo []string

	// Options and MapOptions are the settings of a match and of the map generator.
	Options, MapOptions []Option
	Event               EventRules
}

// CheckSeats refuses a number of players that the game does not take.
func (i Info) CheckSeats(seats int) error {
	switch {
	case seats >= i.MinSeats && seats <= i.MaxSeats:
		return nil
	case i.MinSeats == i.MaxSeats:
		return exactSeats.New(i.Title, i.MinSeats, seats)
	}
	return seatRange.New(i.Title, i.MinSeats, i.MaxSeats, seats)
}

// Link is how a game's programs are reached.
type Link int

// The links.
const (
	ByFiles Link = iota
	ByPipes
	// ByHTTP is for a Game that is also a WebGame.
	ByHTTP
)

// FileExchange names the files through which a game talks to programs that start afresh each turn.
type FileExchange struct {
	// Names lists every file of the exchange, so that stale ones in an entrant's folder are left behind.
	Names []string
	// Given are those of them that a program reads.
	Given []string
	// Kept is the file that a program may carry from turn to turn, if any.
	Kept string
}

// Map is a playing field in the game's own file format.
type Map struct {
	Name string `json:"name"`
	Text string `json:"text"`
	// Tokens are those of the teams that a server's configuration listed. They are never recorded.
	Tokens []string `json:"-"`
}

// Tidier is a Game whose map files hold more than a replay should.
type Tidier interface {
	// Tidy returns a map that CheckMap took, in its shortest form.
	Tidy(m Map) Map
}

// Setup is everything but the answers that decides a match.
type Setup struct {
	Map      Map
	Seed     int64
	Names    []string
	Settings Settings
}

// State is a match in progress. It reads no clock, file or global random source, so the same
// setup and replies always give the same match. It is not safe for concurrent use.
type State interface {
	// Asks lists the seats that answer this turn, in seat order.
	Asks() []Ask
	// Play resolves the turn from one reply for each ask.
	Play(replies []Reply) (Outcome, error)
	// Adopt replaces the position by a recorded frame of the turn just played, so that one
	// difference does not make every later turn differ.
	Adopt(frame json.RawMessage) error
	Over() bool
	// Standings gives each seat's score and rank.
	Standings() []Standing
}

// Parter is a State that has a last word for its seats once the match is over.
type Parter interface {
	Parting() File
}

// Comparer is a State that can say in words how a recorded frame departs from the one that Play gave.
type Comparer interface {
	// Compare fails for a frame that does not fit the match. The names are the seats'.
	Compare(recorded, ruled json.RawMessage, names []string) (differences []error, err error)
}

// Outcome is what one turn did.
type Outcome struct {
	// Rulings has one entry for each reply.
	Rulings []Ruling
	// Frame holds the turn's events and the position after them, in the game's own JSON.
	Frame json.RawMessage
}

// Builtin is a bot inside arena.
type Builtin struct {
	Name string
	// New makes the bot for one match. It draws its choices from the seed alone. The settings
	// are the match's, which entrants would be told.
	New func(seed int64, settings Settings) Bot
}

// Bot answers as a program would, from the same input.
type Bot interface {
	Answer(ask Ask) ([]byte, error)
}

// SlowBot is a Bot that thinks for so long that a match must be able to stop it.
type SlowBot interface {
	// AnswerContext is Answer, but soon returns the context's error once that has ended.
	AnswerContext(ctx context.Context, ask Ask) ([]byte, error)
}

// EarlyBot is a SlowBot that can run out of time.
type EarlyBot interface {
	// EarlyAnswer is quick. It stands if the turn closes before the bot has finished thinking.
	EarlyAnswer(ask Ask) ([]byte, error)
}

// Importer is a Game that reads the logs of its contest's original judge.
type Importer interface {
	// Import returns ErrForeign when the text is not such a log. The record holds what the log
	// says happened, and the report where that departs from the rules.
	Import(path, text string) (Record, Report, error)
}

// Evaluator is a Game that scores files with no match around them.
type Evaluator interface {
	Evaluate(position Map, answers []File, settings Settings) (Evaluation, error)
}

// Evaluation is a score in the game's own JSON, and in words.
type Evaluation struct {
	JSON     json.RawMessage
	Text     string
	Warnings []string
}

// Transposer is a Game in which an answer can have its rows and columns the wrong way round.
type Transposer interface {
	// Transpose swaps them, or returns an answer that it cannot read as it is.
	Transpose(answer []byte) []byte
}

// Sketcher is a Game whose maps can be painted cell by cell.
type Sketcher interface {
	Brushes() []Brush
	Sketch(m Map) (Sketch, error)
	// Compose returns a map file, which CheckMap may refuse.
	Compose(s Sketch) string
}
