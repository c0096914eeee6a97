// Package workshop tells a contestant whether each save made a bot better. It watches the bot's files, keeps
// each save that runs as a version, and plays the versions on the same seeds. It draws nothing.
package workshop

import (
	"context"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/games"
)

// usualLookEvery is the pause between two looks for a save.
const usualLookEvery = 250 * time.Millisecond

// Activity is what a workshop is doing.
type Activity int

// The activities.
const (
	Checking Activity = iota
	Playing
	Waiting
)

// View is a workshop at one moment. Nothing in it changes afterwards.
type View struct {
	Activity Activity
	// Done counts the run's matches, of Most. A verdict ends it sooner.
	Done, Most int
	// CanPlayMore says that PlayMore would add matches.
	CanPlayMore bool
	// Broken says why the bot's files, as they are now, are no version.
	Broken []Finding
	// Delay is nil unless a version holds the matches up.
	Delay *Delay
	// Stopped says why the run did not finish, and LeftOut why rivals, maps or versions are missing.
	Stopped error
	LeftOut []error
	// Versions has the newest first.
	Versions []Version
	// Scoresheet is nil while there is no version.
	Scoresheet *Scoresheet

	// rounds is how many the run has played or plans to.
	rounds int
}

// Version is one line of the bot's history.
type Version struct {
	Number   int
	Saved    time.Time
	Findings []Finding
	// Verdict is on it and Against, and empty until both have played a seed.
	Against int
	Verdict batch.Verdict
	// IsBest marks the one to hand in, whose files are in Dir as any version's are.
	IsBest bool
	Dir    string
}

// Workshop is one bot's. Its methods are safe for concurrent use, and only Run and the replays take time.
type Workshop struct {
	game      engine.Game
	info      engine.Info
	bot       string
	quota     quota
	lookEvery time.Duration
	// orders wakes Run when the user wants another run.
	orders chan struct{}

	mutex  sync.Mutex
	wanted order
	view   View

	// The rest belongs to the run in progress.
	history *history
	// unchecked says that the last save has not been dealt with.
	unchecked bool
	// checkedUnder is the deviation of the rules that it was checked by. Others may let a broken save run.
	checkedUnder string
}

// An order is what the user wants played.
type order struct {
	choice Choice
	// version is 0 for the newest, and base 0 for its usual one.
	version, base int
	// rounds are played whatever the verdict, once the user has asked for more.
	rounds int
}

// Open reads a bot's versions from below root. Nothing is checked or played until Run.
func Open(root string, choice Choice) (*Workshop, error) {
	game, err := games.Find(choice.Game)
	if err != nil {
		return nil, err
	}
	if !filepath.IsAbs(choice.Bot) {
		return nil, notProgram.New(choice.Bot)
	}
	if err := refuseEnclosing(choice.Bot, root); err != nil {
		return nil, err
	}
	h := readHistory(historyDir(root, choice))
	return &Workshop{
		game:      game,
		info:      game.Info(),
		bot:       choice.Bot,
		quota:     usualQuota,
		lookEvery: usualLookEvery,
		orders:    make(chan struct{}, 1),
		wanted:    order{choice: choice, version: h.marks.Shown, base: h.marks.Base},
		history:   h,
		unchecked: true,
	}, nil
}

// Game is the bot's.
func (w *Workshop) Game() engine.Game { return w.game }

// View returns how things stand.
func (w *Workshop) View() View {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.view
}

// Choose changes the rivals, the maps and the rules. What was played already is not played again.
func (w *Workshop) Choose(choice Choice) {
	w.order(func(o *order) {
		o.choice.Rivals = slices.Clone(choice.Rivals)
		o.choice.Maps = slices.Clone(choice.Maps)
		o.choice.Rules = Rules{Limits: choice.Limits, Set: slices.Clone(choice.Set)}
	})
}

// Show makes the scoresheet that of a version against a base, or for 0 against the best one before it.
// The next save shows the new version against the best.
func (w *Workshop) Show(version, base int) {
	w.order(func(o *order) { *o = order{choice: o.choice, version: version, base: base} })
}

// PlayMore doubles the matches of the scoresheet. It also starts a run again that stopped.
func (w *Workshop) PlayMore() {
	w.order(func(o *order) {
		if w.view.Stopped == nil {
			o.rounds = min(2*w.view.rounds, mostRounds)
		}
	})
}

func (w *Workshop) order(change func(*order)) {
	w.mutex.Lock()
	change(&w.wanted)
	w.mutex.Unlock()
	select {
	case w.orders <- struct{}{}:
	default: // Run has still to take the last one, and will see this too
	}
}

func (w *Workshop) currentOrder() order {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.wanted
}

func (w *Workshop) update(change func(*View)) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	change(&w.view)
}

// Run works until ctx ends. Each save and each order cancels the run in progress, and starts another.
func (w *Workshop) Run(ctx context.Context) {
	watcher := newSaveWatcher(w.bot)
	for ctx.Err() == nil {
		running, cancel := context.WithCancel(ctx)
		var work sync.WaitGroup
		work.Go(func() { w.work(running) })
		saved := w.awaitChange(ctx, watcher)
		cancel()
		if saved {
			w.update(func(v *View) { v.Activity = Checking })
		}
		work.Wait()
		w.unchecked = w.unchecked || saved
	}
}

func (w *Workshop) awaitChange(ctx context.Context, watcher *saveWatcher) (saved bool) {
	ticker := time.NewTicker(w.lookEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return false
		case <-w.orders:
			return false
		case <-ticker.C:
			if watcher.saved() {
				return true
			}
		}
	}
}

func (w *Workshop) work(ctx context.Context) {
	r := w.newRun()
	if r.lineUp.rulesErr != nil {
		r.stopped = r.lineUp.rulesErr
		w.update(func(v *View) { v.Broken = nil })
		w.unchecked = true
		r.publish(Waiting)
		return
	}
	rules := deviation(r.lineUp.config)
	if w.unchecked || rules != w.checkedUnder {
		r.publish(Checking)
		broken := w.takeIn(ctx, r.lineUp.config)
		if ctx.Err() != nil {
			return
		}
		w.unchecked, w.checkedUnder = false, rules
		w.update(func(v *View) { v.Broken = broken })
		r = w.newRun()
	}
	r.stopped = r.play(ctx)
	if ctx.Err() == nil {
		r.prune()
		r.publish(Waiting)
	}
}
