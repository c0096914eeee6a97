package tiles

import (
	"slices"
	"strconv"

	"gridarena/engine"
)

// The brushes are the values 0 to 16, then -1 to -16, then no agent and each team's.
const noAgent = 2*highestValue + 1

func valueOf(brush int) int {
	if brush > highestValue {
		return highestValue - brush
	}
	return brush
}

// Brushes implements engine.Sketcher.
func (Game) Brushes() (brushes []engine.Brush) {
	for brush := range noAgent {
		look := engine.FloorLook
		if valueOf(brush) < 0 {
			look = engine.WallLook
		}
		brushes = append(brushes, engine.Brush{Name: "Points", Label: strconv.Itoa(valueOf(brush)), Look: look})
	}
	return append(brushes,
		engine.Brush{Name: "No agent", Layer: 1},
		engine.Brush{Name: "Agent", Layer: 1, Look: engine.FirstSeatLook, Twin: 1},
		engine.Brush{Name: "Agent", Layer: 1, Look: engine.FirstSeatLook + 1, Twin: -1},
	)
}

// Sketch implements engine.Sketcher.
func (Game) Sketch(m engine.Map) (engine.Sketch, error) {
	field, _, err := ReadField(m)
	if err != nil {
		return engine.Sketch{}, err
	}
	var agents [][]int
	for _, row := range field.Points {
		for x, value := range row {
			row[x] = min(value, highestValue)
			if value < 0 {
				row[x] = highestValue + min(-value, highestValue)
			}
		}
		agents = append(agents, slices.Repeat([]int{noAgent}, field.Width))
	}
	for i, at := range field.start.agents {
		agents[at.Y-1][at.X-1] = noAgent + 1 + field.Agents[i].Seat
	}
	return engine.Sketch{Layers: [][][]int{field.Points, agents}}, nil
}

// Compose implements engine.Sketcher.
func (Game) Compose(s engine.Sketch) string {
	d := document{Actions: []entry{}, Teams: []teamDocument{{TeamID: 1}, {TeamID: 2}}}
	d.Height, d.Width = s.Size()
	for y, row := range s.Layers[0] {
		d.Points = append(d.Points, make([]int, d.Width))
		d.Tiled = append(d.Tiled, make([]int, d.Width))
		for x, brush := range row {
			d.Points[y][x] = valueOf(brush)
			d.Tiled[y][x] = s.Layers[1][y][x] - noAgent
			if d.Tiled[y][x] > 0 {
				team := &d.Teams[d.Tiled[y][x]-1]
				id := 1 + len(d.Teams[0].Agents) + len(d.Teams[1].Agents)
				team.Agents = append(team.Agents, agentDocument{id, Place{x + 1, y + 1}})
			}
		}
	}
	return formatField(d.encode())
}
