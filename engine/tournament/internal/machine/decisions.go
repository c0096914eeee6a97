package machine

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
)

const mostPoints = 1_000_000

// teamNamed goes by the present name, then by one that looks the same, then by the name under which a team entered.
func (s *State) teamNamed(name string) *Team {
	for _, same := range []func(Team) bool{
		func(t Team) bool { return t.Name == name },
		func(t Team) bool { return match.NameKey(t.Name) == match.NameKey(name) },
		func(t Team) bool { return t.Key == name },
	} {
		if i := slices.IndexFunc(s.teams, same); i >= 0 {
			return &s.teams[i]
		}
	}
	return nil
}

// checkName refuses a name that another team than its owner has.
func (s *State) checkName(name string, owner *Team) error {
	if match.NameKey(name) == "" {
		return emptyName
	}
	if owner != nil && owner.Name == name {
		return sameName.New(name)
	}
	for _, other := range s.teams {
		isOwner := owner != nil && other.Key == owner.Key
		if !isOwner && match.NameKey(other.Name) == match.NameKey(name) {
			return nameTaken.New(other.Name)
		}
	}
	return nil
}

func checkPoints(points int) error {
	if points < -mostPoints || points > mostPoints {
		return tooManyPoints.New(mostPoints)
	}
	return nil
}

// decideVoid also takes a match that is being played. The caller knows whether it is.
func (s *State) decideVoid(e *Entry) error {
	m := s.matches[e.Match]
	if m == nil || !s.official().callsFor(m) {
		return NotPlayed.New(e.Match)
	}
	if m.contest.walkover != nil {
		return endedByWalkover.New(s.official().fixture(m).Name())
	}
	if m.result != nil {
		e.Drops = []string{m.ID}
	}
	return nil
}

// matchesWhere lists the ids of the judged matches that pass a test.
func (s *State) matchesWhere(test func(m *drawnMatch) bool) (ids []string) {
	for m := range s.allMatches {
		if m.result != nil && test(m) {
			ids = append(ids, m.ID)
		}
	}
	return ids
}

func (s *State) decideReplace(e *Entry) {
	e.Drops = s.matchesWhere(func(m *drawnMatch) bool {
		if !slices.Contains(m.result.Seats, e.Entrant) || s.isOut(e.Entrant) {
			return false
		}
		// A pairing whose other team has gone cannot be played again, and keeps its results.
		lostItsRival := m.contest.round.ofPairings() && slices.ContainsFunc(m.Seats, s.isOut)
		over := m.contest.walkover != nil || lostItsRival
		return !over && (e.Rejudge || s.judgedAhead(m))
	})
}

func (s *State) decideOut(team *Team, e *Entry) error {
	status := s.rulings[team.Key].status
	if status == Disqualified {
		return alreadyDisqualified.New(team.Name)
	}
	if status == Withdrawn && e.Kind == Withdraw {
		return alreadyWithdrawn.New(team.Name)
	}
	e.Drops = s.matchesWhere(func(m *drawnMatch) bool { return s.judgedAhead(m) && slices.Contains(m.result.Seats, team.Key) })
	return nil
}

// decideReinstate gives back what is not in use: a walkover holds once the round after it has begun.
func (s *State) decideReinstate(team *Team, e *Entry) error {
	if !s.isOut(team.Key) {
		return notOut.New(team.Name)
	}
	e.Drops = s.matchesWhere(func(m *drawnMatch) bool {
		return s.judgedAhead(m) && slices.Contains(m.Seats, team.Key) && !slices.Contains(m.result.Seats, team.Key)
	})
	for _, st := range s.stages[max(e.Point.Begun-1, 0):] {
		for _, c := range st.contests {
			if c.walkover != nil && slices.Contains(c.teams, team.Key) {
				e.Reopens = append(e.Reopens, c.id)
			}
		}
	}
	return nil
}

func (s *State) decideAdd(e *Entry) error {
	e.Name = e.Entrant
	if err := s.checkName(e.Name, nil); err != nil {
		return err
	}
	if len(s.teams) >= MostTeams {
		return eventFull.New(MostTeams)
	}
	e.Entrant = match.UniqueName(e.Name, s.keys())
	first := s.stages[0]
	catchesUp := first.kind == RoundRobinStage || first.kind == TrialsStage
	if !catchesUp && e.Point.Begun > 0 {
		return alreadyBegun.New(e.Name)
	}
	_, err := s.drawLate(e.Entrant)
	return err
}

// Tie is teams that are level for a rank.
type Tie struct {
	Rank  int
	Names []string
}

// Ties returns those that a play-off could decide now.
func (m *Machine) Ties() (ties []Tie) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	s := m.state
	stages, err := s.stagesBeforePlayOff()
	if err != nil {
		return nil
	}
	for _, tie := range s.tiesAfter(stages) {
		ties = append(ties, Tie{Rank: tie.Rank, Names: s.namesOf(tie.Names)})
	}
	return ties
}

// stagesBeforePlayOff allows a play-off at the end of the event, and between a league's round robin and its final.
func (s *State) stagesBeforePlayOff() (int, error) {
	v := s.atPoint()
	switch {
	case s.terms.Format == engine.League && s.begun() < 2 && v.complete(s.stages[0]):
		return 1, nil
	case v.finished():
		return len(s.stages), nil
	}
	return 0, playOffTooEarly
}

// tiesAfter holds keys for names.
func (s *State) tiesAfter(stages int) (ties []Tie) {
	v := s.atPoint()
	if stages < len(s.stages) {
		v = v.onBasisOf(s.stages[stages])
	}
	rank := 1
	for _, level := range v.tally(stages).ranked(s.keys()) {
		keys := keysOf(level)
		if len(s.present(keys)) > 1 {
			ties = append(ties, Tie{Rank: rank, Names: keys})
		}
		rank += len(level)
	}
	return ties
}

func (s *State) decidePlayOff(e *Entry) error {
	stages, err := s.stagesBeforePlayOff()
	if err != nil {
		return err
	}
	for _, tie := range s.tiesAfter(stages) {
		if e.Rank >= tie.Rank && e.Rank < tie.Rank+len(tie.Names) {
			e.Stage = stages
			e.Deciding = s.drawPlayOff(tie)
			return nil
		}
	}
	return nobodyLevel.New(e.Rank)
}

// drawPlayOff seats the teams in one match, or each alone, or else each pair of them. All play the
// same secret map, which no match before has used.
func (s *State) drawPlayOff(tie Tie) *ContestDraw {
	t := &s.terms
	c := &ContestDraw{Round: Round{Kind: PlayOffRound, Number: tie.Rank}}
	for number := 1; c.ID == "" || s.contests[c.ID] != nil; number++ {
		c.ID = fmt.Sprint("play-off-", number)
	}
	// The teams' order is the lot for a level end. The order of play is drawn apart, so that it does not give that away.
	level := slices.Sorted(slices.Values(tie.Names))
	c.Teams = t.shuffled(level, c.ID)
	inTurn := t.shuffled(level, c.ID+" order of play")
	var lineUps [][]string
	switch {
	case len(inTurn) <= t.MostSeats:
		lineUps = [][]string{inTurn}
	case t.MostSeats == 1:
		lineUps = slice(inTurn, len(inTurn))
	default:
		for _, m := range meetings(inTurn) {
			lineUps = append(lineUps, m.teams[:])
		}
	}
	unused := s.unusedSecretMap()
	for i, seats := range lineUps {
		m := MatchDraw{ID: c.ID, Seats: seats, Seed: t.matchSeed(c.ID), Map: unused}
		if len(lineUps) > 1 {
			m.Leg = i + 1
			m.ID = fmt.Sprintf("%s-m%d", c.ID, m.Leg)
		}
		c.Matches = append(c.Matches, m)
	}
	return c
}

func (s *State) unusedSecretMap() MapChoice {
	unused := MapChoice{Secret: true}
	if s.terms.Format == engine.League {
		unused.Number = leagueFinalLegs // the final keeps its maps, drawn or not
	}
	for m := range s.allMatches {
		if m.Map.Secret {
			unused.Number = max(unused.Number, m.Map.Number+1)
		}
	}
	return unused
}

// resultsInDoubt lists the results that go if a match which is still to be judged ends otherwise.
func (s *State) resultsInDoubt() []string {
	return s.matchesWhere(func(m *drawnMatch) bool {
		if s.stages[m.contest.stage].inDoubt {
			return true
		}
		extra := m.contest.round.ofPairings() && m.Leg > s.terms.legs()
		return extra && !s.official().settled(m.contest)
	})
}
