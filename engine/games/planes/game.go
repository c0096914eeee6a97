// Package planes is Plane Shooting: each team hides a plane, and shoots at the other's in turns.
package planes

import (
	"time"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// Game implements engine.Game.
type Game struct{}

// Info implements engine.Game.
func (Game) Info() engine.Info {
	return engine.Info{
		Name: "planes", Title: "Plane Shooting",
		MinSeats: 2, MaxSeats: 2,
		PlacingTurns: 1,
		TimeLimit:    time.Second, MemoryLimit: 16 << 30,
		Files: engine.FileExchange{
			Names: []string{mapName, configName, planeName, reportName, decisionName},
			Given: []string{mapName, planeName, reportName},
		},
		Roles: []string{setRole, playRole},
		Builtins: []engine.Builtin{
			{Name: "random", New: newBot((*mind).placeAnywhere, (*mind).shootAnywhere)},
			{Name: "hunter", New: newBot((*mind).placeAnywhere, (*mind).shootNearHits)},
			{Name: "best", New: newBot((*mind).placeWithRoom, (*mind).reason)},
		},
		Demo:       []string{"best", "best"},
		Options:    matchOptions,
		MapOptions: mapOptions,
		Event: engine.EventRules{
			Format: engine.Knockout, Matches: 3, Decisive: true,
			Order: []engine.Criterion{{Figure: "shots", Fewer: true}},
		},
	}
}

// Start implements engine.Game.
func (Game) Start(setup engine.Setup) (engine.State, error) {
	sky, err := ReadSky(setup.Map, setup.Settings)
	return &match{Sky: sky}, err
}

// CheckMap implements engine.Game.
func (g Game) CheckMap(m engine.Map, settings engine.Settings) ([]string, error) {
	warnings, err := g.ReviewMap(m, settings)
	return problem.Strings(warnings), err
}

// ReviewMap implements engine.MapReviewer.
func (Game) ReviewMap(m engine.Map, settings engine.Settings) ([]*problem.Problem, error) {
	sky, err := ReadSky(m, settings)
	if err != nil {
		return nil, err
	}
	if min(sky.Height, sky.Width) < minContestSide || max(sky.Height, sky.Width) > maxContestSide {
		return []*problem.Problem{unusualSides.New(sky.Height, sky.Width, minContestSide, maxContestSide)}, nil
	}
	return nil, nil
}
