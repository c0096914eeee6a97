// Package tournament runs an event: its format, its standings, and the folder from which it resumes.
package tournament

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
)

const (
	largestEventFile = 1 << 20
	mostEntrants     = 256
)

// Entrant is one team.
type Entrant struct {
	Name    string `toml:"name" json:"name"`
	Bot     string `toml:"bot" json:"bot"`
	Picture string `toml:"picture,omitempty" json:"picture,omitempty"`
	Token   string `toml:"token,omitempty" json:"token,omitempty"`
}

// Terms are what decides an event's results, and so cannot change once it has begun.
type Terms struct {
	Game        string          `json:"game"`
	Seed        int64           `json:"seed"`
	Format      engine.Format   `json:"format"`
	Names       []string        `json:"names"`
	Maps        []engine.Map    `json:"maps,omitempty"`
	SecretMaps  []engine.Map    `json:"secretMaps,omitempty"`
	Settings    engine.Settings `json:"settings,omitempty"`
	TimeLimit   time.Duration   `json:"timeLimitNanos"`
	MemoryLimit int64           `json:"memoryLimit"`
	Seeds       int             `json:"seeds"`
	HeatSize    int             `json:"heatSize"`
}

// Event is an event file that was read and checked, with absolute paths.
type Event struct {
	Terms
	Title    string         `json:"title"`
	Logo     string         `json:"logo,omitempty"`
	Entrants []Entrant      `json:"entrants"`
	Sandbox  engine.Sandbox `json:"sandbox"`
	Listen   string         `json:"listen,omitempty"`
	Parallel int            `json:"parallel"`
	Warnings []string       `json:"-"`
}

// keyFault is a fault of a key's value. The key is a pattern, and index tells repeated keys apart.
type keyFault struct {
	error
	key   string
	index int
}

// Resolve checks the event, and reads the files that it names relative to dir.
func (f File) Resolve(dir string) (e Event, err error) {
	fail := func(key string, err error) (Event, error) { return e, &keyFault{error: err, key: key} }
	game, err := games.Find(strings.TrimSpace(f.Game))
	if err != nil {
		return fail("game", err)
	}
	info := game.Info()
	e = Event{Title: match.CleanName(f.Title), Logo: resolve(dir, f.Logo), Listen: f.Listen, Parallel: min(max(f.Parallel, 1), 64)}
	e.Terms = Terms{Game: info.Name, Seed: f.Seed, Seeds: cmp.Or(f.Seeds, 3), HeatSize: cmp.Or(f.HeatSize, 16)}
	e.Format = cmp.Or(engine.Format(strings.Join(strings.FieldsFunc(strings.ToLower(f.Format), func(r rune) bool { return !unicode.IsLetter(r) }), "-")), info.Event.Format)
	switch {
	case !slices.Contains(info.Formats(), e.Format):
		return fail("format", fmt.Errorf("%s has no format %q; there are: %v", info.Name, f.Format, info.Formats()))
	case e.Seeds < 1 || e.Seeds > 1000:
		return fail("seeds", errors.New("seeds must be 1 to 1000"))
	case e.HeatSize < 2 || e.HeatSize > 64:
		return fail("heat_size", errors.New("heat_size must be 2 to 64"))
	}
	if e.TimeLimit, e.MemoryLimit, e.Sandbox, err = f.Parse(info); err != nil {
		return fail(strings.Fields(err.Error())[0]+"(_limit)?", err) // the error starts with the limit's name
	}
	if e.Settings, err = games.LoadSettings(f.Set, info.Options, dir); err != nil {
		return fail("set", err)
	}
	if e.Maps, err = e.loadMaps(game, dir, f.Maps); err != nil {
		return fail("maps", err)
	}
	if e.SecretMaps, err = e.loadMaps(game, dir, f.SecretMaps); err != nil {
		return fail("secret_maps", err)
	}
	err = e.admit(f, dir)
	return e, err
}

func resolve(dir, path string) string {
	if path = strings.TrimSpace(path); path == "" {
		return ""
	}
	return textfile.Resolve(dir, path)
}

func (e *Event) loadMaps(game engine.Game, dir string, names []string) (loaded []engine.Map, err error) {
	for _, name := range names {
		path := resolve(dir, name)
		if info, err := os.Stat(path); (err != nil || info.IsDir()) && !strings.ContainsAny(name, `./\`) {
			path = strings.TrimSpace(name)
		}
		m, warnings, err := games.LoadMap(game, path, e.Seed, e.Settings)
		if err != nil {
			return nil, err
		}
		loaded = append(loaded, m)
		e.Warnings = append(e.Warnings, slices.DeleteFunc(warnings, func(w string) bool { return slices.Contains(e.Warnings, w) })...)
	}
	return loaded, nil
}

func (e *Event) admit(f File, dir string) error {
	entrants := slices.Clone(f.Entrants)
	if f.Folder != "" {
		bots, err := match.BotsIn(resolve(dir, f.Folder))
		if err != nil {
			return &keyFault{error: err, key: "entrants"}
		}
		for _, bot := range bots {
			entrants = append(entrants, Entrant{Bot: bot})
		}
	}
	for i, entrant := range entrants {
		if entrant.Bot = strings.TrimSpace(entrant.Bot); match.IsPath(entrant.Bot) {
			entrant.Bot = resolve(dir, entrant.Bot)
		}
		entrant.Name = cmp.Or(match.CleanName(entrant.Name), match.UniqueName(match.NameOf(entrant.Bot), e.Names))
		entrant.Picture = cmp.Or(resolve(dir, entrant.Picture), match.PictureOf(entrant.Bot))
		var err error
		switch {
		case entrant.Bot == "":
			err = fmt.Errorf("the entrant %q has no bot", entrant.Name)
		case strings.EqualFold(entrant.Bot, match.HumanBot):
			err = errors.New("a person at the window can play a quick match, but not an event")
		case slices.Contains(e.Names, entrant.Name):
			err = fmt.Errorf("two entrants are named %q", entrant.Name)
		case entrant.Token != "" && slices.ContainsFunc(e.Entrants, func(o Entrant) bool { return o.Token == entrant.Token }):
			err = errors.New("two entrants have the same token")
		case entrant.Token != "":
			err = match.CheckToken(entrant.Token)
		}
		if err != nil {
			return &keyFault{err, "entrant", i}
		}
		e.Names, e.Entrants = append(e.Names, entrant.Name), append(e.Entrants, entrant)
	}
	least := 2
	if e.Format == engine.Trials || e.Format == engine.Heats {
		least = 1
	}
	if len(entrants) < least || len(entrants) > mostEntrants {
		return &keyFault{error: fmt.Errorf("the event has %d entrants, but needs %d to %d", len(entrants), least, mostEntrants), key: "entrants"}
	}
	return nil
}
