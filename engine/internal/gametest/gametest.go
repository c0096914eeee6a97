// Package gametest plays built-in bots straight against a game's rules, for the games' tests.
package gametest

import (
	"fmt"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/maps"
)

// Match is a finished match.
type Match struct {
	Outcomes  []engine.Outcome
	Standings []engine.Standing
}

// Play seats the named built-in bots, and fails the test if one of them commits a fault.
func Play(tb testing.TB, game engine.Game, setup engine.Setup, bots ...string) Match {
	tb.Helper()
	setup.Names = bots
	state := Start(tb, game, setup)
	builtins := game.Info().Builtins
	seats := make([]engine.Bot, len(bots))
	for seat, name := range bots {
		builtin := builtins[slices.IndexFunc(builtins, func(b engine.Builtin) bool { return b.Name == name })]
		seats[seat] = builtin.New(setup.Seed*100+int64(seat), setup.Settings)
	}
	var match Match
	for !state.Over() {
		var replies []engine.Reply
		for _, ask := range state.Asks() {
			answer, err := seats[ask.Seat].Answer(ask)
			if err != nil {
				tb.Fatalf("seed %d, turn %d: %s: %v", setup.Seed, len(match.Outcomes), bots[ask.Seat], err)
			}
			replies = append(replies, engine.Reply{Seat: ask.Seat, Answer: &engine.File{Name: ask.AnswerName, Data: answer}})
		}
		outcome := Step(tb, state, replies...)
		for i, ruling := range outcome.Rulings {
			if ruling.Verdict != engine.OK {
				tb.Fatalf("seed %d, turn %d: %s: %+v", setup.Seed, len(match.Outcomes), bots[replies[i].Seat], ruling)
			}
		}
		match.Outcomes = append(match.Outcomes, outcome)
	}
	match.Standings = state.Standings()
	return match
}

// Wins counts the duels that strong wins outright, over seeds from 1, maps in turn and both seats.
func Wins(tb testing.TB, game engine.Game, maps []engine.Map, duels int, strong, weak string) int {
	tb.Helper()
	wins := 0
	for i := range duels {
		seat, bots := i/len(maps)%2, []string{weak, weak}
		bots[seat] = strong
		standings := Play(tb, game, engine.Setup{Map: maps[i%len(maps)], Seed: int64(i + 1)}, bots...).Standings
		if standings[seat].Rank < standings[1-seat].Rank {
			wins++
		}
	}
	tb.Logf("%s beats %s in %d of %d", strong, weak, wins, duels)
	return wins
}

// Say returns a reply with the text as its answer.
func Say(seat int, text string) engine.Reply {
	return engine.Reply{Seat: seat, Answer: &engine.File{Data: []byte(text)}}
}

// Start starts a match.
func Start(tb testing.TB, game engine.Game, setup engine.Setup) engine.State {
	tb.Helper()
	state, err := game.Start(setup)
	if err != nil {
		tb.Fatal(err)
	}
	return state
}

// Step plays one turn.
func Step(tb testing.TB, state engine.State, replies ...engine.Reply) engine.Outcome {
	tb.Helper()
	outcome, err := state.Play(replies)
	if err != nil {
		tb.Fatal(err)
	}
	return outcome
}

// ExpectPlayable fails unless the built-in maps and some generated ones are within the contest's limits.
func ExpectPlayable(tb testing.TB, game engine.Game, leastBuiltin int) {
	tb.Helper()
	all := maps.Of(game.Info().Name)
	if len(all) < leastBuiltin {
		tb.Errorf("%d built-in maps, want %d", len(all), leastBuiltin)
	}
	for seed := range int64(20) {
		text, err := game.NewMap(seed, nil)
		if again, _ := game.NewMap(seed, nil); err != nil || text != again {
			tb.Fatalf("seed %d gives two maps, or %v", seed, err)
		}
		all = append(all, engine.Map{Name: fmt.Sprint("seed ", seed), Text: text})
	}
	for _, m := range all {
		if warnings, err := game.CheckMap(m, nil); err != nil || warnings != nil {
			tb.Errorf("%s: %v %v", m.Name, warnings, err)
		}
	}
}
