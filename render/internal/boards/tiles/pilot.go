package tiles

import (
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/tiles"
)

type pilot struct {
	*Board
	seat int
	// agents are the seat's, orders theirs, and chosen the one being told.
	agents []rules.Place
	orders []rules.Action
	chosen int
	cursor board.Cursor
}

// Pilot implements board.Board.
func (b *Board) Pilot(ask engine.Ask) board.Pilot {
	p := &pilot{Board: b, seat: ask.Seat}
	for i, agent := range b.field.Agents {
		if agent.Seat == ask.Seat {
			p.agents = append(p.agents, b.turns[len(b.turns)-1].Agents[i])
			p.orders = append(p.orders, rules.Action{AgentID: agent.ID, Type: rules.Stay})
		}
	}
	p.choose(0)
	return p
}

func (p *pilot) choose(agent int) {
	p.chosen = agent
	p.cursor = board.Cursor{Row: p.agents[agent].Y - 1, Col: p.agents[agent].X - 1}
}

func (p *pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	const ringCells, ringWidth = 0.75, 5
	grid := grids[0]
	send := ui.Button{Text: p.T("Send the orders") + " (Space)", Primary: true}
	done := board.Chosen(f, panel.CutBottom(ui.ControlHeight), send, "Space")
	board.Help(f, p.T("Click a cell beside the marked agent, or use the arrows and Enter. A right click or R removes a tile."), panel)
	remove := f.Pressed("R") || f.Input.RightPressed
	pointed := p.cursor.Steer(f, grid)
	if pointed || remove {
		p.pointAt(rules.Place{X: p.cursor.Col + 1, Y: p.cursor.Row + 1}, remove)
	}
	for i, order := range p.orders {
		drawOrder(f, grid, p.agents[i], order, true)
	}
	grid.Highlight(f, p.cursor.Row, p.cursor.Col, f.Theme.Text)
	chosen := p.agents[p.chosen]
	f.Ring(grid.Middle(chosen.Y-1, chosen.X-1), grid.Size*ringCells, ringWidth, f.Theme.Good)
	if done {
		return rules.FormatActions(p.orders), false
	}
	return nil, false
}

// pointAt orders the chosen agent to a cell within its reach, or else chooses the agent that stands there.
func (p *pilot) pointAt(to rules.Place, remove bool) {
	from := p.agents[p.chosen]
	order := rules.Action{AgentID: p.orders[p.chosen].AgentID, DX: to.X - from.X, DY: to.Y - from.Y, Type: rules.Move}
	switch {
	case to == from:
		order.Type = rules.Stay
	case remove || rules.Holds(p.turns[len(p.turns)-1].Tiles, to, 1-p.seat):
		order.Type = rules.Remove
	}
	withinReach := max(order.DX, -order.DX, order.DY, -order.DY) <= 1
	if withinReach {
		p.orders[p.chosen] = order
		p.choose((p.chosen + 1) % len(p.agents))
	} else if other := slices.Index(p.agents, to); other >= 0 {
		p.choose(other)
	}
}
