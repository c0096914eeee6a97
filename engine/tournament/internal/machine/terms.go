package machine

import "gridarena/engine"

// WinPoints and DrawPoints are for a pairing, and PointsPerBeaten for a match of many.
const (
	WinPoints       = 20
	DrawPoints      = 10
	PointsPerBeaten = 10
)

const (
	mostExtraLegs   = 10
	leagueFinalists = 4
	leagueFinalLegs = 2

	// MostTeams is the size of the largest event.
	MostTeams = 256
)

// Terms are all that a draw depends on, besides results and decisions.
type Terms struct {
	Seed   int64
	Format engine.Format
	Rules  engine.EventRules
	// Teams holds the names under which the teams entered. The journal knows them by these keys for good.
	Teams []string
	// MostSeats is how many play in the game's largest match.
	MostSeats int

	// PublicMaps counts the maps that public matches draw from, and ListedMaps those of them that
	// the event file lists. With no public or no secret maps, such maps are generated.
	PublicMaps, ListedMaps, SecretMaps int

	Seeds, HeatSize, GroupSize, Advance int
	ThirdPlace                          bool
	// Listed takes the order of Teams as the seeding, in place of a drawn one.
	Listed bool

	// Details holds what the event began with, as decisions of kind Set. No draw depends on them.
	Details []Decision
}

func (t *Terms) legs() int { return max(t.Rules.Matches, 1) }

// problems counts the maps that a lone final or each seed of the trials goes through.
func (t *Terms) problems() int { return max(t.ListedMaps+t.SecretMaps, 1) }

func (t *Terms) groupCount(teams int) int {
	return max(min(divideUp(teams, t.GroupSize), teams/2), 1)
}

func divideUp(a, b int) int { return (a + b - 1) / b }

func pairsAmong(teams int) int { return teams * (teams - 1) / 2 }

// heatPlaces is how many go on from a heat of that size, in a round of so many heats.
func (t *Terms) heatPlaces(size, heats int) int { return max(min(t.HeatSize/heats, size/2), 1) }

// ExpectedMatches counts the matches of an event with no extra match and no walkover. It depends
// on no result, so the hall may know it.
func (t *Terms) ExpectedMatches(teams int) int {
	switch t.Format {
	case engine.League:
		return pairsAmong(teams)*t.legs() + leagueFinalLegs
	case engine.Knockout:
		return t.knockoutMatches(teams)
	case engine.Groups:
		return t.groupsMatches(teams)
	case engine.Heats:
		return t.heatsMatches(teams)
	case engine.Trials:
		return teams * t.Seeds * t.problems()
	}
	return pairsAmong(teams) * t.legs()
}

func (t *Terms) knockoutMatches(teams int) int {
	pairings := teams - 1
	if t.ThirdPlace && teams >= 4 {
		pairings++
	}
	return pairings * t.legs()
}

func (t *Terms) groupsMatches(teams int) int {
	matches, through := 0, 0
	for _, group := range snake(make([]string, teams), t.groupCount(teams)) {
		matches += pairsAmong(len(group)) * t.legs()
		through += min(t.Advance, len(group))
	}
	return matches + t.knockoutMatches(through)
}

func (t *Terms) heatsMatches(teams int) int {
	if teams <= t.HeatSize {
		return t.problems()
	}
	matches := max(t.SecretMaps, 1)
	for teams > t.HeatSize {
		heats := slice(make([]string, teams), divideUp(teams, t.HeatSize))
		matches += len(heats)
		teams = 0
		for _, heat := range heats {
			teams += t.heatPlaces(len(heat), len(heats))
		}
	}
	return matches
}

// PlaysSecretMaps reports whether regular matches are played on the secret maps that a file lists.
func (t *Terms) PlaysSecretMaps() bool {
	return t.Rules.Summed || t.Format == engine.League || t.Format == engine.Heats || t.Format == engine.Trials
}

// GeneratesSecretMaps reports whether the event's regular matches need a secret map that no file lists.
func (t *Terms) GeneratesSecretMaps() bool {
	if t.SecretMaps > 0 {
		return false
	}
	afterHeats := t.Format == engine.Heats && len(t.Teams) > t.HeatSize
	return t.Format == engine.League || t.Rules.Summed || afterHeats
}
