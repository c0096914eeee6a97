package planes

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/planes"
)

type pilot struct {
	*Board
	seat, heading int
	cursor        board.Cursor
}

// Pilot implements board.Board. The cursor stays where the seat last shot.
func (b *Board) Pilot(ask engine.Ask) board.Pilot {
	p := &pilot{Board: b, seat: ask.Seat, cursor: board.Cursor{Row: b.sky.Height / 2, Col: b.sky.Width / 2}}
	for _, t := range b.turns {
		if t.shotAt(1 - ask.Seat) {
			p.cursor = board.Cursor{Row: t.Action.Target[0] - 1, Col: t.Action.Target[1] - 1}
		}
	}
	return p
}

func (p *pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	plane := p.turns[len(p.turns)-1].Planes[p.seat]
	if plane == nil {
		return p.place(f, grids[p.seat], panel), false
	}
	if !plane.Moved {
		if move := p.offerMoves(f, &panel, plane); move != nil {
			return move, false
		}
	}
	board.Help(f, p.T("Shoot into the other sky: click a cell, or use the arrows and Enter."), panel)
	if p.cursor.Steer(f, grids[1-p.seat]) {
		return rules.FormatDecision(rules.Action{Kind: rules.Shot, Target: rules.Cell{p.cursor.Row + 1, p.cursor.Col + 1}}), false
	}
	grids[1-p.seat].Highlight(f, p.cursor.Row, p.cursor.Col, f.Theme.Seat(p.seat))
	return nil, false
}

// offerMoves takes a button for each direction off the right of the panel, and returns the move that was chosen.
func (p *pilot) offerMoves(f *ui.Frame, panel *canvas.Rect, plane *rules.Plane) []byte {
	const buttonWidth = 62
	for i, arrow := range slices.Backward([]string{"↑", "→", "↓", "←"}) {
		direction := i + 1
		_, blocked := p.sky.Obstacle(rules.Plane{At: plane.At.Plus(rules.Directions[i]), Heading: plane.Heading})
		button := ui.Button{Text: arrow, Disabled: blocked, Hint: fmt.Sprintf("%s (%d)", p.T("One move"), direction)}
		if board.Chosen(f, panel.CutRight(buttonWidth).Pad(ui.TinyGap/2, 0), button, ui.Key(fmt.Sprint("Digit", direction))) {
			return rules.FormatDecision(rules.Action{Kind: rules.Move, Direction: direction})
		}
	}
	return nil
}

func (p *pilot) place(f *ui.Frame, grid board.Grid, panel canvas.Rect) []byte {
	const refusedOpacity, partOpacity = 0.4, 0.8
	board.Help(f, p.T("Hide your plane: click, or use the arrows and Enter. R or a right click turns it."), panel)
	if f.Pressed("R", "Space") || f.Input.RightPressed {
		p.heading = (p.heading + 1) % len(rules.Directions)
	}
	const cornerShare = 0.2
	chosen := p.cursor.Steer(f, grid)
	box := p.sky.Shape.Box(p.heading)
	plane := rules.Plane{At: rules.Cell{p.cursor.Row + 1 - box[0]/2, p.cursor.Col + 1 - box[1]/2}, Heading: p.heading}
	color := f.Theme.Seat(p.seat)
	if _, blocked := p.sky.Obstacle(plane); blocked {
		color = f.Theme.Danger.Fade(refusedOpacity)
	} else if chosen {
		return p.sky.FormatPlacement(plane)
	}
	f.Clipped(grid.Window, func() {
		for _, c := range p.sky.Parts(plane) {
			f.Box(grid.Tile(f, c[0]-1, c[1]-1), grid.Size*cornerShare, color.Fade(partOpacity))
		}
	})
	return nil
}
