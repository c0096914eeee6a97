package tiles

import (
	"slices"

	"gridarena/engine/problem"
)

// Kind is an action's type on the wire.
type Kind string

// The kinds.
const (
	Move   Kind = "move"
	Remove Kind = "remove"
	Stay   Kind = "stay"
)

// What came of an action, as on the wire.
const (
	Applied  = 1
	Conflict = 0
	Invalid  = -1
)

// Action is what an agent is told to do.
type Action struct {
	AgentID int  `json:"agentID"`
	DX      int  `json:"dx"`
	DY      int  `json:"dy"`
	Type    Kind `json:"type"`
}

// Target returns the cell that the action is aimed at.
func (a Action) Target(from Place) Place { return Place{from.X + a.DX, from.Y + a.DY} }

// Deed is an action with what came of it.
type Deed struct {
	Action
	Apply int `json:"apply"`
}

// position is the tiles, and where each of the field's agents stands.
type position struct {
	*Field
	tiles  [2]cellSet
	agents []Place
}

// turn is a position being taken through the stages.
type turn struct {
	*position
	deeds []Deed
	// faults says why a deed is invalid.
	faults []error
	claims map[Place]int
}

// play resolves one turn from the actions that were sent. Of two for one agent, the last counts.
func (p *position) play(sent []Action, o options) (deeds []Deed, faults []error) {
	t := turn{position: p, deeds: make([]Deed, len(p.agents)), faults: make([]error, len(p.agents)), claims: map[Place]int{}}
	t.takeOrders(sent, o.dialect == vietnamese)
	t.claim()
	t.settle(o.loopsPass)
	t.apply(t.deeds)
	return t.deeds, t.faults
}

func (t *turn) target(agent int) Place { return t.deeds[agent].Target(t.agents[agent]) }

// takeOrders leaves the moves and removals that may claim a cell as Conflict, for settle to decide.
func (t *turn) takeOrders(sent []Action, idleIsValid bool) {
	for i, agent := range t.Agents {
		t.deeds[i] = Deed{Action{AgentID: agent.ID, Type: Stay}, Invalid}
		if idleIsValid {
			t.deeds[i].Apply = Applied
		}
	}
	for _, a := range sent {
		i := t.agentIndex(a.AgentID)
		deed, target := Deed{a, Invalid}, a.Target(t.agents[i])
		far := a.DX < -1 || a.DX > 1 || a.DY < -1 || a.DY > 1
		var fault error
		switch {
		case a.Type == Stay:
			deed = Deed{Action{AgentID: a.AgentID, Type: Stay}, Applied}
		case a.Type != Move && a.Type != Remove:
			deed.Action = Action{AgentID: a.AgentID, Type: Stay}
			fault = unknownType.New(problem.Excerpt(string(a.Type)))
		case far:
			deed.DX, deed.DY = 0, 0
			fault = outOfReach.New(a.DX, a.DY)
		case a.DX == 0 && a.DY == 0:
			fault = aimsAtItself.New(string(a.Type))
		case !t.Contains(target):
			fault = aimsOffField.New(target.X, target.Y)
		default:
			deed.Apply = Conflict
		}
		t.deeds[i], t.faults[i] = deed, fault
	}
}

func (t *turn) claim() {
	for i, deed := range t.deeds {
		if deed.Apply != Conflict {
			continue
		}
		target := t.target(i)
		t.claims[target]++
		switch {
		case deed.Type == Move && t.tiles[1-t.Agents[i].Seat].has(target):
			t.deeds[i].Apply, t.faults[i] = Invalid, ontoOtherTile.New(target.X, target.Y)
		case deed.Type == Remove && !t.tiles[0].has(target) && !t.tiles[1].has(target):
			t.deeds[i].Apply, t.faults[i] = Invalid, nothingToRemove.New(target.X, target.Y)
		}
	}
}

// settle follows each action along the agents in its way, until one finds a free cell or fails.
func (t *turn) settle(loopsPass bool) {
	succeeds := func(first int) bool {
		for i, steps := first, 0; steps <= len(t.agents); steps++ {
			unopposed := t.deeds[i].Apply == Conflict && t.claims[t.target(i)] <= 1
			staysInTheWay := steps > 0 && t.deeds[i].Type != Move
			if !unopposed || staysInTheWay {
				return false
			}
			i = slices.Index(t.agents, t.target(i))
			if i < 0 {
				return true
			}
		}
		return loopsPass
	}
	settled := slices.Clone(t.deeds)
	for i := range settled {
		if succeeds(i) {
			settled[i].Apply = Applied
		}
	}
	t.deeds = settled
}

// apply makes the deeds that succeeded. No two of them share a cell.
func (p *position) apply(deeds []Deed) {
	p.agents = slices.Clone(p.agents)
	for i, deed := range deeds {
		target := deed.Target(p.agents[i])
		switch {
		case deed.Apply != Applied:
		case deed.Type == Move:
			p.agents[i] = target
			p.tiles[p.Agents[i].Seat].set(target)
		case deed.Type == Remove:
			p.tiles[0].unset(target)
			p.tiles[1].unset(target)
		}
	}
}
