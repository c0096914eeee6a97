package machine_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"

	"github.com/google/go-cmp/cmp"

	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

const usualSeconds = 60

func anyLimit(r *rand.Rand) machine.Decision {
	return machine.Decision{Kind: machine.Set, Detail: machine.ShowMinutes, Value: strconv.Itoa(2 + r.IntN(12))}
}

func (d *day) watchable(id string) *runner.Match {
	if m := d.runner.Match(id); m != nil && !m.Provisional {
		return m
	}
	return nil
}

func (d *day) isLive(f machine.Fixture) bool {
	return d.judge.remote != nil && slices.ContainsFunc(d.machine.Entrants(), func(e machine.Entrant) bool {
		return slices.Contains(f.Seats, e.Name) && slices.Contains(d.judge.remote, e.Key)
	})
}

// watch is the time of one item, in which the hall may read results and the organiser may go on.
func (d *day) watch() {
	if !d.withShow {
		return
	}
	d.update()
	if d.item.Kind.Plays() {
		if !d.director.CanGoOn() {
			d.director.Next()
			d.update() // it must give nothing away
			d.checkHallHasSeenAll()
		}
		if slices.ContainsFunc(d.item.Fixtures, func(f machine.Fixture) bool { return f.Played == nil }) {
			return
		}
		d.see(d.item.Fixtures)
		d.director.ResultSeen()
		d.update()
	}
	if !d.director.Waiting() {
		d.director.Tick(d.item.Seconds)
	}
	d.director.Next()
	d.update()
	for d.item.Kind == director.Versus && !d.director.Waiting() {
		d.director.Next()
		d.update()
	}
}

func (d *day) see(fixtures []machine.Fixture) {
	for _, f := range fixtures {
		d.tell("the hall sees %s", f.Played.Replay)
		d.seen[f.Played.Replay] = true
		delete(d.askedFor, f.Played.Replay)
	}
}

func (d *day) update() {
	showing, err := d.director.Update()
	d.succeed(err)
	if showing.Number != d.item.Number {
		d.checkNewItem(showing)
	}
	d.item = showing
	d.settle()
}

func (d *day) checkNewItem(showing director.Showing) {
	d.tell("on comes %s %v", showing.Kind, showing.Matches)
	if showing.Kind == director.Wall && (len(showing.Fixtures) < 1 || len(showing.Fixtures) > 6) {
		d.fail("a wall has %d matches", len(showing.Fixtures))
	}
	for _, f := range showing.Fixtures {
		switch {
		case showing.Kind == director.Versus && f.Played != nil:
			d.fail("the card before %s has its result", f.ID)
		case showing.Kind != director.Versus && showing.Kind != director.Match && f.Round.IsFinal():
			d.fail("the final is shown as %s", showing.Kind)
		case f.Played != nil && d.seen[f.Played.Replay] && !d.askedFor[f.Played.Replay]:
			d.fail("%s is shown twice", f.Played.Replay)
		}
	}
	if showing.Kind == director.Results {
		d.see(showing.Fixtures)
	}
	if showing.Kind == director.Standings {
		d.seeUnwatched(showing.Matches)
	}
	if (showing.Kind == director.Award || showing.Kind == director.Podium) && !showing.Table.Finished {
		d.fail("an award comes before the end")
	}
}

func (d *day) seeUnwatched(ids []string) {
	for _, id := range ids {
		f := d.machine.Judged(id)
		if f.Played == nil {
			continue
		}
		if f.Round.IsFinal() && !d.seen[f.Played.Replay] {
			d.fail("%s goes unwatched", id)
		}
		d.see([]machine.Fixture{f})
	}
}

func (d *day) checkHallHasSeenAll() {
	for _, f := range d.machine.Table(machine.Public).Fixtures {
		if f.Played != nil && !d.seen[f.Played.Replay] {
			d.fail("the public table holds %s, which the hall has not seen", f.Played.Replay)
		}
	}
}

// move is any of the organiser's commands to the show but Next.
func (d *day) move() {
	if !d.withShow {
		return
	}
	d.update()
	pick(d.random, []func(){d.skip, d.skip, d.jump, d.jump, d.goBack, d.takeBreak})()
	d.update()
}

func (d *day) skip() {
	before, item := d.director.Table(), d.item.Item
	d.tell("skip")
	d.succeed(pick(d.random, []func() error{d.director.SkipRound, d.director.SkipToFinal})())
	d.update()
	if !d.director.CanUndo() || d.random.IntN(2) == 0 || reflect.DeepEqual(before, d.director.Table()) {
		return
	}
	d.tell("undo")
	d.askForAll()
	d.succeed(d.director.Undo())
	d.update()
	if d.item.Kind.Plays() && d.item.Table.Matches() < before.Matches() {
		return // it had come to its result, and starts again
	}
	if d.item.Kind == item.Kind && d.item.Table.Matches() > before.Matches() {
		d.fail("after an undo the table has %d results, not %d", d.item.Table.Matches(), before.Matches())
	}
}

func (d *day) jump() {
	list, at := d.director.List()
	index := at + d.random.IntN(len(list)-at)
	d.tell("go from %d to %d: %+v", at, index, list[index])
	d.askForAll()
	d.succeed(d.director.GoTo(index))
	var passed []string
	for id, held := range d.machine.Held() {
		if held.Stands && !d.seen[held.Replay] {
			passed = append(passed, id)
		}
	}
	slices.Sort(passed)
	d.seeUnwatched(passed)
	d.askForAll()
}

func (d *day) goBack() {
	_, at := d.director.List()
	index := at - d.random.IntN(at+1)
	d.tell("go back from %d to %d", at, index)
	d.askForAll()
	d.succeed(d.director.GoTo(index))
}

func (d *day) askForAll() {
	for replay := range d.seen {
		d.askedFor[replay] = true
	}
}

// takeBreak must come back to the same item.
func (d *day) takeBreak() {
	number := d.item.Number
	d.director.ToggleBreak()
	d.update()
	d.director.Next()
	d.update()
	if d.item.Number != number || d.director.OnBreak() {
		d.fail("a break has moved the show on")
	}
}

// keepingTheList checks that a result which the hall has not seen changes no line of the run of show.
func (d *day) keepingTheList(judge func()) {
	before, _ := d.director.List()
	judge()
	if now, _ := d.director.List(); !reflect.DeepEqual(before, now) {
		d.fail("a result that is not shown has changed the run of show:\n%s", cmp.Diff(before, now))
	}
	next, _ := d.director.Upcoming()
	if slices.ContainsFunc(next.Fixtures, func(f machine.Fixture) bool { return f.Played != nil }) {
		d.fail("the preview of %v has a result", next.Matches)
	}
}

// checkTheFilm wants every match once, and the official table at the end.
func (d *day) checkTheFilm() {
	m := testkit.Must(machine.Open(d.terms, d.journal.Entries))
	d.succeed(m.MarkAllShown())
	script := director.Script{Machine: m, IsOver: true, MatchSeconds: usualSeconds, Measure: func(machine.Fixture) (float64, error) { return usualSeconds, nil }}
	var shown, played []string
	var last director.Showing
	d.succeed(script.Run(func(showing director.Showing) {
		last = showing
		if showing.Kind != director.Versus {
			shown = append(shown, showing.Matches...)
		}
	}))
	for _, f := range m.Table(machine.Official).Fixtures {
		played = append(played, f.ID)
	}
	slices.Sort(shown)
	slices.Sort(played)
	if !slices.Equal(shown, played) || last.Kind != director.Podium {
		d.fail("the film has %v of %v, and ends with %s", shown, played, last.Kind)
	}
}
