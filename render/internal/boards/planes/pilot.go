package planes

import (
	"fmt"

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
		if t.Action != nil && t.Action.Seat == ask.Seat && t.Action.Kind == rules.Shot {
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
	for d := 3; d >= 0 && !plane.Moved; d-- {
		_, blocked := p.sky.Obstacle(rules.Plane{At: plane.At.Plus(rules.Directions[d]), Heading: plane.Heading})
		button := ui.Button{Text: string([]rune("↑→↓←")[d]), Disabled: blocked, Hint: fmt.Sprintf("%s (%d)", p.T("One move"), d+1)}
		if f.Button(panel.CutRight(62).Pad(3, 0), button) || !blocked && f.Pressed(ui.Key(fmt.Sprint("Digit", d+1))) {
			return rules.FormatDecision(rules.Action{Kind: rules.Move, Direction: d + 1}), false
		}
	}
	board.Help(f, p.T("Shoot into the other sky: click a cell, or use the arrows and Enter."), panel)
	if p.cursor.Steer(f, grids[1-p.seat]) {
		return rules.FormatDecision(rules.Action{Kind: rules.Shot, Target: rules.Cell{p.cursor.Row + 1, p.cursor.Col + 1}}), false
	}
	grids[1-p.seat].Highlight(f, p.cursor.Row, p.cursor.Col, f.Theme.Seat(p.seat))
	return nil, false
}

func (p *pilot) place(f *ui.Frame, grid board.Grid, panel canvas.Rect) []byte {
	board.Help(f, p.T("Hide your plane: click, or use the arrows and Enter. R or a right click turns it."), panel)
	if f.Pressed("R", "Space") || f.Input.RightPressed {
		p.heading = (p.heading + 1) % 4
	}
	chosen, box := p.cursor.Steer(f, grid), p.sky.Shape.Box(p.heading)
	plane := rules.Plane{At: rules.Cell{p.cursor.Row + 1 - box[0]/2, p.cursor.Col + 1 - box[1]/2}, Heading: p.heading}
	color := f.Theme.Seat(p.seat)
	if _, blocked := p.sky.Obstacle(plane); blocked {
		color = f.Theme.Danger.Fade(0.4)
	} else if chosen {
		return p.sky.FormatPlacement(plane)
	}
	f.Clipped(grid.Window, func() {
		for _, c := range p.sky.Parts(plane) {
			f.Box(grid.Tile(f, c[0]-1, c[1]-1), grid.Size*0.2, color.Fade(0.8))
		}
	})
	return nil
}
