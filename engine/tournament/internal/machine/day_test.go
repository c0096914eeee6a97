package machine_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"testing/synctest"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/runner"
)

const fakeCores = 3

// day is one event with the real machine, runner and director, a fake judge, and an organiser who acts at random.
type day struct {
	*testing.T
	random *rand.Rand
	terms  machine.Terms
	// withShow and withDecisions say what kind of day it is.
	withShow, withDecisions bool

	journal  *machine.Mirror
	machine  *machine.Machine
	judge    *fakeJudge
	runner   *runner.Runner
	director *director.Director
	item     director.Showing
	stop     context.CancelFunc
	stopped  chan error

	// seen holds the replays whose results the hall has been given.
	seen map[string]bool
	// askedFor holds those that the organiser has gone back over.
	askedFor map[string]bool
	// mayDrop holds the matches of which a preview has said that they may go.
	mayDrop  map[string]bool
	replayed bool
	names    int
	story    []string
}

func newDay(t *testing.T, seed uint64) *day {
	r := rand.New(rand.NewPCG(seed, 1))
	info := pick(r, games.All()).Info()
	terms := paper.TermsOf(info.Name, pick(r, info.Formats()), 2+r.IntN(6))
	if terms.Format == engine.Heats {
		terms = paper.TermsOf(info.Name, terms.Format, 1+r.IntN(11))
	}
	terms.Seed = r.Int64()
	terms.Seeds = 1 + r.IntN(2)
	terms.HeatSize = 2 + r.IntN(4)
	terms.GroupSize = 2 + r.IntN(3)
	terms.Advance = 1 + r.IntN(2)
	terms.SecretMaps = r.IntN(3)
	terms.ThirdPlace = r.IntN(2) == 0
	terms.Listed = r.IntN(2) == 0
	if r.IntN(2) == 0 {
		terms.Details = []machine.Decision{anyLimit(r)}
	}
	d := &day{
		T: t, random: r, terms: terms, withShow: r.IntN(4) > 0, withDecisions: r.IntN(5) > 0,
		judge: &fakeJudge{open: map[string]*fakeMatch{}}, seen: map[string]bool{}, askedFor: map[string]bool{}, mayDrop: map[string]bool{},
	}
	if r.IntN(3) == 0 {
		d.judge.remote = terms.Teams[:r.IntN(len(terms.Teams))+1]
	}
	d.tell("seed %d: %s, %s of %d, show %t", seed, info.Name, terms.Format, len(terms.Teams), d.withShow)
	return d
}

func pick[T any](r *rand.Rand, choices []T) T { return choices[r.IntN(len(choices))] }

func (d *day) tell(format string, args ...any) {
	d.story = append(d.story, fmt.Sprintf(format, args...))
}

func (d *day) fail(format string, args ...any) {
	d.Helper()
	for _, line := range d.story {
		d.Log(line)
	}
	d.Fatalf(format, args...)
}

func (d *day) succeed(err error) {
	d.Helper()
	if err != nil {
		d.fail("%v", err)
	}
}

// launch is a start of arena, with any number of matches at once.
func (d *day) launch(entries []*machine.Entry) {
	d.journal = testkit.Must(machine.NewMirror(d.terms, entries))
	d.machine = testkit.Must(machine.Open(d.terms, entries))
	d.succeed(d.machine.KeepIn(d.journal, len(entries)))
	d.journal.Of = d.machine
	d.runner = runner.New(d.machine, d.judge, pick(d.random, []int{1, 1, 2, 8}), fakeCores)
	if d.withShow {
		d.director = testkit.Must(director.New(d.machine, director.Options{Running: d.watchable, Live: d.isLive, MatchSeconds: usualSeconds}))
		clear(d.askedFor)
		d.runner.Attend(true)
		d.item = director.Showing{}
	}
	d.stopped = nil
	d.settle()
}

// settle lets the runner do all that it can, and starts it again if a decision has reopened the event.
func (d *day) settle() {
	synctest.Wait()
	if d.stopped == nil || len(d.stopped) > 0 && !d.machine.Table(machine.Official).Finished {
		d.halt()
		ctx, stop := context.WithCancel(context.Background())
		stopped := make(chan error, 1)
		d.stop, d.stopped = stop, stopped
		go func() { stopped <- d.runner.Run(ctx, func(machine.Fixture) {}) }()
		synctest.Wait()
	}
}

func (d *day) halt() {
	if d.stopped == nil {
		return
	}
	d.stop()
	err := <-d.stopped
	d.stopped = nil
	if err != nil && err != context.Canceled { //nolint:errorlint // a match's own cancellation must not pass
		d.fail("the runner failed: %v", err)
	}
}

// kill may also tear off the draws at the journal's end.
func (d *day) kill() {
	d.halt()
	entries := d.journal.Entries
	for len(entries) > 0 && isDraw(entries[len(entries)-1]) && d.random.IntN(2) == 0 {
		entries = entries[:len(entries)-1]
	}
	d.tell("kill, losing %d entries", len(d.journal.Entries)-len(entries))
	d.checkJournal()
	d.launch(entries)
}

func isDraw(e *machine.Entry) bool {
	return slices.Contains([]machine.Kind{machine.Drawn, machine.Stands, machine.ExtraLeg, machine.Lot, machine.Forfeit}, e.Kind)
}

// startRemoteMatch gives the word for the match that the hall is waiting for, or with no show for any.
func (d *day) startRemoteMatch() {
	for _, m := range d.runner.Matches() {
		if !d.withShow || d.item.Kind == director.Match && d.item.Matches[0] == m.ID {
			d.judge.start(m.ID)
		}
	}
}

func (d *day) endMatch() {
	if d.withShow {
		d.update()
	}
	running := d.runner.Matches()
	underWay := slices.DeleteFunc(slices.Clone(running), d.judge.Waits)
	if len(underWay) == 0 {
		return
	}
	m := pick(d.random, underWay)
	slowed := len(running) > 1 && !d.judge.Needs(m.Ticket).Remote && d.random.IntN(8) == 0
	d.tell("%s ends, slowed %t", m.ID, slowed)
	d.keepingSecrets(func() {
		d.judge.match(m.ID).end <- slowed
		d.settle()
	})
}

func (d *day) anyDecision() machine.Decision {
	r := d.random
	decision := machine.Decision{Entrant: pick(r, d.machine.Entrants()).Name, Reason: "a test"}
	decision.Kind = pick(r, []machine.Kind{
		machine.Void, machine.Void, machine.Void, machine.Replace, machine.Replace, machine.Adjust, machine.Adjust,
		machine.Disqualify, machine.Disqualify, machine.Withdraw, machine.Reinstate, machine.Reinstate,
		machine.Rename, machine.Add, machine.PlayOff, machine.PlayOff, machine.Pause, machine.Resume, machine.Set,
	})
	d.names++
	switch decision.Kind {
	case machine.Void:
		decision.Entrant, decision.Match = "", d.anyPlayedMatch()
	case machine.Replace:
		decision.Bot, decision.Rejudge = fmt.Sprint("bot", d.names), r.IntN(2) == 0
	case machine.Adjust:
		decision.Points = 10 * (r.IntN(9) - 4)
	case machine.Reinstate:
		for _, e := range d.machine.Entrants() {
			if e.Status != machine.Playing {
				decision.Entrant = e.Name
			}
		}
	case machine.Rename:
		decision.Name = fmt.Sprint("e", 100+d.names)
	case machine.Add:
		decision.Entrant, decision.Bot = fmt.Sprint("e", 100+d.names), "late"
	case machine.Set:
		return anyLimit(r)
	case machine.PlayOff:
		decision.Entrant, decision.Rank = "", 1+r.IntN(4)
	}
	return decision
}

// anyPlayedMatch is one that the console would offer to void.
func (d *day) anyPlayedMatch() string {
	ids := []string{"none"}
	for _, f := range d.machine.Table(machine.Public).Fixtures {
		if d.machine.Judged(f.ID).Played != nil || d.runner.Match(f.ID) != nil {
			ids = append(ids, f.ID)
		}
	}
	return pick(d.random, ids)
}

func (d *day) isOver() bool {
	if d.withShow {
		return d.item.Kind == director.Podium && d.machine.Table(machine.Hall).Finished
	}
	return len(d.stopped) > 0 && d.machine.Table(machine.Official).Finished
}
