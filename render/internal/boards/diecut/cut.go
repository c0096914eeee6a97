package diecut

import (
	"image"

	rules "gridarena/engine/games/diecut"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// budget is how many pieces a cut may move smoothly, and how many pixel by pixel. More than that
// jump to their new places, at halfSlid.
type budget struct{ smooth, stepped int }

const halfSlid = 0.57

// budgetOf shares out what a frame has time for.
func budgetOf(panes int, framing board.Framing) budget {
	const smooth, stepped, onAWall = 2400, 256 * 256, 6
	if framing == board.Compact {
		return budget{stepped: stepped / panes / onAWall}
	}
	return budget{smooth: smooth / panes, stepped: stepped / panes}
}

func (v *painter) slidesSmoothly(op rules.Op) bool {
	seen := v.problem.Reach(op).Intersect(v.visible())
	return seen.Dx()*seen.Dy() <= v.budget.smooth
}

func (v *painter) jumps(op rules.Op) bool {
	reach := v.problem.Reach(op)
	return reach.Dx()*reach.Dy() > v.budget.stepped && !v.slidesSmoothly(op)
}

func (v *painter) place(r image.Rectangle) canvas.Rect {
	corner := v.grid.Cell(r.Min.Y, r.Min.X)
	return canvas.Rect{X: corner.X, Y: corner.Y, W: float64(r.Dx()) * v.grid.Size, H: float64(r.Dy()) * v.grid.Size}
}

// The stages of a cut, in shares of its time.
var (
	dieLands    = board.Span{From: 0, To: 0.2}
	piecesLift  = board.Span{From: 0.2, To: 0.35}
	piecesSlide = board.Span{From: 0.38, To: 0.76}
	dieFades    = board.Span{From: 0.6, To: 0.9}
	piecesDrop  = board.Span{From: 0.78, To: 0.92}
)

// drawCut lands the die, lifts its pieces, slides the rest, and drops the lifted ones in.
func (v *painter) drawCut(op rules.Op, phase float64) {
	const fallHeight = 60
	const fadeInHaste = 2
	raised := ui.Smooth(piecesLift.At(phase)) - ui.Smooth(piecesDrop.At(phase))
	slid := ui.Smooth(piecesSlide.At(phase))
	switch {
	case v.slidesSmoothly(op):
		v.slidePieces(op, slid, raised)
	case !v.jumps(op):
		v.slidePixels(op, slid, raised)
	}
	landed := ui.Out(dieLands.At(phase))
	v.Faded(min(fadeInHaste*landed, 1-dieFades.At(phase)), func() { v.drawDie(op, fallHeight*(1-landed)) })
}

// slideWays holds where each slide takes the kept pieces.
var slideWays = [...]canvas.Point{rules.Up: {Y: -1}, rules.Down: {Y: 1}, rules.Left: {X: -1}, rules.Right: {X: 1}}

// drawDie outlines the die at some height above the board, with an arrow for the slide. Both have a
// dark edge, so that they show on any piece.
func (v *painter) drawDie(op rules.Op, height float64) {
	const (
		corner, edge, edgedOutline        = 6, 3, 9
		arrowGap, arrowLength, arrowWidth = 10, 64, 9
	)
	const darkOpacity = 0.8
	dark := ui.Ink.Fade(darkOpacity)
	under := v.place(v.problem.Under(op)).Inset(-ui.ThickStroke - height)
	v.Outline(under.Inset(-edge), corner+edge, edgedOutline, dark)
	v.Outline(under, corner, ui.ThickStroke, canvas.White)
	way := slideWays[op.S]
	tip := under.Center().Off(-way.X*(under.W/2+arrowGap), -way.Y*(under.H/2+arrowGap))
	tail := tip.Sub(way.Times(arrowLength))
	board.Arrow(v.Frame, tail, tip, arrowWidth+2*edge, dark)
	board.Arrow(v.Frame, tail, tip.Sub(way.Times(edge)), arrowWidth, canvas.White)
}

// traceInLayers is Trace with the lifted pieces last, since they pass over the rest.
func (v *painter) traceInLayers(op rules.Op, moved func(from, to image.Point, lifted bool)) {
	for _, layer := range []bool{false, true} {
		v.problem.Trace(op, func(from, to image.Point, lifted bool) {
			if lifted == layer {
				moved(from, to, lifted)
			}
		})
	}
}

func (v *painter) slidePieces(op rules.Op, slid, raised float64) {
	const cornerShare, liftedWhiteness = 0.1, 0.25
	size := v.grid.Size
	near := v.grid.Window.Inset(-size)
	side := size
	if size >= gapSize {
		side *= 1 - gapShare
	}
	v.Box(v.place(v.problem.Reach(op)), 0, ui.Ink)
	v.traceInLayers(op, func(from, to image.Point, lifted bool) {
		at := v.grid.Middle(from.Y, from.X).Toward(v.grid.Middle(to.Y, to.X), slid)
		if !near.Contains(at) {
			return
		}
		i := from.Y*v.pieces.Width + from.X
		piece, color := canvas.Around(at, side, side), palette[v.shade(i)]
		if lifted {
			piece = v.lift(piece, raised)
			color = color.Mix(canvas.White, liftedWhiteness*raised)
		}
		v.Box(piece, size*cornerShare*raised, color)
		if size >= digitSize {
			v.drawDigit(i, piece.Center())
		}
	})
}

// lift draws a piece's shadow and its bright rim, and returns where it hovers.
func (v *painter) lift(piece canvas.Rect, raised float64) canvas.Rect {
	const (
		// In shares of a piece's side.
		aside, shadowDown, up        = 0.12, 0.2, 0.22
		shadowCorner, rim, rimCorner = 0.1, 0.06, 0.16
		growth, widestRim            = 0.08, 3
	)
	const shadowOpacity = 0.55
	size := v.grid.Size
	v.Box(piece.Off(size*aside*raised, size*shadowDown*raised), size*shadowCorner, canvas.Black.Fade(shadowOpacity*raised))
	piece = piece.Off(-size*aside*raised, -size*up*raised).Scaled(1 + growth*raised)
	v.Box(piece.Inset(-min(size*rim, widestRim)), size*rimCorner, canvas.White.Fade(raised))
	return piece
}

// slidePixels paints into the sheet, which the frame has not sent yet. It is the inner loop of a
// large race, and so calls Trace itself.
func (v *painter) slidePixels(op rules.Op, slid, raised float64) {
	const hole, lighter, whole = 0xFF20100B, 0x404040, 1024
	width, reach := v.pieces.Width, v.problem.Reach(op)
	share := int(slid * whole)
	for y := reach.Min.Y; y < reach.Max.Y; y++ {
		for x := reach.Min.X; x < reach.Max.X; x++ {
			v.sheet.set(y*width+x, hole)
		}
	}
	for _, layer := range []bool{false, true} {
		v.problem.Trace(op, func(from, to image.Point, lifted bool) {
			if lifted != layer {
				return
			}
			at := from.Add(to.Sub(from).Mul(share).Div(whole))
			pixel := pixels[v.shade(from.Y*width+from.X)]
			if lifted && raised > 0.5 {
				pixel |= lighter
			}
			v.sheet.set(at.Y*width+at.X, pixel)
		})
	}
	v.sheet.cuts = stale
	v.sheet.Version++
}
