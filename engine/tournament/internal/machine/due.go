package machine

import (
	"maps"
	"slices"

	"gridarena/engine/internal/seeded"
)

// dueInPairing returns the walkover, extra match or lot that a pairing waits for, or nil.
func (s *State) dueInPairing(c *contest) *Entry {
	if !c.round.ofPairings() || c.teams == nil {
		return nil
	}
	p := s.official().pairing(c)
	if p.Done {
		return nil
	}
	e := &Entry{Decision: Decision{Kind: p.wants}, Contest: c.id}
	if p.wants == ExtraLeg {
		e.Leg = new(s.terms.drawLeg(c.id, c.teams, c.number, len(c.matches)+1))
	}
	left := s.present(c.teams)
	switch {
	case p.wants == Lot:
		e.Entrant = c.teams[seeded.Rand(s.terms.Seed, "lots "+c.id, 0).IntN(2)]
	case e.Leg != nil && len(left) == 2:
	case e.Leg != nil && s.undrawn[e.Leg.ID] != nil: // version 1 has played it
	case len(left) < 2:
		e.Kind = Forfeit
		e.Leg = nil
		for _, key := range left {
			e.Entrant = key
		}
	default:
		return nil
	}
	return e
}

func (s *State) dueInPairings() (due []*Entry) {
	for _, st := range s.stages {
		for _, c := range st.contests {
			if e := s.dueInPairing(c); e != nil {
				due = append(due, e)
			}
		}
	}
	return due
}

// dueStage returns the next thing to do about the stages, or nil: draw the first, take in a late
// team, look again at one in doubt, or draw the next.
func (s *State) dueStage(complete func(index int) bool) *Entry {
	if len(s.stages) == 0 {
		return s.drawEntry(0, s.drawFirst())
	}
	if placed := len(s.stages[0].teams); placed < len(s.teams) {
		draw, err := s.drawLate(s.teams[placed].Key)
		if err != nil {
			return nil // Add refuses such a team
		}
		return s.drawEntry(0, draw)
	}
	for i, st := range s.stages {
		if st.inDoubt {
			return s.review(i)
		}
		if !complete(i) {
			return nil
		}
	}
	if draw := s.drawAfter(len(s.stages), s.newStage()); draw != nil {
		return s.drawEntry(len(s.stages), draw)
	}
	return nil
}

// review asks whether new results change a stage in doubt, under the decisions that it began with.
// If they do, it is drawn without the teams that have gone out since.
func (s *State) review(index int) *Entry {
	stands := &Entry{Decision: Decision{Kind: Stands}, Stage: index + 1}
	if index == 0 {
		return stands
	}
	st := s.stages[index]
	change, sameContests := s.changeTo(index, st)
	if sameContests && slices.EqualFunc(change.Cuts, st.cuts, Cut.equal) {
		return stands
	}
	if !sameContests && index < s.begun() {
		afresh := &stage{basis: maps.Clone(st.basis), passedOver: maps.Clone(st.passedOver)}
		s.leaveOutWhoIsOut(afresh)
		change, _ = s.changeTo(index, afresh)
		change.Afresh = true
	}
	return s.unlessUnseen(index, s.drawEntry(index, change))
}

func (s *State) leaveOutWhoIsOut(st *stage) {
	for key, now := range s.rulings {
		_, entered := st.basis[key]
		if entered && now.status != Playing {
			st.passedOver[key] = true
			st.basis.change(key, func(r *ruling) {
				r.status = now.status
				r.withdrewAt = now.withdrewAt
			})
		}
	}
}

// changeTo draws a stage on a basis, and keeps each of its contests that still has the same teams.
func (s *State) changeTo(index int, basis *stage) (change *StageDraw, sameContests bool) {
	st := s.stages[index]
	change = s.drawAfter(index, basis)
	if s.hasOtherShape(index, change) {
		return &StageDraw{}, false
	}
	for _, c := range change.Contests {
		change.Order = append(change.Order, c.ID)
	}
	change.Contests = slices.DeleteFunc(change.Contests, func(c ContestDraw) bool {
		return s.contests[c.ID] != nil && sameTeams(s.contests[c.ID].teams, c.Teams)
	})
	playOffs := st.contestsOf(PlayOffRound)
	if len(change.Contests) > 0 || len(change.Order)+len(playOffs) != len(st.contests) {
		return change, false
	}
	for _, c := range playOffs {
		change.Order = append(change.Order, c.id)
	}
	return change, true
}

// hasOtherShape reports whether the stage and all after it must go, because their ids no longer fit.
func (s *State) hasOtherShape(index int, wanted *StageDraw) bool {
	st := s.stages[index]
	if wanted == nil || wanted.Kind != st.kind {
		return true
	}
	count := 0
	for _, c := range wanted.Contests {
		if c.Round.Kind == HeatRound || c.Round.Kind == KnockoutRound {
			count++
		}
	}
	return count != len(st.contestsOf(HeatRound))+len(st.contestsOf(KnockoutRound))
}

// unlessUnseen holds back a change to a stage that the hall has watched, until it has seen the
// results that cause the change.
func (s *State) unlessUnseen(index int, change *Entry) *Entry {
	v := s.atPoint()
	isUnseen := func(st *stage) bool { return !v.complete(st) }
	if index >= s.begun() {
		return change
	}
	if index >= v.known() || slices.ContainsFunc(s.stages[:index], isUnseen) {
		return nil
	}
	return change
}

// drawEntry lists the results that a draw sets aside.
func (s *State) drawEntry(index int, draw *StageDraw) *Entry {
	e := &Entry{Decision: Decision{Kind: Drawn}, Stage: index + 1, Draw: draw}
	kept := map[string]bool{}
	for _, id := range draw.Order {
		kept[id] = true
	}
	for _, c := range draw.Contests {
		delete(kept, c.ID)
	}
	for m := range s.allMatches {
		goesWithIt := m.contest.stage > index && draw.Kind == ""
		inStage := m.contest.stage == index || goesWithIt
		if m.result != nil && inStage && !kept[m.contest.id] {
			e.Drops = append(e.Drops, m.ID)
		}
	}
	return e
}
