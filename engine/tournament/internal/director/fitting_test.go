package director_test

import (
	"fmt"
	"hash/fnv"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/runner"
)

const usualSeconds = 60

func hashBelow(limit int, parts ...string) int {
	hash := fnv.New32a()
	fmt.Fprint(hash, parts)
	return int(hash.Sum32()>>8) % limit
}

func scattered(key string, t machine.Ticket) int { return 10 + hashBelow(90, key, t.ID) }

// filmOf has matches of 40 to 100 seconds.
func filmOf(m *machine.Machine, minutes float64) (showings []director.Showing, seconds float64) {
	testkit.Must(0, m.MarkAllShown())
	script := director.Script{
		Machine: m, IsOver: true, Seconds: 60 * minutes, MatchSeconds: usualSeconds,
		Measure: func(f machine.Fixture) (float64, error) { return float64(40 + hashBelow(60, f.ID)), nil },
	}
	testkit.Must(0, script.Run(func(showing director.Showing) {
		showings = append(showings, showing)
		seconds += showing.Seconds
	}))
	return showings, seconds
}

var largeEvents = []machine.Terms{
	paper.TermsOf("robots", engine.League, 16), paper.TermsOf("planes", engine.Knockout, 16), paper.TermsOf("tiles", engine.RoundRobin, 10),
	paper.TermsOf("robots", engine.Groups, 24), paper.TermsOf("pacman", engine.Trials, 20), paper.TermsOf("diecut", engine.Heats, 64),
}

func TestAFilmFillsItsTimeAndNoMore(t *testing.T) {
	for _, terms := range largeEvents {
		m := paper.Played(terms, scattered)
		_, whole := filmOf(m, 0)
		for _, minutes := range []float64{6, 10, 20, 45} {
			_, seconds := filmOf(m, minutes)
			if limit := 60 * minutes; seconds > limit || seconds < 0.85*min(limit, whole) {
				t.Errorf("%s in %v minutes takes %.0f s, and in full %.0f s", terms.Format, minutes, seconds, whole)
			}
		}
	}
}

func withLimit(terms machine.Terms, minutes int) machine.Terms {
	terms.Details = []machine.Decision{{Detail: machine.ShowMinutes, Value: strconv.Itoa(minutes)}}
	return terms
}

func directorOf(m *machine.Machine) *director.Director {
	return testkit.Must(director.New(m, director.Options{
		Running: func(string) *runner.Match { return nil }, Live: func(machine.Fixture) bool { return false }, MatchSeconds: usualSeconds,
	}))
}

// lead plays the show until an item is on, and lets each take that share of its time.
func lead(d *director.Director, share float64, until func(director.Showing) bool) director.Showing {
	for {
		showing := testkit.Must(d.Update())
		if until(showing) {
			return showing
		}
		d.Tick(showing.Seconds * share)
		d.ResultSeen()
		d.Next()
	}
}

func isKind(kind director.Kind) func(director.Showing) bool {
	return func(showing director.Showing) bool { return showing.Kind == kind }
}

func TestAShowThatRunsLateCatchesUp(t *testing.T) {
	const minutes = 30
	d := directorOf(paper.Played(withLimit(largeEvents[0], minutes), scattered))
	if _, left := d.Seconds(); left > 60*minutes || left < 57*minutes {
		t.Errorf("it is planned for %.0f s", left)
	}
	lead(d, 1.3, func(showing director.Showing) bool { return showing.Round.IsFinal() })
	if run, left := d.Seconds(); run+left > 60*(minutes+1) {
		t.Errorf("it will take %.0f s", run+left)
	}
}

func TestTheClockOutlastsARestart(t *testing.T) {
	m := paper.Played(largeEvents[0], scattered)
	d := directorOf(m)
	lead(d, 1, isKind(director.Standings))
	run, _ := d.Seconds()
	resumed, _ := directorOf(m).Seconds()
	paper.Expect(t, "seconds run", resumed, run)
}

func TestEarlyRoundsAndDullMatchesAreCutFirst(t *testing.T) {
	showings, _ := filmOf(paper.Played(largeEvents[0], scattered), 25)
	closeness := func(f machine.Fixture) float64 {
		a, b := f.Played.Result.Players[0].Score, f.Played.Result.Players[1].Score
		return float64(min(a, b)*min(a, b)) / float64(max(a, b))
	}
	seconds, bestTogether, picked := map[int]float64{}, map[int]float64{}, 0
	for _, showing := range showings {
		if showing.Round.Kind != machine.LeagueRound || showing.Kind == director.Versus {
			continue
		}
		round := showing.Round.Number
		seconds[round] += showing.Seconds
		for _, f := range showing.Fixtures {
			if len(showing.Fixtures) > 1 {
				bestTogether[round] = max(bestTogether[round], closeness(f))
				continue
			}
			picked++
			if closeness(f) < bestTogether[round] {
				t.Errorf("%s is picked over a closer match", f.ID)
			}
		}
	}
	if picked == 0 || seconds[1] >= seconds[15] {
		t.Errorf("%d matches are picked; the first round takes %.0f s and the last %.0f s", picked, seconds[1], seconds[15])
	}
}

func TestThePicksAreTheSameWhoeverWins(t *testing.T) {
	swapped := func(key string, t machine.Ticket) int {
		other := slices.IndexFunc(t.Teams, func(team machine.Team) bool { return team.Key != key })
		return scattered(t.Teams[other].Key, t)
	}
	itemsOf := func(score paper.Scorer) (items []director.Item) {
		showings, _ := filmOf(paper.Played(paper.TermsOf("robots", engine.RoundRobin, 12), score), 15)
		for _, showing := range showings {
			if showing.Round.Kind != "" {
				items = append(items, showing.Item)
			}
		}
		return items
	}
	if !reflect.DeepEqual(itemsOf(scattered), itemsOf(swapped)) {
		t.Error("the run of show tells who won")
	}
}

func TestSkippingStopsAtTheFinalAndCanBeUndone(t *testing.T) {
	d := directorOf(paper.Played(paper.TermsOf("planes", engine.Knockout, 8), scattered))
	first := lead(d, 1, isKind(director.Match))
	testkit.Must(0, d.SkipRound())
	paper.Expect(t, "after the quarter-finals", testkit.Must(d.Update()).Table.Next().Round.Number, 2)
	testkit.Must(0, d.Undo())
	undone := testkit.Must(d.Update())
	paper.Expect(t, "undone", fmt.Sprint(undone.Matches, undone.Table.Matches()), fmt.Sprint(first.Matches, 0))

	list, _ := d.List()
	testkit.Must(0, d.GoTo(len(list)-1))
	stop := testkit.Must(d.Update())
	paper.Expect(t, "a jump to the podium", fmt.Sprint(stop.Kind, stop.Matches), "versus[k3-p1-m1]")
	paper.Expect(t, "a skip in the final", d.CanSkip(), false)
}

func TestAJumpArrivesAtItsItem(t *testing.T) {
	terms := paper.TermsOf("robots", engine.Groups, 8)
	list, _ := directorOf(paper.Open(terms)).List()
	for index, want := range list {
		if want.Round.IsFinal() {
			break
		}
		d := directorOf(paper.Played(terms, scattered))
		testkit.Must(0, d.GoTo(index))
		got := testkit.Must(d.Update())
		isKnown := want.Round.Kind != machine.KnockoutRound
		if got.Round != want.Round || isKnown && !reflect.DeepEqual(got.Item, want) {
			t.Errorf("item %d is %+v, not %+v", index, got.Item, want)
		}
	}
}

func TestTheAwardsGoUpOnePressEach(t *testing.T) {
	terms := paper.TermsOf("robots", engine.RoundRobin, 6)
	terms.Details = []machine.Decision{{Detail: machine.Prizes, Value: "1st\n2nd\n3rd\n4th"}}
	m := paper.Open(terms)
	d := directorOf(m)
	paper.PlayAll(m, paper.Higher)
	var story []string
	lead(d, 1, func(showing director.Showing) bool {
		if showing.Table.Finished && !showing.Kind.Plays() {
			story = append(story, fmt.Sprintf("%s %d %t %t", showing.Kind, showing.Rank, showing.AwaitsPress(), m.OnShow()))
		}
		return showing.Kind == director.Podium
	})
	want := "[standings 0 true true award 4 true true award 3 true true award 2 true true award 1 true true podium 0 true false]"
	paper.Expect(t, "the ceremony", fmt.Sprint(story), want)
}

func TestTheSemiFinalsAreToldHoweverShortTheTime(t *testing.T) {
	terms := paper.TermsOf("robots", engine.Groups, 8)
	terms.ThirdPlace = true
	showings, _ := filmOf(paper.Played(terms, scattered), 0.1)
	var told []machine.RoundKind
	for _, showing := range showings {
		if showing.Kind == director.Results {
			told = append(told, showing.Round.Kind)
		}
	}
	paper.Expect(t, "the results cards", fmt.Sprint(told), "[knockout third-place]")
}

func TestALaterPairingThatARemoteTeamHasReachedIsPlannedInFull(t *testing.T) {
	m := paper.Open(withLimit(paper.TermsOf("tiles", engine.Knockout, 8), 1))
	testkit.Must(0, m.BeginShow())
	paper.PlayAll(m, paper.Higher)
	for _, f := range m.Table(machine.Hall).Fixtures[:2] {
		testkit.Must(0, m.MarkShown(f.ID))
	}
	remote := m.Table(machine.Hall).Bracket[0][0].Winner
	d := testkit.Must(director.New(m, director.Options{
		Running:      func(string) *runner.Match { return nil },
		Live:         func(f machine.Fixture) bool { return slices.Contains(f.Seats, remote) },
		MatchSeconds: usualSeconds,
	}))
	items, _ := d.List()
	matches := map[director.Kind]int{}
	for _, item := range items {
		if item.Round.Number == 2 {
			matches[item.Kind] += item.Count
		}
	}
	paper.Expect(t, "semi-final matches in full and as results", fmt.Sprint(matches[director.Match], matches[director.Results]), "2 2")
}
