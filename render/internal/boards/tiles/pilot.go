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
			p.agents, p.orders = append(p.agents, b.turns[len(b.turns)-1].Agents[i]), append(p.orders, rules.Action{AgentID: agent.ID, Type: rules.Stay})
		}
	}
	p.choose(0)
	return p
}

func (p *pilot) choose(agent int) {
	p.chosen, p.cursor = agent, board.Cursor{Row: p.agents[agent].Y - 1, Col: p.agents[agent].X - 1}
}

func (p *pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	done := f.Button(panel.CutBottom(54), ui.Button{Text: p.T("Send the orders") + " (Space)", Primary: true}) || f.Pressed("Space")
	board.Help(f, p.T("Click a cell beside the marked agent, or use the arrows and Enter. A right click or R removes a tile."), panel)
	remove := f.Pressed("R") || f.Input.RightPressed
	if p.cursor.Steer(f, grids[0]) || remove {
		from, to := p.agents[p.chosen], rules.Place{X: p.cursor.Col + 1, Y: p.cursor.Row + 1}
		order := rules.Action{AgentID: p.orders[p.chosen].AgentID, DX: to.X - from.X, DY: to.Y - from.Y, Type: rules.Move}
		if to == from {
			order.Type = rules.Stay
		} else if remove || rules.Holds(p.turns[len(p.turns)-1].Tiles, to, 1-p.seat) {
			order.Type = rules.Remove
		}
		if order.DX*order.DX+order.DY*order.DY <= 2 {
			p.orders[p.chosen] = order
			p.choose((p.chosen + 1) % len(p.agents))
		} else if other := slices.Index(p.agents, to); other >= 0 {
			p.choose(other)
		}
	}
	for i, order := range p.orders {
		drawOrder(f, grids[0], p.agents[i], order, true)
	}
	grids[0].Highlight(f, p.cursor.Row, p.cursor.Col, f.Theme.Text)
	f.Ring(grids[0].Middle(p.agents[p.chosen].Y-1, p.agents[p.chosen].X-1), grids[0].Size*0.75, 5, f.Theme.Good)
	if done {
		return rules.FormatActions(p.orders), false
	}
	return nil, false
}
