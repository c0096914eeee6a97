package games

import (
	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Evaluate scores answer files against a position file, in a game that can.
func Evaluate(game engine.Game, positionPath string, answerPaths []string, settings engine.Settings) (engine.Evaluation, error) {
	evaluator, ok := game.(engine.Evaluator)
	web, served := game.(engine.WebGame)
	if !ok || !served {
		return engine.Evaluation{}, nothingToScore.New(game.Info().Title)
	}
	position, err := findMap(game, positionPath, 0)
	if err != nil {
		return engine.Evaluation{}, err
	}
	var answers []engine.File
	for _, path := range answerPaths {
		data, err := textfile.ReadBytes(path, web.Site().LargestBody)
		if err != nil {
			return engine.Evaluation{}, err
		}
		answers = append(answers, engine.File{Name: path, Data: data})
	}
	return evaluator.Evaluate(position, answers, settings)
}
