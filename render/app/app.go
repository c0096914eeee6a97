// Package app is the window's screens and the ways between them.
package app

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/desktop"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
	"gridarena/render/internal/words"
)

// Options say what a window opens with. With none of Replay, Live, Demo, Event and Path, that is the home screen.
type Options struct {
	Look
	Replay *replay.Replay
	// Turn, when set, opens the replay paused after that turn. Inspect opens it in the inspector.
	Turn    *int
	Inspect bool
	// Live gives one match after another.
	Live <-chan Live
	Demo []engine.Game
	// Event is played to its end, also after the window is closed.
	Event   *tournament.Tournament
	Watcher tournament.Watcher
	// Path is a replay, an event file or an event's folder.
	Path string
}

// CheckDisplay returns a one-line error when no window can open.
func CheckDisplay() error { return window.CheckDisplay() }

// Alert shows an error to a user who started arena by a double click, and so has no terminal.
func Alert(err error) { desktop.Alert(err.Error()) }

// Run opens the window, and returns when it is closed or ctx ends. It must be called on the main
// goroutine, once.
func Run(ctx context.Context, options Options) error {
	a := &app{prefs: loadPrefs()}
	frame, err := a.prefs.look(options.Look).newFrame()
	if err != nil {
		return err
	}
	var cancel context.CancelFunc
	a.ctx, cancel = context.WithCancel(ctx)
	defer cancel()
	if err := a.start(ctx, frame, options); err != nil {
		return err
	}
	w, err := window.New(ctx, frame, a)
	if err == nil {
		err = w.Run()
	}
	a.projector.close()
	for len(a.screens) > 0 {
		a.pop()
	}
	cancel()
	a.work.Wait()
	return cmp.Or(err, a.eventErr)
}

// screen fills the window.
type screen interface {
	// update handles the frame's input and draws it. It returns the window's subtitle.
	update(a *app, f *ui.Frame) string
}

// A screen may also be any of these.
type (
	closer interface{ close(a *app) }
	// dropper takes the files that are dropped on it.
	dropper interface {
		drop(a *app, paths []string)
	}
	// guard says what leaving would interrupt, or is empty.
	guard interface{ atStake(f *ui.Frame) string }
)

type app struct {
	ctx context.Context
	// work holds the goroutines that must tidy up before arena exits.
	work    sync.WaitGroup
	prefs   prefs
	screens []screen
	dialogs []dialog
	toast   toast
	// results carries what background work has for the window's goroutine.
	results   chan func(f *ui.Frame)
	projector projector
	previews  previews
	state     window.State
	awakeAt   float64
	eventErr  error
	language  words.Language
}

func (a *app) start(outer context.Context, f *ui.Frame, o Options) (err error) {
	a.results = make(chan func(*ui.Frame), 64)
	if a.push(&home{}); a.prefs.problem != nil {
		a.problem(f.T("The settings cannot be read"), a.prefs.problem)
	}
	switch {
	case o.Replay != nil:
		m := &matchScreen{inspecting: o.Inspect}
		if err = m.load(o.Replay, f.Language); err == nil && o.Turn != nil {
			err = seekTurn(m.show, o.Replay, *o.Turn)
		}
		a.push(m)
	case o.Live != nil:
		a.push(&matchScreen{incoming: o.Live, inspecting: o.Inspect})
	case o.Demo != nil:
		a.push(&matchScreen{demo: &demo{games: o.Demo}})
	case o.Event != nil:
		a.push(newEventScreen(outer, a, o.Event, o.Watcher, false))
	case o.Path != "":
		a.open(f, o.Path)
	}
	return err
}

func (a *app) push(s screen) { a.screens = append(a.screens, s) }

func (a *app) top() screen { return a.screens[len(a.screens)-1] }

func (a *app) pop() {
	if c, ok := a.top().(closer); ok {
		c.close(a)
	}
	a.screens = a.screens[:len(a.screens)-1]
}

// back leaves the top screen, after asking if that interrupts something.
func (a *app) back(f *ui.Frame) {
	if g, ok := a.top().(guard); ok && g.atStake(f) != "" {
		a.confirm(f.T("Leave this screen?"), g.atStake(f), f.T("Leave"), func(*ui.Frame) { a.pop() })
	} else if len(a.screens) > 1 {
		a.pop()
	}
}

func (a *app) quit(f *ui.Frame) {
	for _, s := range a.screens {
		if g, ok := s.(guard); ok && g.atStake(f) != "" {
			a.dialogs = nil
			a.confirm(f.T("Close Grid Arena?"), g.atStake(f), f.T("Close"), func(*ui.Frame) { a.state.Close = true })
			return
		}
	}
	a.state.Close = true
}

// background runs work on another goroutine, and what that returns on the window's.
func (a *app) background(work func() (then func(f *ui.Frame))) {
	a.work.Go(func() { a.later(work()) })
}

func (a *app) later(then func(f *ui.Frame)) {
	select {
	case a.results <- then:
	case <-a.ctx.Done():
	}
}

// Update implements window.Content.
func (a *app) Update(f *ui.Frame) window.State {
	a.state, a.language = window.State{ToggleFullScreen: f.Pressed("F11")}, f.Language
	for len(a.results) > 0 {
		(<-a.results)(f)
	}
	if f.Input.Closing {
		a.quit(f)
	}
	if d, ok := a.top().(dropper); ok && f.Input.Dropped != nil {
		d.drop(a, f.Input.Dropped)
	} else if f.Input.Dropped != nil {
		a.dialogs = nil
		a.open(f, f.Input.Dropped[0])
	}
	if count := len(a.dialogs); count > 0 {
		f.Deaf(func() { a.state.Subtitle = a.top().update(a, f) })
		if count = min(count, len(a.dialogs)); count > 0 && a.dialogs[count-1](f) {
			a.dialogs = slices.Delete(a.dialogs, count-1, count)
		}
	} else {
		a.state.Subtitle = a.top().update(a, f)
		a.handleKeys(f)
	}
	a.toast.draw(f)
	a.projector.send(f)
	return a.state
}

func (a *app) handleKeys(f *ui.Frame) {
	switch {
	case f.Pressed("Ctrl+O"):
		a.askForFile(f)
	case f.Pressed("M"):
		a.toggleMute()
	case slices.Contains(f.Input.Typed, '?') || f.Pressed("F1"):
		a.show(keysDialog)
	case !f.Pressed("Escape"):
	case window.FullScreen():
		a.state.ToggleFullScreen = true
	default:
		a.back(f)
	}
}

func (a *app) toggleMute() {
	a.prefs.Muted = !a.prefs.Muted
	a.savePrefs()
}

func (a *app) play(tune sound.Tune) {
	if !a.prefs.Muted && desktop.HasSound() {
		sound.Play(tune)
	}
}

// keepAwake is called in every frame of a show.
func (a *app) keepAwake(f *ui.Frame) {
	if f.Now >= a.awakeAt {
		a.awakeAt = f.Now + 30
		desktop.KeepAwake()
	}
}

func (a *app) reveal(f *ui.Frame, path string) {
	if desktop.Reveal(path) != nil {
		a.toast.say(f, path)
	}
}

func (a *app) askForFile(f *ui.Frame) {
	a.pick(picker.Request{Title: f.T("Open a replay"), Dir: cmp.Or(a.prefs.ReplayDir, replayDir()), Extensions: []string{"jsonl", "json", "toml"}}, a.open)
}

// IsEvent reports whether a path is an event file or an event's folder.
func IsEvent(path string) bool {
	_, err := os.Stat(filepath.Join(path, tournament.EventName))
	return err == nil || strings.EqualFold(filepath.Ext(path), ".toml") || filepath.Base(path) == tournament.EventName
}

// open leaves the present screen as it is when the file is bad.
func (a *app) open(f *ui.Frame, path string) {
	if IsEvent(path) {
		a.confirm(filepath.Base(path), f.T("This is an event. Opening it runs its entrants' programs on this computer."), f.T("Run the event"), func(f *ui.Frame) { a.openEvent(f, path) })
		return
	}
	m := &matchScreen{}
	r, err := replay.Open(path)
	if err == nil {
		err = m.load(r, f.Language)
	}
	if err != nil {
		a.problem(f.T("This file cannot be opened"), err)
		return
	}
	if before, ok := a.top().(*matchScreen); ok && before.atStake(f) == "" {
		m.inspecting = before.inspecting
		a.pop()
	}
	a.push(m)
	a.prefs.ReplayDir, _ = filepath.Abs(filepath.Dir(path))
}
