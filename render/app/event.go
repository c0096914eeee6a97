package app

import (
	"context"
	"slices"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// eventScreen judges an event in the background, and shows it at the hall's pace.
type eventScreen struct {
	t *tournament.Tournament
	// owned says that the event stops with this screen.
	owned   bool
	ctx     context.Context
	stop    context.CancelFunc
	watcher tournament.Watcher
	// judging is closed when the judge has stopped, and failure then says why.
	judging chan struct{}
	failure error

	director director
	console  console
}

func (a *app) openEvent(f *ui.Frame, path string) {
	event, dir, err := tournament.Find(path)
	var t *tournament.Tournament
	if err == nil {
		t, err = tournament.Open(event, dir)
	}
	if err != nil {
		a.problem(f.T("The event cannot be opened"), err)
		return
	}
	a.push(newEventScreen(a.ctx, a, t, tournament.Watcher{}, true))
}

func newEventScreen(ctx context.Context, a *app, t *tournament.Tournament, watcher tournament.Watcher, owned bool) *eventScreen {
	const mostRecent = 8
	a.prefs.Recent = slices.Insert(without(a.prefs.Recent[:min(len(a.prefs.Recent), mostRecent)], t.Dir), 0, t.Dir)
	a.savePrefs()
	e := &eventScreen{t: t, owned: owned, watcher: watcher, director: director{t: t}}
	e.ctx, e.stop = context.WithCancel(ctx)
	e.watcher.Live, e.watcher.Warn = true, func(warning string) {
		if logLine(warning); watcher.Warn != nil {
			watcher.Warn(warning)
		}
		a.later(func(*ui.Frame) { e.console.warnings = append(e.console.warnings, warning) })
	}
	e.console.warnings = slices.Clone(t.Warnings)
	e.judge()
	return e
}

func (e *eventScreen) judge() {
	judging := make(chan struct{})
	e.judging, e.console.toldFailure = judging, false
	go func() {
		defer close(judging)
		e.failure = e.t.Run(e.ctx, e.watcher)
	}()
}

// stopped reports whether the judge rests, and why if that is not the event's end.
func (e *eventScreen) stopped() (bool, error) {
	select {
	case <-e.judging:
		return true, e.failure
	default:
		return false, nil
	}
}

func (e *eventScreen) close(a *app) {
	if e.owned {
		e.stop()
	}
	a.work.Go(func() {
		if !e.owned {
			e.t.StartByCountdown()
		}
		if <-e.judging; e.owned {
			e.t.Close()
		} else {
			a.eventErr = e.failure
		}
		e.stop()
	})
}

func (e *eventScreen) atStake(f *ui.Frame) string {
	if e.owned && !e.t.Table().Finished {
		return f.T("Every finished match is kept. Resume on the home screen goes on with the rest.")
	}
	return ""
}

func (e *eventScreen) update(a *app, f *ui.Frame) string {
	c := &e.console
	switch stopped, err := e.stopped(); {
	case err != nil && !c.toldFailure:
		c.open, c.toldFailure = true, true
		logLine(e.t.Title + ": " + err.Error())
	case stopped && err == nil && !e.t.Table().Finished:
		e.judge() // a decision has reopened the event
	}
	a.keepAwake(f)
	if f.Pressed("O", "Tab") {
		c.open = !c.open
	}
	if f.Pressed("P") {
		a.toggleProjector(f)
	}
	if desk := e.director.waitingDesk(); desk != c.lastDesk {
		if c.lastDesk = desk; desk != nil {
			c.open, c.tab = true, teamsTab
		} else if !a.projector.open() && c.tab == teamsTab {
			c.open = false
		}
	}
	if c.open || a.projector.open() {
		c.update(a, f, e)
	} else {
		e.director.update(a, f)
		e.drawTools(a, f)
	}
	return e.t.Title
}

// drawTools shows while the pointer moves.
func (e *eventScreen) drawTools(a *app, f *ui.Frame) {
	if f.Input.Moved || f.Input.Down {
		e.console.awakeUntil = f.Now + 2.5
	}
	bar := canvas.Rect{X: ui.Margin, Y: 12, W: 700, H: 52}
	f.Faded(4*(e.console.awakeUntil-f.Now), func() {
		if f.Button(bar.CutLeft(52), ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}) {
			a.back(f)
		}
		a.drawShowTools(f, func(b ui.Button) bool { return f.Button(bar.CutLeft(58).Pad(3, 0).Off(3, 0), b) })
		if f.Button(bar.CutLeft(226).Pad(3, 0).Off(3, 0), ui.Button{Text: f.T("Organiser"), Hint: "O"}) {
			e.console.open = true
		}
		if f.Button(bar.CutLeft(186).Pad(3, 0).Off(3, 0), ui.Button{Text: f.T("Next"), Primary: true, Hint: "Enter"}) {
			e.director.advance = true
		}
	})
	if count := len(e.console.warnings); count > e.console.warningsSeen {
		e.console.warningsSeen, e.console.awakeUntil = count, f.Now+6
		a.toast.say(f, f.T("There is a notice for the organiser. Press O."))
	}
}
