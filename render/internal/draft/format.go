package draft

import "gridarena/engine"

func (d *Draft) hasFormat(format engine.Format) bool { return d.IsEvent && d.Format == string(format) }

// HasKnockout reports whether the event has semi-finals, and so can have a match for third place.
func (d *Draft) HasKnockout() bool { return d.hasFormat(engine.Knockout) || d.hasFormat(engine.Groups) }

// LateTeamsCatchUp reports whether a team can still enter once the first round has begun.
func (d *Draft) LateTeamsCatchUp() bool {
	return d.hasFormat(engine.RoundRobin) || d.hasFormat(engine.League) || d.hasFormat(engine.Trials)
}

// HasDraw reports whether a draw decides who meets whom. In the other formats every team has the same matches.
func (d *Draft) HasDraw() bool { return d.HasKnockout() || d.hasFormat(engine.Heats) }

// DrawnByHand reports whether the list's order is the draw.
func (d *Draft) DrawnByHand() bool { return d.Listed && d.HasDraw() }

// SecretUse is where an event plays its secret maps.
type SecretUse int

// The uses. A play-off has a secret map in any event.
const (
	OnlyInPlayOffs SecretUse = iota
	InTheFinal
	InEachPairing
	InEveryTeamsRuns
)

// SecretUse follows the game and the format.
func (d *Draft) SecretUse() SecretUse {
	switch {
	case d.hasFormat(engine.Trials):
		return InEveryTeamsRuns
	case d.Rules.Info().Event.Summed:
		return InEachPairing
	case d.hasFormat(engine.League), d.hasFormat(engine.Heats):
		return InTheFinal
	}
	return OnlyInPlayOffs
}

// HasIdleSecretMaps reports whether secret maps are chosen that no regular match would be played on.
func (d *Draft) HasIdleSecretMaps() bool { return len(d.Secret) > 0 && d.SecretUse() == OnlyInPlayOffs }

// Ordered reports whether the list's order means something: seats, or a draw made by hand.
func (d *Draft) Ordered() bool { return !d.IsEvent || d.DrawnByHand() }
