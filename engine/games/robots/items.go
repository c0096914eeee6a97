package robots

import (
	"slices"

	"gridarena/engine/internal/seeded"
)

const (
	itemsAtOnce = 2
	// usualLastItems is the rule book's. The original judge stopped at 7.
	usualLastItems = 5
)

var itemKinds = []ItemKind{Speed, Bomb, Oil}

func (t *turn) restock() {
	if t.turn != 0 && !t.events.Shrunk {
		return
	}
	t.items, t.events.Restocked = nil, true
	if t.over() || min(t.Height, t.Width)-2*t.sealed < t.lastItems {
		return
	}
	random := seeded.Rand(t.seed, "items", t.turn)
	free := slices.DeleteFunc(t.openCells(), func(c Cell) bool { return t.robotsOn(c) > 0 })
	fair := t.fairCells(free)
	for len(t.items) < itemsAtOnce && len(free) > 0 {
		choices := fair
		if len(fair) == 0 {
			choices = free
		}
		item := Item{At: seeded.Pick(random, choices), Kind: seeded.Pick(random, itemKinds)}
		t.items = append(t.items, item)
		taken := func(c Cell) bool { return c == item.At }
		free = slices.DeleteFunc(free, taken)
		fair = slices.DeleteFunc(fair, taken)
	}
}

// fairCells returns the cells for which a duel's two robots would run an even race.
func (t *turn) fairCells(cells []Cell) []Cell {
	duel := slices.DeleteFunc(slices.Clone(t.robots), func(r Robot) bool { return !r.playing() })
	if len(duel) != 2 {
		return nil
	}
	first, second := t.distances(duel[0].At), t.distances(duel[1].At)
	var fair []Cell
	for _, c := range cells {
		a, b := int(first[t.index(c)]), int(second[t.index(c)])
		if a >= 2 && b >= 2 && abs(a-b) <= 1 {
			fair = append(fair, c)
		}
	}
	return fair
}
