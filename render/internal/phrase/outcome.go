package phrase

import (
	"fmt"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/bidiname"
	"gridarena/engine/games/pacman"
	"gridarena/render/internal/words"
)

// Outcome words a result in a line. Each score follows its own name, so the line stays true when it
// is cut short or stands beside the names in another order.
func Outcome(l words.Language, result *engine.Result) string {
	if result == nil || len(result.Players) == 0 {
		return l.T("No result")
	}
	players := slices.SortedStableFunc(slices.Values(result.Players), func(a, b engine.PlayerResult) int { return a.Rank - b.Rank })
	first := players[0]
	if len(players) == 1 {
		return loneOutcome(l, first)
	}
	level := slices.IndexFunc(players, func(p engine.PlayerResult) bool { return p.Rank != first.Rank })
	switch level {
	case -1:
		return l.F("Draw: %s", scores(l, players))
	case 1:
		return l.F("%s beat %s", scores(l, players[:1]), scores(l, players[1:]))
	}
	return l.F("Draw: %s, ahead of %s", scores(l, players[:level]), scores(l, players[level:]))
}

// endings words the reasons for which a lone run ends.
var endings = map[string]string{
	string(pacman.Done):      words.Key("Maze cleared"),
	string(pacman.Dead):      words.Key("Caught by a ghost"),
	string(pacman.Inactive):  words.Key("The program fell silent"),
	string(pacman.Premature): words.Key("The program stopped"),
	string(pacman.RanOut):    words.Key("The ticks ran out"),
}

func loneOutcome(l words.Language, player engine.PlayerResult) string {
	text := bidiname.Isolated(player.Name) + ": " + l.Count(player.Score, "%d point", "%d points")
	if ending, known := endings[player.Reason]; known {
		text += " · " + l.T(ending)
	}
	return text
}

func scores(l words.Language, players []engine.PlayerResult) string {
	const mostNamed = 4
	var named []string
	for _, player := range players[:min(len(players), mostNamed)] {
		named = append(named, fmt.Sprintf("%s (%d)", bidiname.Isolated(player.Name), player.Score))
	}
	list := strings.Join(named, ", ")
	if len(players) > mostNamed {
		return l.F("%s and %d more", list, len(players)-mostNamed)
	}
	return list
}
