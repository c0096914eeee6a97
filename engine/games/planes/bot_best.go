package planes

import (
	"math/bits"
	"slices"

	"gridarena/engine/internal/seeded"
)

// guess is a plane that the report leaves possible, as it would lie now.
type guess struct {
	plane   Plane
	wrecked uint64
	weight  float64
}

// moves lists the directions in which a plane can move.
func (s *Sky) moves(p Plane) (directions []int) {
	for i, step := range Directions {
		if _, blocked := s.Obstacle(Plane{At: p.At.Plus(step), Heading: p.Heading}); !blocked {
			directions = append(directions, i+1)
		}
	}
	return directions
}

// placeWithRoom takes the freer of a few placements, so that the plane stays hard to foresee.
func (m *mind) placeWithRoom() Plane {
	all := m.placements()
	a, b := seeded.Pick(m.random, all), seeded.Pick(m.random, all)
	if len(m.moves(b)) > len(m.moves(a)) {
		return b
	}
	return a
}

// guesses plays the report against every placement of the other plane.
func (m *mind) guesses() (guesses []guess) {
	for _, p := range m.placements() {
		guesses = append(guesses, guess{plane: p, weight: 1})
	}
	for _, a := range m.report {
		switch {
		case a.Seat == m.seat && a.Kind == Shot:
			guesses = m.afterShot(guesses, a)
		case a.Seat != m.seat && a.Kind == Move:
			guesses = m.afterMove(guesses)
		}
	}
	return guesses
}

// afterShot keeps the guesses in which the shot comes out as it did.
func (m *mind) afterShot(guesses []guess, shot Action) (kept []guess) {
	for _, g := range guesses {
		offset := Cell{shot.Target[0] - g.plane.At[0], shot.Target[1] - g.plane.At[1]}
		part := slices.Index(m.Shape.offsets[g.plane.Heading], offset)
		hit := part >= 0 && g.wrecked>>part&1 == 0
		if hit != shot.Hit {
			continue
		}
		if hit {
			g.wrecked |= 1 << part
		}
		kept = append(kept, g)
	}
	return kept
}

// afterMove shares each guess's weight among the ways that it can go.
func (m *mind) afterMove(guesses []guess) (moved []guess) {
	for _, g := range guesses {
		directions := m.moves(g.plane)
		for _, direction := range directions {
			plane := Plane{At: g.plane.At.Plus(Directions[direction-1]), Heading: g.plane.Heading}
			moved = append(moved, guess{plane: plane, wrecked: g.wrecked, weight: g.weight / float64(len(directions))})
		}
	}
	return moved
}

func (m *mind) reason() Action {
	guesses := m.guesses()
	if directions := m.moves(m.own); m.shouldMove(guesses, len(directions)) {
		return Action{Kind: Move, Direction: seeded.Pick(m.random, directions)}
	}
	chance := map[Cell]float64{}
	for _, g := range guesses {
		for part, offset := range m.Shape.offsets[g.plane.Heading] {
			if g.wrecked>>part&1 == 0 {
				chance[offset.Plus(g.plane.At)] += g.weight
			}
		}
	}
	return m.shootBest(func(c Cell) float64 { return chance[c] })
}

// shouldMove keeps the move for when the race is being lost. With few parts left, the rival then
// has to try each direction on its own.
func (m *mind) shouldMove(guesses []guess, directions int) bool {
	left := m.Shape.Size() - len(m.own.Wrecked)
	canSurprise := !m.own.Moved && directions >= 2
	nearlyDown := left == 1 || left == 2
	if !canSurprise || !nearlyDown || len(guesses) == 0 {
		return false
	}
	needed := m.Shape.Size() - bits.OnesCount64(guesses[0].wrecked)
	return needed > left || needed == left && len(guesses) > 1
}
