package draft

import (
	"cmp"
	"math/rand/v2"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
)

// Obstacle is why a draft cannot start. The zero value is none.
type Obstacle struct {
	Kind ObstacleKind
	// Count is how many bots are missing or too many, and Field the one that is refused.
	Count int
	Field Field
	// Name is the one that two rows have.
	Name string
}

// ObstacleKind is what must be mended.
type ObstacleKind int

// The kinds of obstacle.
const (
	NoObstacle ObstacleKind = iota
	TooFew
	TooMany
	BadField
	NameTwice
	BrokenBots
)

func (d *Draft) seats() (least, most int) {
	const mostEntrants = 256
	switch {
	case d.Fork != nil:
		seats := len(d.Fork.Record.Header.Players)
		return seats, seats
	case d.hasFormat(engine.Trials), d.hasFormat(engine.Heats):
		return 1, mostEntrants
	case d.IsEvent:
		return 2, mostEntrants
	}
	return d.Rules.Info().MinSeats, d.Rules.Info().MaxSeats
}

// Obstacle returns the first thing to mend. An event can start without its broken entries, as long
// as enough others are left.
func (d *Draft) Obstacle() Obstacle {
	least, most := d.seats()
	playing := d.Playing()
	broken := len(d.In(Broken))
	canSpareBroken := d.IsEvent && len(playing)-broken >= least
	switch {
	case len(playing) < least:
		return Obstacle{Kind: TooFew, Count: least - len(playing)}
	case len(playing) > most:
		return Obstacle{Kind: TooMany, Count: len(playing) - most}
	case broken > 0 && !canSpareBroken:
		return Obstacle{Kind: BrokenBots}
	}
	for _, field := range fields {
		matters := field != Port || d.HasRemote()
		if matters && d.Refusal(field) != nil {
			return Obstacle{Kind: BadField, Field: field}
		}
	}
	names := map[string]bool{}
	for _, row := range playing {
		key := match.NameKey(row.PlayingName())
		if names[key] {
			return Obstacle{Kind: NameTwice, Name: row.PlayingName()}
		}
		names[key] = true
	}
	return Obstacle{}
}

// NewSeed draws one of 2^52 seeds, too many to try them all. JSON still holds it exactly.
func NewSeed() int64 {
	const count = 1 << 52
	return count + rand.Int64N(count)
}

// seed draws a new one each time unless one is typed. A drawn seed is never kept in the form.
func (d *Draft) seed() (int64, error) {
	if d.typed(Seed) == "" {
		return NewSeed(), nil
	}
	seed, err := strconv.ParseInt(d.typed(Seed), 10, 64)
	if err != nil {
		return 0, badSeed
	}
	return seed, nil
}

func configOf(rules engine.Game, limits engine.Limits, set []string) (config match.Config, err error) {
	config.Game = rules
	config.TimeLimit, config.MemoryLimit, config.Sandbox, err = limits.Parse(rules.Info())
	if err == nil {
		config.Settings, err = games.LoadSettings(set, rules.Info().Options, "")
	}
	return config, err
}

// Match returns the quick match, but for its entrants.
func (d *Draft) Match() (match.Config, error) {
	config, err := configOf(d.Rules, d.Limits, d.Set)
	if err != nil {
		return config, err
	}
	config.From = d.Fork
	config.Seed, err = d.seed()
	if err == nil && d.Fork == nil {
		config.Map, _, err = games.LoadMap(d.Rules, strings.Join(d.Maps, ""), config.Seed, config.Settings)
	}
	return config, err
}

// EventFile returns the event, under the given title if none is typed.
func (d *Draft) EventFile(untitled string) (tournament.File, error) {
	form := d.Saved()
	file := tournament.File{
		Title: cmp.Or(strings.TrimSpace(d.Title), untitled), Game: d.Game, Format: d.Format, Logo: d.Logo,
		Maps: form.Maps, SecretMaps: form.Secret, Set: d.Set, Limits: d.Limits, Listen: d.Listen(),
		ThirdPlace: d.ThirdPlace && d.HasKnockout(), Prizes: form.Prizes, Roster: d.Roster, Entrants: d.Entrants(),
		Sponsors: form.Sponsors,
	}
	if d.DrawnByHand() {
		file.Draw = tournament.ListedDraw
	}
	var err error
	file.Seed, err = d.seed()
	if err != nil {
		return file, err
	}
	number := make(map[Field]int, len(counts))
	for field := range counts {
		number[field], err = d.count(field)
		if err != nil {
			return file, err
		}
	}
	file.Parallel = number[Parallel]
	file.GroupSize = number[GroupSize]
	file.Advance = number[Advance]
	file.HeatSize = number[HeatSize]
	file.Seeds = number[Seeds]
	file.ShowMinutes = number[ShowMinutes]
	return file, nil
}

// SaveEvent checks an event, and writes it into a folder under a new name.
func SaveEvent(file tournament.File, dir string) (path string, err error) {
	const longestTitle = 40
	if _, err := file.Resolve(dir); err != nil {
		return "", err
	}
	if err := match.CheckListen(file.Listen); err != nil {
		return "", err
	}
	name := time.Now().Format("2006-01-02_150405_") + store.FileName(file.Title, longestTitle) + ".toml"
	path = store.Unused(filepath.Join(dir, name))
	return path, file.Save(path)
}
