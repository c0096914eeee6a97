package draft

import (
	"context"
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/matchlength"
)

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
	ids := slices.Concat(d.Maps, d.Secret)
	if len(ids) == 0 {
		ids = []string{""}
	}
	for _, id := range ids[:min(len(ids), matchlength.MostMaps)] {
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
func (d *Draft) RecordLength(m Measurement, length matchlength.Length) { d.lengths[m.key] = length }

// usualLength is the mean of the lengths that are known.
func (d *Draft) usualLength() matchlength.Length {
	var lengths []matchlength.Length
	for _, m := range d.measurements() {
		lengths = append(lengths, d.lengths[m.key])
	}
	return matchlength.Mean(lengths)
}

// Run touches nothing of the draft. It leaves it to Start to tell of a fault.
func (m Measurement) Run(ctx context.Context) matchlength.Length {
	config, err := configOf(m.rules, m.limits, m.set)
	if err != nil {
		return matchlength.Length{}
	}
	config.Map, err = m.openMap(config.Settings)
	if err != nil {
		return matchlength.Length{}
	}
	return matchlength.Measure(ctx, config)
}

func (m Measurement) openMap(settings engine.Settings) (engine.Map, error) {
	if m.mapID != "" {
		opened, _, err := games.OpenMap(m.rules, m.mapID, 0, settings)
		return opened, err
	}
	sample, err := replay.Summarize("sample:" + m.rules.Info().Name)
	return sample.Header.Map, err
}
