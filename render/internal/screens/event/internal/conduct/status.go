package conduct

import (
	"errors"

	"gridarena/engine"
	"gridarena/engine/tournament"
)

// State is what the event waits for.
type State int

// The states, the most pressing first.
const (
	Stopped State = iota
	AwaitsStart
	Paused
	CountsDown
	AwaitsAnswers
	AwaitsJudge
	Over
	GoesOn
)

// Status is the state, with the match that it is about if the hall knows of that.
type Status struct {
	State State
	Match *tournament.Fixture
}

// Status gives away nothing that the hall has not seen.
func (s *Session) Status() Status {
	if s.Failure() != nil {
		return Status{State: Stopped}
	}
	status := s.statusOfShow()
	for _, m := range s.ServedMatches() {
		if state := stateOf(m); state < status.State {
			status = Status{State: state, Match: m.Fixture}
		}
	}
	return status
}

func (s *Session) statusOfShow() Status {
	switch {
	case s.Event.Paused():
		return Status{State: Paused}
	case s.Item.Kind == tournament.PodiumItem:
		return Status{State: Over}
	case !s.Show.Waiting():
		return Status{State: GoesOn}
	}
	if lacks := s.Show.Lacks(); lacks != nil {
		return Status{State: AwaitsJudge, Match: &lacks[0]}
	}
	if s.Item.Live != nil && s.Item.Replays == nil {
		return Status{State: AwaitsJudge, Match: s.Known(s.Item.Live.ID)}
	}
	return Status{State: GoesOn}
}

func stateOf(m ServedMatch) State {
	switch {
	case AwaitsWord(m.HostedMatch):
		return AwaitsStart
	case !teamsAreAt(m.HostedMatch):
		return GoesOn
	case m.Live().Phase == engine.Waiting:
		return CountsDown
	}
	return AwaitsAnswers
}

// Unready returns the team whose program has stopped the judge, or nil.
func (s *Session) Unready() *tournament.Unready {
	unready, _ := errors.AsType[*tournament.Unready](s.Failure())
	return unready
}

// FailureIsSecret reports whether the failure may name a match that follows from unshown results.
func (s *Session) FailureIsSecret() bool {
	return s.Unready() == nil && s.Event.Table().Matches() > s.Item.Table.Matches()
}

// TiedPrize returns the best rank that teams share while its award is next to come, or 0. The
// losers of one round of a knockout are meant to share theirs.
func (s *Session) TiedPrize() (rank int) {
	table := s.Item.Table
	if s.Item.Kind != tournament.StandingsItem || !table.Finished || table.Bracket != nil {
		return 0
	}
	for i := 1; i < len(table.Standings); i++ {
		row := table.Standings[i]
		isShared := row.Rank == table.Standings[i-1].Rank && !row.Disqualified && !row.Withdrawn
		if isShared && row.Rank <= s.Item.Veiled {
			return row.Rank
		}
	}
	return 0
}
