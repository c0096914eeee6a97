package diecut

import (
	"fmt"
	"math"

	rules "gridarena/engine/games/diecut"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	everyone    = -1
	labelHeight = 44
	// largestPiece is how far the camera zooms in, in units.
	largestPiece = 90
)

// camera is what the user looks at. All the sheets share it.
type camera struct {
	// focus is the seat that fills the stage, or everyone.
	focus int
	zoom  float64
	// corner is the top left of the view, in shares of the board.
	corner, pointer canvas.Point
}

// pane is one sheet's place on the stage. The goal's seat is everyone.
type pane struct {
	seat         int
	label, frame canvas.Rect
}

func (b *Board) aspect() float64 {
	return float64(b.problem.Start.Width) / float64(b.problem.Start.Height)
}

func (b *Board) paneIn(r canvas.Rect, seat int) pane {
	r.CutTop(labelHeight)
	frame := r.Inset(4).Fit(b.aspect())
	width := max(frame.W, min(r.W, 320))
	return pane{seat: seat, frame: frame, label: canvas.Rect{X: frame.Center().X - width/2, Y: frame.Y - labelHeight - 4, W: width, H: labelHeight}}
}

// alone returns the seat that has the stage to itself, or everyone.
func (b *Board) alone() int {
	if len(b.teams) == 1 {
		return 0
	}
	return b.camera.focus
}

// panes lays the goal and the teams out in as many columns as makes them largest.
func (b *Board) panes(area canvas.Rect) (best []pane) {
	if seat := b.alone(); seat != everyone {
		return []pane{b.paneIn(area, seat)}
	}
	count, columns, widest := len(b.teams)+1, 1, 0.0
	place := func(i, columns int) canvas.Rect {
		return area.Row(i/columns, (count+columns-1)/columns, 8).Column(i%columns, columns, ui.Gap)
	}
	for c := 1; c <= count; c++ {
		if width := b.paneIn(place(0, c), 0).frame.W; width > widest {
			columns, widest = c, width
		}
	}
	for i := range count {
		best = append(best, b.paneIn(place(i, columns), i-1))
	}
	return best
}

// grid places the whole board as the camera sees it through a frame.
func (b *Board) grid(frame canvas.Rect) board.Grid {
	whole := canvas.Rect{W: frame.W * b.camera.zoom, H: frame.H * b.camera.zoom}
	whole.X, whole.Y = frame.X-b.camera.corner.X*whole.W, frame.Y-b.camera.corner.Y*whole.H
	return board.Grid{Rect: whole, Window: frame, Rows: b.problem.Start.Height, Cols: b.problem.Start.Width, Size: whole.W / float64(b.problem.Start.Width)}
}

// Grids implements board.Board. The first are the teams' that are on the stage.
func (b *Board) Grids(_ *ui.Frame, area canvas.Rect, _ board.Moment) (grids []board.Grid) {
	for _, p := range b.panes(area) {
		if p.seat != everyone {
			grids = append(grids, b.grid(p.frame))
		}
	}
	return grids
}

// steer zooms with the wheel or with + and -, pans by dragging, and shows all again with 0.
func (b *Board) steer(f *ui.Frame, p pane, first bool) {
	c, anchor, turns := &b.camera, canvas.Pt(0.5, 0.5), 0.0
	switch {
	case f.Over(p.frame) && f.Input.Wheel != 0:
		anchor, turns = canvas.Pt((f.Input.Pointer.X-p.frame.X)/p.frame.W, (f.Input.Pointer.Y-p.frame.Y)/p.frame.H), f.Input.Wheel
	case first && f.Pressed("Equal", "NumpadAdd"):
		turns = 2
	case first && f.Pressed("Minus", "NumpadSubtract"):
		turns = -2
	case first && f.Pressed("Digit0"):
		turns = -99
	}
	zoom := max(min(c.zoom*math.Pow(1.25, turns), largestPiece*float64(b.problem.Start.Width)/p.frame.W), 1)
	if turns != 0 {
		c.corner, c.zoom = c.corner.Add(anchor.Times(1/c.zoom-1/zoom)), zoom
	}
	if grabbed := f.Input.Pressed; c.zoom > 1 && b.pilot == nil && f.Dragged(fmt.Sprint("sheet ", p.seat), p.frame) {
		if moved := f.Input.Pointer.Sub(c.pointer); !grabbed {
			c.corner = c.corner.Off(-moved.X/p.frame.W/c.zoom, -moved.Y/p.frame.H/c.zoom)
		}
		c.pointer = f.Input.Pointer
	}
	c.corner = canvas.Pt(min(max(c.corner.X, 0), 1-1/c.zoom), min(max(c.corner.Y, 0), 1-1/c.zoom))
	if p.seat != everyone && len(b.teams) > 1 && b.pilot == nil {
		if f.Hint(p.label, b.T("Show this team alone, or all again")); f.Clicked(p.label) {
			c.focus = map[bool]int{true: p.seat, false: everyone}[c.focus == everyone]
		}
	}
}

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	panes := b.panes(area)
	for i, p := range panes {
		b.steer(f, p, i == 0)
		b.drawPane(f, p, at, len(panes))
	}
}

func (b *Board) drawGoalPanel(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	if b.alone() == everyone || area.H < 120 {
		return area
	}
	p := b.paneIn(area, everyone)
	b.steer(f, p, false)
	b.drawPane(f, p, at, 1)
	return canvas.Rect{}
}

func (b *Board) drawPane(f *ui.Frame, p pane, at board.Moment, panes int) {
	v := view{Frame: f, problem: b.problem, grid: b.grid(p.frame), sheet: b.goal, pieces: b.problem.Goal, color: f.Theme.Dim, budget: 2400 / panes}
	name, cuts := b.T("Goal"), 0
	var op *rules.Op
	if p.seat != everyone {
		t := b.teams[p.seat]
		if cuts = at.Step + 1; at.Phase < 1 && cuts <= len(t.Timeline.Ops) && (at.Slow || b.Seconds(at.Step) > 0.12) {
			cuts, op = at.Step, &t.Timeline.Ops[at.Step]
		}
		cuts = min(cuts, len(t.Timeline.Ops))
		name, v.sheet, v.pieces, v.color, v.overlay = b.players[p.seat].Name, t.sheet, t.Seek(cuts), f.Theme.Seat(p.seat), at.View == mismatchView
		if b.pilot != nil {
			cuts, op, at.Phase = b.pilot.shown(f)
			v.pieces = b.pilot.timeline.Seek(cuts)
		}
		f.SeatMark(p.seat, p.label.CutLeft(34).At(0.4, 0.5), 22)
		if b.judged && op == nil && cuts == len(t.Timeline.Ops) && t.Timeline.Mismatches(cuts) == 0 {
			f.Shape(ui.IconCheck, p.label.CutRight(36).Center(), 32, 0, f.Theme.Good)
			f.Styled(p.frame.Inset(-8), canvas.Style{Color: f.Theme.Good.Fade(0.6), Radius: 12, Blur: 14})
		}
	}
	f.Label(name, p.label, f.Strong(26))
	v.draw(cuts, op, at.Phase)
}
