package machine

import (
	"slices"
	"time"
)

// OnShow reports whether a show has begun and is not over. Until it is, what the hall has not seen is secret.
func (m *Machine) OnShow() bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.onShow
}

// BeginShow moves the point at which decisions take effect to what the hall has seen.
func (m *Machine) BeginShow() error {
	return m.command(func() error {
		if m.state.onShow {
			return nil
		}
		return m.record(&Entry{Decision: Decision{Kind: ShowBegun}})
	})
}

// EndShow counts all that is judged as shown, and lifts the secrecy.
func (m *Machine) EndShow() error {
	return m.command(func() error {
		if !m.state.onShow {
			return nil
		}
		return m.recordAndSettle(&Entry{Decision: Decision{Kind: ShowOver}})
	})
}

func (m *Machine) recordAndSettle(e *Entry) error {
	if err := m.record(e); err != nil {
		return err
	}
	return m.settle()
}

// MarkOpened records that the hall has seen a match start, and with that its stage begin.
func (m *Machine) MarkOpened(id string) error {
	return m.command(func() error {
		match := m.state.matches[id]
		if match == nil || m.state.stages[match.contest.stage].opened {
			return nil
		}
		return m.record(&Entry{Decision: Decision{Kind: Opened, Match: id}})
	})
}

// MarkShown records that the hall has seen a match's result.
func (m *Machine) MarkShown(id string) error { return m.MarkShownAt(0, id) }

// MarkShownAt records that the hall has seen some results, so many seconds into the show.
func (m *Machine) MarkShownAt(seconds int, ids ...string) error {
	return m.command(func() error {
		for _, id := range ids {
			if err := m.markShown(id, seconds); err != nil {
				return err
			}
		}
		return nil
	})
}

func (m *Machine) markShown(id string, seconds int) error {
	match := m.state.matches[id]
	if match == nil || match.result == nil || match.result.shown {
		return nil
	}
	if err := m.record(&Entry{Decision: Decision{Kind: Shown, Match: id}, Seconds: seconds}); err != nil {
		return err
	}
	return m.settleAfter(match.contest)
}

// IsShown reports whether the hall has been given a match's present result, even one that counts for nobody now.
func (m *Machine) IsShown(id string) bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	match := m.state.matches[id]
	return match != nil && match.result != nil && match.result.shown
}

// ShowSeconds returns how long the show had run at its latest result.
func (m *Machine) ShowSeconds() int {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.showSeconds
}

// MarkBreak records that a break has begun, or that it is over.
func (m *Machine) MarkBreak(onBreak bool) error {
	kind := BreakOver
	if onBreak {
		kind = BreakBegun
	}
	return m.command(func() error { return m.record(&Entry{Decision: Decision{Kind: kind}}) })
}

// BreakSince returns when the present break began, or was last given another length. It is zero outside a break.
func (m *Machine) BreakSince() time.Time {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.breakSince
}

// TableWithout is the hall's table as it was before some of the matches that it has seen.
func (m *Machine) TableWithout(ids map[string]bool) *Table {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	v := m.state.inHall()
	v.hidden = ids
	return v.table()
}

// ShownInOrder returns the matches that count in the hall's table, in the order of play.
func (t *Table) ShownInOrder() []Fixture {
	return slices.DeleteFunc(slices.Clone(t.Fixtures), func(f Fixture) bool { return f.Played == nil })
}

// MarkAllShown records that the hall has seen every result so far.
func (m *Machine) MarkAllShown() error {
	return m.command(func() error { return m.recordAndSettle(&Entry{Decision: Decision{Kind: Shown}}) })
}
