package judge

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/runner"
)

// event holds each team's bot under its key. Its matches of Robot Battle last three turns.
type event map[string]string

func (e event) Offer(team machine.Team) match.Offer {
	return match.Offer{Name: team.Name, Bot: cmp.Or(team.Bot, e[team.Key])}
}

func (e event) Token(key string) (string, error) { return "token-of-" + key, nil }

func (e event) Address() string { return "127.0.0.1:0" }

func (e event) Map(machine.MapChoice) (engine.Map, error) {
	return engine.Map{Name: "tiny", Text: "5 5 1\n" + strings.Repeat(".....\n", 5)}, nil
}

// watched is a judge with what it has told its audience.
type watched struct {
	*Judge
	warnings []error
	started  int
}

func newWatched(t *testing.T, game string, bots ...string) *watched {
	t.Setenv("ARENA_HOME", t.TempDir())
	terms := paper.TermsOf(game, engine.RoundRobin, len(bots))
	terms.Listed = true
	offers := event{}
	for i, key := range terms.Teams {
		offers[key] = bots[i]
	}
	config := match.Config{Game: testkit.Must(games.Find(game))}
	j := &watched{Judge: New(paper.Open(terms), offers, t.TempDir(), config)}
	j.Serve(Audience{
		Warn:    func(warning *problem.Problem) { j.warnings = append(j.warnings, warning) },
		Started: func(Live) { j.started++ },
	})
	t.Cleanup(j.Close)
	return j
}

// judgeAll plays the event from its start, as after a kill that left the replays and lost the journal.
func (j *watched) judgeAll(t *testing.T, decisions ...machine.Decision) *machine.Entry {
	j.machine = paper.Open(paper.TermsOf("robots", engine.RoundRobin, 2))
	testkit.Must(paper.Decide(j.machine, decisions...))
	testkit.Must(0, runner.New(j.machine, j.Judge, 1, 1).Run(t.Context(), func(machine.Fixture) {}))
	return j.machine.Judged("r1-p1").Played
}

func TestAReplayThatAKillLeftCountsOnlyIfItIsOfThisMatchAndWhole(t *testing.T) {
	cutShort := func(path string) {
		lines := bytes.SplitAfter(testkit.Must(os.ReadFile(path)), []byte("\n"))
		testkit.Must(0, os.WriteFile(path, bytes.Join(lines[:2], nil), 0o600))
	}
	replaced := []machine.Decision{{Kind: machine.Replace, Entrant: "e1", Bot: "builtin:greedy"}}
	for _, c := range []struct {
		name      string
		damage    func(path string)
		decisions []machine.Decision
		started   int
		replay    string
	}{
		{"whole", func(string) {}, nil, 1, "replays/r1-p1.jsonl"},
		{"cut short", cutShort, nil, 2, "replays/r1-p1.jsonl"},
		{"of another program", func(string) {}, replaced, 2, "replays/r1-p1-0.1.jsonl"},
	} {
		j := newWatched(t, "robots", "builtin:random", "builtin:random")
		c.damage(filepath.Join(j.dir, j.judgeAll(t).Replay))
		paper.Expect(t, c.name+": the replay", j.judgeAll(t, c.decisions...).Replay, c.replay)
		paper.Expect(t, c.name+": matches played", j.started, c.started)
	}
}

func TestEveryPlayingOfAMatchHasAReplayOfItsOwn(t *testing.T) {
	taken := map[string]bool{}
	for take := range 4 {
		for attempt := range 3 {
			name := replayName("final-1", take, attempt)
			paper.Expect(t, name+" is taken", taken[name], false)
			taken[name] = true
		}
	}
}

func TestEveryBrokenProgramIsFoundBeforeAnyMatch(t *testing.T) {
	j := newWatched(t, "robots", "builtin:random", "builtin:none", filepath.Join(t.TempDir(), "gone.exe"))
	first, isUnready := errors.AsType[*Unready](j.Ready(t.Context()))
	if !isUnready || first.Name != "e2" || !strings.Contains(fmt.Sprint(j.warnings), "e3 cannot play") {
		t.Fatalf("got %v, and the warnings %v", first, j.warnings)
	}
	testkit.Must(paper.Decide(j.machine,
		machine.Decision{Kind: machine.Replace, Entrant: "e2", Bot: "builtin:greedy"},
		machine.Decision{Kind: machine.Withdraw, Entrant: "e3"}))
	paper.Expect(t, "after the decisions", j.Ready(t.Context()), nil)
}

func TestAWarningIsSaidOnceUntilAProgramIsReplaced(t *testing.T) {
	j := newWatched(t, "robots", "builtin:random", "builtin:random")
	readyAndWarn := func() int {
		testkit.Check(t, j.Ready(t.Context()))
		j.warn(problem.Verbatim("e2: it is slow"))
		return len(j.warnings)
	}
	readyAndWarn()
	paper.Expect(t, "warnings of the same program", readyAndWarn(), 1)
	testkit.Must(paper.Decide(j.machine, machine.Decision{Kind: machine.Replace, Entrant: "e2", Bot: "builtin:greedy"}))
	paper.Expect(t, "warnings after a new one", readyAndWarn(), 2)
}

func TestANewProgramThatCannotStartIsRefused(t *testing.T) {
	j := newWatched(t, "robots", "builtin:random", "builtin:random")
	broken := filepath.Join(t.TempDir(), "broken.exe")
	testkit.Must(0, os.WriteFile(broken, []byte("no program"), 0o600))
	paper.Expect(t, "a built-in bot", j.Check(t.Context(), match.Offer{Name: "e1", Bot: "builtin:greedy"}), nil)
	paper.Expect(t, "a text is refused", errors.Is(j.Check(t.Context(), match.Offer{Name: "e1", Bot: broken}), refused), true)
}

func TestAMatchNeedsACoreForEachProgramThatRunsAtOnce(t *testing.T) {
	for _, c := range []struct {
		game string
		bots []string
		want runner.Needs
	}{
		{"robots", []string{"builtin:random", "builtin:random"}, runner.Needs{Cores: 1}},
		{"tiles", []string{"builtin:random", "builtin:random"}, runner.Needs{Cores: 2}},
		{"tiles", []string{"builtin:random", "remote"}, runner.Needs{Cores: 1, Remote: true}},
	} {
		j := newWatched(t, c.game, c.bots...)
		testkit.Must(0, j.Ready(t.Context()))
		ticket, _ := paper.FirstPending(j.machine)
		paper.Expect(t, fmt.Sprint(c.game, c.bots), fmt.Sprint(j.Needs(ticket)), fmt.Sprint(c.want))
	}
}

func TestOnlyRemoteTeamsThatPlayHaveAWayIn(t *testing.T) {
	j := newWatched(t, "tiles", "remote", "builtin:random", "remote")
	testkit.Must(0, j.Ready(t.Context()))
	testkit.Must(paper.Decide(j.machine, machine.Decision{Kind: machine.Withdraw, Entrant: "e1"}))
	urls, teams := j.Remote()
	want := []RemoteTeam{{Name: "e3", Token: "token-of-e3", Place: 2}}
	if len(urls) == 0 || !slices.Equal(teams, want) {
		t.Errorf("got %v and %+v", urls, teams)
	}
}
