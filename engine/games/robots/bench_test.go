package robots

import (
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/gametest"
)

// BenchmarkRules replays the moves of four best bots on a 21x21 map. The baseline does nothing
// but look for loops, cell by cell, in the same positions.
func BenchmarkRules(b *testing.B) {
	layout, err := generateLayout(1, engine.Settings{{Key: "rows", Value: "21"}})
	if err != nil {
		b.Fatal(err)
	}
	setup := engine.Setup{Map: engine.Map{Text: layout.text()}, Seed: 1}
	var script [][]action
	positions := []position{newPosition(&layout, maxSeats, setup.Seed)}
	for _, frame := range frames(b, gametest.Play(b, Game{}, setup, "best", "best", "best", "best")) {
		actions := make([]action, maxSeats)
		for _, move := range frame.Events.Moves {
			actions[move.Seat] = action{to: move.To, given: true}
		}
		next, _ := positions[len(script)].play(actions)
		script, positions = append(script, actions), append(positions, next)
	}
	measure := func(name string, play func(turn int)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for turn := range script {
					play(turn)
				}
			}
			b.ReportMetric(float64(b.N*len(script))/b.Elapsed().Seconds(), "turns/s")
		})
	}
	measure("whole-turn", func(turn int) { positions[turn].play(script[turn]) })
	measure("baseline-plain-floods", func(turn int) {
		for seat := range maxSeats {
			plainEnclosed(&positions[turn], seat)
		}
	})
}
