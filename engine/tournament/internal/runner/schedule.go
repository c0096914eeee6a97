package runner

import (
	"context"
	"slices"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/machine"
)

// schedule calls off what no longer holds, and returns the matches to start now. A match that only
// waits for the organiser's word gives way to one that has become more pressing.
func (r *Runner) schedule(ctx context.Context) []*Match {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	var underWay, waiting []*Match
	for _, m := range r.running {
		if !r.machine.Holds(m.Ticket) && m.State() == Playing {
			m.stop()
		}
		if m.ctx.Err() == nil && r.judge.Waits(m) {
			waiting = append(waiting, m)
		} else {
			underWay = append(underWay, m)
		}
	}
	if r.machine.Paused() && r.failure == nil {
		return nil
	}
	var chosen []*Match
	if r.failure == nil {
		chosen = r.choose(underWay)
	}
	givingWay := false
	for _, m := range waiting {
		if !slices.Contains(chosen, m) {
			m.stop()
			givingWay = true
		}
	}
	if givingWay {
		return nil
	}
	fresh := slices.DeleteFunc(chosen, func(m *Match) bool { return slices.Contains(waiting, m) })
	for _, m := range fresh {
		r.admit(ctx, m)
	}
	return fresh
}

// choose takes pending matches in their order, for as long as they fit beside those under way.
func (r *Runner) choose(underWay []*Match) (chosen []*Match) {
	taken := slices.Clone(underWay)
	for ticket := range r.machine.Pending {
		m := r.running[ticket.ID]
		if slices.Contains(underWay, m) {
			continue
		}
		if m == nil {
			m = &Match{Ticket: ticket, needs: r.judge.Needs(ticket), alone: r.alone[ticket.ID]}
		}
		if !r.hasRoom(taken, m) {
			break
		}
		if !slices.ContainsFunc(taken, m.sharesTeamWith) {
			taken = append(taken, m)
			chosen = append(chosen, m)
		}
	}
	return chosen
}

func (r *Runner) hasRoom(taken []*Match, m *Match) bool {
	if len(taken) == 0 {
		return true
	}
	cores := m.needs.Cores
	for _, other := range taken {
		if other.alone {
			return false
		}
		cores += other.needs.Cores
	}
	hasCores := m.needs.Cores == 0 || cores <= r.cores
	return !m.alone && len(taken) < r.parallel && hasCores
}

func (m *Match) sharesTeamWith(other *Match) bool {
	return slices.ContainsFunc(m.needs.Exclusive, func(team string) bool { return slices.Contains(other.needs.Exclusive, team) })
}

func (r *Runner) admit(ctx context.Context, m *Match) {
	r.started++
	m.number = r.started
	m.wake = r.wake
	m.ctx, m.stop = context.WithCancel(ctx)
	m.Provisional = r.parallel > 1 && !m.alone && !m.needs.Remote
	for _, other := range r.running {
		other.hadCompany = true
		m.hadCompany = true
	}
	r.running[m.ID] = m
}

// mustPlayAlone reports whether a program ran out of time for the first time beside other matches.
func (r *Runner) mustPlayAlone(m *Match, outcome machine.Outcome) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	suspect := m.Provisional && m.hadCompany
	again := false
	for seat, player := range outcome.Result.Players {
		p := program{m.Teams[seat].Key, m.Teams[seat].ProgramSince}
		switch {
		case player.Faults[engine.Timeout] == 0 || r.slow[p]:
		case suspect:
			again = true
		case !m.hadCompany:
			r.slow[p] = true
		}
	}
	if again {
		r.alone[m.ID] = true
	} else {
		delete(r.alone, m.ID)
	}
	return again
}
