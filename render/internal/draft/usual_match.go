package draft

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
)

// usualMatch is what an estimate takes each match of an event to be: the game's sample, under the
// event's limits. Over HTTP, the event's options and its first map set the turns and their clock.
type usualMatch struct {
	// key holds all that it depends on.
	key string
	err error
	// answers are those of one seat, and length is the turns over the sample's.
	turns, answers, length float64
	timing                 engine.Timing
}

func (u *usualMatch) measure(rules engine.Game, file tournament.File) error {
	key := fmt.Sprint(file.Limits, file.Set, file.Maps, file.SecretMaps)
	if key != u.key {
		*u = usualMatch{key: key, length: 1}
		u.err = u.read(rules, file)
	}
	return u.err
}

func (u *usualMatch) read(rules engine.Game, file tournament.File) error {
	config, err := configOf(rules, file.Limits, file.Set)
	if err != nil {
		return err
	}
	sample, err := replay.Open("sample:" + file.Game)
	if err != nil {
		return err
	}
	u.timing.Open = config.TimeLimit
	u.turns = float64(len(sample.Turns))
	for _, turn := range sample.Turns {
		u.answers += float64(len(turn.Exchanges)) / float64(len(sample.Header.Players))
	}
	web, overHTTP := rules.(engine.WebGame)
	if !overHTTP {
		return nil
	}
	setup := sample.Header.Setup()
	setup.Settings = config.Settings
	if maps := slices.Concat(file.Maps, file.SecretMaps); len(maps) > 0 {
		setup.Map, _, err = games.OpenMap(rules, maps[0], 0, config.Settings)
		if err != nil {
			return err
		}
	}
	protocol, err := web.Protocol(setup, config.TimeLimit)
	if err != nil {
		return err
	}
	u.timing = protocol.Timing()
	turns, err := silentTurns(rules, setup)
	u.length = float64(turns) / u.turns
	u.turns = float64(turns)
	return err
}

// silentTurns counts the turns of a match in which nobody answers.
func silentTurns(rules engine.Game, setup engine.Setup) (turns int, err error) {
	state, err := rules.Start(setup)
	if err != nil {
		return 0, err
	}
	for ; !state.Over(); turns++ {
		var replies []engine.Reply
		for _, ask := range state.Asks() {
			replies = append(replies, engine.Reply{Seat: ask.Seat})
		}
		if _, err := state.Play(replies); err != nil {
			return 0, err
		}
	}
	return turns, nil
}
