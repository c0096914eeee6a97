package planes

import (
	"math"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// The stages of a move and of a crash, in shares of their time.
var (
	planeSlides = board.Span{From: 0.2, To: 0.8}
	wreckBursts = board.Span{From: 0.6, To: 1}
	wreckRings  = board.Span{From: 0.65, To: 1}
)

// pose is how a plane lies at a moment.
type pose struct {
	// center is where it will come to rest, and shift how far it still is from there.
	center, shift  canvas.Point
	angle, opacity float64
	// fallen runs from 0 to 1 as it goes down.
	fallen float64
}

// A plane that goes down spins and shrinks about its centre.
func (p pose) spin() float64 {
	const lastTilt = 0.5
	return p.fallen * p.fallen * (2*math.Pi + lastTilt)
}

func (p pose) scale() float64 {
	const shrinking = 0.35
	return 1 - shrinking*ui.Smooth(p.fallen)
}

// place returns where a point of the resting plane is.
func (p pose) place(resting canvas.Point) canvas.Point {
	return p.center.Add(p.shift).Add(resting.Sub(p.center).Turned(p.spin()).Times(p.scale()))
}

func (s *scene) poseOf(seat int, plane *rules.Plane) pose {
	const approachCells, appearsUntil = 6, 0.4
	size := s.grids[seat].Size
	box := s.b.sky.Shape.Box(plane.Heading)
	p := pose{
		center:  s.middle(seat, plane.At).Off(float64(box[1]-1)*size/2, float64(box[0]-1)*size/2),
		angle:   float64(plane.Heading) * math.Pi / 2,
		opacity: s.visible(seat),
	}
	if was := s.before.Planes[seat]; was != nil {
		slid := ui.Smooth(planeSlides.At(s.turn.slide.At(s.now)))
		p.shift = s.middle(seat, was.At).Sub(s.middle(seat, plane.At)).Times(1 - slid)
	} else {
		arrived := s.turn.arrive.At(s.now)
		p.shift = canvas.Polar(p.angle+math.Pi/2, approachCells*size*(1-ui.Out(arrived)))
		p.opacity *= ui.Span(arrived, 0, appearsUntil)
	}
	switch {
	case s.b.left(s.before, seat) == 0:
		p.fallen = 1
	case s.b.left(s.turn, seat) == 0:
		p.fallen = s.turn.crash.At(s.now)
	}
	return p
}

func (s *scene) drawPlane(seat int) {
	const crashCells = 5
	plane := s.turn.Planes[seat]
	if plane == nil {
		return
	}
	p, parts := s.poseOf(seat, plane), s.b.sky.Parts(*plane)
	s.Clipped(s.grids[seat].Inset(-board.Rim), func() {
		s.Faded(p.opacity, func() {
			s.drawHull(seat, parts, p)
			s.drawDamage(seat, parts, p)
		})
	})
	radius := crashCells * s.grids[seat].Size
	board.Burst(s.Frame, p.center, radius, wreckBursts.At(p.fallen), seat, fireColor)
	board.Ripple(s.Frame, p.center, radius, wreckRings.At(p.fallen), emberColor)
}

// drawHull lays the aircraft over its tinted cells. A shape that is not the contest's is solid cells alone.
func (s *scene) drawHull(seat int, parts []rules.Cell, p pose) {
	const (
		charring, tint, sheen = 0.6, 0.26, 0.3
		// In shares of a cell.
		plateSide, tintedCorner, solidCorner = 0.94, 0.14, 0.3
	)
	size := s.grids[seat].Size
	color := s.Theme.Seat(seat).Mix(s.Theme.Wall, charring*p.fallen)
	plate := canvas.Style{Color: color.Fade(tint * (1 - p.fallen)), Radius: size * tintedCorner, Angle: p.spin()}
	if s.b.sky.Shape.Custom {
		plate = canvas.Style{Color: color.Mix(canvas.White, sheen), Bottom: color, Radius: size * solidCorner, Angle: p.spin()}
	}
	for _, c := range parts {
		s.Styled(canvas.Around(p.place(s.middle(seat, c)), size, size).Scaled(plateSide*p.scale()), plate)
	}
	if !s.b.sky.Shape.Custom {
		drawAircraft(s.Frame, p.center.Add(p.shift), aircraftCells*size*p.scale(), p.angle+p.spin(), color)
	}
}

func (s *scene) drawDamage(seat int, parts []rules.Cell, p pose) {
	const fireCells, flareCells = 0.92, 0.5
	damaged := s.landed().Planes[seat]
	if damaged == nil {
		return
	}
	size := s.grids[seat].Size * (fireCells + flareCells*ui.Bump(p.fallen))
	for _, part := range damaged.Wrecked {
		drawFire(s.Frame, p.place(s.middle(seat, parts[part])), size, s.at.Position(), part)
	}
}
