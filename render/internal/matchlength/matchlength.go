// Package matchlength guesses how long a match goes on, by playing one with no entrant in it. The
// set-up and the console both go by it, so they agree, and it can tell nothing of a result.
package matchlength

import (
	"context"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
)

// MostMaps is how many of an event's maps are measured.
const MostMaps = 8

// Length is how long a match goes on. The zero value is unknown.
type Length struct {
	Turns float64
	// Timing is that of one turn.
	Timing engine.Timing
}

// Mean leaves out the lengths that are unknown.
func Mean(lengths []Length) (mean Length) {
	count := 0
	for _, length := range lengths {
		if length.Turns > 0 {
			count++
			mean.Turns += length.Turns
			mean.Timing.Open += length.Timing.Open
			mean.Timing.Pause += length.Timing.Pause
		}
	}
	if count > 0 {
		mean.Turns /= float64(count)
		mean.Timing.Open /= time.Duration(count)
		mean.Timing.Pause /= time.Duration(count)
	}
	return mean
}

// OfEvent returns the length of an event's matches, and how many times the game's sample that is, or 1 if it is unknown.
func OfEvent(ctx context.Context, terms tournament.Terms) (mean Length, timesTheSample float64) {
	game, err := games.Find(terms.Game)
	if err != nil {
		return Length{}, 1
	}
	sample, err := replay.Open("sample:" + terms.Game)
	if err != nil {
		return Length{}, 1
	}
	maps := slices.Concat(terms.Maps, terms.SecretMaps)
	if len(maps) == 0 {
		maps = []engine.Map{sample.Header.Map}
	}
	config := match.Config{Game: game, Settings: terms.Settings, TimeLimit: terms.TimeLimit, MemoryLimit: terms.MemoryLimit}
	var lengths []Length
	for _, m := range maps[:min(len(maps), MostMaps)] {
		config.Map = m
		lengths = append(lengths, Measure(ctx, config))
	}
	mean = Mean(lengths)
	if mean.Turns == 0 {
		return Length{}, 1
	}
	return mean, mean.Turns / float64(len(sample.Turns))
}

// Measure takes a match without its entrants. It gives up on one that fails, or takes long to play.
func Measure(ctx context.Context, config match.Config) Length {
	const patience = 20 * time.Second
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	length, err := measure(ctx, config)
	if err != nil {
		return Length{} // the game's sample stands in, and the event tells of any fault
	}
	return length
}

func measure(ctx context.Context, config match.Config) (Length, error) {
	if web, overHTTP := config.Game.(engine.WebGame); overHTTP {
		return clockedLength(web, config)
	}
	return playedLength(ctx, config)
}

// playedLength lets the best built-in bot play in each seat.
func playedLength(ctx context.Context, config match.Config) (Length, error) {
	bots := slices.Repeat([]string{"builtin:best"}, UsualSeats(config.Game.Info()))
	var err error
	config.Entrants, err = match.PrepareRoster(ctx, config.Game, bots)
	if err != nil {
		return Length{}, err
	}
	defer config.Entrants.Close()
	record, err := new(batch.Referee).Play(ctx, config)
	return Length{Turns: float64(len(record.Turns)), Timing: engine.Timing{Open: config.TimeLimit}}, err
}

// clockedLength is for a game whose turns do not depend on the answers, so nobody answers.
func clockedLength(game engine.WebGame, config match.Config) (Length, error) {
	setup := engine.Setup{Map: config.Map, Settings: config.Settings, Names: make([]string, UsualSeats(game.Info()))}
	protocol, err := game.Protocol(setup, config.TimeLimit)
	if err != nil {
		return Length{}, err
	}
	state, err := game.Start(setup)
	if err != nil {
		return Length{}, err
	}
	length := Length{Timing: protocol.Timing()}
	for !state.Over() {
		var replies []engine.Reply
		for _, ask := range state.Asks() {
			replies = append(replies, engine.Reply{Seat: ask.Seat})
		}
		if _, err := state.Play(replies); err != nil {
			return Length{}, err
		}
		length.Turns++
	}
	return length, nil
}

// UsualSeats is two, in a game that can be played by two.
func UsualSeats(info engine.Info) int { return min(max(info.MinSeats, 2), info.MaxSeats) }

// OfHosted returns the length of a match over HTTP from its header, or else the zero value.
func OfHosted(header engine.Header) Length {
	game, _ := games.Find(header.Game)
	web, overHTTP := game.(engine.WebGame)
	if !overHTTP {
		return Length{}
	}
	length, err := clockedLength(web, match.Config{Map: header.Map, Settings: header.Settings, TimeLimit: header.TimeLimit})
	if err != nil {
		return Length{} // the clock of the open turn stands in
	}
	return length
}

// Seconds is how long the turns take if each takes all its time.
func (l Length) Seconds() float64 { return l.Turns * (l.Timing.Open + l.Timing.Pause).Seconds() }

// LiveSeconds is how long a match with remote teams is on screen, or 0 if that is unknown. It takes how
// long the replay of such a match takes in full.
func (l Length) LiveSeconds(inFull float64) float64 {
	const resultSeconds = 6
	switch l.Turns {
	case 0:
		return 0
	case 1:
		return l.Seconds() + inFull // all of it is played out after the answers
	}
	return l.Seconds() + resultSeconds
}

// SecondsLeft is what the clock of a match over HTTP has to go at most, after so many turns.
func (l Length) SecondsLeft(played int, live engine.Live, now time.Time) float64 {
	if live.Phase == engine.Over {
		return 0
	}
	l.Turns -= float64(played)
	running := 0.0
	if !live.Until.IsZero() {
		running = max(live.Until.Sub(now).Seconds(), 0)
	}
	if live.Phase == engine.Open && !live.Until.IsZero() {
		l.Turns--
		running += l.Timing.Pause.Seconds()
	}
	return running + max(l.Seconds(), 0)
}
