package planes

import (
	"fmt"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/planes"
)

// GridOf implements board.Board. A team shoots into the other's sky.
func (b *Board) GridOf(seat int) int { return 1 - seat }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, seat, row, col int) string {
	cell, parts := rules.Cell{row + 1, col + 1}, []string{b.T("Free")}
	if b.sky.Forbidden(cell) {
		parts[0] = b.T("Forbidden")
	}
	if plane := b.turns[at.Step+1].Planes[seat]; plane != nil && (at.View == allView || at.View == firstTeamView+seat) {
		if part := slices.Index(b.sky.Parts(*plane), cell); slices.Contains(plane.Wrecked, part) {
			parts[0] = b.T("Wrecked part")
		} else if part >= 0 {
			parts[0] = b.T("Intact part")
		}
	}
	for i, t := range b.turns[:at.Step+2] {
		if t.Action != nil && t.Action.Kind == rules.Shot && t.Action.Seat != seat && t.Action.Target == cell && len(parts) < 4 {
			parts = append(parts, b.F("Shot in turn %d", i-1))
		}
	}
	return strings.Join(parts, " · ")
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	t := &b.turns[at.Step+1]
	switch a := t.Action; {
	case a == nil || a.Seat != seat:
	case a.Direction > 0:
		own, box := grids[seat], b.sky.Shape.Box(t.Planes[seat].Heading)
		from, step := own.Middle(t.Planes[seat].At[0]-1+box[0]/2, t.Planes[seat].At[1]-1+box[1]/2), rules.Directions[a.Direction-1]
		board.Intent(f, own, from, from.Off(float64(step[1])*own.Size*2, float64(step[0])*own.Size*2), a.Kind == rules.Move)
	case a.Kind == rules.Shot:
		grids[1-seat].Highlight(f, a.Target[0]-1, a.Target[1]-1, f.Theme.Text)
	case a.Target != rules.Cell{}:
		g := grids[1-seat]
		board.Intent(f, g, g.Center(), g.Middle(min(max(a.Target[0]-1, 0), g.Rows-1), min(max(a.Target[1]-1, 0), g.Cols-1)), false)
	}
}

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
