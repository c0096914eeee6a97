package match

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

	"gridarena/engine"
)

// Roster is a list of entrants with distinct names.
type Roster []*Entrant

// PrepareRoster prepares bots written as [NAME=]BOT. Made-up names are numbered where they
// repeat, and given names that repeat are refused. The caller closes the roster.
func PrepareRoster(ctx context.Context, game engine.Game, specs []string) (Roster, error) {
	var taken []string
	for _, spec := range specs {
		if name, _ := splitSpec(spec); name != "" {
			if slices.Contains(taken, name) {
				return nil, fmt.Errorf("two bots are named %q; give each its own name", name)
			}
			taken = append(taken, name)
		}
	}
	var roster Roster
	for _, spec := range specs {
		name, bot := splitSpec(spec)
		e, err := Prepare(ctx, game, name, bot)
		if err != nil {
			roster.Close()
			return nil, err
		}
		if name == "" {
			e.Name = UniqueName(e.Name, taken)
			taken = append(taken, e.Name)
		}
		roster = append(roster, e)
	}
	return roster, nil
}

// UniqueName numbers a name until it is not among the taken ones.
func UniqueName(name string, taken []string) string {
	unique := name
	for n := 2; slices.Contains(taken, unique); n++ {
		unique = fmt.Sprintf("%s %d", name, n)
	}
	return unique
}

// splitSpec lets a path hold an equals sign.
func splitSpec(spec string) (name, bot string) {
	name, bot, found := strings.Cut(spec, "=")
	if _, err := os.Stat(spec); !found || err == nil {
		return "", spec
	}
	return CleanName(name), bot
}

// Close closes every entrant.
func (r Roster) Close() {
	for _, e := range r {
		e.Close()
	}
}

// BotIn returns the BOT of [NAME=]BOT.
func BotIn(spec string) string {
	_, bot := splitSpec(spec)
	return bot
}
