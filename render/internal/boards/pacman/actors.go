package pacman

import (
	"math"
	"slices"
	"strconv"

	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	// Actors are so many cells wide, and wider on a wall of matches.
	actorCells, compactActorCells = 1.36, 1.8
	// blinkTicks is how long before its end a booster warns.
	blinkTicks = 6
)

func (s *scene) actorSize() float64 {
	if s.at.Framing == board.Compact {
		return s.grid.Size * compactActorCells
	}
	return s.grid.Size * actorCells
}

// fanOf says how a ghost stands among those on its cell.
func fanOf(ghosts []rules.Ghost, i int) board.Fan {
	place, crowd := 0, 0
	for other, ghost := range ghosts {
		if ghost.At != ghosts[i].At {
			continue
		}
		crowd++
		if other < i {
			place++
		}
	}
	return board.FanOut(place, crowd)
}

func toward(d rules.Direction) canvas.Point {
	return canvas.Pt(float64(d.Offset()[1]), float64(d.Offset()[0]))
}

// travel draws something a share of the way between two cells, and in a tunnel at both ends.
func (s *scene) travel(from, to rules.Cell, t float64, draw func(at canvas.Point)) {
	start, end := s.middle(from), s.middle(to)
	const longestStep, tunnelDepth = 1.5, 1.4 // in cells
	if end.Sub(start).Length() < longestStep*s.grid.Size {
		draw(start.Toward(end, t))
		return
	}
	way := canvas.Polar(start.Sub(end).Angle(), tunnelDepth*s.grid.Size)
	draw(start.Add(way.Times(t)))
	draw(end.Sub(way.Times(1 - t)))
}

func (s *scene) mealOf(ghost int) (rules.Meal, bool) {
	for _, step := range s.tick.Steps {
		if i := slices.IndexFunc(step.Meals, func(m rules.Meal) bool { return m.Ghost == ghost }); i >= 0 {
			return step.Meals[i], true
		}
	}
	return rules.Meal{}, false
}

// progress is how far the steps have come. It stops halfway where he and his killer would pass each other.
func (s *scene) progress() float64 {
	t := s.tick.move.At(s.now)
	caughtInOneStep := s.tick.End == rules.Dead && len(s.tick.Steps) == 1
	if caughtInOneStep && s.tick.Ghosts[s.tick.Killer].At != s.tick.Pacman.At {
		return t / 2
	}
	return t
}

// The stages of his death, in shares of the last tick's end.
var (
	ghostsFade   = board.Span{From: 0.1, To: 0.3}
	pacmanFolds  = board.Span{From: 0.15, To: 0.7}
	pacmanBursts = board.Span{From: 0.6, To: 1}
)

func (s *scene) drawGhost(i int) {
	const wavesPerTick, regrowsFrom, faintest, bob = 3, 0.85, 0.25, 0.08
	was, now := s.before.Ghosts[i], s.tick.Ghosts[i]
	size := s.actorSize()
	pose := ghostPose{color: ghostColors[i], look: toward(now.Heading), wave: int(s.at.Position()*wavesPerTick) + i}
	meal, eaten := s.mealOf(i)
	fanFrom, fanTo := fanOf(s.before.Ghosts, i), fanOf(s.tick.Ghosts, i)
	home := s.tick.feast.At(s.now)
	if eaten && home > 0 {
		from, to := s.middle(meal.At), s.middle(now.At)
		pose.color = pose.color.Fade(ui.Span(home, regrowsFrom, 1))
		pose.look = canvas.Polar(to.Sub(from).Angle(), 1)
		fan := fanFrom.Toward(fanTo, home)
		drawGhost(s.Frame, from.Toward(to, ui.Smooth(home)).Add(fan.Offset.Times(size)), size*fan.Scale, pose)
		return
	}
	edible, to := was.Edible, now.At
	if eaten {
		edible = max(edible, blinkTicks+1)
		to, fanTo = meal.At, fanFrom
	} else if s.progress() > arrived {
		edible = now.Edible
	}
	if edible > 0 {
		pose.color, pose.scared = edibleColor, true
		if edible <= blinkTicks && edible%2 == 0 {
			pose.color = blinkColor
		}
	}
	opacity := 1.0
	if s.tick.End == rules.Dead {
		opacity = ui.Lerp(1, faintest, ghostsFade.At(s.tick.last.At(s.now)))
	}
	fan := fanFrom.Toward(fanTo, s.progress())
	s.travel(was.At, to, s.progress(), func(at canvas.Point) {
		if was.Frozen > 0 {
			at.Y += size * bob * math.Sin(math.Pi*s.at.Position())
		}
		s.Faded(opacity, func() { drawGhost(s.Frame, at.Add(fan.Offset.Times(size)), size*fan.Scale, pose) })
	})
}

func (s *scene) drawPacman() {
	const (
		meanGape, chomp = 0.14, 0.12
		// In shares of his size.
		bump, boosterGlow, burstRadius = 0.1, 1.5, 2.2
	)
	const boosterGlowOpacity, glowOpacity = 0.6, 0.35
	size := s.actorSize()
	from, step, t := s.stepUnderWay()
	way := toward(step.Direction)
	open := meanGape + chomp*math.Cos(2*math.Pi*t)
	if s.tick.End == rules.Dead {
		open = ui.Lerp(open, 1, pacmanFolds.At(s.tick.last.At(s.now)))
	}
	s.travel(from, step.To, t, func(at canvas.Point) {
		if step.Blocked {
			at = at.Add(way.Times(size * bump * ui.Bump(t)))
		}
		if s.tick.Pacman.Fast > 0 {
			s.Glow(at, size*boosterGlow, s.Theme.Good.Fade(boosterGlowOpacity))
		}
		s.Glow(at, size, pacmanColor.Fade(glowOpacity*(1-open)))
		drawPacman(s.Frame, at, size, way.Angle(), open)
		if s.tick.End == rules.Dead {
			board.Burst(s.Frame, at, size*burstRadius, pacmanBursts.At(s.tick.last.At(s.now)), 0, pacmanColor)
		}
	})
}

// stepUnderWay returns where Pac-Man's present step began, the step, and how far it has come.
func (s *scene) stepUnderWay() (from rules.Cell, step rules.Step, t float64) {
	from = s.before.Pacman.At
	count := len(s.tick.Steps)
	if count == 0 {
		return from, rules.Step{Direction: s.tick.Pacman.Heading, To: from, Blocked: true}, 1
	}
	taken := s.progress() * float64(count)
	i := min(int(taken), count-1)
	if i > 0 {
		from = s.tick.Steps[i-1].To
	}
	return from, s.tick.Steps[i], taken - float64(i)
}

// drawPoints lets what was scored linger over the ticks that follow.
func (s *scene) drawPoints() {
	const lasts = 1.3
	age := s.now
	for i := s.at.Step + 1; i > 0 && age < 2*lasts; i-- {
		t := (age - s.b.ticks[i].move.To) / lasts
		for _, step := range s.b.ticks[i].Steps {
			s.drawPointsOf(step, t)
		}
		age += s.b.ticks[i-1].seconds
	}
}

func (s *scene) drawPointsOf(step rules.Step, t float64) {
	// In cells. In the top rows the points stand below him, where there is room.
	const above, topRows, rippleRadius, burstRadius = 1.2, 3, 5, 2.4
	at := s.middle(step.To).Off(0, -s.grid.Size*above)
	if step.To[0] < topRows {
		at.Y += s.grid.Size * topRows
	}
	if step.Booster {
		board.Ripple(s.Frame, s.middle(step.To), s.grid.Size*rippleRadius, 2*t, s.Theme.Good)
		board.Popup(s.Frame, "+50", at, ui.TextHeading, t, s.Theme.Good)
	}
	for n, meal := range step.Meals {
		board.Burst(s.Frame, s.middle(meal.At), s.grid.Size*burstRadius, 2*t, meal.Ghost, ghostColors[meal.Ghost])
		if !s.at.Banners {
			line := ui.TextTitle * canvas.LineHeight * float64(n)
			board.Popup(s.Frame, "+"+strconv.Itoa(meal.Points), at.Off(0, -line), ui.TextTitle, t, ghostColors[meal.Ghost])
		}
	}
}
