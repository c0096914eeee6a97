package diecut

import (
	rules "gridarena/engine/games/diecut"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/diecut/internal/progress"
	"gridarena/render/internal/boards/diecut/internal/race"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	panes, leader := b.panes(area), b.leader(at)
	budget := budgetOf(len(panes), at.Framing)
	for i, p := range panes {
		b.steer(f, p, i == 0)
		if p.seat == everyone {
			b.drawGoal(f, p, at)
		} else {
			b.drawTeam(f, p, at, budget, p.seat == leader)
		}
	}
}

// counted returns how many cuts have landed.
func (b *Board) counted(at board.Moment) int {
	if at.Phase < b.landing(at.Step) {
		return at.Step
	}
	return at.Step + 1
}

// leader returns the one seat that is first in the table, or nobody.
func (b *Board) leader(at board.Moment) int {
	if b.race == nil {
		return race.Nobody
	}
	if b.counted(at) < b.race.Cuts {
		leader, _ := b.race.Leader(b.counted(at))
		return leader
	}
	winner := race.Nobody
	for seat, runner := range b.race.Runners {
		if runner.Rank != 1 {
			continue
		}
		if winner != race.Nobody || len(b.teams) == 1 {
			return race.Nobody
		}
		winner = seat
	}
	return winner
}

func (b *Board) drawGoalPanel(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	const lowest = 150
	if b.alone() == everyone || area.H < lowest {
		return area
	}
	p := b.paneIn(area, everyone)
	b.steer(f, p, false)
	b.drawGoal(f, p, at)
	return canvas.Rect{}
}

// labelType is larger on a wall, where the board is shrunk.
func labelType(f *ui.Frame, at board.Moment) canvas.Type {
	if at.Framing == board.Compact {
		return f.Strong(ui.TextBanner)
	}
	return f.Strong(ui.TextLarge)
}

func (b *Board) drawGoal(f *ui.Frame, p pane, at board.Moment) {
	f.Label(b.T("Goal"), p.label, labelType(f, at).In(f.Theme.Dim).Centered())
	v := painter{Frame: f, problem: b.problem, grid: b.grid(p.frame), sheet: b.goal, pieces: b.problem.Goal, color: f.Theme.Dim}
	v.draw(0, nil, 1)
}

// cutShown returns how many of a team's cuts are made, and the one that is under way, if it lasts
// long enough to be seen.
func (b *Board) cutShown(t *team, at board.Moment) (made int, op *rules.Op) {
	underWay := at.Phase < 1 && at.Step < len(t.Ops)
	if underWay && (at.Slow || b.Seconds(at.Step) > shortestSeen) {
		return at.Step, &t.Ops[at.Step]
	}
	return min(at.Step+1, len(t.Ops)), nil
}

func (b *Board) drawTeam(f *ui.Frame, p pane, at board.Moment, budget budget, leads bool) {
	const halo = 16
	t := b.teams[p.seat]
	v := painter{
		Frame: f, problem: b.problem, grid: b.grid(p.frame), sheet: t.sheet, color: f.Theme.Seat(p.seat),
		overlay: at.View == mismatchView, budget: budget, plain: at.Framing == board.Compact,
	}
	if leads {
		f.Styled(p.frame.Inset(-halo/2), canvas.Style{Color: v.color, Radius: halo, Blur: halo})
	}
	timeline, phase := t.Timeline, at.Phase
	made, op := b.cutShown(t, at)
	if b.pilot != nil {
		timeline = b.pilot.timeline
		made, op, phase = b.pilot.shown(f)
	}
	if op != nil && v.jumps(*op) && phase > halfSlid {
		made++
	}
	v.pieces = timeline.Seek(made)
	v.draw(made, op, phase)

	if b.race != nil {
		b.drawProgress(f, &p, at, leads)
	}
	name := labelType(f, at)
	const markRoom, markScale = 1.2, 0.8 // in sizes of the name's type
	f.SeatMark(p.seat, p.label.CutLeft(name.Size*markRoom).At(0.4, 0.5), name.Size*markScale)
	if at.Framing != board.Compact && p.label.W > 2*name.Size {
		f.Fitted(b.players[p.seat].Name, p.label, name, ui.Smallest)
	}
}

// drawProgress fills the bar, stamps a team that has stopped, and takes room off the label.
func (b *Board) drawProgress(f *ui.Frame, p *pane, at board.Moment, leads bool) {
	const veilOpacity = 0.75
	runner, color := b.race.Runners[p.seat], f.Theme.Seat(p.seat)
	if !runner.Answered() {
		f.Box(p.frame, 0, f.Theme.Ground.Fade(veilOpacity))
		drawStamp(f, p.frame, at, ui.IconCross, b.T("Gave no answer"), f.Theme.Dim)
		return
	}
	restored := runner.Curve.At(b.counted(at))
	if at.Framing == board.Whole {
		p.bar.H /= 2 // the inspector numbers the columns below it
	}
	f.Bar(p.bar, float64(restored)/progress.Done, color)
	figure := f.Strong(ui.TextCallout).In(color).RightAligned()
	if at.Framing != board.Compact && p.label.W > f.Width("100%", figure)+labelHeight {
		text := percent(restored)
		f.Label(text, p.label.CutRight(f.Width(text, figure)+ui.SmallGap), figure)
	}
	if leads && at.Framing != board.Compact {
		f.Shape(ui.IconCrown, p.label.CutRight(figure.Size+ui.SmallGap).Center(), figure.Size, 0, f.Theme.Warning)
	}
	switch {
	case !runner.Stopped(b.counted(at)):
	case runner.Mismatches == 0:
		drawStamp(f, p.frame, at, ui.IconCheck, b.Count(runner.Ops, "%d cut", "%d cuts"), f.Theme.Good)
	default:
		drawStamp(f, p.frame, at, ui.IconCross, b.F("%d wrong", runner.Mismatches), f.Theme.Danger)
	}
}

// drawStamp says at the foot of a sheet how its team ended. Where the words do not fit, or would
// hide pieces from the inspector, the icon stands alone in the corner.
func drawStamp(f *ui.Frame, frame canvas.Rect, at board.Moment, icon *canvas.Shape, text string, color canvas.Color) {
	const height, compactHeight, iconInRadii = 48, 90, 1.3
	t := f.Strong(ui.TextLarge).In(f.Theme.On())
	width := height + f.Width(text, t) + ui.Padding
	if at.Framing != board.Broadcast || width > frame.W {
		radius := min(compactHeight, frame.W/3) / 2
		corner := frame.At(1, 1).Off(-radius, -radius)
		if at.Framing == board.Whole {
			radius = barHeight
			corner = frame.At(1, 1).Off(-barHeight/2, barRoom/2)
		}
		f.Disc(corner, radius, color)
		f.Shape(icon, corner, radius*iconInRadii, 0, t.Color)
		return
	}
	pill := canvas.Around(frame.At(0.5, 1).Off(0, -height/2-ui.SmallGap), width, height)
	f.Box(pill.Inset(-frameWidth), height, f.Theme.Ground)
	f.Box(pill, height, color)
	f.Shape(icon, pill.CutLeft(height).At(0.6, 0.5), ui.IconSize, 0, t.Color)
	f.Label(text, pill, t)
}
