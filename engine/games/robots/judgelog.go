package robots

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// loggedState is the original judge's state before one turn.
type loggedState struct {
	Frequency int `json:"frequency"`
	Map       struct {
		Grid []string `json:"grid"`
	} `json:"map"`
	Powerups []struct {
		loggedCell
		Type string `json:"type"`
	} `json:"powerups"`
	Players map[int]loggedPlayer `json:"players"`
}

type loggedCell struct {
	X int `json:"x"`
	Y int `json:"y"`
}

type loggedPlayer struct {
	Position loggedCell `json:"position"`
	Alive    bool       `json:"alive"`
	Area     int        `json:"area"`
	// A log of a match with no items may leave these two out.
	Speed int `json:"tangtoc,omitempty"`
	Oil   int `json:"dautron,omitempty"`
}

var logStart = regexp.MustCompile(`^\s*\{\s*"\d+"\s*:\s*\{`)

// readLog returns the states in order.
func readLog(path, text string) ([]loggedState, error) {
	if !logStart.MatchString(text) {
		return nil, engine.ErrForeign
	}
	byTurn, err := textfile.DecodeComplete[map[int]loggedState](path, text)
	if err != nil {
		return nil, err
	}
	states := make([]loggedState, max(len(byTurn), 2))
	for turn := range states {
		state, ok := byTurn[turn]
		if !ok {
			return nil, engine.NewInputError(path, 0, noState.New(turn))
		}
		states[turn] = state
	}
	return states, nil
}

// stateError places a fault on the line where its state begins.
func stateError(path, text string, turn int, err error) error {
	line := 0
	opening := regexp.MustCompile(fmt.Sprintf(`"%d"\s*:\s*\{\s*"(players|frequency|map|powerups)"`, turn))
	if at := opening.FindStringIndex(text); at != nil {
		line = 1 + strings.Count(text[:at[0]], "\n")
	}
	return engine.NewInputError(path, line, inState.New(turn, err))
}

func (s loggedState) layout() (Layout, error) {
	if len(s.Map.Grid) == 0 {
		return Layout{}, noGrid
	}
	if len(s.Players) < 2 || len(s.Players) > maxSeats {
		return Layout{}, playerCount.New(len(s.Players), maxSeats)
	}
	l := Layout{Height: len(s.Map.Grid), Width: len(s.Map.Grid[0]), Period: s.Frequency}
	if err := l.checkSizes(); err != nil {
		return l, err
	}
	rows, err := textfile.Grid("map.grid", textfile.Lines(strings.Join(s.Map.Grid, "\n")), l.Height, l.Width, ".#")
	if err != nil {
		return l, err
	}
	l.cells = []byte(strings.Join(rows, ""))
	if !slices.Contains(l.cells, empty) {
		return l, allWalls
	}
	return l, nil
}

const sealedEmpty = "*"

// frame converts the state. The log does not say why a robot is out, so each counts as stuck.
func (s loggedState) frame(layout Layout, seats int) (Frame, error) {
	f := Frame{Rings: layout.rings()}
	for r, row := range s.Map.Grid {
		for c := range len(row) {
			at := Cell{r, c}
			openPaint := row[c] >= firstSeat && row[c] < firstSeat+maxSeats
			if layout.Contains(at) && (row[c] == empty || openPaint) {
				f.Rings = min(f.Rings, layout.Ring(at))
			}
		}
		f.Rows = append(f.Rows, strings.ToUpper(strings.ReplaceAll(row, sealedEmpty, string(empty))))
	}
	for seat := range len(s.Players) {
		player, ok := s.Players[seat]
		if !ok {
			return f, noPlayer.New(seat)
		}
		f.Robots = append(f.Robots, player.robot())
	}
	for _, powerup := range s.Powerups {
		kind, ok := itemOfLetter(powerup.Type)
		if !ok {
			return f, unknownItem.New(problem.Excerpt(powerup.Type))
		}
		f.Items = append(f.Items, Item{At: Cell{powerup.X, powerup.Y}, Kind: kind})
	}
	return f, f.check(layout, seats)
}

func (p loggedPlayer) robot() Robot {
	robot := Robot{At: Cell{p.Position.X, p.Position.Y}}
	switch {
	case !p.Alive:
		robot.Out = Stuck
	case p.Speed > 0:
		robot.Item, robot.Left = Speed, p.Speed
	case p.Oil > 0:
		robot.Item, robot.Left = Oil, p.Oil
	}
	return robot
}

func (s loggedState) scores() []int {
	scores := make([]int, len(s.Players))
	for seat := range scores {
		scores[seat] = s.Players[seat].Area
	}
	return scores
}
