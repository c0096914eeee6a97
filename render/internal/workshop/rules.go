package workshop

import (
	"fmt"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
)

// Rules are what an event may set otherwise than the contest. The zero value is the contest's own.
type Rules struct {
	Limits engine.Limits `json:"limits,omitzero"`
	// Set holds the game's options, as KEY=VALUE.
	Set []string `json:"set,omitempty"`
}

// config reads the limits, the options and the files that those name.
func (r Rules) config(game engine.Game) (config match.Config, err error) {
	info := game.Info()
	config.Game = game
	config.TimeLimit, config.MemoryLimit, _, err = r.Limits.Parse(info)
	if err != nil {
		return config, rulesUnreadable.New(err)
	}
	config.Settings, err = games.LoadSettings(r.Set, info.Options, "")
	if err != nil {
		return config, rulesUnreadable.New(err)
	}
	return config, nil
}

// deviation tells rules apart, so that no result counts under others than it was played by. It is
// empty for the contest's own.
func deviation(config match.Config) string {
	info := config.Game.Info()
	text := ""
	if config.TimeLimit != info.TimeLimit || config.MemoryLimit != info.MemoryLimit {
		text = fmt.Sprintf("\x00%d %d", config.TimeLimit, config.MemoryLimit)
	}
	for _, setting := range config.Settings {
		text += fmt.Sprintf("\x00%s=%s %s", setting.Key, setting.Value, setting.Text)
	}
	return text
}
