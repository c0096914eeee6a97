package scene

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/tournament"
)

// howItIsWon says how points are won, and who goes on.
func (e Event) howItIsWon(t *tournament.Table) []string {
	switch e.Format {
	case engine.League:
		onward := e.F("The best %d meet in the final, on secret maps.", min(t.Through, len(t.Standings)))
		return []string{e.T("Every team meets every other."), e.pairingPoints(), onward}
	case engine.RoundRobin:
		return []string{e.T("Every team meets every other."), e.pairingPoints(), e.T("The most points take the title.")}
	case engine.Groups:
		onward := e.F("The best %d of each group go on to a knockout.", t.Through)
		return []string{e.T("In a group, every team meets every other."), e.pairingPoints(), onward}
	case engine.Knockout:
		return []string{e.pairingRule(), e.T("The winner goes on, and the loser is out."), e.T("The last team left takes the title.")}
	case engine.Trials:
		return []string{
			e.T("Every team plays the same mazes, against the same ghosts."),
			e.T("Cleared mazes rank first, then points."),
			e.T("One cleared maze qualifies."),
		}
	}
	onward := e.T("The most points take the title.")
	if t.Heats != nil {
		onward = e.T("The best of each heat go on, up to the final.") + " " + e.levelStart()
	}
	return []string{e.T("The teams of a match solve one problem at the same time."), e.pointsPerBeaten(), onward}
}

func (e Event) pairingRule() string {
	rules := e.Game.Event
	switch {
	case rules.Summed:
		return e.F("A pairing has %d matches, and their scores add up.", rules.Matches)
	case rules.Matches > 1:
		return e.F("A pairing has %d matches, and more wins take it.", rules.Matches)
	}
	return e.T("The teams meet in pairs.")
}

func (e Event) pairingPoints() string {
	if e.Game.Event.Matches > 1 {
		return e.pairingRule() + " " + e.F("Its winner gets %d points.", tournament.WinPoints)
	}
	return e.F("A win gives %d points, and a draw %d.", tournament.WinPoints, tournament.DrawPoints)
}

func (e Event) pointsPerBeaten() string {
	return e.F("Each team left behind gives %d points.", tournament.PointsPerBeaten)
}

func (e Event) levelStart() string {
	return e.F("They start level, with %d points for each team that is out.", tournament.PointsPerBeaten)
}

// stake says what a match, or its pairing, is played for.
func (e Event) stake(f tournament.Fixture, t *tournament.Table) string {
	round := f.Round
	switch round.Kind {
	case tournament.FinalRound:
		if t.Heats != nil && f.Leg <= 1 {
			return e.T("For the title.") + " " + e.levelStart()
		}
		return e.T("For the title.") + " " + e.pointsPerBeaten()
	case tournament.ThirdPlaceRound:
		return e.forPairing(e.T("The winner takes third place."))
	case tournament.PlayOffRound:
		return e.F("This decides rank %d.", round.Number)
	case tournament.TrialRound:
		return e.T("One cleared maze qualifies.")
	case tournament.HeatRound:
		for _, heat := range t.Heats {
			if heat.Round == round {
				return e.Count(heat.Through, "%d team goes on.", "%d teams go on.")
			}
		}
	case tournament.KnockoutRound:
		if round.IsFinal() {
			return e.forPairing(e.T("The winner is the champion."))
		}
		next := tournament.Round{Kind: round.Kind, Number: round.Number / 2}
		return e.forPairing(e.F("The winner is through: %s", e.RoundName(next)))
	}
	return e.pairingPoints()
}

// forPairing says first that one match does not decide, where a pairing has several.
func (e Event) forPairing(stake string) string {
	rules := e.Game.Event
	switch {
	case rules.Matches <= 1:
		return stake
	case rules.Summed:
		return e.F("Total score of %d matches.", rules.Matches) + " " + stake
	}
	return e.F("Most wins in %d matches.", rules.Matches) + " " + stake
}

// toBeat names the best run so far of a play-off in which each team plays alone, or is empty.
func (e Event) toBeat(f tournament.Fixture, t *tournament.Table) string {
	if f.Round.Kind != tournament.PlayOffRound || len(f.Seats) != 1 {
		return ""
	}
	var best *engine.PlayerResult
	for _, other := range t.Fixtures {
		if other.Contest != f.Contest || other.ID == f.ID || other.Played == nil {
			continue
		}
		run := &other.Played.Result.Players[0]
		if best == nil || e.Game.Event.Lead(run.Standing, best.Standing) > 0 {
			best = run
		}
	}
	if best == nil {
		return ""
	}
	points := e.Count(best.Score, "%d point", "%d points")
	if best.Figures[e.Game.Event.Qualify] > 0 {
		return e.F("To beat: a cleared maze and %s", points)
	}
	return e.F("To beat: %s", points)
}

// fact is a team's place, where a round is played for points the team has played and no veil hides it.
func (e Event) fact(name string, round tournament.Round, t *tournament.Table, veiled int) string {
	rows := t.Standings
	switch round.Kind {
	case tournament.KnockoutRound, tournament.ThirdPlaceRound, tournament.HeatRound:
		return ""
	case tournament.GroupRound:
		rows = slices.Concat(t.Groups...)
	}
	i := slices.IndexFunc(rows, func(row tournament.Row) bool { return row.Name == name })
	if i < 0 {
		return ""
	}
	row := rows[i]
	inFirstPairing := row.Pairings() == 0 && e.Game.Event.Matches > 1
	if row.Played == 0 || inFirstPairing || row.Rank <= veiled {
		return ""
	}
	return e.F("Rank %d", row.Rank) + " · " + e.Count(row.Points, "%d point", "%d points")
}
