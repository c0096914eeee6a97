// Package machine is an event as one state machine. A command is decided against the state and
// gives entries for the journal; applying those gives the next state; and what to judge, what the
// hall sees and the results are all read from that state. It reads no file and draws nothing.
package machine

import (
	"slices"
	"sync"
	"time"
)

// Journal keeps entries for good. When Append fails, none of them counts.
type Journal interface {
	Append(entries []*Entry) error
}

// Machine is an event's state with its journal. It is safe for concurrent use.
type Machine struct {
	mutex   sync.Mutex
	journal Journal
	entries []*Entry
	// saved counts the entries that the journal has. The others are the present command's.
	saved int
	state *State

	// firstOpen holds, for each stage, how many of its contests are known to be settled.
	firstOpen                []int
	tables                   map[Audience]*Table
	changed, changedInPublic signal
}

// signal is a channel that is closed by the next change. It is made when somebody waits for one.
type signal struct{ next chan struct{} }

func (s *signal) wait() <-chan struct{} {
	if s.next == nil {
		s.next = make(chan struct{})
	}
	return s.next
}

func (s *signal) raise() {
	if s.next != nil {
		close(s.next)
		s.next = nil
	}
}

// EntryError is an entry that cannot follow the ones before it. Index counts from 0.
type EntryError struct {
	Index int
	Cause error
}

func (e *EntryError) Error() string { return e.Cause.Error() }

// Unwrap returns the cause.
func (e *EntryError) Unwrap() error { return e.Cause }

// Open goes on from a journal's entries, and makes the draws that are due. Until KeepIn is called,
// it keeps all that it does in memory.
func Open(terms Terms, entries []*Entry) (*Machine, error) {
	state, err := replay(terms, entries)
	if err != nil {
		return nil, err
	}
	m := &Machine{entries: slices.Clone(entries), saved: len(entries), state: state}
	fromVersion1 := len(entries) > 0 && len(state.stages) == 0
	err = m.command(func() error {
		if err := m.settle(); err != nil {
			return err
		}
		if fromVersion1 {
			return m.drawEarlyRounds()
		}
		return nil
	})
	return m, err
}

// KeepIn gives a journal that holds so many entries the ones that it lacks, and all that follow.
func (m *Machine) KeepIn(journal Journal, holds int) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.journal = journal
	if holds == len(m.entries) {
		return nil
	}
	return journal.Append(m.entries[holds:])
}

func replay(terms Terms, entries []*Entry) (*State, error) {
	state := newState(terms)
	for i, e := range entries {
		if err := state.apply(e); err != nil {
			return nil, &EntryError{Index: i, Cause: err}
		}
	}
	return state, nil
}

// command saves all the entries that decide records, or takes them all back.
func (m *Machine) command(decide func() error) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	err := decide()
	fresh := m.entries[m.saved:]
	if len(fresh) == 0 {
		return err
	}
	if err == nil && m.journal != nil {
		err = m.journal.Append(fresh)
	}
	if err != nil {
		m.takeBack()
		return err
	}
	m.saved = len(m.entries)
	m.tables = nil
	m.changed.raise()
	if !m.state.hidesFromHall(fresh[0].Kind) {
		m.changedInPublic.raise()
	}
	return nil
}

// hidesFromHall reports whether a command that begins with such an entry leaves the public results as they are.
func (s *State) hidesFromHall(kind Kind) bool {
	switch kind {
	case Played:
		return s.onShow
	case Frozen, Opened, BreakBegun, BreakOver:
		return true
	}
	return false
}

func (m *Machine) takeBack() {
	m.entries = m.entries[:m.saved]
	m.state, _ = replay(m.state.terms, m.entries) // these have been applied before
	m.firstOpen = nil
}

func (m *Machine) record(e *Entry) error {
	e.Time = time.Now().UTC().Truncate(time.Second)
	m.entries = append(m.entries, e)
	switch e.Kind {
	case Played, Opened, Shown, ExtraLeg, Lot:
	default:
		m.firstOpen = nil
	}
	return m.state.apply(e)
}

// settle makes every draw that is due.
func (m *Machine) settle() error {
	for {
		due := m.state.dueInPairings()
		if due == nil {
			e := m.state.dueStage(m.complete)
			if e == nil {
				return nil
			}
			due = []*Entry{e}
		}
		for _, e := range due {
			if err := m.record(e); err != nil {
				return err
			}
		}
	}
}

// settleAfter is settle for when only one contest has changed. Its cost does not grow with the event.
func (m *Machine) settleAfter(c *contest) error {
	if err := m.settlePairing(c); err != nil {
		return err
	}
	if !m.complete(c.stage) {
		return nil
	}
	return m.settle()
}

func (m *Machine) settlePairing(c *contest) error {
	for e := m.state.dueInPairing(c); e != nil; e = m.state.dueInPairing(c) {
		if err := m.record(e); err != nil {
			return err
		}
	}
	return nil
}

// openContests returns a stage's contests from the first that is not settled.
func (m *Machine) openContests(index int) []*contest {
	for len(m.firstOpen) <= index {
		m.firstOpen = append(m.firstOpen, 0)
	}
	contests := m.state.stages[index].contests
	for m.firstOpen[index] < len(contests) && m.state.official().settled(contests[m.firstOpen[index]]) {
		m.firstOpen[index]++
	}
	return contests[m.firstOpen[index]:]
}

func (m *Machine) complete(index int) bool { return len(m.openContests(index)) == 0 }

// Changed returns a channel that is closed by the next change.
func (m *Machine) Changed() <-chan struct{} {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.changed.wait()
}

// ChangedInPublic is Changed for the Public table and the decisions. A match that is judged ahead of the show is no such change.
func (m *Machine) ChangedInPublic() <-chan struct{} {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.changedInPublic.wait()
}

// Entries returns the journal so far, which the caller must not change.
func (m *Machine) Entries() []*Entry {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return slices.Clip(m.entries)
}

// Entrant is a team with what has been decided about it.
type Entrant struct {
	Team
	Status Status
}

// Entrants returns the teams in the order in which they entered.
func (m *Machine) Entrants() []Entrant {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	entrants := make([]Entrant, len(m.state.teams))
	for i, team := range m.state.teams {
		entrants[i] = Entrant{Team: team, Status: m.state.rulings[team.Key].status}
	}
	return entrants
}

// Detail returns a detail of the event, or with a key of that team.
func (m *Machine) Detail(key string, detail Detail) string {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.details[detailKey{key, detail}]
}

// Paused reports whether new matches are held back.
func (m *Machine) Paused() bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.paused
}
