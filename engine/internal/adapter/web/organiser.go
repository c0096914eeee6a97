package web

import (
	"path/filepath"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Start sets the start, unless the match has started.
func (m *HostedMatch) Start(in time.Duration) {
	m.update(func() {
		if m.phase == engine.Waiting && !passed(m.opens) {
			m.startIn(in)
		}
	})
}

func (m *HostedMatch) startIn(in time.Duration) {
	opens := time.Now().Add(in)
	if m.timing.Scheduled && m.pace.timed && !m.pace.fast {
		// Adding keeps the monotonic reading, which a change of the computer's clock does not move.
		if m.promised.After(opens) {
			opens = opens.Add(m.promised.Sub(opens) - time.Millisecond)
		}
		opens = opens.Add(time.Second - time.Duration(opens.Nanosecond()))
	}
	m.setOpening(opens)
}

// setOpening makes a match that starts at a later turn look as if it had been running.
func (m *HostedMatch) setOpening(opens time.Time) {
	m.opens = opens
	m.start = opens.Add(-time.Duration(m.turn) * (m.timing.Open + m.timing.Pause))
}

// End ends the match now. The answers that stand are judged, and any turns that remain pass at
// once with none, so the match gets its result as usual. A match that has not started stays as it
// is: its result would count, though no team had a chance.
func (m *HostedMatch) End() {
	m.update(func() {
		if m.phase == engine.Waiting && !passed(m.opens) {
			return
		}
		m.ended = true
		if m.phase == engine.Open {
			m.closeTurn()
		}
	})
}

// Names returns the teams' by seat.
func (m *HostedMatch) Names() []string { return slices.Clone(m.names) }

// LastHeard returns when a seat's team last made a request, in any match, and false if it has not.
func (m *HostedMatch) LastHeard(seat int) (time.Time, bool) {
	t := m.seats[seat].team
	if t == nil {
		return time.Time{}, false
	}
	if heard := t.heard.Load(); heard != nil {
		return *heard, true
	}
	return time.Time{}, false
}

// LastAnswer returns what came of a seat's last answer in this match, and false if there was none.
func (m *HostedMatch) LastAnswer(seat int) (Answer, bool) { return m.seats[seat].last.get() }

// Manual reports whether the match waits for Start.
func (m *HostedMatch) Manual() bool { return m.pace.manual }

// Extendable reports whether a turn may be made longer without putting clients out of step.
func (m *HostedMatch) Extendable() bool { return !m.timing.Scheduled && m.pace.timed }

// Extend gives the open turn more time, if it is Extendable.
func (m *HostedMatch) Extend(by time.Duration) {
	m.update(func() {
		if m.Extendable() && m.phaseNow() == engine.Open {
			m.closes = m.closes.Add(by)
		}
	})
}

// HandIn submits a file for a team, as if the team had sent it now.
func (m *HostedMatch) HandIn(seat int, path string) error {
	body, err := textfile.ReadBytes(path, m.plan.Game.Site().LargestBody)
	if err != nil {
		return err
	}
	s := m.seats[seat]
	m.catchUp()
	if _, _, err := s.submit(body); err != nil {
		return textfile.InFile(path, err)
	}
	m.update(func() { s.log.add("the organiser handed in " + filepath.Base(path)) })
	return nil
}

// Access is what the organiser hands out. It is not for the hall.
type Access struct {
	URLs  []string
	Teams []TeamAccess
}

// TeamAccess is one remote team's way in.
type TeamAccess struct {
	Seat        int
	Name, Token string
}

// Access lists no address when no team is remote.
func (m *HostedMatch) Access() (access Access) {
	for _, s := range m.seats {
		if s.remote() {
			access.Teams = append(access.Teams, TeamAccess{Seat: s.number, Name: s.Name, Token: s.Token})
		}
	}
	if access.Teams != nil {
		access.URLs = m.plan.Server.URLs()
	}
	return access
}

// Live returns how the match stands.
func (m *HostedMatch) Live() engine.Live {
	m.lock()
	defer m.mutex.Unlock()
	live := engine.Live{Phase: m.phaseNow(), Turn: m.turn}
	switch live.Phase {
	case engine.Waiting:
		live.Until = m.opens
	case engine.Open:
		live.Until = m.closes
	}
	for _, s := range m.seats {
		status := engine.LiveSeat{Connected: s.team == nil || s.team.seen()}
		if s.Program != nil {
			status.Connected = s.connected
		}
		if s.receipt != nil {
			status.Receipt = new(*s.receipt)
			status.Receipt.Answer = nil
		}
		live.Seats = append(live.Seats, status)
	}
	return live
}
