package pacman

import (
	"encoding/json"
	"slices"

	"gridarena/engine/games/internal/common"
)

// Ticks is the most that a game lasts, and BoosterTicks how long a booster does.
const (
	Ticks        = 480
	BoosterTicks = 21
)

// Reason is why a game ended, as on the wire.
type Reason string

// The reasons.
const (
	Done      Reason = "DONE"
	RanOut    Reason = "RANOUT"
	Dead      Reason = "DEAD"
	Inactive  Reason = "INACTIVE"
	Premature Reason = "PREMATURE"
)

// Pacman is the entrant's piece.
type Pacman struct {
	At      Cell      `json:"at"`
	Heading Direction `json:"heading"`
	Fast    int       `json:"fast,omitempty"`
	Score   int       `json:"score"`
	// Quests has a letter for each side quest, as on the wire.
	Quests string `json:"quests"`
}

// Ghost is one of a to d.
type Ghost struct {
	At      Cell      `json:"at"`
	Heading Direction `json:"heading"`
	Edible  int       `json:"edible,omitempty"`
	Frozen  int       `json:"frozen,omitempty"`
}

// Step is one of Pac-Man's steps in a tick.
type Step struct {
	Direction Direction `json:"direction"`
	To        Cell      `json:"to"`
	// Repeated says that no answer came, so that he went on as before.
	Repeated bool   `json:"repeated,omitempty"`
	Blocked  bool   `json:"blocked,omitempty"`
	Dot      bool   `json:"dot,omitempty"`
	Booster  bool   `json:"booster,omitempty"`
	Meals    []Meal `json:"meals,omitempty"`
}

// Meal is a ghost eaten, and where it had got to.
type Meal struct {
	Ghost  int  `json:"ghost"`
	At     Cell `json:"at"`
	Points int  `json:"points"`
}

// Frame is one tick of a replay: the position after it, and the steps that led there.
type Frame struct {
	Pacman Pacman  `json:"pacman"`
	Ghosts []Ghost `json:"ghosts,omitempty"`
	// Dots counts those that are left.
	Dots     int      `json:"dots"`
	Steps    []Step   `json:"steps,omitempty"`
	Messages []string `json:"messages,omitempty"`
	End      Reason   `json:"end,omitempty"`
	// Killer is the ghost that caught him, when End is Dead.
	Killer int `json:"killer,omitempty"`
}

// ReadFrame decodes a recorded frame, and refuses one that does not fit the maze and the ghosts.
func ReadFrame(data json.RawMessage, maze *Maze, ghosts int) (Frame, error) {
	f, err := common.DecodeFrame[Frame](data)
	if err != nil {
		return f, err
	}
	cells, named := f.mentions()
	noSuchGhost := func(g int) bool { return g < 0 || g >= ghosts }
	offMaze := func(c Cell) bool { return !maze.Contains(c) }
	switch {
	case len(f.Ghosts) != ghosts || slices.ContainsFunc(named, noSuchGhost):
		return f, frameGhosts.New(ghosts)
	case slices.ContainsFunc(cells, offMaze):
		return f, frameCell
	case len(f.Steps) > 2 || len(f.Pacman.Quests) != len(questLetters):
		return f, frameSteps
	}
	return f, nil
}

// mentions lists every cell and every ghost that the frame names.
func (f Frame) mentions() (cells []Cell, ghosts []int) {
	cells = []Cell{f.Pacman.At}
	for _, g := range f.Ghosts {
		cells = append(cells, g.At)
	}
	for _, step := range f.Steps {
		cells = append(cells, step.To)
		for _, meal := range step.Meals {
			cells = append(cells, meal.At)
			ghosts = append(ghosts, meal.Ghost)
		}
	}
	if f.End == Dead {
		ghosts = append(ghosts, f.Killer)
	}
	return cells, ghosts
}
