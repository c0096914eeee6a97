package workshop

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"gridarena/engine"
	"gridarena/engine/batch"
)

// A round is one seed for each cell.
const (
	// fewestRounds are played whatever the verdict, so that the cells' figures mean something.
	fewestRounds = 3
	mostRounds   = 100
	// usualSeeds is when a run stops unsure, until the user asks for more.
	usualSeeds = 150
	// mostResults is how many a version keeps before those of other rivals and maps go.
	mostResults = 5000
)

// A run plays what is missing from one scoresheet.
type run struct {
	workshop *Workshop
	order    order
	lineUp   lineUp
	players  *players
	stopped  error

	// mutex guards the versions' results while matches are played.
	mutex sync.Mutex
	// comparison has no subject while there is no version.
	comparison
	// loneRuns holds the rivals' own runs, in a game with one seat.
	loneRuns map[fixture]engine.Standing
}

// A task is one match that a version has to play.
type task struct {
	version *version
	fixture fixture
	rival   Rival
	field   engine.Map
}

func (w *Workshop) newRun() *run {
	r := &run{workshop: w, order: w.currentOrder(), loneRuns: map[fixture]engine.Standing{}}
	r.lineUp = readLineUp(w.game, r.order.choice)
	r.players = w.newPlayers(r.lineUp.config)
	r.compare()
	return r
}

func (r *run) compare() {
	h := r.workshop.history
	subject := h.find(r.order.version)
	if subject == nil {
		subject = h.newest()
	}
	if subject == nil {
		return
	}
	base := h.find(r.order.base)
	if base == nil || base == subject {
		base = h.usualBase(subject)
	}
	r.comparison = newComparison(r.workshop.info, h, r.lineUp, subject, base)
}

// plannedRounds is the most that the run will play, by what is known now.
func (r *run) plannedRounds() int {
	rounds := max(fewestRounds, r.order.rounds)
	if r.base == nil {
		return rounds
	}
	cells := len(r.rivals) * len(r.maps)
	verdict, leads := r.test()
	if verdict == batch.Unsure {
		rounds = max(rounds, (usualSeeds+cells-1)/cells)
	}
	return min(max(rounds, len(leads)/cells), mostRounds)
}

// tasks lists a round's matches, played or not. Each of the version's is followed by the base's.
func (r *run) tasks(round int) (tasks []task) {
	for seat := range seatsOf(r.info) {
		for _, rival := range r.rivals {
			for _, m := range r.maps {
				f := fixture{Rival: rival.id, Map: m.id, Round: round, Seat: seat}
				tasks = append(tasks, task{version: r.subject, fixture: f, rival: rival, field: m.Map})
				if r.base != nil && !r.isBase(rival) {
					tasks = append(tasks, task{version: r.base, fixture: f, rival: rival, field: m.Map})
				}
			}
		}
	}
	return tasks
}

func (t task) done() bool {
	_, played := t.version.results[t.fixture]
	return played
}

func (r *run) play(ctx context.Context) error {
	if r.subject == nil || r.lineUp.rulesErr != nil {
		return r.lineUp.rulesErr
	}
	defer r.players.close()
	r.publish(Playing)
	if err := r.prepare(ctx); err != nil {
		return err
	}
	cores := semaphore.NewWeighted(int64(runtime.GOMAXPROCS(0)))
	matches, playing := errgroup.WithContext(ctx)
	for t := range r.missing {
		needs := r.coresFor(t)
		if err := cores.Acquire(playing, needs); err != nil {
			break
		}
		matches.Go(func() error {
			defer cores.Release(needs)
			return r.playTask(playing, t)
		})
	}
	return matches.Wait()
}

// missing yields the matches to play, round by round, until there is a verdict or the rounds run out.
func (r *run) missing(yield func(task) bool) {
	for round := range mostRounds {
		for _, t := range r.tasks(round) {
			r.mutex.Lock()
			done := t.done()
			enough := !done && round >= r.plannedRounds()
			r.mutex.Unlock()
			if done {
				continue
			}
			if enough || !yield(t) {
				return
			}
		}
	}
}

// prepare leaves out the rivals that cannot play, and a base that cannot is an error.
func (r *run) prepare(ctx context.Context) error {
	for _, v := range []*version{r.subject, r.base} {
		if v == nil {
			continue
		}
		if err := r.players.prepare(ctx, versionAsRival(v.number)); err != nil {
			return versionUnreadable.New(VersionName(v.number), err)
		}
	}
	for _, rival := range r.rivals {
		if err := r.players.prepare(ctx, rival); err != nil {
			r.lineUp.leftOut = append(r.lineUp.leftOut, rivalLeftOut.New(rival.Name, err))
			r.lineUp.rivals = slices.DeleteFunc(r.lineUp.rivals, func(other Rival) bool { return other == rival })
		}
	}
	r.compare()
	return ctx.Err()
}

// coresFor gives each program a core where both think at once.
func (r *run) coresFor(t task) int64 {
	if r.info.Link == engine.ByHTTP && r.players.ready[t.rival.id].Local() {
		return int64(min(2, runtime.GOMAXPROCS(0)))
	}
	return 1
}

func (r *run) playTask(ctx context.Context, t task) error {
	config := r.players.seat(versionAsRival(t.version.number), t.fixture, t.field)
	record, err := r.players.referee.Play(ctx, config)
	if err != nil {
		return err
	}
	seat, players := t.fixture.Seat, record.Result.Players
	result := Result{fixture: t.fixture, Own: players[seat].Standing, Turn: decisiveTurn(record, seat)}
	result.Failed, result.FailedAt = firstFailure(record, seat)
	result.Faults = faultsOf(players[seat])
	if len(players) > 1 {
		result.Other = players[1-seat].Standing
		result.OtherFaults = faultsOf(players[1-seat])
	} else {
		result.Other, err = r.loneRun(ctx, t)
		if err != nil {
			return err
		}
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if err := t.version.add(r.info, result, record); err != nil {
		return err
	}
	if ctx.Err() == nil {
		r.publish(Playing)
	}
	return nil
}

func faultsOf(player engine.PlayerResult) (faults int) {
	for _, count := range player.Faults {
		faults += count
	}
	return faults
}

// loneRun returns how the rival does on a task's seed, which another version may have found out.
func (r *run) loneRun(ctx context.Context, t task) (engine.Standing, error) {
	if standing, known := r.knownRun(t.fixture); known {
		return standing, nil
	}
	record, err := r.players.referee.Play(ctx, r.players.seat(t.rival, t.fixture, t.field))
	if err != nil {
		return engine.Standing{}, err
	}
	// Both versions are measured against one run, even if the rival plays differently each time.
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if _, raced := r.loneRuns[t.fixture]; !raced {
		r.loneRuns[t.fixture] = record.Result.Players[0].Standing
	}
	return r.loneRuns[t.fixture], nil
}

func (r *run) knownRun(f fixture) (engine.Standing, bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for _, v := range r.workshop.history.versions {
		if result, played := v.results[f]; played {
			return result.Other, true
		}
	}
	return engine.Standing{}, false
}

// prune bounds the disk that the bot takes. It spares what the scoresheet needs, the best version and the two newest.
func (r *run) prune() {
	if r.subject == nil {
		return
	}
	h := r.workshop.history
	spared := []int{r.subject.number, h.best().number}
	for _, v := range h.versions[max(len(h.versions)-2, 0):] {
		spared = append(spared, v.number)
	}
	for _, rival := range r.rivals {
		spared = append(spared, rival.Version)
	}
	h.prune(r.workshop.quota, spared)
	for _, v := range h.versions {
		mostBytes := r.workshop.quota.bytes / int64(len(spared))
		if len(v.results) > mostResults || sizeOf(v.dir) > mostBytes {
			err := v.keepOnly(r.shows)
			r.stopped = cmp.Or(r.stopped, err)
		}
	}
}

// shows reports whether a fixture has a cell in the scoresheet.
func (r *run) shows(f fixture) bool {
	return slices.ContainsFunc(r.rivals, func(rival Rival) bool { return rival.id == f.Rival }) &&
		slices.ContainsFunc(r.maps, func(m mapColumn) bool { return m.id == f.Map })
}

// publish replaces the workshop's view.
func (r *run) publish(activity Activity) {
	h := r.workshop.history
	view := View{Activity: activity, Stopped: r.stopped, LeftOut: slices.Concat(h.unreadable, r.lineUp.leftOut)}
	if r.subject != nil {
		view.Scoresheet = r.scoresheet()
		r.markBest(view.Scoresheet.Verdict)
		if activity == Playing {
			view.Delay = r.delay()
		}
		view.rounds = r.plannedRounds()
		view.CanPlayMore = view.rounds < mostRounds && len(r.rivals) > 0
		for round := range view.rounds {
			for _, t := range r.tasks(round) {
				view.Most++
				if t.done() {
					view.Done++
				}
			}
		}
	}
	for _, v := range slices.Backward(h.versions) {
		view.Versions = append(view.Versions, r.describe(v))
	}
	r.workshop.update(func(v *View) {
		view.Broken = v.Broken
		*v = view
	})
}

// describe gives the version that is shown the scoresheet's verdict, and any other its usual one.
func (r *run) describe(v *version) Version {
	h := r.workshop.history
	line := Version{Number: v.number, Saved: v.Saved, Findings: v.findings(), IsBest: v == h.best(), Dir: v.sourceDir()}
	base := h.usualBase(v)
	if v == r.subject {
		base = r.base
	}
	verdict, leads := newComparison(r.info, h, r.lineUp, v, base).test()
	if len(leads) > 0 {
		line.Against, line.Verdict = base.number, verdict
	}
	return line
}
