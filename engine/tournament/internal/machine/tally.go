package machine

import (
	"slices"

	"gridarena/engine"
)

// line is a team's row while it is counted.
type line struct {
	Row
	key string
	// reached says how far it has come, which ranks before its points.
	reached int
	// lastStage is the latest in which it has a place.
	lastStage int
	// missed counts the heats or final matches of that stage that were played without it, and
	// awaited says that it has a place in a later stage of those, and has played in none of it.
	missed  int
	awaited bool
}

// absence is 1 for a team that has left its place in a later stage empty, and else 0.
func (l *line) absence() int {
	if l.awaited && (l.Withdrawn || l.missed > 0) {
		return 1
	}
	return 0
}

// A stage is worth two steps, so that the winner of the third place fits in between.
const stepsPerStage = 2

// tally adds up the first stages of an event, as a view has them.
type tally struct {
	view
	// counted is how many stages.
	counted int
	lines   map[string]*line

	matches []*drawnMatch
	// laterWalkovers holds those of a round robin that the hall counts only at the end of their round,
	// and firstOpenRound is the earliest with a pairing that is not done, or 0.
	laterWalkovers []Pairing
	firstOpenRound int
	// pairings holds those that are done and were no byes.
	pairings   []Pairing
	bracket    [][]Pairing
	thirdPlace *Pairing
	playOffs   []*contest
	// decidedBy holds the play-offs that a ranking has used, and playOffLots the lots that those needed.
	decidedBy   []Round
	playOffLots []Cut
	// playOffOrders holds the teams of each play-off that has not left them all level.
	playOffOrders []Cut
}

func (v view) tally(stages int) *tally {
	t := &tally{view: v, counted: stages, lines: map[string]*line{}}
	for key, r := range v.under {
		t.lines[key] = &line{key: key, Row: Row{
			Points:       r.adjustment,
			Adjustment:   r.adjustment,
			Disqualified: r.status == Disqualified,
			Withdrawn:    r.status == Withdrawn,
			Figures:      engine.Figures{},
		}}
	}
	for i, st := range v.stages[:stages] {
		t.admit(i, st)
		if st.kind == KnockoutStage {
			t.addKnockout(i)
			break
		}
		for _, c := range st.contests {
			t.addContest(c)
		}
		if i == 0 {
			t.countDueWalkovers()
		}
	}
	if v.terms.Format == engine.Trials {
		t.closeTrials()
	}
	return t
}

// lineOf returns a line that counts for nothing for a team that had not entered.
func (t *tally) lineOf(key string) *line {
	if l := t.lines[key]; l != nil {
		return l
	}
	return &line{Row: Row{Figures: engine.Figures{}}}
}

// admit moves a stage's teams up. After heats they start level, ahead of all who were left behind.
func (t *tally) admit(index int, st *stage) {
	if index == 0 {
		return
	}
	for _, key := range st.teams {
		l := t.lineOf(key)
		l.reached += stepsPerStage
		l.lastStage = index
		l.missed = 0
		l.awaited = st.kind != KnockoutStage
		if t.terms.Format == engine.Heats {
			l.Points = l.Adjustment + PointsPerBeaten*(len(t.under)-len(st.teams))
			l.Figures = engine.Figures{}
		}
	}
}

func (t *tally) addContest(c *contest) {
	if c.round.ofPairings() {
		t.addMeeting(c)
		return
	}
	matches, settled := t.calledFor(c)
	if c.round.Kind == PlayOffRound {
		t.addPlayOff(c, matches, settled)
		return
	}
	for _, m := range matches {
		t.addMatch(m)
		t.addPointsForBeaten(m)
		t.addAttendance(m)
	}
}

func (t *tally) addAttendance(m *drawnMatch) {
	r := t.resultOf(m)
	if r == nil {
		return
	}
	for _, key := range m.Seats {
		if slices.Contains(r.Seats, key) {
			t.lineOf(key).awaited = false
		} else {
			t.lineOf(key).missed++
		}
	}
}

// addMeeting adds a pairing of a round robin.
func (t *tally) addMeeting(c *contest) {
	p := t.pairing(c)
	if !p.Done && (t.firstOpenRound == 0 || c.round.Number < t.firstOpenRound) {
		t.firstOpenRound = c.round.Number
	}
	wasSeen := slices.ContainsFunc(c.matches, func(m *drawnMatch) bool { return t.resultOf(m) != nil })
	if t.hall && p.By == ByWalkover && !wasSeen {
		t.pairings = append(t.pairings, p.Pairing)
		t.laterWalkovers = append(t.laterWalkovers, p.Pairing)
		return
	}
	t.addPairing(p)
}

// countDueWalkovers keeps a team from passing the others by points for a round that they have yet to play.
func (t *tally) countDueWalkovers() {
	for _, p := range t.laterWalkovers {
		if t.firstOpenRound == 0 || p.Round.Number < t.firstOpenRound {
			t.addPoints(p)
		}
	}
}

func (t *tally) addMatch(m *drawnMatch) {
	t.matches = append(t.matches, m)
	r := t.resultOf(m)
	if r == nil || m.contest.round.Kind == PlayOffRound {
		return
	}
	for seat, player := range r.Result.Players {
		l := t.lineOf(r.Seats[seat])
		l.Played++
		addFigures(l.Figures, player.Standing)
	}
}

func (t *tally) addPointsForBeaten(m *drawnMatch) {
	r := t.resultOf(m)
	if r == nil {
		return
	}
	for seat, player := range r.Result.Players {
		for otherSeat, other := range r.Result.Players {
			if player.Rank < other.Rank && !t.disqualified(r.Seats[otherSeat]) {
				t.lineOf(r.Seats[seat]).Points += PointsPerBeaten
			}
		}
	}
}

func (t *tally) addPairing(p judgedPairing) {
	for _, m := range p.matches {
		t.addMatch(m)
	}
	if !p.Done || p.Names == [2]string{} {
		return
	}
	if p.By != ByBye {
		t.pairings = append(t.pairings, p.Pairing)
	}
	t.addPoints(p.Pairing)
}

func (t *tally) addPoints(p Pairing) {
	for _, key := range withoutEmpty(p.Names[:]) {
		l := t.lineOf(key)
		switch {
		case key == p.Winner:
			l.Wins++
			l.Points += WinPoints
			if p.By == ByWalkover {
				l.Walkovers++
			}
		case p.Winner == "" && p.By == "":
			l.Draws++
			l.Points += DrawPoints
		default:
			l.Losses++
		}
	}
}

func (t *tally) addPlayOff(c *contest, matches []*drawnMatch, settled bool) {
	for _, m := range matches {
		t.addMatch(m)
	}
	if settled {
		t.playOffs = append(t.playOffs, c)
	}
}

// closeTrials makes the summed scores the points.
func (t *tally) closeTrials() {
	for _, l := range t.lines {
		l.Points += l.Figures[engine.ScoreFigure]
		l.Figures[engine.ScoreFigure] = l.Points
		l.Qualified = new(l.Figures[t.terms.Rules.Qualify] > 0 && !l.Disqualified && !l.Withdrawn)
	}
}
