package conduct

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
)

// HandInsToOffer lists what a chosen file or folder holds: one hand-in, or those of several teams.
// The ones that play for no team come first.
func HandInsToOffer(path string, game engine.Game, teams []tournament.Team) []match.HandIn {
	var spare, playing []match.HandIn
	for _, handIn := range match.HandInsAt(path, game).HandIns {
		plays := slices.ContainsFunc(teams, func(team tournament.Team) bool { return team.Bot == handIn.Path })
		if plays {
			playing = append(playing, handIn)
		} else {
			spare = append(spare, handIn)
		}
	}
	return append(spare, playing...)
}
