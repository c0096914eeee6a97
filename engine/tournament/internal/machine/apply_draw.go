package machine

import (
	"maps"
	"regexp"
	"slices"
)

// A match's id becomes the name of its replay.
var matchID = regexp.MustCompile(`^[a-z0-9-]{1,40}$`)

func (s *State) applyDraw(e *Entry) error {
	index := e.Stage - 1
	draw := e.Draw
	if draw == nil || index < 0 || index > len(s.stages) || !s.canBe(draw) {
		return entryMisfits
	}
	if draw.Kind == "" {
		s.removeStagesFrom(index)
		return nil
	}
	if index == len(s.stages) {
		s.stages = append(s.stages, s.newStage())
	}
	st := s.stages[index]
	st.kind = draw.Kind
	st.teams = draw.Teams
	st.groups = draw.Groups
	st.cuts = draw.Cuts
	st.inDoubt = draw.Early
	if draw.Afresh {
		s.leaveOutWhoIsOut(st)
	}
	if index > 0 { // a late team has put in doubt the stages that have not begun
		s.doubtFrom(index + 1)
	}
	return s.arrange(index, draw)
}

func (s *State) canBe(draw *StageDraw) bool {
	return s.knowsAll(draw.Teams) && s.knowsAll(slices.Concat(draw.Groups...))
}

func (s *State) newStage() *stage {
	st := &stage{basis: maps.Clone(s.rulings), passedOver: map[string]bool{}}
	for key := range s.rulings {
		st.passedOver[key] = s.isOut(key)
	}
	return st
}

// arrange gives a stage the contests of a draw, and keeps those of its own that the draw's order lists.
func (s *State) arrange(index int, draw *StageDraw) error {
	st := s.stages[index]
	place := map[string]int{}
	for i, id := range draw.Order {
		place[id] = i
	}
	replaced := map[string]bool{}
	for _, c := range draw.Contests {
		replaced[c.ID] = true
	}
	st.contests = slices.DeleteFunc(st.contests, func(c *contest) bool {
		_, listed := place[c.id]
		goes := !listed || replaced[c.id]
		if goes {
			s.remove(c)
		}
		return goes
	})
	for _, c := range draw.Contests {
		if err := s.addContest(index, c); err != nil {
			return err
		}
	}
	slices.SortStableFunc(st.contests, func(a, b *contest) int { return place[a.id] - place[b.id] })
	return nil
}

func (s *State) removeStagesFrom(index int) {
	for _, st := range s.stages[index:] {
		for _, c := range st.contests {
			s.remove(c)
		}
	}
	s.stages = s.stages[:index]
}

func (s *State) remove(c *contest) {
	delete(s.contests, c.id)
	for _, m := range c.matches {
		delete(s.matches, m.ID)
		s.forgetVoid(m.ID)
	}
}

func (s *State) addContest(stage int, draw ContestDraw) error {
	named := withoutEmpty(draw.Teams)
	unpaired := draw.Round.ofPairings() && draw.Teams != nil && len(draw.Teams) != 2
	malformed := unpaired || draw.Places < 0 || draw.Number < 0
	if malformed || s.contests[draw.ID] != nil || !s.knowsAll(named) {
		return entryMisfits
	}
	c := &contest{id: draw.ID, stage: stage, round: draw.Round, teams: draw.Teams, places: draw.Places, number: draw.Number}
	s.contests[c.id] = c
	s.stages[stage].contests = append(s.stages[stage].contests, c)
	for _, m := range draw.Matches {
		if err := s.addMatch(c, m); err != nil {
			return err
		}
	}
	return nil
}

func (s *State) addMatch(c *contest, draw MatchDraw) error {
	stranger := slices.ContainsFunc(draw.Seats, func(key string) bool { return key == "" || !slices.Contains(c.teams, key) })
	unpaired := c.round.ofPairings() && len(draw.Seats) != 2
	malformed := unpaired || draw.Map.Number < 0 || !matchID.MatchString(draw.ID)
	if malformed || stranger || s.matches[draw.ID] != nil {
		return entryMisfits
	}
	m := &drawnMatch{MatchDraw: draw, contest: c, since: s.length}
	c.matches = append(c.matches, m)
	s.matches[m.ID] = m
	r := s.undrawn[m.ID]
	if r != nil && s.fits(r, m) {
		delete(s.undrawn, m.ID)
		s.count(m, r)
	}
	return nil
}

func withoutEmpty(keys []string) (named []string) {
	for _, key := range keys {
		if key != "" {
			named = append(named, key)
		}
	}
	return named
}

func (s *State) applyStands(e *Entry) error {
	if e.Stage < 1 || e.Stage > len(s.stages) {
		return entryMisfits
	}
	s.stages[e.Stage-1].inDoubt = false
	return nil
}

func (s *State) applyToPairing(e *Entry) error {
	c := s.contests[e.Contest]
	if c == nil {
		return entryMisfits
	}
	if e.Entrant != "" && !slices.Contains(c.teams, e.Entrant) {
		return entryMisfits
	}
	switch {
	case e.Kind == Lot:
		c.lot = new(e.Entrant)
	case e.Kind == Forfeit:
		c.walkover = new(e.Entrant)
	case e.Leg == nil:
		return entryMisfits
	default:
		return s.addMatch(c, *e.Leg)
	}
	return nil
}

func (s *State) applyPlayOff(e *Entry) error {
	if e.Stage < 1 || e.Stage > len(s.stages) || e.Deciding == nil {
		return entryMisfits
	}
	s.doubtFrom(e.Stage)
	return s.addContest(e.Stage-1, *e.Deciding)
}
