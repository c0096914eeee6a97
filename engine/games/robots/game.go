// Package robots is Robot Battle: robots paint a shrinking maze, and closed loops flood.
package robots

import (
	"encoding/json"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// Game implements engine.Game and engine.Importer.
type Game struct{}

// Info implements engine.Game.
func (Game) Info() engine.Info {
	return engine.Info{
		Name: "robots", Title: "Robot Battle",
		MinSeats: 2, MaxSeats: maxSeats,
		PlacingTurns: 1,
		TimeLimit:    2 * time.Second, MemoryLimit: 16 << 30,
		Files: engine.FileExchange{Names: []string{inputName, answerName, keptName}, Given: []string{inputName}, Kept: keptName},
		Builtins: []engine.Builtin{
			{Name: "random", New: newBot(wander)},
			{Name: "greedy", New: newBot(graze)},
			{Name: "best", New: func(seed int64, s engine.Settings) engine.Bot { return newBot(new(planner).choose)(seed, s) }},
		},
		Demo:       []string{"best", "best", "best", "greedy"},
		Options:    matchOptions,
		MapOptions: mapOptions,
		Event:      engine.EventRules{Format: engine.League, Matches: 1, Order: []engine.Criterion{{Figure: engine.ScoreFigure}}},
	}
}

// Start implements engine.Game.
func (Game) Start(setup engine.Setup) (engine.State, error) {
	layout, err := ReadLayout(setup.Map)
	if err != nil {
		return nil, err
	}
	start := newPosition(&layout, len(setup.Names), setup.Seed)
	start.lastItems, err = setup.Settings.Int("last-items", usualLastItems, 1, maxSide)
	if err != nil {
		return nil, err
	}
	return &match{position: start}, nil
}

// CheckMap implements engine.Game.
func (g Game) CheckMap(m engine.Map, settings engine.Settings) ([]string, error) {
	warnings, err := g.ReviewMap(m, settings)
	return problem.Strings(warnings), err
}

// ReviewMap implements engine.MapReviewer.
func (Game) ReviewMap(m engine.Map, _ engine.Settings) ([]*problem.Problem, error) {
	layout, err := ReadLayout(m)
	if err != nil {
		return nil, err
	}
	if turns := layout.rings()*layout.Period + 1; turns > engine.MostTurns {
		return nil, engine.NewInputError(m.Name, textfile.Lines(m.Text)[0].Number, tooLong.New(layout.Period, turns, engine.MostTurns))
	}
	return layout.warnings(), nil
}

// NewMap implements engine.Game. Its maps are symmetric and connected.
func (Game) NewMap(seed int64, settings engine.Settings) (string, error) {
	layout, err := generateLayout(seed, settings)
	if err != nil {
		return "", err
	}
	return layout.text(), nil
}

// match joins the rules to the wire format.
type match struct{ position }

func (m *match) Asks() []engine.Ask {
	var asks []engine.Ask
	board := m.wireBoard()
	for seat, robot := range m.robots {
		if robot.playing() {
			given := []engine.File{{Name: inputName, Data: m.input(seat, board)}}
			asks = append(asks, engine.Ask{Seat: seat, Given: given, AnswerName: answerName})
		}
	}
	return asks
}

func (m *match) Play(replies []engine.Reply) (engine.Outcome, error) {
	actions := make([]action, len(m.robots))
	rulings := make([]engine.Ruling, len(replies))
	for i, reply := range replies {
		actions[reply.Seat], rulings[i] = m.judge(reply)
	}
	var events Events
	m.position, events = m.play(actions)
	frame, err := json.Marshal(m.frame(events))
	return engine.Outcome{Rulings: rulings, Frame: frame}, err
}

func (m *match) judge(reply engine.Reply) (action, engine.Ruling) {
	consequence := robotStayed
	if m.turn == 0 {
		consequence = placedAtRandom
	}
	if reply.Answer == nil {
		return action{}, reply.Refuse(nil).So(consequence)
	}
	to, err := readAnswer(reply.Answer.Data)
	if err != nil {
		return action{}, reply.Refuse(err).So(consequence)
	}
	refused := m.judgeCell(to)
	if m.turn > 0 {
		_, refused = m.judgeStep(m.robots[reply.Seat], to)
	}
	ruling := engine.Ruling{Verdict: engine.OK}
	if refused != legal {
		ruling = engine.Rule(engine.Illegal, consequence.New(refused.at(to)))
	}
	return action{to: to, given: true}, ruling
}

func (m *match) Adopt(data json.RawMessage) error {
	frame, err := ReadFrame(data, *m.Layout, len(m.robots))
	if err == nil {
		m.adopt(frame)
	}
	return err
}

func (m *match) Over() bool { return m.over() }

func (m *match) Standings() []engine.Standing { return engine.RankByScore(m.scores()) }
