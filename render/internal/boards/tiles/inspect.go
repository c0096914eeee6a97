package tiles

import (
	"fmt"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/tiles"
)

// GridOf implements board.Board.
func (b *Board) GridOf(int) int { return 0 }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, _, row, col int) string {
	t, p := &b.turns[at.Step+1], rules.Place{X: col + 1, Y: row + 1}
	parts := []string{b.Count(b.field.Points[row][col], "%d point", "%d points")}
	for seat, player := range b.players {
		if rules.Holds(t.Tiles, p, seat) {
			parts = append(parts, b.F("Tile of %s", player.Name))
		}
		if rules.Holds(t.Areas, p, seat) {
			parts = append(parts, b.F("Area of %s", player.Name))
		}
	}
	if i := slices.Index(t.Agents, p); i >= 0 {
		parts = append(parts, fmt.Sprint(b.T("Agent"), " ", b.field.Agents[i].ID))
	}
	return strings.Join(parts, " · ")
}

func drawOrder(f *ui.Frame, g board.Grid, from rules.Place, a rules.Action, happened bool) {
	start, end := g.Middle(from.Y-1, from.X-1), g.Middle(from.Y-1+min(max(a.DY, -1), 1), from.X-1+min(max(a.DX, -1), 1))
	if a.Type == rules.Remove {
		f.Ring(end, g.Size*0.45, 4, f.Theme.Danger)
	}
	if a.Type != rules.Stay {
		board.Intent(f, g, start.Toward(end, 0.2), start.Toward(end, 0.75), happened)
	}
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	for i, deed := range b.turns[at.Step+1].Deeds {
		if b.field.Agents[i].Seat == seat {
			drawOrder(f, grids[0], b.turns[at.Step].Agents[i], deed.Action, deed.Apply == rules.Applied)
		}
	}
}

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
