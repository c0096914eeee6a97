package inspect

import (
	"math"
	"slices"
	"strconv"
	"time"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

const (
	timelineHeight, plotsHeight = 128, 112
	// closest is how near two marks may stand, so that a frame's cost does not grow with the match.
	closest = 3
)

// drawTimeline takes its room off the bottom of the page. The plots keep theirs for every seat, so
// that the board does not jump.
func (in *Inspector) drawTimeline(f *ui.Frame, page *canvas.Rect, b board.Board) show.Request {
	track, request := in.show.DrawTimeline(f, page.CutBottom(timelineHeight))
	in.drawFaults(f, track, b)
	xOf := func(turn int) float64 {
		if b.Steps() == len(in.show.Record().Turns) {
			return track.At(float64(turn+1)/float64(b.Steps()), 0).X
		}
		return track.At(in.show.AfterTurn(turn)/float64(max(b.Steps(), 1)), 0).X
	}
	in.drawHitTicks(f, track, xOf)
	in.drawFlags(f, track, xOf)
	if slices.ContainsFunc(in.logs, func(l botlog.Log) bool { return l.Plots != nil }) {
		page.CutBottom(ui.SmallGap)
		in.drawPlots(f, page.CutBottom(plotsHeight), track, xOf)
	}
	page.CutBottom(ui.Gap)
	return request
}

func (in *Inspector) drawHitTicks(f *ui.Frame, track canvas.Rect, xOf func(turn int) float64) {
	const height = 20
	last, lastTurn := math.Inf(-1), -1
	for _, hit := range in.search.Hits {
		if hit.Turn == lastTurn {
			continue
		}
		lastTurn = hit.Turn
		if x := xOf(hit.Turn); x >= last+closest {
			f.Line(canvas.Pt(x, track.Bottom()-height), canvas.Pt(x, track.Bottom()), closest, f.Theme.Text)
			last = x
		}
	}
}

const flagSize = 22

// drawFlag draws a pennant whose pole stands at the left of r.
func drawFlag(f *ui.Frame, r canvas.Rect) {
	const clothShare = 0.7
	f.Line(r.At(0, 0), r.At(0, 1), ui.Stroke, f.Theme.Warning)
	f.Box(canvas.Rect{X: r.X, Y: r.Y, W: r.W * clothShare, H: r.H / 2}, ui.Stroke, f.Theme.Warning)
}

func (in *Inspector) drawFlags(f *ui.Frame, track canvas.Rect, xOf func(turn int) float64) {
	last := math.Inf(-1)
	for _, flag := range in.logs[in.seat].Flags {
		r := canvas.Rect{X: xOf(flag.Turn), Y: track.Y, W: flagSize, H: flagSize}
		if r.X < last+closest {
			continue
		}
		last = r.X
		drawFlag(f, r)
		f.Hint(r, f.F("Turn %d", flag.Turn)+": "+flag.Text+"\n"+f.T("G goes to the next flag"))
		if f.Touched(r) {
			in.GoTo(flag.Turn, in.seat)
		}
	}
}

func (in *Inspector) drawPlots(f *ui.Frame, card, track canvas.Rect, xOf func(turn int) float64) {
	const dotRadius = 5
	f.Card(card)
	inside := card.Pad(ui.Padding, ui.SmallGap)
	legend := inside.CutLeft(track.X - inside.X - ui.Margin)
	area := canvas.Rect{X: track.X, Y: inside.Y, W: track.W, H: inside.H}.Pad(0, ui.SmallGap/2)
	plots := in.logs[in.seat].Plots
	if plots == nil {
		f.Label(f.T("This bot plots nothing"), legend, f.Quiet(ui.TextNote))
		return
	}
	colors := [botlog.MostPlots]canvas.Color{f.Theme.Good, f.Theme.Accent, f.Theme.Warning, f.Theme.Text}
	for i, plot := range plots {
		drawLegend(f, legend.Row(i, len(plots), 0), plot, in.view.turn, colors[i])
		drawPlot(f, area, plot, xOf, colors[i])
		if value, ok := plot.At(in.view.turn); ok {
			f.Disc(canvas.Pt(xOf(in.view.turn), yOf(area, plot, value)), dotRadius, colors[i])
		}
	}
	x := xOf(in.view.turn)
	f.Line(canvas.Pt(x, inside.Y), canvas.Pt(x, inside.Bottom()), ui.Hairline, f.Theme.Dim)
}

func drawLegend(f *ui.Frame, r canvas.Rect, plot *botlog.Plot, turn int, color canvas.Color) {
	const keyWidth, keyShare, nameWidth, valueWidth = 36, 0.7, 240, 140
	number := func(value float64) string { return strconv.FormatFloat(value, 'g', 7, 64) }
	key := r.CutLeft(keyWidth)
	f.Line(key.At(0, 0.5), key.At(keyShare, 0.5), ui.ThickStroke, color)
	f.Label(plot.Name, r.CutLeft(nameWidth), f.Body(ui.TextNote))
	now := "–"
	if value, ok := plot.At(turn); ok {
		now = number(value)
	}
	f.Label(now, r.CutLeft(valueWidth), f.Strong(ui.TextNote).In(color))
	f.Label(number(plot.Low)+" … "+number(plot.High), r, f.Quiet(ui.TextTiny).RightAligned())
}

// yOf scales each plot to its own numbers.
func yOf(area canvas.Rect, plot *botlog.Plot, value float64) float64 {
	if plot.Low == plot.High {
		return area.Center().Y
	}
	return area.Bottom() - area.H*(value-plot.Low)/(plot.High-plot.Low)
}

// drawPlot joins points that stand too close into one upright line, so that no spike is lost.
func drawPlot(f *ui.Frame, area canvas.Rect, plot *botlog.Plot, xOf func(turn int) float64, color canvas.Color) {
	var last canvas.Point
	var top, bottom float64
	for i, point := range plot.Points {
		p := canvas.Pt(xOf(point.Turn), yOf(area, plot, point.Value))
		switch {
		case i == 0:
			f.Disc(p, ui.Stroke, color)
			last, top, bottom = p, p.Y, p.Y
		case p.X >= last.X+closest:
			f.Line(last, p, ui.Stroke, color)
			last, top, bottom = p, p.Y, p.Y
		case p.Y < top || p.Y > bottom:
			f.Line(last, canvas.Pt(last.X, p.Y), ui.Stroke, color)
			top, bottom = min(top, p.Y), max(bottom, p.Y)
		}
	}
}

// drawFaults adds the chosen seat's time and everyone's faults to the timeline.
func (in *Inspector) drawFaults(f *ui.Frame, track canvas.Rect, b board.Board) {
	record := in.show.Record()
	if b.Steps() != len(record.Turns) {
		return
	}
	// A long match shares each bar between turns, so that a frame's cost does not grow with it.
	const mostBars = 400
	const barShare, crossBelow, crossSize = 0.8, 46, 13
	turns := float64(len(record.Turns))
	done := 0
	for group := range slices.Chunk(record.Turns, len(record.Turns)/mostBars+1) {
		done += len(group)
		end := track.At(float64(done)/turns, 1)
		slowest, troubles := summarise(group, in.seat, len(record.Header.Players))
		if limit := record.Header.TimeLimit; limit > 0 && slowest > 0 {
			width := barShare * track.W * float64(len(group)) / turns
			height := track.H * min(float64(slowest)/float64(limit), 1)
			f.Box(canvas.Rect{X: end.X - width, Y: end.Y - height, W: width, H: height}, 0, f.Theme.Dim.Fade(0.35))
		}
		for seat, trouble := range troubles {
			if trouble != "" {
				at := end.Off(0, crossBelow)
				f.Shape(ui.IconCross, at, crossSize, 0, f.Theme.Seat(seat))
				f.Hint(canvas.Around(at, crossSize, crossSize), f.T(trouble))
			}
		}
	}
}

// summarise returns one seat's longest time in some turns, and each seat's first trouble.
func summarise(turns []engine.Turn, seat, seats int) (slowest time.Duration, troubles []string) {
	troubles = make([]string, seats)
	for _, turn := range turns {
		for _, e := range turn.Exchanges {
			if e.Seat == seat {
				slowest = max(slowest, e.Time)
			}
			if troubles[e.Seat] == "" {
				troubles[e.Seat] = show.Trouble(e)
			}
		}
	}
	return slowest, troubles
}
