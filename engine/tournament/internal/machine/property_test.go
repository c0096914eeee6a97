package machine_test

import (
	"flag"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"testing"
	"testing/synctest"

	"github.com/google/go-cmp/cmp"

	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

var (
	eventCount = flag.Uint64("events", 2000, "how many events the property test plays")
	firstEvent = flag.Uint64("first-event", 0, "the seed of its first event")
)

// TestAnyDay plays seeded events of every format, with random decisions, kills, matches at once and show commands.
func TestAnyDay(t *testing.T) {
	for seed := *firstEvent; seed < *firstEvent+*eventCount && !t.Failed(); seed++ {
		synctest.Test(t, func(t *testing.T) { newDay(t, seed).live() })
	}
}

func (d *day) live() {
	d.launch(nil)
	defer d.halt()
	for range 1 + d.random.IntN(3) {
		for range d.random.IntN(30) {
			d.step(pick(d.random, []func(){d.endMatch, d.endMatch, d.endMatch, d.endMatch, d.watch, d.watch, d.startRemoteMatch, d.mishap}))
		}
		if d.random.IntN(2) == 0 {
			d.finish()
		}
		d.step(d.decide)
	}
	d.finish()
	d.checkTheEnd()
}

func (d *day) mishap() {
	pick(d.random, []func(){d.kill, d.move, d.move, d.decide, d.decide, d.decide})()
}

// finish must reach the podium with no help but the organiser's word for each remote match.
func (d *day) finish() {
	const mostRounds = 2000
	if d.machine.Paused() {
		testkit.Must(paper.Decide(d.machine, machine.Decision{Kind: machine.Resume}))
		d.settle()
	}
	for range mostRounds {
		d.step(d.watch)
		if d.isOver() {
			return
		}
		d.startRemoteMatch()
		d.step(d.endMatch)
	}
	if d.withShow {
		list, at := d.director.List()
		d.fail("the show stalls at %+v, and lacks %+v", list[at:], d.director.Lacks())
	}
	d.fail("the event stalls")
}

// step does something, and checks what must hold after anything.
func (d *day) step(act func()) {
	before := d.machine.Held()
	act()
	after := d.machine.Held()
	for id, held := range before {
		if held.Stands && after[id].Replay != held.Replay && !d.mayDrop[id] {
			d.fail("%s has lost its result, and no preview said that it might", id)
		}
	}
	d.checkMatchesAtOnce()
	if d.withShow {
		d.checkHallHasSeenAll()
	}
}

func (d *day) checkMatchesAtOnce() {
	cores := 0
	var remote []string
	for _, m := range d.runner.Matches() {
		needs := d.judge.Needs(m.Ticket)
		cores += needs.Cores
		remote = append(remote, needs.Exclusive...)
	}
	slices.Sort(remote)
	if cores > fakeCores || len(slices.Compact(slices.Clone(remote))) < len(remote) {
		d.fail("the matches at once take %d cores and the remote teams %v", cores, remote)
	}
}

// keepingSecrets checks that a result which the hall has not seen changes neither its table nor a preview's words.
func (d *day) keepingSecrets(judge func()) {
	if !d.withShow {
		judge()
		return
	}
	request := machine.Request{Decisions: []machine.Decision{d.anyDecision()}, ForShow: true}
	previewed := d.withDecisions && d.random.IntN(6) == 0
	words := func() string {
		if !previewed {
			return ""
		}
		preview, err := d.machine.Preview(request)
		return fmt.Sprint(preview.Effects, err)
	}
	table, said := d.machine.Table(machine.Hall), words()
	d.keepingTheList(judge)
	if now := d.machine.Table(machine.Hall); !reflect.DeepEqual(table, now) {
		d.fail("a result that is not shown has changed the hall's table:\n%s", cmp.Diff(table, now))
	}
	if now := words(); now != said {
		d.fail("a result that is not shown has changed the preview of %+v from\n%s to\n%s", request, said, now)
	}
}

func (d *day) decide() {
	if !d.withDecisions {
		return
	}
	decision := d.anyDecision()
	request := machine.Request{Decisions: []machine.Decision{decision}, ForShow: d.withShow}
	held := d.machine.Held()
	begun, known := d.machine.LineUps()
	preview, refusal := d.machine.Preview(request)
	done, err := d.machine.Decide(request)
	d.tell("%+v: %v %v", decision, done, err)
	if fmt.Sprint(preview, refusal) != fmt.Sprint(done, err) {
		d.fail("the preview was %v %v", preview, refusal)
	}
	d.checkDrops(decision, held, preview)
	d.checkLineUps(decision, begun, known)
	if decision.Kind == machine.Rename && err == nil {
		d.checkNameIsGone(decision.Entrant)
	}
	d.settle()
}

func replays(decision machine.Decision) bool {
	return decision.Kind == machine.Void || decision.Rejudge
}

func (d *day) checkDrops(decision machine.Decision, before map[string]machine.Held, preview machine.Preview) {
	after := d.machine.Held()
	var lost []string
	for _, id := range slices.Sorted(maps.Keys(before)) {
		if after[id].Replay == before[id].Replay {
			continue
		}
		lost = append(lost, id)
		if before[id].Stands && !replays(decision) && !d.mayDrop[id] {
			d.fail("%s lay before the point, and has lost its result", id)
		}
		d.mayDrop[id] = d.mayDrop[id] || replays(decision)
	}
	if !slices.Equal(lost, slices.Sorted(slices.Values(preview.Drops))) {
		d.fail("%v have lost their results", lost)
	}
	if replays(decision) {
		for _, id := range preview.MayDrop {
			d.mayDrop[id] = true
		}
		for _, m := range d.runner.Matches() {
			d.mayDrop[m.ID] = true // it may be a later match, whose result is still to come
		}
		d.replayed = true
	}
}

// checkLineUps holds for as long as no match has been played again, which may change any later line-up.
func (d *day) checkLineUps(decision machine.Decision, begun, known [][]string) {
	if d.replayed {
		return
	}
	begunNow, knownNow := d.machine.LineUps()
	for i := 1; i < len(begun); i++ {
		if i >= len(begunNow) || !slices.Equal(begun[i], begunNow[i]) {
			d.fail("stage %d had begun with %v, and now there are %v", i+1, begun[i], begunNow)
		}
	}
	if decision.Kind != machine.Disqualify && decision.Kind != machine.Withdraw {
		return
	}
	for i := 1; i < len(known); i++ {
		for _, e := range d.machine.Entrants() {
			lost := slices.Contains(known[i], e.Key) && i < len(knownNow) && !slices.Contains(knownNow[i], e.Key)
			if lost && e.Status == machine.Playing {
				d.fail("%s has lost its place in stage %d", e.Name, i+1)
			}
		}
	}
}

func (d *day) checkNameIsGone(name string) {
	table := d.machine.Table(machine.Official)
	names := slices.Clone(table.LineUp)
	for _, row := range slices.Concat(table.Standings, slices.Concat(table.Groups...)) {
		names = append(names, row.Name)
	}
	for _, p := range slices.Concat(table.Pairings, slices.Concat(table.Bracket...)) {
		names = append(names, p.Names[0], p.Names[1], p.Winner)
	}
	for _, cut := range table.Cuts {
		names = append(names, cut.Teams...)
	}
	for _, f := range table.Fixtures {
		names = append(names, f.Seats...)
		if f.Played != nil {
			names = append(names, f.Played.Result.Players[0].Name)
		}
	}
	if slices.Contains(names, name) {
		d.fail("the table still has %s", name)
	}
}

func (d *day) checkJournal() {
	if d.journal.Differs {
		d.fail("the state that is read from the journal is not the one in memory")
	}
}

func (d *day) checkTheEnd() {
	d.checkJournal()
	if wrong := machine.WrongDraws(d.terms, d.journal.Entries); wrong != nil {
		d.fail("an audit finds the entries %v wrong", wrong)
	}
	official := d.machine.Table(machine.Official)
	if d.withShow && !reflect.DeepEqual(d.item.Table, official) {
		d.fail("the podium differs from the official table:\n%s", cmp.Diff(d.item.Table, official))
	}
	if d.random.IntN(8) == 0 {
		d.checkTheFilm()
	}
	if d.withDecisions {
		return
	}
	if plain := paper.Played(d.terms, byChance).Table(machine.Official); !reflect.DeepEqual(plain, official) {
		d.fail("one match at a time gives another table:\n%s", cmp.Diff(plain, official))
	}
}
