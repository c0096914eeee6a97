package workshop

import (
	"fmt"
	"slices"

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
	config.Settings = slices.DeleteFunc(config.Settings, func(s engine.Setting) bool { return isForOrganiser(s.Key) })
	return config, nil
}

// isForOrganiser is for the options on how a match starts and ends in a hall. They change no result.
func isForOrganiser(key string) bool { return key == "start-in" || key == "linger" }

// InfoOf returns a game's Info with the options that Rules can hold, each with the value that the workshop plays by.
func InfoOf(game engine.Game) engine.Info {
	info := game.Info()
	info.Options = slices.DeleteFunc(slices.Clone(info.Options), func(o engine.Option) bool { return isForOrganiser(o.Key) })
	unhurried := match.UnhurriedIn(game)
	for i, option := range info.Options {
		if setting, found := unhurried.Find(option.Key); found {
			values := *option.Values
			values.Usual = setting.Value
			info.Options[i].Values = &values
		}
	}
	return info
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
