package machine

import (
	"bytes"
	"encoding/json"
	"slices"
)

// WrongDraws returns the entries, counted from 0, that are draws which the terms and the entries
// before them do not give.
func WrongDraws(terms Terms, entries []*Entry) (wrong []int) {
	s := newState(terms)
	for i, e := range entries {
		if !s.gives(e) {
			wrong = append(wrong, i)
		}
		if err := s.apply(e); err != nil {
			return wrong
		}
	}
	return wrong
}

func (s *State) gives(e *Entry) bool {
	var due *Entry
	switch e.Kind {
	case Drawn, Stands:
		if e.Draw != nil && e.Draw.Early {
			return len(s.undrawn) > 0 || slices.ContainsFunc(s.keys(), s.isOut)
		}
		due = s.dueStage(func(index int) bool { return s.official().complete(s.stages[index]) })
	case ExtraLeg, Lot, Forfeit:
		if c := s.contests[e.Contest]; c != nil {
			due = s.dueInPairing(c)
		}
	default:
		return true
	}
	if due == nil {
		return false
	}
	due.Time = e.Time
	wanted, _ := json.Marshal(due) // an entry always encodes
	recorded, _ := json.Marshal(e)
	return bytes.Equal(wanted, recorded)
}

// Drawn returns the seed and the map of a judged match. Version 1 did not draw its maps as the journal does.
func (m *Machine) Drawn(id string) (seed int64, choice MapChoice, drawn bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	match := m.state.matches[id]
	if match == nil || match.result == nil {
		return 0, choice, false
	}
	return match.Seed, match.Map, !match.result.beforeDraw
}
