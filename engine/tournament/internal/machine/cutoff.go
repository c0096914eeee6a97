package machine

import (
	"errors"
	"slices"

	"gridarena/engine/problem"
)

// Restart is a match with remote teams that was cut off in play, and has had no result since.
type Restart struct {
	Fixture
	// Kept names the teams whose accepted answers stand.
	Kept []string
}

// Notice tells the organiser what to tell the teams.
func (r Restart) Notice() *problem.Problem {
	if r.Kept == nil {
		return startsFromNothing.New(r.Name())
	}
	return startsWithAnswers.New(r.Name(), r.Kept)
}

// IsRestartNotice reports whether an error is a Restart's.
func IsRestartNotice(err error) bool {
	return errors.Is(err, startsFromNothing) || errors.Is(err, startsWithAnswers)
}

// ReportCutOff records that a match was cut off, with the keys of the teams whose answers stand, unless that is known.
func (m *Machine) ReportCutOff(id, partialReplay string, kept []string) error {
	return m.command(func() error {
		match := m.state.matches[id]
		if match == nil {
			return nil
		}
		known := match.cutOff
		if known != nil && known.Value == partialReplay && slices.Equal(known.Kept, kept) {
			return nil
		}
		return m.record(&Entry{Decision: Decision{Kind: CutOff, Match: id, Value: partialReplay}, Kept: kept})
	})
}

func (s *State) applyCutOff(e *Entry) {
	if match := s.matches[e.Match]; match != nil {
		match.cutOff = e
	}
}

// RestartOf reports whether a match is one that begins again.
func (m *Machine) RestartOf(id string) (Restart, bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	match := m.state.matches[id]
	if match == nil || match.cutOff == nil || match.result != nil {
		return Restart{}, false
	}
	restart := Restart{Fixture: m.state.official().fixture(match)}
	for _, key := range match.cutOff.Kept {
		restart.Kept = append(restart.Kept, m.state.nameOf(key))
	}
	return restart, true
}
