package machine

import (
	"slices"

	"gridarena/engine"
)

// view is the state as somebody knows it. It never draws: it only leaves out.
type view struct {
	*State
	// hall leaves out the results that have not been shown.
	hall bool
	// hidden leaves out shown ones too, for a show that has gone back.
	hidden map[string]bool
	// under is the present rulings, or the basis of a stage.
	under rulings
}

func (s *State) official() view { return view{State: s, under: s.rulings} }

func (s *State) inHall() view { return view{State: s, hall: true, under: s.rulings} }

// atPoint is the event as far as it stands: what a decision cannot change.
func (s *State) atPoint() view { return view{State: s, hall: s.onShow, under: s.rulings} }

func (v view) onBasisOf(st *stage) view {
	v.under = st.basis
	return v
}

func (v view) resultOf(m *drawnMatch) *result {
	if m.result == nil || v.hidden[m.ID] {
		return nil
	}
	if v.hall && !m.result.shown {
		return nil
	}
	return m.result
}

func (v view) entered(key string) bool {
	_, entered := v.under[key]
	return entered
}

func (v view) disqualified(key string) bool { return v.under[key].status == Disqualified }

// away reports whether a team plays no more.
func (v view) away(key string) bool { return v.under[key].status != Playing || v.isOut(key) }

// cameBackFor reports whether a team got a result after it had withdrawn. The basis of a stage that
// began meanwhile knows nothing of its return.
func (v view) cameBackFor(key string, r *result) bool {
	return r != nil && v.under[key].status == Withdrawn && r.at > v.under[key].withdrewAt
}

// calledFor returns a contest's matches that count or are still to be played, and whether it is settled.
func (v view) calledFor(c *contest) (matches []*drawnMatch, settled bool) {
	if c.round.ofPairings() {
		p := v.pairing(c)
		return p.matches, p.Done
	}
	settled = true
	for _, m := range c.matches {
		if v.needs(m) {
			matches = append(matches, m)
			settled = settled && v.resultOf(m) != nil
		}
	}
	return matches, settled
}

// callsFor reports whether a match counts or is still to be played.
func (v view) callsFor(m *drawnMatch) bool {
	matches, _ := v.calledFor(m.contest)
	return slices.Contains(matches, m)
}

// needs is for a match outside a pairing. It is played by whoever is left, if they are enough.
func (v view) needs(m *drawnMatch) bool {
	if m.result != nil {
		return slices.ContainsFunc(m.result.Seats, func(key string) bool {
			return v.entered(key) && !v.disqualified(key) && !v.cameBackFor(key, m.result)
		})
	}
	left := 0
	for _, key := range m.Seats {
		if v.entered(key) && !v.away(key) {
			left++
		}
	}
	playsAlone := v.terms.Format == engine.Heats || v.terms.Format == engine.Trials
	if playsAlone {
		return left > 0
	}
	return left > 1
}

func (v view) settled(c *contest) bool {
	_, settled := v.calledFor(c)
	return settled
}

func (v view) complete(st *stage) bool {
	return !slices.ContainsFunc(st.contests, func(c *contest) bool { return !v.settled(c) })
}

// known counts the stages whose line-up follows from results that are in view.
func (v view) known() int {
	for i := 1; i < len(v.stages); i++ {
		if !v.onBasisOf(v.stages[i]).complete(v.stages[i-1]) {
			return i
		}
	}
	return len(v.stages)
}

// finished reports whether nothing is left to play. A stage that is due is drawn at once, so none is missing.
func (v view) finished() bool {
	unfinished := func(st *stage) bool { return st.inDoubt || !v.complete(st) }
	return len(v.stages) > 0 && !slices.ContainsFunc(v.stages, unfinished)
}

// begun counts the stages up to the last one in which a match lies before the point.
func (s *State) begun() int {
	for i, st := range slices.Backward(s.stages) {
		judgedWithNoShow := st.judged && !s.onShow
		if st.opened || judgedWithNoShow {
			return i + 1
		}
	}
	return 0
}

// judgedAhead reports whether a match has a result that lies past the point.
func (s *State) judgedAhead(m *drawnMatch) bool {
	return s.onShow && m.result != nil && !m.result.shown
}
