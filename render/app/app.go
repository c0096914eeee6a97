// Package app opens the window, and joins its screens to each other.
package app

import (
	"cmp"
	"context"
	"io"
	"os"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/desktop"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/projector"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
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

// Look is the language, "en" or "vi", and the theme, "dark" or "light". Empty is the default.
type Look struct {
	Language string `json:"language,omitempty"`
	Theme    string `json:"theme,omitempty"`
}

// Check refuses a language or theme that there is not.
func (l Look) Check() error { return prefs.Look(l).Check() }

// Live is a match that is being played, or why the next one cannot be.
type Live struct {
	Feed  *replay.Feed
	Desk  *match.HostedMatch
	Human *match.Human
	Err   error
}

// Watch returns a feed for a match that is about to be played.
func Watch(m *match.Match) Live { return Live(matchscreen.LiveOf(m)) }

// CheckDisplay returns a one-line error when no window can open.
func CheckDisplay() error { return window.CheckDisplay() }

// Alert shows an error to a user who started arena by a double click, and so has no terminal.
func Alert(err error) { desktop.Alert(err.Error()) }

// IsEvent reports whether a path is an event file or an event's folder.
func IsEvent(path string) bool { return shell.IsEvent(path) }

// ProjectorCommand is the hidden command that calls RunProjector.
const ProjectorCommand = projector.Command

// RunProjector shows what another arena sends, until that stops. It must be called on the main goroutine, once.
func RunProjector(ctx context.Context, input io.Reader) error {
	return projector.Run(ctx, input, os.Stdout)
}

// Run opens the window, and returns when it is closed or ctx ends. It must be called on the main
// goroutine, once.
func Run(ctx context.Context, options Options) error {
	saved := prefs.Load()
	frame, err := saved.Overridden(prefs.Look(options.Look)).NewFrame()
	if err != nil {
		return err
	}
	a := shell.New(ctx, saved)
	a.Routes = routes{a}
	err = runWindow(ctx, a, frame, options)
	closeErr := a.Close()
	return cmp.Or(err, closeErr)
}

func runWindow(ctx context.Context, a *shell.Shell, f *ui.Frame, options Options) error {
	if err := openFirstScreens(ctx, a, f, options); err != nil {
		return err
	}
	w, err := window.New(ctx, f, a)
	if err != nil {
		return err
	}
	return w.Run()
}
