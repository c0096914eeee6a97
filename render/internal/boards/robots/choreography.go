package robots

import (
	"math"
	"slices"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
)

// turn is a recorded frame with the time of each of its events.
type turn struct {
	rules.Frame
	seconds float64

	move, pickup, blast, shrink, restock board.Span
	floods                               []board.Span
	// count ends the last turn: the camera pulls back, and all paint lights up.
	count board.Span
	// strokes are the changes of colour, in the order of the rules.
	strokes []stroke
	// bursts holds when each robot that goes out bursts.
	bursts map[int]board.Span
	// tags holds the side on which each robot wears its name.
	tags []board.Side
}

// stroke is one cell taking a colour.
type stroke struct {
	cell rules.Cell
	seat int
	span board.Span
	// flash is for floods and bombs, which arrive with light.
	flash bool
}

const (
	placeSeconds  = 0.9
	stepSeconds   = 0.3
	pickupSeconds = 0.3
	blastSeconds  = 1.0
	shrinkSeconds = 1.1
	itemSeconds   = 0.35
	burstSeconds  = 0.9
	countSeconds  = 2.4
	// loneStepSeconds is for the last robot in play, and idleSeconds for a turn in which none stirs.
	loneStepSeconds = 0.2
	idleSeconds     = 0.12
	// A robot bursts so long after a bomb goes off, and after the border starts to shut.
	shockDelay, crushDelay = 0.25, 0.45 * shrinkSeconds
)

func choreograph(frame rules.Frame, before *turn, number int) turn {
	t := turn{Frame: frame, bursts: map[int]board.Span{}}
	events := frame.Events
	var clock board.Schedule
	burst := func(cause rules.Cause, by int, at float64) {
		for _, out := range events.Outs {
			if out.Cause == cause && (by == board.NoSeat || out.By == by) {
				t.bursts[out.Seat] = board.Span{From: at, To: at + burstSeconds}
				clock = max(clock, board.Schedule(at+burstSeconds))
			}
		}
	}
	isBomb := func(p rules.Pickup) bool { return p.Kind == rules.Bomb }
	isHeld := func(p rules.Pickup) bool { return p.Kind != rules.Bomb }
	t.move = clock.Next(moveSeconds(events.Moves, number))
	burst(rules.Stuck, board.NoSeat, t.move.To)
	t.pickup = clock.If(slices.ContainsFunc(events.Pickups, isHeld), pickupSeconds)
	t.blast = clock.If(slices.ContainsFunc(events.Pickups, isBomb), blastSeconds)
	burst(rules.Bombed, board.NoSeat, t.blast.From+shockDelay)
	for _, paint := range events.Paints {
		t.strokes = append(t.strokes, t.paintStroke(paint))
	}
	for _, flood := range events.Floods {
		span := clock.Next(floodSeconds(len(flood.Cells)))
		t.floods = append(t.floods, span)
		t.strokes = append(t.strokes, wave(flood, frame.Robots[flood.Seat].At, span)...)
		burst(rules.Enclosed, flood.Seat, (span.From+span.To)/2)
	}
	t.shrink = clock.If(events.Shrunk, shrinkSeconds)
	burst(rules.Sealed, board.NoSeat, t.shrink.From+crushDelay)
	t.restock = clock.If(events.Restocked && len(frame.Items)+len(before.Items) > 0, itemSeconds)
	t.count = clock.If(t.over(), countSeconds)
	t.seconds = float64(clock)
	return t
}

func moveSeconds(moves []rules.Move, number int) float64 {
	stirs := func(m rules.Move) bool { return m.From != m.To || m.Refused != nil }
	switch {
	case number == 0:
		return placeSeconds
	case !slices.ContainsFunc(moves, stirs):
		return idleSeconds
	case len(moves) == 1:
		return loneStepSeconds
	}
	return stepSeconds
}

// floodSeconds grows with the way across the flood.
func floodSeconds(cells int) float64 {
	const shortest, perCellAcross, longest = 0.55, 0.16, 2.2
	return min(shortest+perCellAcross*math.Sqrt(float64(cells)), longest)
}

// painted returns when the turn's last cell has taken its colour.
func (t *turn) painted() float64 {
	last := t.move.To
	for _, s := range t.strokes {
		last = max(last, s.span.To)
	}
	return last
}

// paintStroke spreads under a robot as it arrives, or behind a bomb's shock wave.
func (t *turn) paintStroke(paint rules.Paint) stroke {
	s := stroke{cell: paint.At, seat: paint.Seat}
	// In shares of the move, and of the blast.
	const (
		arrivesFrom, passesFrom, passesUntil = 0.45, 0.2, 0.7
		delayPerCell, splash                 = 0.14, 0.45
	)
	robot := t.Robots[paint.Seat].At
	bombing := slices.Contains(t.Events.Pickups, rules.Pickup{Seat: paint.Seat, Item: rules.Item{At: robot, Kind: rules.Bomb}})
	switch {
	case paint.At == robot:
		s.span = t.move.Part(arrivesFrom, 1)
	case bombing:
		delay := delayPerCell * distance(paint.At, robot)
		s.span, s.flash = t.blast.Part(delay, delay+splash), true
	default:
		s.span = t.move.Part(passesFrom, passesUntil)
	}
	return s
}

func distance(a, b rules.Cell) float64 {
	return math.Hypot(float64(a.Row()-b.Row()), float64(a.Col()-b.Col()))
}

// wave times a flood from its rim inward, starting on the side where the loop closed.
func wave(flood rules.Flood, closer rules.Cell, span board.Span) []stroke {
	const unreached, lagPerCellFromCloser = 0, 0.45
	depth := make(map[rules.Cell]int, len(flood.Cells))
	for _, c := range flood.Cells {
		depth[c] = unreached
	}
	beside := func(c rules.Cell) []rules.Cell {
		return []rules.Cell{{c[0] - 1, c[1]}, {c[0] + 1, c[1]}, {c[0], c[1] - 1}, {c[0], c[1] + 1}}
	}
	outside := func(c rules.Cell) bool {
		_, inside := depth[c]
		return !inside
	}
	var queue []rules.Cell
	for _, c := range flood.Cells {
		if slices.ContainsFunc(beside(c), outside) {
			depth[c] = 1
			queue = append(queue, c)
		}
	}
	lag := func(c rules.Cell) float64 { return float64(depth[c]) + lagPerCellFromCloser*distance(c, closer) }
	first, last := math.Inf(1), 0.0
	for head := 0; head < len(queue); head++ {
		c := queue[head]
		first, last = min(first, lag(c)), max(last, lag(c))
		for _, next := range beside(c) {
			if d, inside := depth[next]; inside && d == unreached {
				depth[next] = depth[c] + 1
				queue = append(queue, next)
			}
		}
	}
	const cellSeconds = 0.42
	strokes := make([]stroke, len(queue))
	for i, c := range queue {
		from := span.From + (span.To-span.From-cellSeconds)*(lag(c)-first)/max(last-first, 1)
		strokes[i] = stroke{cell: c, seat: flood.Seat, span: board.Span{From: from, To: from + cellSeconds}, flash: true}
	}
	return strokes
}
