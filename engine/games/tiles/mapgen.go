package tiles

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// NewMap implements engine.Game. Its values are symmetric both ways, and the teams mirror each other.
func (Game) NewMap(seed int64, settings engine.Settings) (string, error) {
	random := seeded.Rand(seed, "map", 0)
	sizes := strings.Split("abcdef", "")
	size, err := settings.Choice("size", sizes...)
	if _, given := settings.Find("size"); !given {
		size = seeded.Pick(random, sizes)
	}
	if err != nil {
		return "", err
	}
	class := slices.Index(sizes, size)
	side, agents := 10+2*class, 3+class
	f := &Field{Width: side, Height: side, TeamIDs: [2]int{1, 2}, Points: landscape(random, side)}
	p := position{Field: f, agents: make([]Place, 2*agents)}
	for i := 0; i < agents; {
		at := Place{1 + random.IntN(side), 1 + random.IntN(side)}
		mirror := Place{side + 1 - at.X, at.Y}
		tooNear := func(other Place) bool { return math.Hypot(float64(other.X-at.X), float64(other.Y-at.Y)) < 2 }
		if !tooNear(mirror) && !slices.ContainsFunc(p.agents, tooNear) {
			p.agents[i], p.agents[agents+i] = at, mirror
			p.tiles[0].set(at)
			p.tiles[1].set(mirror)
			i++
		}
	}
	for i := range p.agents {
		f.Agents = append(f.Agents, Agent{ID: i + 1, Seat: i / agents})
	}
	return formatField(p.document(nil, 0).encode()), nil
}

// formatField puts each row of a state on a line of its own.
func formatField(state []byte) string {
	lineBreaks := strings.NewReplacer(
		"[[", "[\n[",
		"],[", "],\n[",
		"]],", "]],\n",
		`"teams"`, "\n\"teams\"",
		`},{"agents"`, "},\n{\"agents\"",
		`"tiled"`, "\n\"tiled\"",
	)
	return lineBreaks.Replace(string(state)) + "\n"
}

// landscape has gentle hills, and deep pits that are worth enclosing.
func landscape(random *rand.Rand, side int) [][]int {
	points := make([][]int, side)
	for y := range points {
		points[y] = make([]int, side)
	}
	across := 0.4 + 0.7*random.Float64()
	down := 0.4 + 0.7*random.Float64()
	phase := 2 * math.Pi * random.Float64()
	for y := range side / 2 {
		for x := range side / 2 {
			hill := 4 + 4*math.Sin(across*float64(x)+phase)*math.Cos(down*float64(y)+2*phase)
			value := int(math.Round(hill + random.NormFloat64()))
			if x > 0 && y > 0 && random.IntN(6) == 0 {
				value = -6 - random.IntN(11)
			} else if random.IntN(20) == 0 {
				value = 12 + random.IntN(5)
			}
			for _, row := range [][]int{points[y], points[side-1-y]} {
				row[x] = value
				row[side-1-x] = value
			}
		}
	}
	return points
}
