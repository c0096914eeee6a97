// Package overtake lets the cards of a ranking change places without hiding each other: while they
// are abreast they shrink, and each keeps to a lane of its own.
package overtake

import (
	"math"
	"slices"

	"gridarena/render/internal/canvas"
)

// Card is one on its way from a row to another, and the row that it is at.
type Card struct{ From, To, At float64 }

// Pose is how a card stands in its row. Side goes from 0 for the first lane to 1 for the last.
type Pose struct{ Scale, Side float64 }

// sizes is how many a card takes on, since each needs its letters drawn anew.
const sizes = 12

// Poses returns one for each card. Cards that travel equally far never meet, and share a lane.
func Poses(cards []Card) []Pose {
	var lanes []float64
	for _, card := range cards {
		if slices.ContainsFunc(cards, card.crosses) {
			lanes = append(lanes, card.travel())
		}
	}
	slices.Sort(lanes)
	lanes = slices.Compact(lanes)

	poses := make([]Pose, len(cards))
	for i, card := range cards {
		poses[i].Scale = 1
		if !slices.ContainsFunc(cards, card.crosses) {
			continue
		}
		room := 1.0
		for _, other := range cards {
			if card.crosses(other) {
				room = min(room, math.Abs(card.At-other.At))
			}
		}
		poses[i].Scale = max(math.Floor(room*sizes)/sizes, 1/float64(len(lanes)))
		poses[i].Side = float64(slices.Index(lanes, card.travel())) / float64(len(lanes)-1)
	}
	return poses
}

func (c Card) travel() float64 { return c.To - c.From }

func (c Card) crosses(other Card) bool { return (c.From-other.From)*(c.To-other.To) < 0 }

// InColumn is the card's place within its row of a column.
func (p Pose) InColumn(r canvas.Rect) canvas.Rect {
	place := r.Scaled(p.Scale)
	place.X = r.X + (r.W-place.W)*p.Side
	return place
}

// InStrip is as InColumn, for cards that stand side by side.
func (p Pose) InStrip(r canvas.Rect) canvas.Rect {
	place := r.Scaled(p.Scale)
	place.Y = r.Y + (r.H-place.H)*p.Side
	return place
}

// Draw lays a card out at its full size, and draws it into a place that may be smaller.
func Draw(c *canvas.Canvas, full, place canvas.Rect, draw func(canvas.Rect)) {
	if place.W >= full.W {
		draw(full)
		return
	}
	c.Shrunk(place, full.W, draw)
}
