// Package phrase words what several screens say, and draws nothing.
package phrase

import (
	"fmt"
	"math"

	"gridarena/engine"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/words"
)

// DemoNames are the names that built-in bots play under.
var DemoNames = []string{"Ember", "Tide", "Spark", "Dusk"}

var formatNames = map[engine.Format]string{
	engine.League:     words.Key("League and final"),
	engine.RoundRobin: words.Key("Round robin"),
	engine.Knockout:   words.Key("Knockout"),
	engine.Groups:     words.Key("Groups and knockout"),
	engine.Heats:      words.Key("Heats"),
	engine.Trials:     words.Key("Same seeds for all"),
}

// Format names an event's format.
func Format(l words.Language, format engine.Format) string { return l.T(formatNames[format]) }

// Length words a time to the minute, or under one to the second.
func Length(l words.Language, seconds float64) string {
	minutes := int(math.Round(seconds / 60))
	switch {
	case math.Round(seconds) < 60:
		return l.F("%d s", int(math.Round(seconds)))
	case minutes < 60:
		return l.F("%d min", minutes)
	}
	return l.F("%d h %02d min", minutes/60, minutes%60)
}

// Clock writes a time as minutes and seconds, as in 2:05.
func Clock(seconds float64) string {
	whole := int(math.Round(seconds))
	return fmt.Sprintf("%d:%02d", whole/60, whole%60)
}

// Colour gives a team's wish the name that its colour has in a language, if it has one.
func Colour(l words.Language, wish string) string {
	colour, err := teamcolour.Parse(wish)
	if err != nil {
		return wish
	}
	for _, named := range teamcolour.Palette {
		if named.Colour != colour {
			continue
		}
		if l == words.Vietnamese {
			return named.Vietnamese
		}
		return named.English
	}
	return wish
}
