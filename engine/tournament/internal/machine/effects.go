package machine

import (
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

// mostListed keeps a preview short enough to read with a hall waiting.
const mostListed = 6

// describe says what a decision has just done. It reads only the tables at the point, before and
// after, so it cannot give away a result that lies past it.
func (s *State) describe(e *Entry, before *Table, remote []string) []*problem.Problem {
	effects := s.headline(e, before)
	if !e.Kind.changesResults() {
		return effects
	}
	after := s.atPoint().table()
	replays := e.Kind == Void || e.Rejudge
	if !replays {
		effects = append(effects, walkoversBetween(before, after)...)
		effects = append(effects, placesBetween(before, after)...)
		effects = append(effects, s.earlyPlacesBetween(before, after)...)
		effects = append(effects, playOffsBetween(before, after)...)
		effects = append(effects, ranksBetween(before, after, s.veiledRanks(before))...)
	}
	remoteNames := s.remoteNames(remote)
	if names := answeringAgain(e, before, after, remoteNames); names != nil {
		effects = append(effects, mustAnswerAgain.New(names))
	}
	reachesLater := replays && s.hasLaterMatches()
	if reachesLater {
		effects = append(effects, laterMayGo.New())
	}
	if s.onShow && !replays {
		effects = append(effects, aheadSetAside.New())
	}
	reachesAhead := s.onShow && e.Kind != Void && !before.Finished
	if remoteNames != nil && (reachesLater || reachesAhead) {
		effects = append(effects, mayAnswerAgain.New())
	}
	return effects
}

// remoteNames takes the keys of those that entered as remote teams, and names those that play as such now.
func (s *State) remoteNames(entered []string) (names []string) {
	for _, team := range s.teams {
		isRemote := slices.Contains(entered, team.Key)
		if team.Bot != "" {
			isRemote = strings.EqualFold(team.Bot, match.RemoteBot)
		}
		if isRemote && !s.isOut(team.Key) {
			names = append(names, team.Name)
		}
	}
	return names
}

// answeringAgain names the remote teams of the matches that are played again, as far as the hall knows their line-ups.
func answeringAgain(e *Entry, before, after *Table, remote []string) (names []string) {
	drawIsKnown := before.Matches() > 0
	for _, f := range after.Fixtures {
		isVoided := e.Kind == Void && f.ID == e.Match
		isDropped := drawIsKnown && slices.Contains(e.Drops, f.ID)
		if !isVoided && !isDropped {
			continue
		}
		for _, name := range f.Seats {
			if slices.Contains(remote, name) {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (s *State) hasLaterMatches() bool {
	t := &s.terms
	extraLegs := t.Rules.Decisive && !t.Rules.Summed
	return t.Format != engine.Trials && (t.Format != engine.RoundRobin || extraLegs)
}

func (s *State) headline(e *Entry, before *Table) []*problem.Problem {
	name := s.nameOf(e.Entrant)
	var says *problem.Problem
	switch e.Kind {
	case Void:
		return s.describeVoid(e, before)
	case Replace:
		says = describeReplace(e, name, before)
	case Adjust:
		return s.describeAdjust(e, name)
	case Disqualify:
		says = willBeDisqualified.New(name)
	case Withdraw:
		says = willWithdraw.New(name)
		if s.terms.Format == engine.Trials || s.terms.Format == engine.RoundRobin {
			says = willWithdrawAndRank.New(name)
		}
	case Reinstate:
		says = willBeReinstated.New(name)
	case Rename:
		says = willBeRenamed.New(e.Name)
	case Add:
		says = s.describeAdd(e)
		if e.Point.Begun > 1 {
			return []*problem.Problem{says, missesFinal.New()}
		}
	case PlayOff:
		return s.describePlayOff(e.Deciding, before)
	case Pause:
		says = willPause.New()
	case Resume:
		says = willResume.New()
	default:
		return nil
	}
	return []*problem.Problem{says}
}

func (s *State) describeVoid(e *Entry, before *Table) []*problem.Problem {
	i := slices.IndexFunc(before.Fixtures, func(f Fixture) bool { return f.ID == e.Match })
	if i < 0 {
		return []*problem.Problem{willBeReplayed.New(problem.Verbatim(e.Match))}
	}
	m := s.matches[e.Match]
	if m != nil && !s.official().callsFor(m) {
		return []*problem.Problem{willBeForfeited.New(before.Fixtures[i].Name())}
	}
	says := []*problem.Problem{willBeReplayed.New(before.Fixtures[i].Name())}
	if m != nil && m.Map.Secret {
		says = append(says, secretMapSeen.New())
	}
	return says
}

func (s *State) describePlayOff(c *ContestDraw, before *Table) []*problem.Problem {
	names := slices.Sorted(slices.Values(s.namesOf(c.Teams))) // their own order is the lot's
	says := []*problem.Problem{willPlayOff.New(names, c.Round.Number, len(c.Matches)), playOffIsBinding.New()}
	switch {
	case !before.Finished:
		return says
	case s.onShow:
		return append(says, awardsFollow.New())
	case c.Round.Number <= s.prizeRanks():
		return append(says, awardsReopen.New())
	}
	return append(says, awardsStay.New())
}

func describeReplace(e *Entry, name string, before *Table) *problem.Problem {
	if !e.Rejudge {
		return willBeReplaced.New(name)
	}
	count := 0
	for _, f := range before.Fixtures {
		if f.Played != nil && slices.Contains(e.Drops, f.ID) {
			count++
		}
	}
	return willBeRejudged.New(name, count)
}

func (s *State) describeAdjust(e *Entry, name string) []*problem.Problem {
	effects := []*problem.Problem{willGain.New(name, e.Points)}
	if e.Points < 0 {
		effects[0] = willLose.New(name, -e.Points)
	}
	if e.Point.Begun > 1 {
		effects = append(effects, lineUpStays.New())
	}
	return effects
}

func (s *State) describeAdd(e *Entry) *problem.Problem {
	var own []*contest
	for _, c := range s.stages[0].contests {
		if slices.Contains(c.teams, e.Entrant) {
			own = append(own, c)
		}
	}
	kind := s.stages[0].kind
	if kind == RoundRobinStage || kind == TrialsStage || len(own) == 0 {
		return willCatchUp.New(e.Name)
	}
	round := own[0].round
	if kind == GroupsStage {
		round.Number = 0
	}
	return willEnter.New(e.Name, round.Name())
}

func walkoversBetween(before, after *Table) (effects []*problem.Problem) {
	inRoundRobin := 0
	for _, p := range after.Pairings {
		switch {
		case p.By != ByWalkover || slices.Contains(before.Pairings, p):
		case !p.Round.eliminates():
			inRoundRobin++
		case p.Winner != "":
			effects = append(effects, winsByWalkover.New(p.Winner, p.Round.Name()))
		}
	}
	if inRoundRobin > 0 {
		effects = append(effects, pairingsForfeited.New(inRoundRobin))
	}
	for _, p := range before.Pairings {
		sentATeamOn := p.By == ByWalkover && p.Round.eliminates() && p.Winner != ""
		if sentATeamOn && !slices.Contains(after.Pairings, p) {
			effects = append(effects, walkoverTakenBack.New(p.Winner, p.Round.Name()))
		}
	}
	return effects
}

// placesBetween names who comes into or leaves the line-up of a stage that has not begun.
func placesBetween(before, after *Table) (effects []*problem.Problem) {
	if before.Stages < 2 || after.Stages > before.Stages {
		return nil
	}
	if after.Stages < before.Stages {
		return []*problem.Problem{lineUpOpen.New()}
	}
	for _, name := range before.LineUp {
		if !slices.Contains(after.LineUp, name) {
			effects = append(effects, losesPlace.New(name))
		}
	}
	for _, name := range after.LineUp {
		if !slices.Contains(before.LineUp, name) {
			effects = append(effects, placeTakenBy(name, after))
		}
	}
	return effects
}

// placeTakenBy says so where the place stays within a heat or a group.
func placeTakenBy(name string, t *Table) *problem.Problem {
	switch {
	case t.Heats != nil:
		return takesPlaceOfHeat.New(name)
	case t.Groups != nil && t.Stages == 2:
		return takesPlaceOfGroup.New(name)
	}
	return takesPlace.New(name)
}

func playOffsBetween(before, after *Table) (effects []*problem.Problem) {
	for _, round := range before.DecidedBy {
		if !slices.Contains(after.DecidedBy, round) {
			effects = append(effects, playOffLapses.New(round.Number))
		}
	}
	return effects
}

// veiledRanks counts those that a show keeps for its awards.
func (s *State) veiledRanks(t *Table) int {
	if s.onShow && t.AwaitsOnlyPlayOffs() {
		return s.prizeRanks()
	}
	return 0
}

// ranksBetween is silent while ranks mean nothing, as in a bracket that is still being played.
func ranksBetween(before, after *Table, veiled int) []*problem.Problem {
	isInBracket := before.Bracket != nil && !before.Finished && !after.Finished
	if before.Matches() == 0 || isInBracket {
		return nil
	}
	var moves []error
	was, now := before.Standings, after.Standings
	if before.Stage == GroupsStage {
		// The hall knows only the groups' own standings.
		was, now = slices.Concat(before.Groups...), slices.Concat(after.Groups...)
	}
	if !slices.ContainsFunc(was, func(row Row) bool { return row.Rank > 1 }) && !before.Finished {
		return nil // nothing has parted the teams yet
	}
	movesUnderVeil := false
	for _, row := range now {
		i := slices.IndexFunc(was, func(r Row) bool { return r.Name == row.Name })
		switch {
		case i < 0 || was[i].Rank == row.Rank:
		case min(was[i].Rank, row.Rank) <= veiled:
			movesUnderVeil = true
		default:
			moves = append(moves, rankMoves.New(row.Name, was[i].Rank, row.Rank))
		}
	}
	if movesUnderVeil {
		moves = slices.Insert(moves, 0, error(veiledRanksMove.New()))
	}
	if len(moves) == 0 {
		return []*problem.Problem{ranksStay.New()}
	}
	if len(moves) > mostListed {
		moves = append(moves[:mostListed:mostListed], moreTeams.New(len(moves)-mostListed))
	}
	return []*problem.Problem{ranksChange.New(moves)}
}
