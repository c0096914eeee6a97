package scene

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/words"
)

func (e Event) fillStandings(s *Scene, item tournament.Item) {
	table := item.Table
	round := item.Round
	next := table.Next()
	if round.Kind == "" && next != nil {
		round = next.Round
	}
	hasOwnRanking := round.Kind == tournament.GroupRound || round.Kind == tournament.PlayOffRound
	isKnockout := table.Bracket != nil && !hasOwnRanking
	if table.Finished && !isKnockout {
		round = tournament.Round{}
	}
	s.Before = e.standings(item.Before, round)
	s.After = e.standings(table, round)
	s.Played = playedSince(item.Before, table)
	s.Notes = e.standingsNotes(item, s.After, isKnockout)
	s.Below = e.whatFollows(item, round)
	if isKnockout {
		s.Kind = Bracket
		s.Heading = e.T("Bracket")
		return
	}
	s.Heading = e.rankingHeading(table, round)
	if item.Veiled > 0 {
		// A row that rose into the veil would tell.
		s.Before = s.After
		s.Played = nil
	}
}

// standingsNotes says what the figures alone do not, wherever standings are shown.
func (e Event) standingsNotes(item tournament.Item, shown Standings, isKnockout bool) []string {
	table := item.Table
	notes := slices.Concat(e.againNotes(item.Before, table), tieBreaks(e.Language, item.Before, table), e.cutNotes(item), e.substitutions(table))
	if shown.FigureRanks && shown.hidesATieBreak(item.Veiled) {
		notes = append(notes, e.T("Where these figures are level, more side quests rank first, then fewer ticks."))
	}
	if isKnockout {
		return notes
	}
	return append(notes, e.openPairing(table)...)
}

// openPairing explains standings that come between the matches of a pairing.
func (e Event) openPairing(t *tournament.Table) (notes []string) {
	next := t.Next()
	if next == nil || e.Game.Event.Matches <= 1 {
		return nil
	}
	tally, hasBegun := e.tally(*next, t)
	if !hasBegun {
		return nil
	}
	return []string{e.F("%s and %s stand at %d – %d. A pairing counts once it is over.", next.Seats[0], next.Seats[1], tally[0], tally[1])}
}

// hidesATieBreak reports whether two rows below the veiled ones look level, and are parted by a figure that is not shown.
func (s Standings) hidesATieBreak(veiled int) bool {
	for i := 1; i < len(s.Rows); i++ {
		a, b := s.Rows[i-1], s.Rows[i]
		lookLevel := a.Points == b.Points && a.Figures[s.Figure] == b.Figures[s.Figure]
		playedOff := slices.ContainsFunc(s.Deciders, func(d Decider) bool {
			return slices.Contains(d.Teams, a.Name) && slices.Contains(d.Teams, b.Name)
		})
		if lookLevel && !playedOff && a.Rank != b.Rank && a.Rank > veiled && !b.Disqualified {
			return true
		}
	}
	return false
}

func (e Event) rankingHeading(t *tournament.Table, round tournament.Round) string {
	switch {
	case t.Finished:
		return e.T("Final standings")
	case round.Kind == tournament.GroupRound:
		return e.T("Groups")
	case round.Kind == tournament.HeatRound:
		return e.RoundName(round)
	}
	return e.T("Standings")
}

func (e Event) whatFollows(item tournament.Item, round tournament.Round) string {
	next := item.Table.Next()
	switch {
	case next == nil && item.Veiled > 0:
		return e.F("Next: %s", e.T("The awards"))
	case next == nil:
		return ""
	case next.Round == round:
		return e.F("%s goes on", e.RoundName(round))
	}
	return e.nextUp(next.Round)
}

// standings has the rankings that a round is played for.
func (e Event) standings(t *tournament.Table, round tournament.Round) Standings {
	s := Standings{Rows: t.Standings, Bracket: t.Bracket, ThirdPlace: t.ThirdPlace, Figure: e.Game.Event.Order[0].Figure}
	s.FigureRanks = e.Format == engine.Trials
	for _, decider := range t.Deciders {
		s.Deciders = append(s.Deciders, Decider{Teams: decider.Teams, ByLot: decider.ByLot})
	}
	if round.Kind == tournament.GroupRound {
		for i, rows := range t.Groups {
			name := e.Problem(tournament.Round{Kind: tournament.GroupRound, Group: i + 1}.Name())
			group := Ranking{Name: name, Rows: rows, Onward: e.T("Into the knockout")}
			if slices.ContainsFunc(rows, hasResult) {
				group.Line = dividerOf(rows, t.Through, lineUpAfter(round, t))
			}
			s.Rankings = append(s.Rankings, group)
		}
	}
	for _, heat := range t.Heats {
		if heat.Round != round {
			continue
		}
		ranking := Ranking{Rows: heat.Rows, Onward: e.T("Into the next round")}
		// A later heat's rows count the matches of earlier ones.
		isPlayed := slices.ContainsFunc(t.Fixtures, func(f tournament.Fixture) bool { return f.Round == round && f.Played != nil })
		if isPlayed {
			ranking.Line = dividerOf(heat.Rows, heat.Through, lineUpAfter(round, t))
		}
		s.Rankings = []Ranking{ranking}
	}
	if s.Rankings == nil {
		s.Rankings = []Ranking{e.wholeRanking(t)}
	}
	return s
}

func (e Event) wholeRanking(t *tournament.Table) Ranking {
	ranking := Ranking{Rows: t.Standings}
	inFinal := slices.ContainsFunc(t.Fixtures, func(f tournament.Fixture) bool { return f.Round.IsFinal() && f.Played != nil })
	switch {
	case e.Format == engine.League && !inFinal && slices.ContainsFunc(t.Standings, hasResult):
		ranking.Line = dividerOf(t.Standings, t.Through, lineUpAfter(tournament.Round{}, t))
		ranking.Onward = e.T("Into the final")
	case e.Format == engine.Trials:
		// A team that has withdrawn keeps its rank, and so its side of the line.
		hasCleared := func(row tournament.Row) bool { return row.Figures[e.Game.Event.Qualify] > 0 && !row.Disqualified }
		ranking.Line = lineUnderLast(t.Standings, hasCleared)
		ranking.Onward = e.T("Qualified: cleared a maze")
	}
	return ranking
}

func hasResult(row tournament.Row) bool { return row.Played > 0 || row.Walkovers > 0 }

// lineUnderLast counts the rows down to the last that goes on, or returns 0 if that is all of them.
func lineUnderLast(rows []tournament.Row, goesOn func(tournament.Row) bool) (line int) {
	for i, row := range rows {
		if goesOn(row) {
			line = i + 1
		}
	}
	if line == len(rows) {
		return 0
	}
	return line
}

func (e Event) stillIn(bracket [][]tournament.Pairing) Ranking {
	left := Ranking{Name: e.T("Still in"), NamesOnly: true}
	for _, p := range slices.Concat(bracket...) {
		for _, name := range p.Names {
			if name != "" && !p.Done {
				left.Rows = append(left.Rows, tournament.Row{Name: name})
			}
		}
	}
	return left
}

// lineUpAfter names the teams that are drawn for a later stage than a round's, or is nil while that is open.
func lineUpAfter(round tournament.Round, t *tournament.Table) (names []string) {
	if t.Bracket != nil {
		for _, p := range t.Bracket[0] {
			names = append(names, p.Names[:]...)
		}
		return names
	}
	// The heats of one stage have no team in common.
	var before []string
	hasLaterStage := false
	for _, f := range t.Fixtures {
		isHeat := f.Round.Kind == tournament.HeatRound
		switch {
		case f.Round == round:
			before = f.Seats
		case f.Round.IsFinal(), isHeat && f.Round.Number > round.Number:
			names = append(names, f.Seats...)
			hasLaterStage = hasLaterStage || f.Round.IsFinal()
		}
	}
	comesAgain := slices.ContainsFunc(before, func(name string) bool { return slices.Contains(names, name) })
	if !hasLaterStage && !comesAgain {
		return nil
	}
	return names
}

// dividerOf goes by the next line-up once that is drawn, since a place that is left in it may stay empty.
func dividerOf(rows []tournament.Row, through int, lineUp []string) int {
	if lineUp == nil {
		return lineUnder(rows, through)
	}
	return lineUnderLast(rows, func(row tournament.Row) bool { return slices.Contains(lineUp, row.Name) })
}

// lineUnder counts the rows that hold so many teams that can go on, or returns 0 if that is all of them.
func lineUnder(rows []tournament.Row, through int) int {
	for i, row := range rows {
		if through == 0 {
			return i
		}
		if !row.Withdrawn && !row.Disqualified {
			through--
		}
	}
	return 0
}

// drawn lists the names in an order that says nothing of their strength.
func (e Event) drawn(item tournament.Item) Standings {
	t := item.Table
	switch item.Round.Kind {
	case tournament.GroupRound:
		return Standings{Rankings: e.standings(t, item.Round).Rankings}
	case tournament.HeatRound:
		var s Standings
		for _, heat := range t.Heats {
			s.Rankings = append(s.Rankings, Ranking{Name: e.RoundName(heat.Round), Rows: heat.Rows})
		}
		return s
	}
	return Standings{Bracket: t.Bracket}
}

// playedSince names the teams of the matches that one table has and the one before it lacks.
func playedSince(before, after *tournament.Table) (names []string) {
	known := map[string]bool{}
	for _, f := range before.Fixtures {
		known[f.ID] = f.Played != nil
	}
	for _, f := range after.Fixtures {
		if f.Played != nil && !known[f.ID] {
			names = append(names, f.Seats...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// tieBreaks says how the level pairings that came up between two tables were decided.
func tieBreaks(l words.Language, before, after *tournament.Table) (notes []string) {
	for _, p := range after.TieBreaks {
		if slices.Contains(before.TieBreaks, p) {
			continue
		}
		if p.Decision == tournament.Lots {
			notes = append(notes, l.F("%s and %s were level. %s wins by lot.", p.Names[0], p.Names[1], p.Winner))
		} else {
			notes = append(notes, l.F("%s and %s were level. %s wins on the tie-break.", p.Names[0], p.Names[1], p.Winner))
		}
	}
	return notes
}

// cutNotes tells of the ties in a ranking that were just broken, and under final standings of every
// play-off. It names no order that the veil hides.
func (e Event) cutNotes(item tournament.Item) (notes []string) {
	table := item.Table
	var cuts []*problem.Problem
	if item.Veiled == 0 {
		for _, cut := range table.Cuts {
			isTheSame := func(other *problem.Problem) bool { return other.Error() == cut.Error() }
			if !slices.ContainsFunc(item.Before.Cuts, isTheSame) {
				cuts = append(cuts, cut)
			}
		}
	}
	for _, decider := range table.Deciders {
		isVeiled := func(row tournament.Row) bool {
			return row.Rank <= item.Veiled && slices.Contains(decider.Teams, row.Name)
		}
		if table.Finished && !slices.ContainsFunc(table.Standings, isVeiled) {
			cuts = append(cuts, decider.Says)
		}
	}
	for _, cut := range cuts {
		if note := e.Problem(cut); !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}
