package tiles

import (
	"fmt"
	"slices"

	"gridarena/engine/internal/textfile"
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
	// faults says in words why a deed is invalid.
	faults []string
	claims map[Place]int
}

// play resolves one turn from the actions that were sent. Of two for one agent, the last counts.
func (p *position) play(sent []Action, o options) (deeds []Deed, faults []string) {
	t := turn{position: p, deeds: make([]Deed, len(p.agents)), faults: make([]string, len(p.agents)), claims: map[Place]int{}}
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
		if t.deeds[i] = (Deed{Action{AgentID: agent.ID, Type: Stay}, Invalid}); idleIsValid {
			t.deeds[i].Apply = Applied
		}
	}
	for _, a := range sent {
		i := t.agentIndex(a.AgentID)
		deed, fault := Deed{a, Invalid}, ""
		switch far := a.DX < -1 || a.DX > 1 || a.DY < -1 || a.DY > 1; {
		case a.Type == Stay:
			deed = Deed{Action{AgentID: a.AgentID, Type: Stay}, Applied}
		case a.Type != Move && a.Type != Remove:
			deed.Action, fault = Action{AgentID: a.AgentID, Type: Stay}, "has the unknown type "+textfile.Excerpt(string(a.Type))
		case far:
			deed.DX, deed.DY, fault = 0, 0, fmt.Sprintf("cannot reach dx %d, dy %d", a.DX, a.DY)
		case a.DX == 0 && a.DY == 0:
			fault = fmt.Sprintf("cannot %s with dx and dy 0", a.Type)
		case !t.Contains(a.Target(t.agents[i])):
			fault = fmt.Sprintf("aims at %v, off the field", a.Target(t.agents[i]))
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
			t.deeds[i].Apply, t.faults[i] = Invalid, fmt.Sprintf("cannot move onto the other team's tile at %v", target)
		case deed.Type == Remove && !t.tiles[0].has(target) && !t.tiles[1].has(target):
			t.deeds[i].Apply, t.faults[i] = Invalid, fmt.Sprintf("finds no tile to remove at %v", target)
		}
	}
}

// settle follows each action along the agents in its way, until one finds a free cell or fails.
func (t *turn) settle(loopsPass bool) {
	succeeds := func(first int) bool {
		for i, steps := first, 0; steps <= len(t.agents); steps++ {
			if t.deeds[i].Apply != Conflict || t.claims[t.target(i)] > 1 || steps > 0 && t.deeds[i].Type != Move {
				return false
			}
			if i = slices.Index(t.agents, t.target(i)); i < 0 {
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
		switch target := deed.Target(p.agents[i]); {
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
