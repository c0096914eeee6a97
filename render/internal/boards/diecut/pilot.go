package diecut

import (
	"fmt"
	"math"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/diecut"
)

// pilot is a person who cuts by hand.
type pilot struct {
	*Board
	seat     int
	timeline *rules.Timeline
	dies     []int32
	die      int
	slide    int32
	cursor   board.Cursor
	// cutAt is when the last cut was made, by the window's clock.
	cutAt float64
}

// Pilot implements board.Board.
func (b *Board) Pilot(ask engine.Ask) board.Pilot {
	const firstDie = 4 // the solid one of 4 by 4
	b.pilot = &pilot{Board: b, seat: ask.Seat, timeline: b.problem.NewTimeline(nil), die: firstDie, slide: rules.Left}
	b.camera.focus = ask.Seat
	for number := range int32(rules.FixedDies) {
		b.pilot.dies = append(b.pilot.dies, number)
	}
	b.pilot.dies = append(b.pilot.dies, b.problem.General...)
	return b.pilot
}

// shown returns the cuts to draw, and the one that is still being animated.
func (p *pilot) shown(f *ui.Frame) (cuts int, op *rules.Op, phase float64) {
	const seconds = 0.7
	cuts = len(p.timeline.Ops)
	passed := (f.Now - p.cutAt) / seconds
	if cuts > 0 && passed < 1 {
		// The die is on the board already.
		return cuts - 1, &p.timeline.Ops[cuts-1], ui.Lerp(dieLands.To, 1, passed)
	}
	return cuts, nil, 1
}

func (p *pilot) set(ops []rules.Op, at float64) {
	p.timeline = p.problem.NewTimeline(ops)
	p.cutAt = at
	p.teams[p.seat].sheet.cuts = stale
}

func (p *pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	const rows, buttons = 3, 3
	row := func(i int) canvas.Rect { return panel.Row(i, rows, ui.SmallGap) }
	button := func(i int) canvas.Rect { return row(2).Column(i, buttons, ui.SmallGap) }
	ops := p.timeline.Ops
	p.drawTools(f, row(0))
	board.Help(f, p.F("%d cuts, %d wrong. Click or Enter cuts; R turns the slide.", len(ops), p.timeline.Mismatches(len(ops))), row(1))
	if board.Chosen(f, button(0), ui.Button{Text: p.T("Undo"), Hint: "Ctrl+Z", Disabled: len(ops) == 0}, "Ctrl+Z", "Backspace") {
		p.set(ops[:len(ops)-1], math.Inf(-1))
	}
	save := board.Chosen(f, button(1), ui.Button{Text: p.T("Save the answer"), Hint: "Ctrl+S"}, "Ctrl+S")
	handIn := board.Chosen(f, button(2), ui.Button{Text: p.T("Hand in"), Hint: "Ctrl+Enter", Primary: true}, "Ctrl+Enter")
	if save || handIn {
		return rules.FormatAnswer(p.timeline.Ops), save
	}
	cuts := p.cursor.Steer(f, grids[0])
	op := p.aimedOp()
	if cuts {
		p.set(append(p.timeline.Ops, op), f.Now)
	}
	v := painter{Frame: f, problem: p.problem, grid: grids[0]}
	f.Clipped(v.grid.Window, func() {
		v.tintLifted(op)
		v.drawDie(op, 0)
	})
	return nil, false
}

// aimedOp centres the chosen die on the cursor.
func (p *pilot) aimedOp() rules.Op {
	die := p.problem.Die(p.dies[p.die])
	return rules.Op{P: p.dies[p.die], X: int32(p.cursor.Col - die.Width/2), Y: int32(p.cursor.Row - die.Height/2), S: p.slide}
}

// tintLifted shows the pieces that an op would lift, unless they are too many for a frame.
func (v *painter) tintLifted(op rules.Op) {
	const mostTinted = 4096
	const tintOpacity = 0.55
	die, under := v.problem.Die(op.P), v.problem.Under(op)
	if under.Dx()*under.Dy() > mostTinted {
		return
	}
	for y := under.Min.Y; y < under.Max.Y; y++ {
		for x := under.Min.X; x < under.Max.X; x++ {
			if die.Lifts(x-int(op.X), y-int(op.Y)) {
				v.Box(v.grid.Cell(y, x), 0, v.Theme.Accent.Fade(tintOpacity))
			}
		}
	}
}

// clockwise holds the slide that follows each.
var clockwise = [...]int32{rules.Up: rules.Right, rules.Right: rules.Down, rules.Down: rules.Left, rules.Left: rules.Up}

func (p *pilot) drawTools(f *ui.Frame, r canvas.Rect) {
	const slidesWidth, stepperWidth = 260, 52
	ui.Choose(f, r.CutRight(slidesWidth), &p.slide, []int32{rules.Up, rules.Down, rules.Left, rules.Right}, "↑", "↓", "←", "→")
	if f.Pressed("R") || f.Input.RightPressed {
		p.slide = clockwise[p.slide]
	}
	r.CutRight(ui.Gap)
	if board.Chosen(f, r.CutLeft(stepperWidth), ui.Button{Icon: ui.IconMinus, Hint: "Q"}, "Q") {
		p.die = (p.die + len(p.dies) - 1) % len(p.dies)
	}
	if board.Chosen(f, r.CutRight(stepperWidth), ui.Button{Icon: ui.IconPlus, Hint: "E"}, "E") {
		p.die = (p.die + 1) % len(p.dies)
	}
	die := p.problem.Die(p.dies[p.die])
	f.Fitted(fmt.Sprintf("%s %d · %d×%d", p.T("Die"), p.dies[p.die], die.Width, die.Height), r, f.Strong(ui.TextBody).Centered(), ui.TextTiny)
}
