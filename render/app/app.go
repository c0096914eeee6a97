// Package app is the window's screens and the ways between them.
package app

import (
	"context"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
	"gridarena/render/internal/words"
)

// Options say what a window opens with, and how it looks.
type Options struct {
	Look
	// One of Replay, Live and Demo is the first thing shown.
	Replay *replay.Replay
	Live   *replay.Feed
	Demo   []engine.Game
	// Turn, when set, opens a replay paused after that turn.
	Turn *int
}

// Look is the language, "en" or "vi", and the theme, "dark" or "light". Empty is the default.
type Look struct{ Language, Theme string }

// CheckDisplay returns a one-line error when no window can open.
func CheckDisplay() error { return window.CheckDisplay() }

// Run opens the window, and returns when it is closed or ctx ends. It must be called on the main
// goroutine, once.
func Run(ctx context.Context, options Options) error {
	frame, err := options.Look.newFrame()
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	a, err := newApp(ctx, frame.Language, options)
	if err != nil {
		return err
	}
	w, err := window.New(ctx, frame, a)
	if err != nil {
		return err
	}
	return w.Run()
}

// dialog lies over the screen, and takes all input until it reports that it is done.
type dialog func(f *ui.Frame) (done bool)

type app struct {
	ctx    context.Context
	show   *show.Show
	demo   *demo
	dialog dialog
	// dir is where the next file dialog starts.
	dir string
}

func newApp(ctx context.Context, language words.Language, options Options) (*app, error) {
	a := &app{ctx: ctx, dir: "replays"}
	var err error
	switch {
	case options.Replay != nil:
		if a.show, err = showReplay(options.Replay, language); err == nil && options.Turn != nil {
			err = seekTurn(a.show, options.Replay, *options.Turn)
		}
		a.dir = filepath.Dir(options.Replay.Path)
	case options.Live != nil:
		if a.show, err = show.New(options.Live, language); err == nil {
			a.show.KeepSecrets()
		}
	default:
		a.demo = &demo{games: options.Demo}
		a.show, err = a.demo.next(ctx, language)
	}
	return a, err
}

// Update implements window.Content.
func (a *app) Update(f *ui.Frame) window.State {
	state := window.State{ToggleFullScreen: f.Pressed("F11")}
	if len(f.Input.Dropped) > 0 {
		a.dialog = nil
		a.open(f, f.Input.Dropped[0])
	}
	if open := a.dialog; open != nil {
		f.Deaf(func() { a.updateShow(f) })
		if a.dialog = nil; !open(f) {
			a.dialog = open
		}
	} else {
		switch request := a.updateShow(f); {
		case request == show.ToggleFullScreen:
			state.ToggleFullScreen = true
		case request == show.OpenFile || f.Pressed("Ctrl+O"):
			a.askForReplay(f)
		case request == show.ListKeys || slices.Contains(f.Input.Typed, '?') || f.Pressed("F1"):
			a.dialog = keysDialog
		}
		state.LeaveFullScreen = f.Pressed("Escape")
	}
	state.Subtitle = a.show.Title(f)
	return state
}

func (a *app) updateShow(f *ui.Frame) show.Request {
	request, err := a.show.Update(f)
	if err == nil && a.demo != nil && a.demo.due(a.show, f.Elapsed) {
		var next *show.Show
		if next, err = a.demo.next(a.ctx, f.Language); err == nil {
			a.show = next
		}
	}
	if err != nil && a.dialog == nil {
		a.dialog = problemDialog(f.T("The match cannot be shown"), err.Error())
	}
	return request
}

func (a *app) askForReplay(f *ui.Frame) {
	p := picker.Open(picker.Request{Title: f.T("Open a replay"), Dir: a.dir, Extensions: []string{"jsonl", "json"}})
	a.dialog = func(f *ui.Frame) bool {
		path, done := p.Update(f)
		if path != "" {
			a.open(f, path)
		}
		return done
	}
}

// open leaves the present match on screen when the file is bad.
func (a *app) open(f *ui.Frame, path string) {
	r, err := replay.Open(path)
	var opened *show.Show
	if err == nil {
		opened, err = showReplay(r, f.Language)
	}
	if err != nil {
		a.dialog = problemDialog(f.T("This file cannot be opened"), err.Error())
		return
	}
	a.show, a.demo, a.dir = opened, nil, filepath.Dir(path)
}
