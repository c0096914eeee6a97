// Package lesson acts a game's rules out in small matches, which the real rules judge. It draws nothing.
package lesson

import (
	"gridarena/engine"
	"gridarena/engine/games"
)

// Rule is one rule, and the part of a match that shows it. Its texts are keys of package words.
type Rule struct {
	Title, Text string
	// From and To are playback positions.
	From, To float64
	// ShowsGoal asks for the board's small picture of its map beside it. Quiet leaves out the
	// banners, where they would tell of other rules.
	ShowsGoal, Quiet bool

	play play
}

// play is a match with all its answers. A turn has one for each seat that is asked.
type play struct {
	board string
	seed  int64
	seats int
	turns [][]string
}

var lessons = map[string]func() []Rule{"robots": robots, "planes": planes, "pacman": pacman, "tiles": tiles, "diecut": diecut}

// Of returns a game's rules, or none if it has no lesson.
func Of(game string) []Rule {
	rules, known := lessons[game]
	if !known {
		return nil
	}
	return rules()
}

// Act plays the rule's match. It takes names for the seats.
func (r Rule) Act(game string, names []string) (engine.Record, error) {
	rules, err := games.Find(game)
	if err != nil {
		return engine.Record{}, err
	}
	board := engine.Map{Name: "lesson", Text: r.play.board}
	record := engine.Record{Header: engine.Header{Game: game, Seed: r.play.seed, Map: board}}
	for _, name := range names[:r.play.seats] {
		record.Header.Players = append(record.Header.Players, engine.Player{Name: name})
	}
	state, err := rules.Start(record.Header.Setup())
	if err != nil {
		return record, err
	}
	for number, answers := range r.play.turns {
		if state.Over() {
			break
		}
		turn, err := engine.Judge(state, number, exchangesOf(state.Asks(), answers))
		if err != nil {
			return record, err
		}
		record.Turns = append(record.Turns, turn)
	}
	return record, nil
}

func exchangesOf(asks []engine.Ask, answers []string) (exchanges []engine.Exchange) {
	for i, ask := range asks {
		answer := &engine.File{Name: ask.AnswerName, Data: []byte(answers[i])}
		exchanges = append(exchanges, engine.Exchange{Reply: engine.Reply{Seat: ask.Seat, Answer: answer}})
	}
	return exchanges
}

// sideBySide makes turns of two seats' answers.
func sideBySide(first, second []string) (turns [][]string) {
	for i := range first {
		turns = append(turns, []string{first[i], second[i]})
	}
	return turns
}
