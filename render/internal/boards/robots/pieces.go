package robots

import (
	"math"
	"slices"
	"strconv"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// The least size of robots and items, which keeps them visible on a very large map and on a wall.
const smallestPiece, smallestCompactPiece = 30, 72

// pieceFill is how much of its size a robot or an item takes up.
const pieceFill = 0.98

func (s *scene) pieceSize() float64 {
	if s.at.Framing == board.Compact {
		return max(s.grid.Size, smallestCompactPiece)
	}
	return max(s.grid.Size, smallestPiece)
}

// drawnItem is an item as it was drawn.
type drawnItem struct {
	kind rules.ItemKind
	at   canvas.Point
	size float64
}

func (item drawnItem) body() canvas.Rect { return canvas.Around(item.at, item.size, item.size) }

func (s *scene) drawItems() (drawn []drawnItem) {
	// In sizes of a piece.
	const glow, swell, rippleRadius = 1.05, 0.05, 1.5
	const glowOpacity, oldGoneAt = 0.5, 0.5
	draw := func(item rules.Item, scale float64) {
		breath := 1 + swell*math.Sin(math.Pi*s.position)
		s.Glow(s.middle(item.At), s.pieceSize()*glow*scale, itemColor(item.Kind).Fade(glowOpacity))
		size := s.pieceSize() * pieceFill * scale * breath
		drawItem(s.Frame, item.Kind, s.middle(item.At), size)
		drawn = append(drawn, drawnItem{kind: item.Kind, at: s.middle(item.At), size: size})
	}
	restocked := 0.0
	if s.turn.Events.Restocked {
		restocked = s.turn.restock.At(s.now)
	}
	if restocked > 0 || s.settled {
		for _, item := range s.turn.Items {
			draw(item, ui.Pop(s.turn.restock.At(s.now)))
			board.Ripple(s.Frame, s.middle(item.At), s.pieceSize()*rippleRadius, restocked, itemColor(item.Kind))
		}
	}
	if s.settled {
		return drawn
	}
	for _, item := range s.before.Items {
		taken := slices.ContainsFunc(s.turn.Events.Pickups, func(p rules.Pickup) bool { return p.At == item.At })
		if !taken || s.now < s.turn.move.To {
			draw(item, 1-ui.Span(restocked, 0, oldGoneAt))
		}
	}
	return drawn
}

// standing returns where a robot stands and how large it is. Robots on one cell fan out.
func (s *scene) standing(robots []rules.Robot, seat int) (canvas.Point, float64) {
	fan := fanOf(robots, seat, s.inTurn)
	return s.middle(robots[seat].At).Add(fan.Offset.Times(s.pieceSize())), fan.Scale
}

func fanOf(robots []rules.Robot, seat int, present func(seat int) bool) board.Fan {
	place, crowd := 0, 0
	for other, robot := range robots {
		if robot.At != robots[seat].At || !present(other) {
			continue
		}
		crowd++
		if other < seat {
			place++
		}
	}
	return board.FanOut(place, crowd)
}

// figure is a robot as it was drawn.
type figure struct {
	seat int
	at   canvas.Point
	size float64
}

func (s *scene) inTurn(seat int) bool {
	return slices.ContainsFunc(s.turn.Events.Moves, func(m rules.Move) bool { return m.Seat == seat })
}

func (s *scene) drawRobots() (drawn []figure) {
	const glow, alarmSeconds = 0.55, 0.4
	for _, move := range s.turn.Events.Moves {
		burst, bursts := s.turn.bursts[move.Seat]
		hasBurst := bursts && s.now > burst.From
		isOut := s.settled && s.turn.Robots[move.Seat].Out != ""
		if hasBurst || isOut {
			continue
		}
		p := pose{glow: glow, alarmed: bursts && s.now > burst.From-alarmSeconds}
		var robot figure
		if s.before.Robots == nil {
			robot = s.land(move.Seat)
		} else {
			robot = s.glide(move)
			p.look = s.look(move.Seat)
		}
		drawRobot(s.Frame, move.Seat, robot.at, robot.size, p)
		s.drawHeldItem(move.Seat, robot.at, robot.size)
		drawn = append(drawn, robot)
	}
	return drawn
}

// land drops a robot onto its first cell, and draws the dust.
func (s *scene) land(seat int) figure {
	const (
		fallsUntil, dustFrom = 0.6, 0.5
		// In sizes of the robot.
		fallHeight, dustRadius = 2, 2.4
	)
	t := s.turn.move.At(s.now)
	to, scale := s.standing(s.turn.Robots, seat)
	size := s.pieceSize() * pieceFill
	fallen := ui.Span(t, 0, fallsUntil)
	board.Ripple(s.Frame, to, size*dustRadius, ui.Span(t, dustFrom, 1), s.Theme.Seat(seat))
	return figure{seat: seat, at: to.Off(0, -fallHeight*size*(1-fallen*fallen)), size: size * scale * ui.Out(fallen)}
}

// glide takes a robot along its move, and draws its streak. It hops over a wall, and shakes at a refusal.
func (s *scene) glide(move rules.Move) figure {
	const hop, shake, shakes = 0.45, 0.13, 2
	t := s.turn.move.At(s.now)
	from, fromScale := s.standing(s.before.Robots, move.Seat)
	to, toScale := s.standing(s.turn.Robots, move.Seat)
	size := s.pieceSize() * pieceFill
	// Half eased: a robot that keeps going should not stop on every cell.
	gone := (t + ui.Smooth(t)) / 2
	at := from.Toward(to, gone)
	switch move.Used {
	case rules.Speed:
		s.drawStreak(move.Seat, from, at)
	case rules.Oil:
		at.Y -= size * hop * ui.Bump(t)
	}
	if move.Refused != nil {
		at.X += size * shake * math.Sin(shakes*2*math.Pi*t) * ui.Bump(t)
	}
	return figure{seat: move.Seat, at: at, size: size * ui.Lerp(fromScale, toScale, gone)}
}

// look turns a robot's eyes from its last heading to the new one.
func (s *scene) look(seat int) canvas.Point {
	const turnsUntil = 0.4
	return s.heading(s.before, seat).Toward(s.heading(s.turn, seat), ui.Span(s.turn.move.At(s.now), 0, turnsUntil))
}

func (s *scene) heading(t *turn, seat int) canvas.Point {
	for _, move := range t.Events.Moves {
		if move.Seat == seat && move.From != move.To && s.layout.Contains(move.From) {
			return canvas.Polar(s.middle(move.To).Sub(s.middle(move.From)).Angle(), 1)
		}
	}
	return canvas.Point{}
}

func (s *scene) drawStreak(seat int, from, to canvas.Point) {
	// In shares of a cell, and of the streak's length.
	const lanesApart, middleWidth, outerThinning, outerShortening = 0.24, 0.17, 0.07, 0.15
	const whiteness, lineOpacity = 0.7, 0.4
	color := s.Theme.Seat(seat).Mix(canvas.White, whiteness)
	side := canvas.Polar(to.Sub(from).Angle()+math.Pi/2, s.grid.Size*lanesApart)
	for lane := -1.0; lane <= 1; lane++ {
		width := s.grid.Size * (middleWidth - outerThinning*math.Abs(lane))
		// Overlapping lines of falling length make a tail that fades.
		for _, start := range []float64{0, 0.25, 0.5} {
			tail := from.Toward(to, start+outerShortening*math.Abs(lane))
			s.Line(tail.Add(side.Times(lane)), to.Add(side.Times(lane)), width, color.Fade(lineOpacity))
		}
	}
}

func (s *scene) drawHeldItem(seat int, at canvas.Point, size float64) {
	robot, scale := s.turn.Robots[seat], 1.0
	if s.now < s.turn.move.To && s.before.Robots != nil {
		robot = s.before.Robots[seat]
	} else if slices.ContainsFunc(s.turn.Events.Pickups, func(p rules.Pickup) bool { return p.Seat == seat }) {
		scale = ui.Pop(s.turn.pickup.At(s.now))
	}
	if robot.Item == "" || scale < 0.01 {
		return
	}
	const (
		width, height = 57.6, 36
		// The badge's place in sizes of the robot, and its content's in shares of the badge.
		aside, down               = 0.42, 0.3
		iconAt, iconSize, countAt = 0.3, 0.7, 0.68
	)
	badge := canvas.Around(at.Off(size*aside+height/2, size*down), width, height).Scaled(scale)
	s.Box(badge.Inset(-ui.Stroke), badge.H, ui.Ink)
	s.Box(badge, badge.H, itemColor(robot.Item))
	s.Shape(itemShape(robot.Item), badge.At(iconAt, 0.5), badge.H*iconSize, 0, ui.Ink)
	count := s.Strong(ui.TextLarge).In(ui.Ink).Centered()
	count.Zoom = scale
	s.Text(strconv.Itoa(robot.Left), badge.At(countAt, 0.5), count)
}
