package conduct

import (
	"maps"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
)

// Progress is how far a match that the hall knows of has come.
type Progress int

// The steps of it.
const (
	ToCome Progress = iota
	AwaitingStart
	BeingPlayed
	Unshown
	Shown
)

// ProgressOf takes a fixture of the hall's table. It returns the path of the replay, if that is whole.
func (s *Session) ProgressOf(f tournament.Fixture) (progress Progress, replay string) {
	if f.Played != nil {
		return Shown, filepath.Join(s.Event.Dir, f.Played.Replay)
	}
	if judged := s.Event.Judged(f.ID); judged != nil {
		return Unshown, filepath.Join(s.Event.Dir, judged.Replay)
	}
	running := s.Event.Running(f.ID)
	switch {
	case running == nil:
		return ToCome, ""
	case AwaitsWord(running.Desk):
		return AwaitingStart, ""
	}
	return BeingPlayed, ""
}

// AwaitsWord reports whether a match, which may be nil, starts only when the organiser says so.
func AwaitsWord(hosted *match.HostedMatch) bool {
	if hosted == nil || !hosted.Manual() {
		return false
	}
	live := hosted.Live()
	return live.Phase == engine.Waiting && live.Until.IsZero()
}

// Known returns a match as the hall knows it, or nil.
func (s *Session) Known(id string) *tournament.Fixture {
	fixtures := s.Item.Table.Fixtures
	i := slices.IndexFunc(fixtures, func(f tournament.Fixture) bool { return f.ID == id })
	if i < 0 || s.DrawIsSecret {
		return nil
	}
	return &fixtures[i]
}

// ServedMatch is a match over HTTP that waits or runs.
type ServedMatch struct {
	*match.HostedMatch
	ID string
	// Fixture is nil where its line-up would give away a result.
	Fixture *tournament.Fixture
}

// ServedMatches returns those with remote teams. That one waits of which the hall does not know can
// tell who has gone through, so it is listed only on request, and never if it is an extra match.
func (s *Session) ServedMatches() (served []ServedMatch) {
	hallExpectsMore := s.Item.Table.Expected > len(s.Item.Table.Fixtures)
	listsLater := s.ListsLaterMatches && hallExpectsMore
	for _, m := range s.Event.AllRunning() {
		if m.Desk == nil || m.Desk.Access().Teams == nil {
			continue
		}
		known := s.Known(m.ID)
		if known != nil || listsLater || teamsAreAt(m.Desk) {
			served = append(served, ServedMatch{HostedMatch: m.Desk, ID: m.ID, Fixture: known})
		}
	}
	return served
}

// teamsAreAt reports whether remote teams are playing a match, or are counting down to it.
func teamsAreAt(hosted *match.HostedMatch) bool {
	return hosted != nil && !AwaitsWord(hosted) && hosted.Access().Teams != nil
}

func (s *Session) followServedMatches() {
	for _, m := range s.Event.AllRunning() {
		if teamsAreAt(m.Desk) {
			s.playedAhead[m.ID] = true
		}
	}
	maps.DeleteFunc(s.playedAhead, func(id string, _ bool) bool { return s.Item.Table.Finished || s.Known(id) != nil })
}

// AnswersAreSecret reports whether the times of the teams' answers would tell who has gone through.
func (s *Session) AnswersAreSecret() bool { return len(s.playedAhead) > 0 }

// IsUnshown reports whether a file lies among the event's replays, and the hall has not seen its result.
func (s *Session) IsUnshown(path string) bool {
	if !s.Event.OnShow() || !liesIn(s.Event.Dir, path) {
		return false
	}
	return !slices.ContainsFunc(s.Item.Table.Fixtures, func(f tournament.Fixture) bool {
		return f.Played != nil && store.SameFile(path, filepath.Join(s.Event.Dir, f.Played.Replay))
	})
}

func liesIn(dir, path string) bool {
	path, _ = filepath.Abs(path) // a path that cannot be resolved cannot be opened either
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if store.SameFile(path, dir) {
			return true
		}
	}
	return false
}
