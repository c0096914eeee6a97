package machine

import (
	"path/filepath"
	"slices"
	"time"
)

// apply takes one entry in. It reads no clock or file, and it decides nothing: all that an entry
// does is written in it. An error means that the entry cannot follow the ones before it.
func (s *State) apply(e *Entry) error {
	s.length++
	if e.Kind.IsDecision() {
		s.decisions++
	}
	for _, id := range e.Drops {
		s.setAside(id)
	}
	if e.Key != "" {
		s.taken = append(s.taken, e.Key)
	}
	switch e.Kind {
	case Drawn:
		return s.applyDraw(e)
	case Stands:
		return s.applyStands(e)
	case ExtraLeg, Lot, Forfeit:
		return s.applyToPairing(e)
	case Played:
		return s.applyResult(e)
	case ShowBegun, Opened, Shown, ShowOver:
		s.applyShow(e)
	case HandedIn, Extended, Ended:
	case CutOff:
		s.applyCutOff(e)
	case BreakBegun:
		s.breakSince = e.Time
	case BreakOver:
		s.breakSince = time.Time{}
	case Command:
		s.taken = slices.DeleteFunc(s.taken, func(key string) bool { return !slices.Contains(e.Keys, key) })
	case Void:
		s.applyVoid(e)
	case PlayOff:
		return s.applyPlayOff(e)
	case Pause:
		s.paused = len(s.stages) > 0 // a pause of version 1 ended with its program
	case Resume:
		s.paused = false
	case Set:
		s.applySet(e)
	case Add:
		return s.applyAdd(e)
	case Frozen, Replace, Rename, Adjust, Disqualify, Withdraw, Reinstate:
		return s.applyToTeam(e)
	default:
		return unknownKind.New(string(e.Kind))
	}
	return nil
}

func (s *State) applySet(e *Entry) {
	s.details[detailKey{e.Entrant, e.Detail}] = e.Value
	if e.Detail == BreakMinutes && !s.breakSince.IsZero() {
		s.breakSince = e.Time
	}
}

func (s *State) applyResult(e *Entry) error {
	if e.Result == nil || !filepath.IsLocal(e.Replay) {
		return resultMisfits
	}
	r := &result{Outcome: e.Outcome, at: s.length, time: e.Time}
	if r.Seats == nil {
		for _, player := range r.Result.Players {
			r.Seats = append(r.Seats, player.Name)
		}
	}
	s.replays[r.Replay] = true
	if len(s.stages) == 0 {
		r.beforeDraw = true
		s.undrawn[e.Match] = r
		return nil
	}
	m := s.matches[e.Match]
	if m == nil || !s.fits(r, m) {
		return entryMisfits
	}
	s.count(m, r)
	return nil
}

// fits reports whether a result is one of that match. Teams that are out may be in either and not in the other.
func (s *State) fits(r *result, m *drawnMatch) bool {
	if len(r.Seats) != len(r.Result.Players) || !s.knowsAll(r.Seats) {
		return false
	}
	if m.contest.round.ofPairings() {
		return sameTeams(r.Seats, m.Seats)
	}
	return sameTeams(s.present(r.Seats), s.present(m.Seats))
}

func (s *State) knowsAll(keys []string) bool {
	return !slices.ContainsFunc(keys, func(key string) bool {
		_, known := s.rulings[key]
		return !known
	})
}

func (s *State) count(m *drawnMatch, r *result) {
	m.result = r
	st := s.stages[m.contest.stage]
	st.judged = st.judged || !s.onShow
	st.opened = st.opened || r.shown
	s.forgetVoid(m.ID)
}

func (s *State) forgetVoid(id string) {
	s.voided = slices.DeleteFunc(s.voided, func(other string) bool { return other == id })
}

func (s *State) setAside(id string) {
	m := s.matches[id]
	if m != nil && m.result != nil {
		s.startOver(m)
	}
}

func (s *State) startOver(m *drawnMatch) {
	if m.result != nil && m.result.shown {
		m.again = true
	}
	m.result = nil
	m.since = s.length
	m.cutOff = nil
	m.voided = false
	s.forgetVoid(m.ID)
	s.takes[m.ID]++
	s.doubtFrom(m.contest.stage + 1)
}

// doubtFrom has the stages from that one on looked at again. The first is never in doubt.
func (s *State) doubtFrom(first int) {
	for i := max(first, 1); i < len(s.stages); i++ {
		s.stages[i].inDoubt = true
	}
}

func (s *State) applyVoid(e *Entry) {
	m := s.matches[e.Match]
	if m == nil {
		delete(s.undrawn, e.Match)
		s.takes[e.Match]++
		return
	}
	if !slices.Contains(e.Drops, m.ID) {
		s.startOver(m) // it is being played
	}
	m.voided = true
	s.voided = append(s.voided, m.ID)
}

func (s *State) applyShow(e *Entry) {
	if e.Seconds > 0 {
		s.showSeconds = e.Seconds
	}
	switch {
	case e.Kind == ShowBegun:
		s.onShow = true
	case e.Kind == ShowOver:
		s.onShow = false
		s.breakSince = time.Time{}
		s.showAll()
	case e.Match == "":
		s.showAll()
	case s.undrawn[e.Match] != nil && len(s.stages) == 0:
		s.undrawn[e.Match].shown = true
	case s.matches[e.Match] != nil:
		s.show(s.matches[e.Match], e.Kind == Shown)
	}
}

func (s *State) show(m *drawnMatch, withResult bool) {
	s.stages[m.contest.stage].opened = true
	if withResult && m.result != nil {
		m.result.shown = true
	}
}

func (s *State) showAll() {
	for _, r := range s.undrawn {
		r.shown = true
	}
	for m := range s.allMatches {
		if m.result != nil {
			s.show(m, true)
		}
	}
}

func (s *State) applyAdd(e *Entry) error {
	if e.Entrant == "" || s.team(e.Entrant) != nil {
		return entryMisfits
	}
	s.enter(Team{Key: e.Entrant, Name: e.Name, Bot: e.Bot, ProgramSince: s.length, Late: true})
	if e.Value != "" {
		s.details[detailKey{e.Entrant, EntryFile}] = e.Value
	}
	s.rule(e, func(*ruling) {})
	return nil
}

func (s *State) applyToTeam(e *Entry) error {
	team := s.team(e.Entrant)
	if team == nil {
		return noSuchTeam.New(e.Entrant)
	}
	switch e.Kind {
	case Rename:
		team.Name = e.Name
	case Replace:
		team.Bot = e.Bot
		team.ProgramSince = s.length
		team.Program = Program{}
		s.details[detailKey{team.Key, EntryFile}] = e.Value
		s.details[detailKey{team.Key, Unconfined}] = ""
	case Frozen:
		if e.Program == nil || !filepath.IsLocal(e.Program.Dir) {
			return entryMisfits
		}
		team.Program = *e.Program
	case Adjust:
		s.rule(e, func(r *ruling) { r.adjustment += e.Points })
	case Disqualify:
		s.rule(e, func(r *ruling) { r.status = Disqualified })
	case Withdraw:
		s.rule(e, func(r *ruling) {
			r.status = Withdrawn
			r.withdrewAt = s.length
		})
	default:
		s.rule(e, func(r *ruling) { r.status = Playing })
	}
	for _, id := range e.Reopens {
		if c := s.contests[id]; c != nil {
			c.walkover = nil
		}
	}
	return nil
}

// rule changes a team's ruling, also in the basis of each stage that has not begun. Where the
// line-up is known, a team that goes out only leaves its place: nobody else is ranked again.
func (s *State) rule(e *Entry, change func(*ruling)) {
	s.rulings.change(e.Entrant, change)
	if e.Point == nil {
		return
	}
	goesOut := e.Kind == Disqualify || e.Kind == Withdraw
	for i := max(e.Point.Begun, 1); i < len(s.stages); i++ {
		st := s.stages[i]
		st.inDoubt = true
		st.passedOver[e.Entrant] = s.isOut(e.Entrant)
		if !goesOut || i >= e.Point.Known {
			st.basis.change(e.Entrant, change)
		}
	}
}

func (r rulings) change(key string, change func(*ruling)) {
	changed := r[key]
	change(&changed)
	r[key] = changed
}
