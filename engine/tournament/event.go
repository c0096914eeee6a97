// Package tournament runs an event: its file, its folder, and the organiser's decisions. What
// happens next is decided by the machine, the runner and the director below it.
package tournament

import (
	"cmp"
	"slices"
	"strings"
	"time"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/roster"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

const (
	largestEventFile = 1 << 20
	mostParallel     = 64
	mostSeeds        = 1000
	largestHeat      = 64
	largestGroup     = 64

	usualSeeds     = 3
	usualHeatSize  = 16
	usualGroupSize = 4
	usualAdvance   = 2

	// LongestShow is the most minutes that a show can be given.
	LongestShow = 24 * 60

	// A break's countdown, in minutes.
	usualBreak   = 10
	longestBreak = 10 * 60
)

// ListedDraw takes the entrants' order as the seeding. RandomDraw is the default.
const (
	ListedDraw = "listed"
	RandomDraw = "random"
)

// Entrant is one team.
type Entrant struct {
	Name    string `toml:"name" json:"name"`
	Bot     string `toml:"bot" json:"bot"`
	Picture string `toml:"picture,omitempty" json:"picture,omitempty"`
	Token   string `toml:"token,omitempty" json:"token,omitempty"`
	School  string `toml:"school,omitempty" json:"school,omitempty"`
	// Members are separated by commas.
	Members Members `toml:"members,omitempty" json:"members,omitempty"`
	// Colour is the one that it has chosen, if any.
	Colour string `toml:"colour,omitempty" json:"colour,omitempty"`
	// Entry is the file that plays, where a hand-in has several.
	Entry string `toml:"entry,omitempty" json:"entry,omitempty"`
	// Unconfined decides on a program that fails only in the sandbox. It is nil until that is decided.
	Unconfined *bool `toml:"unconfined,omitempty" json:"unconfined,omitempty"`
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
	GroupSize   int             `json:"groupSize,omitempty"`
	Advance     int             `json:"advance,omitempty"`
	ThirdPlace  bool            `json:"thirdPlace,omitempty"`
	Listed      bool            `json:"listed,omitempty"`
}

// Event is an event file that was read and checked, with absolute paths.
type Event struct {
	Terms
	Title  string   `json:"title"`
	Logo   string   `json:"logo,omitempty"`
	Prizes []string `json:"prizes,omitempty"`
	// Sponsors holds pictures. ShowMinutes is 0 where the show has no limit.
	Sponsors    []string `json:"sponsors,omitempty"`
	ShowMinutes int      `json:"showMinutes,omitempty"`

	Entrants []Entrant      `json:"entrants"`
	Sandbox  engine.Sandbox `json:"sandbox"`
	Listen   string         `json:"listen,omitempty"`
	Parallel int            `json:"parallel"`
	// Warnings is the English of Notices.
	Warnings []string           `json:"-"`
	Notices  []*problem.Problem `json:"-"`

	source source
	// seedless says that the file gives no seed.
	seedless bool
	// found holds the names of the entrants that were found in a folder, and not listed one by one.
	found []string
	// roster holds all of its rows, for teams that come late or are renamed.
	roster []roster.Row
	// rosterPath and unmatched are set where the roster was read just now.
	rosterPath string
	unmatched  []*problem.Problem
	// recorded says that it was read from an event's folder.
	recorded bool
}

// source is where an event came from.
type source struct {
	File   string `json:"file,omitempty"`
	SHA256 string `json:"sha256,omitempty"`
	// Private lists the files that no program may be given.
	Private []string `json:"private,omitempty"`
	// Folder is the one whose entries are entrants.
	Folder string `json:"folder,omitempty"`
}

func (e *Event) warn(notices ...*problem.Problem) {
	for _, notice := range notices {
		if !slices.Contains(e.Warnings, notice.Error()) {
			e.Warnings = append(slices.Clip(e.Warnings), notice.Error())
			e.Notices = append(slices.Clip(e.Notices), notice)
		}
	}
}

// keyFault is a fault of a key's value. Index tells repeated keys apart.
type keyFault struct {
	cause error
	key   string
	index int
}

func atKey(key string, cause error) error {
	if cause == nil {
		return nil
	}
	return &keyFault{cause: cause, key: key}
}

func (f *keyFault) Error() string { return f.cause.Error() }

func (f *keyFault) Unwrap() error { return f.cause }

// Resolve checks the event, and reads the files that it names relative to dir.
func (f File) Resolve(dir string) (Event, error) {
	game, err := games.Find(strings.TrimSpace(f.Game))
	if err != nil {
		return Event{}, atKey("game", err)
	}
	e := Event{
		Terms:    Terms{Game: game.Info().Name, Seed: f.Seed},
		Title:    match.CleanName(f.Title),
		Logo:     resolve(dir, f.Logo),
		Listen:   strings.TrimSpace(f.Listen),
		Parallel: min(max(f.Parallel, 1), mostParallel),
		seedless: f.seedless,
	}
	steps := []func(File, engine.Game, string) error{e.readShow, e.readFormat, e.readRules, e.readMaps, e.readEntrants}
	for _, read := range steps {
		if err := read(f, game, dir); err != nil {
			return e, err
		}
	}
	e.reviewSecrets(game)
	if e.seedless && e.Format == engine.Trials {
		e.warn(knownTrials.New())
	}
	return e, nil
}

func (e *Event) readShow(f File, _ engine.Game, dir string) error {
	for _, prize := range f.Prizes {
		e.Prizes = append(e.Prizes, match.CleanName(prize))
	}
	for _, sponsor := range f.Sponsors {
		if path := resolve(dir, sponsor); path != "" {
			e.Sponsors = append(e.Sponsors, path)
		}
	}
	e.ShowMinutes = f.ShowMinutes
	return atKey("show_minutes", checkMinutes(f.ShowMinutes))
}

func checkMinutes(minutes int) error {
	if minutes < 0 || minutes > LongestShow {
		return badMinutes.New(LongestShow)
	}
	return nil
}

func (e *Event) readFormat(f File, game engine.Game, _ string) error {
	info := game.Info()
	words := strings.FieldsFunc(strings.ToLower(f.Format), func(r rune) bool { return !unicode.IsLetter(r) })
	e.Format = cmp.Or(engine.Format(strings.Join(words, "-")), info.Event.Format)
	if !slices.Contains(info.Formats(), e.Format) {
		return atKey("format", noSuchFormat.New(info.Name, f.Format, formatNames(info)))
	}
	draw := strings.ToLower(strings.TrimSpace(cmp.Or(f.Draw, RandomDraw)))
	if draw != RandomDraw && draw != ListedDraw {
		return atKey("draw", noSuchDraw.New(f.Draw))
	}
	e.Listed = draw == ListedDraw
	e.Seeds = cmp.Or(f.Seeds, usualSeeds)
	e.HeatSize = cmp.Or(f.HeatSize, usualHeatSize)
	e.ThirdPlace = f.ThirdPlace && (e.Format == engine.Knockout || e.Format == engine.Groups)
	if f.ThirdPlace && !e.ThirdPlace {
		e.warn(keyUnused.New("third_place", string(e.Format)))
	}
	if e.Format == engine.Groups {
		e.GroupSize = cmp.Or(f.GroupSize, usualGroupSize)
		e.Advance = cmp.Or(f.Advance, usualAdvance)
	} else if f.GroupSize != 0 || f.Advance != 0 {
		e.warn(keyUnused.New("group_size, advance", string(e.Format)))
	}
	return e.checkSizes()
}

func formatNames(info engine.Info) (names []string) {
	for _, format := range info.Formats() {
		names = append(names, string(format))
	}
	return names
}

func (t Terms) checkSizes() error {
	type size struct {
		key              string
		value, low, high int
	}
	sizes := []size{{"seeds", t.Seeds, 1, mostSeeds}, {"heat_size", t.HeatSize, 2, largestHeat}}
	if t.Format == engine.Groups {
		sizes = append(sizes, size{"group_size", t.GroupSize, 2, largestGroup}, size{"advance", t.Advance, 1, t.GroupSize})
	}
	for _, s := range sizes {
		if s.value < s.low || s.value > s.high {
			return atKey(s.key, outOfRange.New(s.key, s.low, s.high))
		}
	}
	return nil
}

func (e *Event) readRules(f File, game engine.Game, dir string) (err error) {
	e.TimeLimit, e.MemoryLimit, e.Sandbox, err = f.Parse(game.Info())
	if err != nil {
		return atKey(engine.LimitKey(err), err)
	}
	e.Settings, err = games.LoadSettings(f.Set, game.Info().Options, dir)
	return atKey("set", err)
}

func resolve(dir, path string) string {
	path = strings.TrimSpace(path)
	if path == "" {
		return ""
	}
	return textfile.Resolve(dir, path)
}
