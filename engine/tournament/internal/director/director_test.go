package director_test

import (
	"fmt"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/runner"
)

// hall is a knockout of four in which a pairing is one match: k1-p1, k1-p2, and the final k2-p1.
type hall struct {
	*director.Director
	machine *machine.Machine
}

func newHall() hall {
	terms := paper.TermsOf("robots", engine.Knockout, 4)
	terms.Listed = true
	m := paper.Open(terms)
	return hall{directorOf(m), m}
}

// state is the item that is on, with how many results the hall has, and what holds it there.
func (h hall) state() string {
	now := testkit.Must(h.Update())
	text := fmt.Sprint(now.Kind, " ", now.Matches, " ", now.Table.Matches())
	if h.OnBreak() {
		text += " break"
	}
	if h.Waiting() {
		text += " waiting"
	}
	return text
}

func (h hall) judge() { paper.PlayAll(h.machine, paper.Lower) }

func (h hall) void(id string) {
	testkit.Must(paper.Decide(h.machine, machine.Decision{Kind: machine.Void, Match: id}))
}

func inFirstMatch(h hall) {
	h.judge()
	lead(h.Director, 1, isKind(director.Match))
}

func afterFirstMatch(h hall) {
	h.judge()
	lead(h.Director, 1, isKind(director.Standings))
}

func beforeAnUnjudgedMatch(h hall) { lead(h.Director, 1, isKind(director.Versus)) }

func onABreak(h hall) {
	inFirstMatch(h)
	h.ToggleBreak()
}

func waitingForTheJudge(h hall) {
	beforeAnUnjudgedMatch(h)
	h.Next()
}

func next(h hall) { h.Next() }

func TestACommandMovesTheShow(t *testing.T) {
	for _, c := range []struct {
		name            string
		before, command func(hall)
		after           string
	}{
		{"the title gives way to the rules", func(hall) {}, next, "how-to-play [] 0"},
		{"a match is not cut short", inFirstMatch, next, "match [k1-p1] 0"},
		{"a result counts once it is seen", inFirstMatch, hall.ResultSeen, "match [k1-p1] 1"},
		{"the line-up stands until its match is judged", beforeAnUnjudgedMatch, next, "versus [k1-p1] 0 waiting"},
		{"it goes on once it is", waitingForTheJudge, hall.judge, "match [k1-p1] 0"},
		{"a break takes back the wish to go on", waitingForTheJudge, hall.ToggleBreak, "versus [k1-p1] 0 break"},
		{"Next ends a break and no more", onABreak, next, "match [k1-p1] 0"},
		{"going back hides the result again", afterFirstMatch, func(h hall) { testkit.Must(0, h.Back()) }, "match [k1-p1] 0"},
		{"a skip passes the round", inFirstMatch, func(h hall) { testkit.Must(0, h.SkipRound()) }, "standings [k1-p1 k1-p2] 2"},
		{"a skip passes no unjudged match", beforeAnUnjudgedMatch, func(h hall) { testkit.Must(0, h.SkipRound()) }, "versus [k1-p1] 0"},
		{"a void takes its match off the screen", inFirstMatch, func(h hall) { h.void("k1-p1") }, "standings [] 0"},
		{"and leaves a break standing", onABreak, func(h hall) { h.void("k1-p1") }, "standings [] 0 break"},
		{"a void of another match does not", inFirstMatch, func(h hall) { h.void("k1-p2") }, "match [k1-p1] 0"},
		{"the end gives every result", onABreak, func(h hall) { testkit.Must(0, h.End()) }, "standings [k1-p1 k1-p2 k2-p1] 3"},
	} {
		h := newHall()
		c.before(h)
		h.state()
		c.command(h)
		paper.Expect(t, c.name, h.state(), c.after)
	}
}

func TestTheTitleAndABreakTakeNoTime(t *testing.T) {
	h := newHall()
	title := testkit.Must(h.Update())
	h.Tick(600)
	h.Next()
	h.state()
	h.ToggleBreak()
	h.Tick(600)
	run, _ := h.Seconds()
	paper.Expect(t, "seconds run", run, title.Seconds)
}

func TestTheNextItemSaysWhatItLacksAndNotHowItEnds(t *testing.T) {
	h := newHall()
	beforeAnUnjudgedMatch(h)
	paper.Expect(t, "it lacks", h.Lacks()[0].ID, "k1-p1")
	h.judge()
	upcoming, _ := h.Upcoming()
	paper.Expect(t, "matches lacking", len(h.Lacks()), 0)
	paper.Expect(t, "its result", upcoming.Fixtures[0].Played, nil)
}

func TestTheTitleStandsUntilAPress(t *testing.T) {
	paper.Expect(t, "it waits", testkit.Must(newHall().Update()).AwaitsPress(), true)
}

func TestStandingsMoveFromWhatTheHallLastSaw(t *testing.T) {
	h := newHall()
	afterFirstMatch(h)
	testkit.Must(paper.Decide(h.machine, machine.Decision{Kind: machine.Adjust, Entrant: "e1", Points: 5}))
	seen := testkit.Must(h.Update())
	next := lead(h.Director, 1, func(now director.Showing) bool { return now.Kind == director.Standings && now.Number > seen.Number })
	paper.Expect(t, "the points before", next.Before.Standings[0].Points, seen.Table.Standings[0].Points)
}

func trialsOf(score paper.Scorer) hall {
	m := paper.Played(withLimit(paper.TermsOf("pacman", engine.Trials, 4), 1), score)
	return hall{directorOf(m), m}
}

func TestThePrizesStayVeiledThroughAPlayOffWhichIsWatched(t *testing.T) {
	h := trialsOf(func(key string, _ machine.Ticket) int { return max(paper.Number(key), 2) })
	lead(h.Director, 1, func(now director.Showing) bool { return now.Veiled > 0 })
	testkit.Must(paper.Decide(h.machine, machine.Decision{Kind: machine.PlayOff, Rank: 3}))
	h.judge()
	watched := 0
	lead(h.Director, 1, func(now director.Showing) bool {
		paper.Expect(t, fmt.Sprint("ranks veiled in ", now.Kind), now.Veiled, 3)
		if now.Kind.Plays() && now.Round.Kind == machine.PlayOffRound {
			watched += now.Count
		}
		return now.Kind == director.Award
	})
	paper.Expect(t, "runs of the play-off that are watched", watched, 2)
}

func TestWithNoFinalTheLastRoundIsWatchedHoweverShortTheTime(t *testing.T) {
	first := lead(trialsOf(paper.Higher).Director, 1, func(now director.Showing) bool {
		return now.Kind.Plays() || now.Kind == director.Podium
	})
	paper.Expect(t, "the first that is watched", fmt.Sprint(first.Kind, " ", first.Round.Number), "wall 2")
}

func TestAResultThatWasGoneBackOverStaysHiddenWhileItsTeamIsOutAndBack(t *testing.T) {
	h := trialsOf(paper.Higher)
	testkit.Must(0, h.SkipRound())
	testkit.Must(0, h.Undo())
	paper.Expect(t, "gone back over", h.GoneBackOver(), 4)
	for _, kind := range []machine.Kind{machine.Disqualify, machine.Reinstate} {
		testkit.Must(paper.Decide(h.machine, machine.Decision{Kind: kind, Entrant: "e1"}))
		paper.Expect(t, "results on screen after "+string(kind), testkit.Must(h.Update()).Table.Matches(), 0)
	}
}

func TestAVoidBeforeTheAwardsDoesNotLiftTheVeil(t *testing.T) {
	h := trialsOf(paper.Higher)
	lead(h.Director, 1, func(now director.Showing) bool { return now.Veiled > 0 })
	h.void("t1-e1")
	paper.Expect(t, "ranks veiled", testkit.Must(h.Update()).Veiled, 3)
}

func TestARestartInAMatchRepeatsNeitherTheOpeningNorTheDraw(t *testing.T) {
	for _, c := range []struct {
		format engine.Format
		round  machine.RoundKind
	}{
		{engine.Knockout, machine.KnockoutRound},
		{engine.Groups, machine.GroupRound},
		{engine.Groups, machine.KnockoutRound},
	} {
		m := paper.Played(paper.TermsOf("robots", c.format, 8), paper.Lower)
		interrupted := lead(directorOf(m), 1, func(now director.Showing) bool {
			return now.Kind == director.Match && now.Round.Kind == c.round
		})
		var kinds []director.Kind
		resumed := lead(directorOf(m), 1, func(now director.Showing) bool {
			kinds = append(kinds, now.Kind)
			return now.Kind == director.Match
		})
		paper.Expect(t, "the items after the restart", fmt.Sprint(kinds), "[standings versus match]")
		paper.Expect(t, "the match", resumed.Matches[0], interrupted.Matches[0])
	}
}

func TestABetterGuessReachesEveryMatchToCome(t *testing.T) {
	h := newHall()
	beforeAnUnjudgedMatch(h)
	_, before := h.Seconds()
	h.Expect(usualSeconds - 10)
	_, after := h.Seconds()
	paper.Expect(t, "seconds saved in three matches", before-after, 30)
}

func TestOnlyAPlayOffForAPrizeReopensTheAwards(t *testing.T) {
	inLevelPairs := func(key string, _ machine.Ticket) int { return (paper.Number(key) + 1) / 2 }
	for _, c := range []struct {
		rank     int
		restarts bool
		want     string
	}{
		{5, false, "0 awards, 0 veiled"},
		{5, true, "0 awards, 0 veiled"},
		{3, false, "3 awards, 3 veiled"},
	} {
		m := paper.Played(paper.TermsOf("pacman", engine.Trials, 6), inLevelPairs)
		d := directorOf(m)
		lead(d, 1, isKind(director.Podium))
		testkit.Must(paper.Decide(m, machine.Decision{Kind: machine.PlayOff, Rank: 1}))
		paper.PlayAll(m, paper.Higher)
		lead(d, 1, isKind(director.Podium))

		testkit.Must(paper.Decide(m, machine.Decision{Kind: machine.PlayOff, Rank: c.rank}))
		paper.PlayAll(m, paper.Higher)
		if c.restarts {
			d = directorOf(m)
		}
		awards, veiled := 0, 0
		lead(d, 1, func(now director.Showing) bool {
			veiled = max(veiled, now.Veiled)
			if now.Kind == director.Award {
				awards++
			}
			paper.Expect(t, "secrecy", m.OnShow(), false)
			return now.Kind == director.Podium
		})
		paper.Expect(t, fmt.Sprint(c), fmt.Sprintf("%d awards, %d veiled", awards, veiled), c.want)
	}
}

func TestAfterARestartTheListDoesNotSayHowAMatchWasShown(t *testing.T) {
	h := newHall()
	afterFirstMatch(h)
	items, at := directorOf(h.machine).List()
	for i, item := range items {
		paper.Expect(t, fmt.Sprint("item ", i, " is marked"), item.Earlier, item.Kind == director.Match && i < at)
	}
}

func TestARestartInTheFirstHeatGoesOnAtItsLineUp(t *testing.T) {
	terms := paper.TermsOf("diecut", engine.Heats, 8)
	terms.HeatSize = 4
	m := paper.Played(terms, paper.Lower)
	lead(directorOf(m), 1, isKind(director.Match))
	var kinds []director.Kind
	lead(directorOf(m), 1, func(now director.Showing) bool {
		kinds = append(kinds, now.Kind)
		return now.Kind == director.Match
	})
	paper.Expect(t, "the items after the restart", fmt.Sprint(kinds), "[standings versus match]")
}

func TestTheNextStandingsSayWhichResultsTheyStillLack(t *testing.T) {
	h := newHall()
	inFirstMatch(h)
	upcoming, _ := h.Upcoming()
	paper.Expect(t, "in the match", fmt.Sprint(upcoming.Kind, " ", len(upcoming.Fixtures), " ", upcoming.Table.Matches()), "standings 1 0")
	h.ResultSeen()
	h.state()
	upcoming, _ = h.Upcoming()
	paper.Expect(t, "at its result", fmt.Sprint(upcoming.Kind, " ", len(upcoming.Fixtures), " ", upcoming.Table.Matches()), "standings 0 1")
}

func TestTheShowsClockFollowsThatOfRemoteTeams(t *testing.T) {
	const matches, whole = 3, 400
	d := testkit.Must(director.New(paper.Played(paper.TermsOf("robots", engine.Knockout, 4), paper.Lower), director.Options{
		Running: func(string) *runner.Match { return nil }, Live: func(machine.Fixture) bool { return true }, MatchSeconds: usualSeconds,
	}))
	lead(d, 1, isKind(director.Match))
	_, guessed := d.Seconds()
	cards := guessed - matches*usualSeconds
	d.Tick(2 * usualSeconds)
	d.FollowClock(whole, 250)
	_, left := d.Seconds()
	paper.Expect(t, "seconds to go", left, cards+250+(matches-1)*whole)
}

func TestOnlyAMatchWhoseResultTheHallHadSeenIsJudgedAgainForIt(t *testing.T) {
	h := newHall()
	afterFirstMatch(h)
	h.void("k1-p2")
	h.void("k1-p1")
	h.judge()
	for _, id := range []string{"k1-p1", "k1-p2"} {
		showing := lead(h.Director, 1, func(s director.Showing) bool { return s.Kind == director.Match && s.Matches[0] == id })
		paper.Expect(t, id, showing.Fixtures[0].Again, id == "k1-p1")
	}
}
