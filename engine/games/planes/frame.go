package planes

import (
	"encoding/json"
	"slices"

	"gridarena/engine/games/internal/common"
)

// Plane is one team's plane.
type Plane struct {
	// At is the top left of the box around it, and Heading is 0 to 3: up, right, down, left.
	At      Cell `json:"at"`
	Heading int  `json:"heading"`
	// Wrecked lists the parts that were hit, by their place in Sky.Parts.
	Wrecked []int `json:"wrecked,omitempty"`
	Moved   bool  `json:"moved,omitempty"`
}

// Kind is what an action came to.
type Kind string

// The kinds of action.
const (
	Shot    Kind = "shot"
	Move    Kind = "move"
	Invalid Kind = "invalid"
)

// Action is one team's turn.
type Action struct {
	Seat int  `json:"seat"`
	Kind Kind `json:"kind"`
	// Target is where a shot went, also one off the grid.
	Target Cell `json:"target,omitzero"`
	Hit    bool `json:"hit,omitempty"`
	// Direction is 1 to 4 for a move, also a refused one.
	Direction int `json:"direction,omitempty"`
}

// Reason is why a match ended.
type Reason string

// The reasons.
const (
	ShotDown     Reason = "shot-down"
	BadPlacement Reason = "placement"
	OutOfTime    Reason = "timeout"
	ActionLimit  Reason = "action-limit"
)

// End says which seats lost. Both or neither is a draw.
type End struct {
	Reason Reason  `json:"reason"`
	Lost   [2]bool `json:"lost"`
}

// Frame is one turn of a replay. Turn 0 places the planes, and has no action.
type Frame struct {
	// Planes has null for a placement that failed.
	Planes [2]*Plane `json:"planes"`
	Action *Action   `json:"action,omitempty"`
	End    *End      `json:"end,omitempty"`
}

// ReadFrame decodes a recorded frame, and refuses one that does not fit the sky.
func ReadFrame(data json.RawMessage, sky *Sky) (Frame, error) {
	f, err := common.DecodeFrame[Frame](data)
	if err != nil {
		return f, err
	}
	failedPlacement := f.End != nil && f.Action == nil
	for _, p := range f.Planes {
		if p == nil && failedPlacement {
			continue
		}
		if err := sky.checkPlane(p); err != nil {
			return f, err
		}
	}
	if f.Action != nil && !f.Action.fits(sky) {
		return f, frameAction
	}
	return f, nil
}

func (s *Sky) checkPlane(p *Plane) error {
	if p == nil {
		return frameNoPlane
	}
	noSuchPart := func(part int) bool { return part < 0 || part >= s.Shape.Size() }
	if p.Heading < 0 || p.Heading >= len(Directions) || slices.ContainsFunc(p.Wrecked, noSuchPart) {
		return framePart
	}
	if c, blocked := s.Obstacle(*p); blocked {
		return frameCell.New(c)
	}
	return nil
}

// fits reports whether the action has the numbers that its kind needs.
func (a *Action) fits(sky *Sky) bool {
	switch {
	case a.Seat < 0 || a.Seat > 1:
		return false
	case a.Direction < 0 || a.Direction > len(Directions):
		return false
	case a.Kind == Move:
		return a.Direction > 0
	case a.Kind == Shot:
		return sky.Contains(a.Target)
	}
	return true
}
