// Package tiles is the territory game of PROCON 2019: agents lay tiles, and enclose areas.
package tiles

import (
	"cmp"
	"time"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// Game implements engine.WebGame, engine.LoginForm, engine.Evaluator, engine.Importer and engine.Tidier.
type Game struct{}

// Info implements engine.Game.
func (Game) Info() engine.Info {
	return engine.Info{
		Name: "tiles", Title: "Territory",
		MinSeats: 2, MaxSeats: 2,
		TimeLimit: defaultTurn, MemoryLimit: 16 << 30, Link: engine.ByHTTP, LargestMap: 8 << 20,
		Builtins: []engine.Builtin{
			{Name: "random", New: newBot(0)}, {Name: "greedy", New: newBot(1)}, {Name: "best", New: newBot(foresight)},
		},
		Demo:       []string{"best", "best"},
		Options:    matchOptions,
		MapOptions: mapOptions,
		Event: engine.EventRules{
			Format: engine.RoundRobin, Matches: 2, Summed: true, Decisive: true,
			Order: []engine.Criterion{{Figure: engine.ScoreFigure}, {Figure: "tilePoint"}},
		},
	}
}

// Start implements engine.Game.
func (Game) Start(setup engine.Setup) (engine.State, error) {
	field, _, err := ReadField(setup.Map)
	if err != nil {
		return nil, err
	}
	options, err := optionsOf(setup.Settings, field, defaultTurn)
	return &match{position: field.start, options: options}, err
}

// CheckMap implements engine.Game.
func (g Game) CheckMap(m engine.Map, settings engine.Settings) ([]string, error) {
	warnings, err := g.ReviewMap(m, settings)
	return problem.Strings(warnings), err
}

// ReviewMap implements engine.MapReviewer.
func (Game) ReviewMap(m engine.Map, _ engine.Settings) ([]*problem.Problem, error) {
	field, warnings, err := readField(m)
	if err != nil {
		return nil, err
	}
	return append(warnings, field.warnings()...), nil
}

// Tidy implements engine.Tidier.
func (Game) Tidy(m engine.Map) engine.Map {
	if field, _, err := ReadField(m); err == nil {
		m.Text = string(field.start.document(nil, 0).encode())
	}
	return m
}

const (
	defaultTurn = 5 * time.Second
	mostTurns   = 1000

	japanese, practice, vietnamese = "jp", "practice", "vn"
)

type options struct {
	turns       int
	open, pause time.Duration
	// gap lengthens each pause, and clients are not told of it.
	gap       time.Duration
	dialect   string
	loopsPass bool
}

func (f *Field) usualTurns() int {
	side := max(f.Width, f.Height)
	switch {
	case side <= 10:
		return 30
	case side <= 12:
		return 40
	case side <= 16:
		return 50
	}
	return 60
}

func optionsOf(settings engine.Settings, field *Field, limit time.Duration) (o options, err error) {
	const hour = 3_600_000
	turns, turnsErr := settings.Int("turns", field.usualTurns(), 1, mostTurns)
	open, openErr := settings.Int("turn-ms", int(max(cmp.Or(limit, defaultTurn).Milliseconds(), 1)), 1, 24*hour)
	pause, pauseErr := settings.Int("interval-ms", 1000, 0, hour)
	gap, gapErr := settings.Int("gap-ms", 0, 0, hour)
	dialect, dialectErr := settings.Choice("dialect", japanese, practice, vietnamese)
	loops, loopsErr := settings.Choice("loops", "fail", "pass")
	o = options{
		turns:     turns,
		open:      time.Duration(open) * time.Millisecond,
		pause:     time.Duration(pause) * time.Millisecond,
		gap:       time.Duration(gap) * time.Millisecond,
		dialect:   dialect,
		loopsPass: loops == "pass",
	}
	return o, cmp.Or(turnsErr, openErr, pauseErr, gapErr, dialectErr, loopsErr)
}
