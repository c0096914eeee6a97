// Package diecut is the die cutting of PROCON 2024: cuts shift a board's pieces until it matches the goal.
package diecut

import (
	"cmp"
	"encoding/json"
	"fmt"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// Game implements engine.WebGame, engine.Evaluator and engine.Tidier.
type Game struct{}

const defaultDuration = 5 * time.Minute

// Info implements engine.Game.
func (Game) Info() engine.Info {
	return engine.Info{
		Name: "diecut", Title: "Die Cutting",
		MinSeats: 1, MaxSeats: 64,
		TimeLimit: defaultDuration, MemoryLimit: 16 << 30, Link: engine.ByHTTP, LargestMap: 32 << 20,
		Builtins: []engine.Builtin{
			{Name: "random", New: newBot(cutAtRandom)},
			{Name: "plain", New: newBot(solver{longest: 2}.solve)},
			{Name: "steady", New: newBot(solver{longest: maxSide}.solve)},
			{Name: "best", New: newBot(bestSolver.solve)},
			{Name: "master", New: newMaster},
		},
		Demo:       []string{"best", "steady", "plain"},
		Options:    matchOptions,
		MapOptions: mapOptions,
		Event: engine.EventRules{
			Format: engine.Heats,
			Order:  []engine.Criterion{{Figure: "mismatches", Fewer: true}, {Figure: "ops", Fewer: true}},
		},
	}
}

// Start implements engine.Game.
func (Game) Start(setup engine.Setup) (engine.State, error) {
	p, err := ReadProblem(setup.Map)
	scoring, scoringErr := setup.Settings.Choice("scoring", "rules", "vn")
	if err := cmp.Or(err, scoringErr); err != nil {
		return nil, err
	}
	return &match{problem: p, vietnamese: scoring == "vn", Frame: Frame{Teams: make([]Team, len(setup.Names))}}, nil
}

// CheckMap implements engine.Game.
func (g Game) CheckMap(m engine.Map, settings engine.Settings) ([]string, error) {
	warnings, err := g.ReviewMap(m, settings)
	return problem.Strings(warnings), err
}

// ReviewMap implements engine.MapReviewer.
func (Game) ReviewMap(m engine.Map, _ engine.Settings) ([]*problem.Problem, error) {
	p, err := ReadProblem(m)
	if err != nil {
		return nil, err
	}
	return p.warnings(), nil
}

// Tidy implements engine.Tidier. It takes a configuration's tokens out of the text.
func (Game) Tidy(m engine.Map) engine.Map {
	if p, err := ReadProblem(m); err == nil {
		doc := p.document()
		doc.Duration = p.duration.Seconds()
		m.Text, m.Tokens = string(doc.encode()), p.tokens
	}
	return m
}

// Evaluate implements engine.Evaluator.
func (Game) Evaluate(file engine.Map, answers []engine.File, _ engine.Settings) (engine.Evaluation, error) {
	p, err := ReadProblem(file)
	if err != nil {
		return engine.Evaluation{}, err
	}
	if len(answers) != 1 {
		return engine.Evaluation{}, oneAnswer
	}
	ops, err := p.ReadAnswer(answers[0].Data)
	if err != nil {
		return engine.Evaluation{}, textfile.InFile(answers[0].Name, err)
	}
	board := p.after(ops)
	result := struct {
		Ops        int      `json:"ops"`
		Mismatches int      `json:"mismatches"`
		Board      []string `json:"board"`
	}{len(ops), board.Mismatches(p.Goal), board.digits()}
	data, err := json.Marshal(result)
	text := fmt.Sprintf("%d ops, %d mismatches of %d pieces\n", result.Ops, result.Mismatches, len(board.Cells))
	evaluation := engine.Evaluation{JSON: data, Text: text}
	for _, warning := range p.warnings() {
		evaluation.Warnings = append(evaluation.Warnings, problem.At(file.Name, 0, warning).Error())
	}
	return evaluation, err
}
