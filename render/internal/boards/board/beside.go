package board

import (
	"math"

	"gridarena/render/internal/canvas"
)

// Side is where a label stands, seen from the thing that it names.
type Side int

// The sides, from the most wanted to the least.
const (
	Above Side = iota
	Below
	RightOf
	LeftOf
	sides
)

// Label is a plate of a size that stands beside a target, and within bounds.
type Label struct {
	Target, Bounds canvas.Rect
	W, H           float64
	// Rivals holds the places in which it would seem to name something else, or hide what matters.
	Rivals []canvas.Rect
}

// On returns the label's place on a side, pushed into its bounds.
func (l Label) On(side Side) canvas.Rect {
	across := (l.Target.W + l.W) / 2
	down := (l.Target.H + l.H) / 2
	offsets := [sides]canvas.Point{Above: {Y: -down}, Below: {Y: down}, RightOf: {X: across}, LeftOf: {X: -across}}
	r := canvas.Around(l.Target.Center().Add(offsets[side]), l.W, l.H)
	r.X = max(min(r.X, l.Bounds.Right()-r.W), l.Bounds.X)
	r.Y = max(min(r.Y, l.Bounds.Bottom()-r.H), l.Bounds.Y)
	return r
}

// BestSide returns the side on which the label covers least of its target and of what it should
// avoid. It leaves the preferred side only for a real gain.
func (l Label) BestSide(preferred Side, avoid []canvas.Rect) Side {
	// tolerance is a share of the label's area. To cover the target or a rival is so many times worse than all else.
	const tolerance, targetWeight = 0.08, 10
	best, least := preferred, math.Inf(1)
	for side := range sides {
		place := l.On(side)
		covered := targetWeight * Overlap(place, l.Target)
		for _, rival := range l.Rivals {
			covered += targetWeight * Overlap(place, rival)
		}
		for _, r := range avoid {
			covered += Overlap(place, r)
		}
		if side != preferred {
			covered += tolerance * l.W * l.H * (1 + float64(side)/float64(sides))
		}
		if covered < least {
			best, least = side, covered
		}
	}
	return best
}

// Common returns the part that two rectangles share, which may be empty.
func Common(a, b canvas.Rect) canvas.Rect {
	x, y := max(a.X, b.X), max(a.Y, b.Y)
	right, bottom := min(a.Right(), b.Right()), min(a.Bottom(), b.Bottom())
	return canvas.Rect{X: x, Y: y, W: max(right-x, 0), H: max(bottom-y, 0)}
}

// Overlap returns the area that two rectangles share.
func Overlap(a, b canvas.Rect) float64 {
	common := Common(a, b)
	return common.W * common.H
}

// Gap returns by how much one rectangle may grow on all sides before it meets another. It is negative where they overlap.
func Gap(a, b canvas.Rect) float64 {
	return max(a.X-b.Right(), b.X-a.Right(), a.Y-b.Bottom(), b.Y-a.Bottom())
}

// Fan says how a piece stands on a cell that it shares: its offset in piece widths, and its scale.
type Fan struct {
	Offset canvas.Point
	Scale  float64
}

// FanOut returns how one of a crowd on a cell stands, so that all of them show.
func FanOut(place, crowd int) Fan {
	// The first stands at the upper left, and a pair nearly side by side.
	const firstAngle, pairRadius, radiusPerPiece, crowdScale = 1.12 * math.Pi, 0.38, 0.05, 0.78
	if crowd < 2 {
		return Fan{Scale: 1}
	}
	angle := firstAngle + 2*math.Pi*float64(place)/float64(crowd)
	return Fan{Offset: canvas.Polar(angle, pairRadius+radiusPerPiece*float64(crowd-2)), Scale: crowdScale}
}

// Toward returns the fan a share of the way to another.
func (f Fan) Toward(other Fan, t float64) Fan {
	return Fan{Offset: f.Offset.Toward(other.Offset, t), Scale: f.Scale + (other.Scale-f.Scale)*t}
}
