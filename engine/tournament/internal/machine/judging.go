package machine

import (
	"errors"
	"slices"
)

// Ticket is the order to judge one match.
type Ticket struct {
	Fixture
	Seed int64
	Map  MapChoice
	// Teams is in seat order.
	Teams []Team
	// issued is the journal's length at the time.
	issued int
}

// ErrCalledOff is for the result of a match that a decision has touched since its ticket was issued.
var ErrCalledOff = errors.New("the match was called off")

// Pending goes through the matches that can be judged now, the most pressing first. The loop must
// not call the machine.
func (m *Machine) Pending(yield func(Ticket) bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	s := m.state
	pressing := s.pressing()
	for _, match := range pressing {
		if !yield(s.ticket(match)) {
			return
		}
	}
	for i, st := range s.stages {
		if st.inDoubt {
			return
		}
		for _, c := range m.openContests(i) {
			matches, _ := s.official().calledFor(c)
			for _, match := range matches {
				if match.result != nil || slices.Contains(pressing, match) {
					continue
				}
				if !yield(s.ticket(match)) {
					return
				}
			}
		}
	}
}

// pressing puts the voided matches first, as soon as they are known at the point. That is the
// order in which the hall waits for them.
func (s *State) pressing() (voided []*drawnMatch) {
	if len(s.voided) == 0 {
		return nil
	}
	v := s.atPoint()
	for _, m := range v.tally(v.known()).matches {
		if m.voided && m.result == nil {
			voided = append(voided, m)
		}
	}
	return voided
}

func (s *State) ticket(m *drawnMatch) Ticket {
	t := Ticket{Fixture: s.official().fixture(m), Seed: m.Seed, Map: m.Map, issued: s.length}
	for _, key := range s.present(m.Seats) {
		t.Teams = append(t.Teams, *s.team(key))
	}
	return t
}

// Holds reports whether a ticket's result would still count.
func (m *Machine) Holds(t Ticket) bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.holds(t)
}

func (s *State) holds(t Ticket) bool {
	m := s.matches[t.ID]
	if m == nil || m.result != nil || m.since > t.issued {
		return false
	}
	stage := m.contest.stage
	if s.stages[stage].inDoubt && stage >= s.begun() {
		return false // a stage must not begin while its line-up is open
	}
	return slices.EqualFunc(s.present(m.Seats), t.Teams, func(key string, team Team) bool {
		return key == team.Key && s.team(key).ProgramSince == team.ProgramSince
	})
}

// Count records a ticket's result, with all that follows from it, and returns the match as it then stands.
func (m *Machine) Count(t Ticket, outcome Outcome) (counted Fixture, err error) {
	outcome.Seats = nil
	for _, team := range t.Teams {
		outcome.Seats = append(outcome.Seats, team.Key)
	}
	err = m.command(func() error {
		if !m.state.holds(t) {
			return ErrCalledOff
		}
		match := m.state.matches[t.ID]
		if err := m.record(&Entry{Decision: Decision{Kind: Played, Match: t.ID}, Outcome: outcome}); err != nil {
			return err
		}
		counted = m.state.official().fixture(match)
		return m.settleAfter(match.contest)
	})
	return counted, err
}

// HasCounted reports whether a replay is on record, even if its result was set aside since.
func (m *Machine) HasCounted(replay string) bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.replays[replay]
}

// Judged returns a match with its result, shown or not. It has none if there is no such match.
func (m *Machine) Judged(id string) Fixture {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	match := m.state.matches[id]
	if match == nil {
		return Fixture{}
	}
	return m.state.official().fixture(match)
}

// Freeze records the copy of a team's program, unless the team has been given another since.
func (m *Machine) Freeze(team Team, program Program) error {
	return m.command(func() error {
		if m.state.team(team.Key).ProgramSince != team.ProgramSince {
			return nil
		}
		return m.record(&Entry{Decision: Decision{Kind: Frozen, Entrant: team.Key}, Program: &program})
	})
}
