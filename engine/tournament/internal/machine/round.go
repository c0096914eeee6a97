package machine

import "gridarena/engine/problem"

// RoundKind is a part of an event.
type RoundKind string

// The kinds of round.
const (
	LeagueRound     RoundKind = "round"
	GroupRound      RoundKind = "group"
	KnockoutRound   RoundKind = "knockout"
	ThirdPlaceRound RoundKind = "third-place"
	HeatRound       RoundKind = "heat"
	TrialRound      RoundKind = "trial"
	FinalRound      RoundKind = "final"
	PlayOffRound    RoundKind = "play-off"
)

// Round is numbered from 1. In a knockout the number is how many pairings it has, and in a
// play-off the rank at stake.
type Round struct {
	Kind   RoundKind `json:"kind"`
	Number int       `json:"number,omitempty"`
	// Group counts from 1.
	Group int `json:"group,omitempty"`
}

func (r Round) eliminates() bool { return r.Kind == KnockoutRound || r.Kind == ThirdPlaceRound }

func (r Round) ofPairings() bool {
	return r.Kind == LeagueRound || r.Kind == GroupRound || r.eliminates()
}

// IsFinal reports whether the round is the one that is played for the title.
func (r Round) IsFinal() bool {
	isLastPairing := r.Kind == KnockoutRound && r.Number == 1
	return r.Kind == FinalRound || isLastPairing
}

// GroupName gives the groups letters: A to Z, then AA.
func GroupName(group int) string {
	const letters = 26
	if group <= 0 {
		return ""
	}
	return GroupName((group-1)/letters) + string(rune('A'+(group-1)%letters))
}

// Name is the round in words.
func (r Round) Name() *problem.Problem {
	switch {
	case r.IsFinal():
		return theFinal.New()
	case r.Kind == KnockoutRound && r.Number == 2:
		return semiFinal.New()
	case r.Kind == KnockoutRound && r.Number == 4:
		return quarterFinal.New()
	case r.Kind == KnockoutRound:
		return roundOf.New(2 * r.Number)
	case r.Kind == ThirdPlaceRound:
		return thirdPlace.New()
	case r.Kind == HeatRound:
		return heatNumber.New(r.Number)
	case r.Kind == PlayOffRound:
		return playOffFor.New(r.Number)
	case r.Kind == GroupRound && r.Number == 0:
		return groupNamed.New(GroupName(r.Group))
	case r.Kind == GroupRound:
		return groupRound.New(GroupName(r.Group), r.Number)
	case r.Number == 0:
		return roundRobin.New()
	}
	return roundNumber.New(r.Number)
}

// Says is the cut in words.
func (c Cut) Says() *problem.Problem {
	by := byFigures.New()
	switch c.By {
	case ByLots:
		by = byLot.New()
	case ByPlayOff:
		by = byPlayOff.New()
	}
	if c.Through >= len(c.Teams) {
		return cutOrders.New(c.Round.Name(), c.Teams, by)
	}
	return cutDivides.New(c.Round.Name(), c.Teams, c.Teams[:max(c.Through, 0)], by)
}
