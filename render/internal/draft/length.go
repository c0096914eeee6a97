package draft

import (
	"context"
	"fmt"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
)

// MatchLength is how long a match goes on. The zero value is unknown.
type MatchLength struct {
	turns float64
	// timing is that of one turn.
	timing engine.Timing
}

// Measurement finds how long a match is on one map, under an event's rules. It runs on another goroutine.
type Measurement struct {
	key    string
	rules  engine.Game
	limits engine.Limits
	set    []string
	// mapID is empty for the map of the game's sample.
	mapID string
}

// measurements has one for each of the first chosen maps.
func (d *Draft) measurements() (all []Measurement) {
	const mostMeasured = 8
	ids := slices.Concat(d.Maps, d.Secret)
	if len(ids) == 0 {
		ids = []string{""}
	}
	for _, id := range ids[:min(len(ids), mostMeasured)] {
		key := fmt.Sprint(id, d.trialLimits, d.Set)
		all = append(all, Measurement{key: key, rules: d.Rules, limits: d.trialLimits, set: d.Set, mapID: id})
	}
	return all
}

// NextMeasurement returns one that an event's estimate still lacks.
func (d *Draft) NextMeasurement() (next Measurement, due bool) {
	for _, m := range d.measurements() {
		if _, known := d.lengths[m.key]; !known {
			return m, d.IsEvent
		}
	}
	return Measurement{}, false
}

// RecordLength keeps what a measurement found.
func (d *Draft) RecordLength(m Measurement, length MatchLength) { d.lengths[m.key] = length }

// usualLength is the mean of the lengths that are known. It reports whether any is.
func (d *Draft) usualLength() (mean MatchLength, known bool) {
	count := 0
	for _, m := range d.measurements() {
		if length := d.lengths[m.key]; length.turns > 0 {
			count++
			mean.turns += length.turns
			mean.timing.Open += length.timing.Open
			mean.timing.Pause += length.timing.Pause
		}
	}
	if count == 0 {
		return mean, false
	}
	mean.turns /= float64(count)
	mean.timing.Open /= time.Duration(count)
	mean.timing.Pause /= time.Duration(count)
	return mean, true
}

// Run gives up on a match that takes long to play. It touches nothing of the draft.
func (m Measurement) Run(ctx context.Context) MatchLength {
	const patience = 20 * time.Second
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	length, err := m.measure(ctx)
	if err != nil {
		return MatchLength{} // the game's sample stands in, and Start tells of any fault
	}
	return length
}

func (m Measurement) measure(ctx context.Context) (MatchLength, error) {
	config, err := configOf(m.rules, m.limits, m.set)
	if err != nil {
		return MatchLength{}, err
	}
	config.Map, err = m.openMap(config.Settings)
	if err != nil {
		return MatchLength{}, err
	}
	if web, overHTTP := m.rules.(engine.WebGame); overHTTP {
		return clockedLength(web, config)
	}
	return playedLength(ctx, config)
}

func (m Measurement) openMap(settings engine.Settings) (engine.Map, error) {
	if m.mapID != "" {
		opened, _, err := games.OpenMap(m.rules, m.mapID, 0, settings)
		return opened, err
	}
	sample, err := replay.Summarize("sample:" + m.rules.Info().Name)
	return sample.Header.Map, err
}

// playedLength lets the best built-in bot play in each seat.
func playedLength(ctx context.Context, config match.Config) (MatchLength, error) {
	bots := slices.Repeat([]string{builtinPrefix + "best"}, usualSeats(config.Game.Info()))
	var err error
	config.Entrants, err = match.PrepareRoster(ctx, config.Game, bots)
	if err != nil {
		return MatchLength{}, err
	}
	defer config.Entrants.Close()
	record, err := new(batch.Referee).Play(ctx, config)
	return MatchLength{turns: float64(len(record.Turns)), timing: engine.Timing{Open: config.TimeLimit}}, err
}

// clockedLength is for a game whose turns do not depend on the answers, so nobody answers.
func clockedLength(game engine.WebGame, config match.Config) (MatchLength, error) {
	setup := engine.Setup{Map: config.Map, Settings: config.Settings, Names: make([]string, usualSeats(game.Info()))}
	protocol, err := game.Protocol(setup, config.TimeLimit)
	if err != nil {
		return MatchLength{}, err
	}
	state, err := game.Start(setup)
	if err != nil {
		return MatchLength{}, err
	}
	length := MatchLength{timing: protocol.Timing()}
	for !state.Over() {
		var replies []engine.Reply
		for _, ask := range state.Asks() {
			replies = append(replies, engine.Reply{Seat: ask.Seat})
		}
		if _, err := state.Play(replies); err != nil {
			return MatchLength{}, err
		}
		length.turns++
	}
	return length, nil
}

// usualSeats is two, in a game that can be played by two.
func usualSeats(info engine.Info) int { return min(max(info.MinSeats, 2), info.MaxSeats) }
