// Package teamcolour gives each team of an event its colours and shape, and says what the seats of a
// match wear so that everyone can tell them apart.
package teamcolour

import (
	"cmp"
	"slices"
)

// Outfit is a colour and a shape.
type Outfit struct {
	Colour Colour
	Shape  Shape
}

// Kit is what a team has for a whole event.
type Kit struct {
	// Outfit is what it wears on cards, and in a match unless that clashes.
	Outfit
	Second Colour
	// Chosen says that the team asked for its colour.
	Chosen bool
	// Entry is its place in the order of entry.
	Entry int
}

// Default returns the outfit of a seat in a match outside an event. The first 256 all differ.
func Default(seat int) Outfit {
	return Outfit{Palette[seat%len(Palette)].Colour, Shape((seat + seat/len(Palette)) % Shapes)}
}

// Kits returns the kits of an event's teams in order of entry, from the colour that each asked for:
// "" or anything else that Parse refuses is no wish. Late teams come after the others, and change
// nobody's kit.
func Kits(wishes []string, lateWishes ...string) []Kit {
	var all wardrobe
	all.admit(wishes)
	for _, wish := range lateWishes {
		all.admit([]string{wish})
	}
	return all
}

type wardrobe []Kit

// admit serves those who chose first, so that nobody is handed a colour that another asked for.
func (w *wardrobe) admit(wishes []string) {
	first := len(*w)
	for i, wish := range wishes {
		colour, err := Parse(wish)
		*w = append(*w, Kit{Outfit: Outfit{Colour: colour}, Chosen: err == nil, Entry: first + i})
	}
	for entry := first; entry < len(*w); entry++ {
		kit := &(*w)[entry]
		if !kit.Chosen {
			kit.Colour = w.rarestColour()
		}
		kit.Shape = (*w)[:entry].rarestShape(kit.Colour)
		kit.Second = secondTo(kit.Colour, entry)
	}
}

// rarestColour prefers one that is apart from the chosen colours, so that its team need not change in a match.
func (w wardrobe) rarestColour() Colour {
	wearers := map[Colour]int{}
	var chosen rack
	for _, kit := range w {
		wearers[kit.Colour]++
		if kit.Chosen {
			chosen = append(chosen, kit.Colour)
		}
	}
	rarest := slices.MinFunc(Palette, func(a, b Named) int { return cmp.Compare(wearers[a.Colour], wearers[b.Colour]) }).Colour
	for _, named := range Palette[:len(Palette)-1] { // silver stays the last resort
		if wearers[named.Colour] == wearers[rarest] && !chosen.clashes(named.Colour) {
			return named.Colour
		}
	}
	return rarest
}

// rarestShape looks first at the teams of that colour, and then at all.
func (w wardrobe) rarestShape(colour Colour) Shape {
	var crowding [Shapes]int
	for _, kit := range w {
		crowding[kit.Shape]++
		if kit.Colour == colour {
			crowding[kit.Shape] += len(w)
		}
	}
	return Shape(slices.Index(crowding[:], slices.Min(crowding[:])))
}

// secondTo returns a colour far from the first. Teams take turns among those, so that two of one
// colour seldom share the second as well.
func secondTo(first Colour, entry int) Colour {
	var far []Colour
	for _, named := range Palette {
		if named.distance(first) >= 2*Apart {
			far = append(far, named.Colour)
		}
	}
	if len(far) == 0 {
		return slices.MaxFunc(Palette, func(a, b Named) int { return cmp.Compare(a.distance(first), b.distance(first)) }).Colour
	}
	return far[entry%len(far)]
}

func (c Colour) distance(other Colour) float64 {
	return min(Distance(c.Dark, other.Dark), Distance(c.Light, other.Light))
}
