package workshop

import (
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/maps"
)

// MostRivals and MostMaps keep the scoresheet readable, and a version's replays few.
const (
	MostRivals = 8
	MostMaps   = 10
)

// Choice is a bot, and what it is tried against. It is remembered between runs.
type Choice struct {
	Game string `json:"game"`
	// Bot is the absolute path of a folder or a file.
	Bot string `json:"bot"`
	// Rivals are built-in bots, absolute paths, and the bot's own versions as VersionRival writes them.
	Rivals []string `json:"rivals"`
	// Maps are built-in names and absolute paths.
	Maps []string `json:"maps"`
	Rules
}

// NewChoice starts with the weakest built-in bots, and the first built-in maps.
func NewChoice(game engine.Game, bot string) Choice {
	const usual = 3
	info := game.Info()
	builtins := match.BuiltinBots(info)
	choice := Choice{Game: info.Name, Bot: bot, Rivals: builtins[:min(usual, len(builtins))]}
	all := maps.Of(info.Name)
	for _, m := range all[:min(usual, len(all))] {
		choice.Maps = append(choice.Maps, m.Name)
	}
	return choice
}

// SameBot reports whether two choices share their versions.
func (c Choice) SameBot(other Choice) bool { return c.Game == other.Game && c.Bot == other.Bot }

const versionPrefix = "version:"

// VersionRival names one of the bot's versions as a rival.
func VersionRival(number int) string { return versionPrefix + strconv.Itoa(number) }

// VersionName is what a version is called on screen and in replays.
func VersionName(number int) string { return "v" + strconv.Itoa(number) }

// Rival is a row of the scoresheet.
type Rival struct {
	Name string
	// Version is the bot's own version that plays, or 0.
	Version int

	// id changes when the rival does, so that old results are not taken for its own.
	id  string
	bot string
}

// Builtin reports whether the rival comes with arena.
func (r Rival) Builtin() bool { return r.bot != "" && !match.IsPath(r.bot) }

func versionAsRival(number int) Rival {
	return Rival{Name: VersionName(number), Version: number, id: VersionRival(number)}
}

// RivalOf reads one of a Choice's rivals.
func RivalOf(bot string) Rival {
	if digits, ok := strings.CutPrefix(bot, versionPrefix); ok {
		number, _ := strconv.Atoi(digits) // there is no version 0
		return versionAsRival(number)
	}
	if !match.IsPath(bot) {
		_, name, _ := strings.Cut(bot, ":")
		return Rival{Name: name, id: bot, bot: bot}
	}
	return Rival{Name: match.NameOf(bot), id: bot, bot: bot}
}

// mapColumn is a column of the scoresheet. Its id changes when its text does, or the rules.
type mapColumn struct {
	engine.Map
	id string
}

func checksum(parts ...string) uint32 {
	return crc32.ChecksumIEEE([]byte(strings.Join(parts, "\x00")))
}

func tagged(name, content string) string { return fmt.Sprintf("%s@%08x", name, checksum(content)) }

// lineUp is a Choice's rules, rivals and maps as they are on disk.
type lineUp struct {
	// config lacks what differs from match to match. With a rulesErr, nothing can be played.
	config   match.Config
	rulesErr error
	rivals   []Rival
	maps     []mapColumn
	// leftOut says why others are missing.
	leftOut []error
}

func readLineUp(game engine.Game, choice Choice) lineUp {
	var l lineUp
	l.config, l.rulesErr = choice.config(game)
	for _, bot := range choice.Rivals {
		l.addRival(bot)
	}
	for _, name := range choice.Maps {
		m, _, err := games.OpenMap(game, name, 0, l.config.Settings)
		if err != nil {
			l.leftOut = append(l.leftOut, mapLeftOut.New(err))
			continue
		}
		l.addMap(m)
	}
	if l.maps == nil {
		l.addMap(maps.Of(choice.Game)[0])
	}
	return l
}

func (l *lineUp) addRival(bot string) {
	rival := RivalOf(bot)
	if rival.bot != "" && match.IsPath(bot) {
		rival.id = tagged(bot, stampOf(bot))
	}
	if len(l.rivals) < MostRivals && !slices.Contains(l.rivals, rival) {
		l.rivals = append(l.rivals, rival)
	}
}

func (l *lineUp) addMap(m engine.Map) {
	column := mapColumn{Map: m, id: tagged(m.Name, m.Text+deviation(l.config))}
	known := slices.ContainsFunc(l.maps, func(other mapColumn) bool { return other.id == column.id })
	if len(l.maps) < MostMaps && !known {
		l.maps = append(l.maps, column)
	}
}

// refuseEnclosing refuses a folder that holds the versions, since keeping one would count as a save.
func refuseEnclosing(bot, root string) error {
	info, err := os.Stat(bot)
	if err != nil || !info.IsDir() {
		return nil //nolint:nilerr // the check tells of a bot that is gone, which may yet come back
	}
	if inside, err := filepath.Rel(bot, root); err == nil && filepath.IsLocal(inside) {
		return problem.At(bot, 0, holdsArena)
	}
	return nil
}
