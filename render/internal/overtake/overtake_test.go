package overtake

import (
	"math/rand/v2"
	"testing"

	"gridarena/render/internal/canvas"
)

func TestNoCardEverHidesAnother(t *testing.T) {
	const steps, slack = 40, 1e-6
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		order := random.Perm(2 + random.IntN(5))
		for step := range steps + 1 {
			var cards []Card
			for from, to := range order {
				cards = append(cards, Card{From: float64(from), To: float64(to), At: float64(from) + float64((to-from)*step)/steps})
			}
			var places []canvas.Rect
			for i, pose := range Poses(cards) {
				if (step == 0 || step == steps) && pose.Scale != 1 {
					t.Fatalf("%v: card %d is shrunk at rest", order, i)
				}
				a := pose.InColumn(canvas.Rect{Y: 100 * cards[i].At, W: 600, H: 100})
				for _, b := range places {
					if min(a.Right(), b.Right())-max(a.X, b.X) > slack && min(a.Bottom(), b.Bottom())-max(a.Y, b.Y) > slack {
						t.Fatalf("%v at step %d: %v is on %v", order, step, a, b)
					}
				}
				places = append(places, a)
			}
		}
	}
}
