package web

import (
	"time"

	"gridarena/engine"
)

const (
	// longestHiccup is the most that a turn may lose without its clock being moved.
	longestHiccup = 2 * time.Second
	// timeToReconnect is the least that is left of a long turn after a sleep.
	timeToReconnect = 30 * time.Second
)

// lock takes the match's lock, and first moves the clock past any sleep, so that nobody finds a
// turn closed that the judge slept through.
func (m *HostedMatch) lock() {
	m.mutex.Lock()
	if lost := m.watch.Lap(); lost > 0 {
		m.allowForSleep(time.Now(), lost)
	}
}

// allowForSleep gives the turn its time again. Answers that were accepted stand.
func (m *HostedMatch) allowForSleep(now time.Time, lost time.Duration) {
	// Moving the clock puts out clients that follow it, which is not worth it for a hiccup.
	isHiccup := lost < min(m.timing.Open/4, longestHiccup)
	if isHiccup || m.opens.IsZero() || m.phase == engine.Over {
		return
	}
	m.start = byCalendar(m.start, now)
	m.opens = byCalendar(m.opens, now)
	m.closes = byCalendar(m.closes, now)
	if m.phase != engine.Open {
		delay := m.inStep(now.Sub(m.opens))
		m.start, m.opens = m.start.Add(delay), m.opens.Add(delay)
		return
	}
	m.opens = m.opens.Add(min(lost, now.Sub(m.opens))) // an answer's time leaves the sleep out
	if m.closes.IsZero() {
		return
	}
	delay := m.inStep(now.Add(m.timing.Open).Sub(m.closes))
	if !m.timing.Scheduled {
		delay = max(lost, now.Add(min(m.timing.Open, timeToReconnect)).Sub(m.closes))
	}
	m.start, m.closes = m.start.Add(delay), m.closes.Add(delay)
}

// inStep rounds a delay up to whole turns, so that a client that worked the turns out from the old
// start still answers while one is open. A start has to stay on a whole second, though.
func (m *HostedMatch) inStep(delay time.Duration) time.Duration {
	if delay <= 0 || !m.timing.Scheduled || m.pace.fast {
		return max(delay, 0)
	}
	step := m.timing.Open + m.timing.Pause
	if step%time.Second != 0 {
		step = time.Second
	}
	return (delay + step - 1) / step * step
}

// byCalendar makes a time as far from now on the steady clock, which on Linux stops in a sleep, as
// it is on the teams' clocks.
func byCalendar(t, now time.Time) time.Time {
	if t.IsZero() {
		return t
	}
	return now.Add(t.Round(0).Sub(now.Round(0)))
}
