package robots

import (
	"math"
	"slices"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
)

// captions gives each phase in seconds.
func (b *Board) captions(t *turn) []board.Caption {
	var captions []board.Caption
	for _, move := range t.Events.Moves {
		if move.Used == rules.Oil {
			captions = append(captions, board.Caption{Seat: move.Seat, Text: b.F("%s slides over a wall", b.name(move.Seat))})
		}
	}
	for _, pickup := range t.Events.Pickups {
		captions = append(captions, b.pickupCaption(t, pickup))
	}
	for i, flood := range t.Events.Floods {
		captions = append(captions, b.floodCaption(flood, t.floods[i]))
	}
	if t.Events.Shrunk {
		text := b.T("The border closes in")
		captions = append(captions, board.Caption{Seat: board.NoSeat, Phase: t.shrink.From, Weight: board.Notable, Text: text})
	}
	for _, out := range t.Events.Outs {
		caption := b.outCaption(t, out)
		if !slices.Contains(captions, caption) {
			captions = append(captions, caption)
		}
	}
	if t.over() {
		text := b.T("The count: sealed paint scores too")
		captions = append(captions, board.Caption{Seat: board.NoSeat, Phase: t.count.From, Weight: board.Big, Text: text})
	}
	return captions
}

func (b *Board) name(seat int) string { return b.players[seat].Name }

func (b *Board) pickupCaption(t *turn, pickup rules.Pickup) board.Caption {
	caption := board.Caption{Seat: pickup.Seat, Phase: t.pickup.From}
	name := b.name(pickup.Seat)
	switch pickup.Kind {
	case rules.Bomb:
		caption.Phase, caption.Weight = t.blast.From, board.Big
		caption.Text = b.F("%s sets off a paint bomb", name)
		caption.Banner, caption.Place = b.T("Paint bomb!"), placeOf(pickup.At, 1)
	case rules.Speed:
		caption.Text = b.F("%s picks up speed", name)
	case rules.Oil:
		caption.Text = b.F("%s picks up oil", name)
	}
	return caption
}

func (b *Board) floodCaption(flood rules.Flood, span board.Span) board.Caption {
	cells := b.Count(len(flood.Cells), "%d cell", "%d cells")
	text := b.F("%s closes a loop: +%s", b.name(flood.Seat), cells)
	caption := board.Caption{Seat: flood.Seat, Phase: span.From, Weight: board.Notable, Text: text}
	if len(flood.Cells) >= bigFlood {
		caption.Weight = board.Big
		caption.Banner, caption.Place = b.F("Loop! +%s", cells), placeOfFlood(flood)
	}
	return caption
}

// outCaption is about the robot that goes out, so that its banner names it.
func (b *Board) outCaption(t *turn, out rules.Out) board.Caption {
	const burstReach = 0.6
	place := placeOf(t.Robots[out.Seat].At, burstReach)
	caption := board.Caption{Seat: out.Seat, Phase: t.bursts[out.Seat].From, Weight: board.Big, Place: place}
	victim, by := b.name(out.Seat), b.name(out.By)
	switch {
	case out.Cause == rules.Bombed:
		caption.Text = b.F("%s blasts %s out of the match", by, victim)
		caption.Banner = b.T("Out: bombed")
	case out.Cause == rules.Enclosed:
		caption.Text = b.F("%s encircles %s, who is out", by, victim)
		caption.Banner = b.T("Out: encircled")
	case out.Cause == rules.Stuck:
		caption.Text = b.F("%s is stuck on a wall, and out", victim)
		caption.Banner = b.T("Out: stuck on a wall")
	case t.over():
		return board.Caption{Seat: board.NoSeat, Phase: caption.Phase, Weight: board.Big, Text: b.T("The border takes the last robots")}
	default:
		caption.Text = b.F("The border catches %s", victim)
		caption.Banner = b.T("Out: caught by the border")
	}
	return caption
}

func placeOf(c rules.Cell, reach float64) board.Place {
	return board.Place{Row: float64(c.Row()), Col: float64(c.Col()), Reach: reach}
}

// placeOfFlood is its middle. A banner stays clear of a small flood, and may stand on a large one.
func placeOfFlood(flood rules.Flood) board.Place {
	const widestReach = 2.5
	count := float64(len(flood.Cells))
	place := board.Place{Reach: min(math.Sqrt(count)/2, widestReach)}
	for _, c := range flood.Cells {
		place.Row += float64(c.Row()) / count
		place.Col += float64(c.Col()) / count
	}
	return place
}
