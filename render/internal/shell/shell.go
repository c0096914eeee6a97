// Package shell holds what all screens share: their stack, dialogs, notices and background work.
package shell

import (
	"context"
	"slices"
	"sync"

	"gridarena/engine/match"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/projector"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
	"gridarena/render/internal/words"
)

// Screen fills the window.
type Screen interface {
	// Update handles the frame's input and draws it. It returns the window's subtitle.
	Update(a *Shell, f *ui.Frame) string
}

// A screen may also be any of these.
type (
	// Closer tidies up when its screen is left.
	Closer interface{ Close(a *Shell) }
	// Dropper takes the files that are dropped on it.
	Dropper interface {
		Drop(a *Shell, paths []string)
	}
	// Returner is told before its first frame, and when the screens over it have closed.
	Returner interface{ Return(a *Shell) }
	// Guard says what leaving would interrupt, or is empty.
	Guard interface{ AtStake(f *ui.Frame) string }
)

// Routes opens screens for the shell, and for screens that cannot import them.
type Routes interface {
	// OpenFile shows a replay, or asks whether to run an event.
	OpenFile(f *ui.Frame, path string)
	// OpenEvent runs an event file or an event's folder.
	OpenEvent(f *ui.Frame, path string)
	// PlayOn sets up a match that goes on from a turn of another.
	PlayOn(fork match.Fork)
}

// Shell is a window's content. Only Go, Background and Later may be called from other goroutines.
type Shell struct {
	// Context ends when the window has closed.
	Context   context.Context
	Routes    Routes
	Prefs     prefs.Prefs
	Projector projector.Link
	Language  words.Language
	// Passed is shared by the set-ups that this window opens.
	Passed draft.PassedTrials
	// Err is what Close returns: the failure of work that outlived the window.
	Err error

	cancel context.CancelFunc
	// work holds the goroutines that must tidy up before arena exits.
	work    sync.WaitGroup
	screens []Screen
	// inView is the screen that was drawn last.
	inView  Screen
	dialogs []Dialog
	// opened counts the screens and dialogs that were ever opened.
	opened  int
	toast   toast
	savings []*saving
	// results carries what background work has for the window's goroutine.
	results chan func(f *ui.Frame)
	state   window.State
	awakeAt float64
	// lateAnswersUntil is set when a question lapses.
	lateAnswersUntil float64
}

// New returns a shell that still needs its Routes and a first screen.
func New(ctx context.Context, settings prefs.Prefs) *Shell {
	const mostWaitingResults = 64
	a := &Shell{Prefs: settings, results: make(chan func(*ui.Frame), mostWaitingResults)}
	a.Context, a.cancel = context.WithCancel(ctx)
	return a
}

// Close leaves every screen, and waits for the background work.
func (a *Shell) Close() error {
	a.Projector.Close()
	for len(a.screens) > 0 {
		a.Pop()
	}
	a.cancel()
	a.work.Wait()
	return a.Err
}

// Push opens a screen over the others.
func (a *Shell) Push(s Screen) {
	a.screens = append(a.screens, s)
	a.opened++
}

// Top is the screen in view.
func (a *Shell) Top() Screen { return a.screens[len(a.screens)-1] }

// Pop closes the screen in view.
func (a *Shell) Pop() {
	if c, ok := a.Top().(Closer); ok {
		c.Close(a)
	}
	a.screens = a.screens[:len(a.screens)-1]
}

// Back leaves the top screen, after asking if that interrupts something.
func (a *Shell) Back(f *ui.Frame) {
	if stake := stakeOf(f, a.Top()); stake != "" {
		a.Confirm(f.T("Leave this screen?"), stake, f.T("Leave"), func(*ui.Frame) { a.Pop() })
	} else if len(a.screens) > 1 {
		a.Pop()
	}
}

func stakeOf(f *ui.Frame, s Screen) string {
	if guard, ok := s.(Guard); ok {
		return guard.AtStake(f)
	}
	return ""
}

func (a *Shell) quit(f *ui.Frame) {
	stake := a.atStake(f)
	if stake == "" {
		a.state.Close = true
		return
	}
	a.dialogs = nil
	a.Confirm(f.T("Close Grid Arena?"), stake, f.T("Close"), func(*ui.Frame) { a.state.Close = true })
}

// atStake says what closing the window would interrupt, or is empty.
func (a *Shell) atStake(f *ui.Frame) string {
	for _, s := range a.screens {
		if stake := stakeOf(f, s); stake != "" {
			return stake
		}
	}
	if a.isSaving() {
		return f.T("A film is still being saved. It will be lost.")
	}
	return ""
}

// Go runs work that must end before arena exits.
func (a *Shell) Go(work func()) { a.work.Go(work) }

// Background runs work on another goroutine, and what that returns on the window's.
func (a *Shell) Background(work func() (then func(f *ui.Frame))) {
	a.Go(func() { a.Later(work()) })
}

// Later runs a function on the window's goroutine.
func (a *Shell) Later(then func(f *ui.Frame)) {
	select {
	case a.results <- then:
	case <-a.Context.Done():
	}
}

// Update implements window.Content.
func (a *Shell) Update(f *ui.Frame) window.State {
	a.state = window.State{ToggleFullScreen: f.Pressed("F11")}
	a.Language = f.Language
	a.Projector.TakeKeys(f)
	for len(a.results) > 0 {
		then := <-a.results
		then(f)
	}
	if f.Input.Closing {
		a.quit(f)
	}
	a.dropLateAnswer(f)
	f.Layer(len(a.screens)+len(a.dialogs), a.opened)
	a.underNotices(f, func() {
		if a.HasDialog() {
			a.updateDialog(f)
		} else {
			a.updateScreen(f)
			a.handleKeys(f)
		}
	})
	if f.Input.Dropped != nil { // unless a dialog has taken it
		a.drop(f, f.Input.Dropped)
	}
	a.Projector.Send(f)
	return a.state
}

func (a *Shell) drop(f *ui.Frame, paths []string) {
	if dropper, ok := a.Top().(Dropper); ok {
		dropper.Drop(a, paths)
		return
	}
	a.CloseDialogs()
	a.Routes.OpenFile(f, paths[0])
}

func (a *Shell) updateScreen(f *ui.Frame) {
	top := a.Top()
	if returner, ok := top.(Returner); ok && top != a.inView {
		returner.Return(a)
	}
	a.inView = top
	a.state.Subtitle = top.Update(a, f)
}

// updateDialog draws the last dialog over a screen that hears nothing. Either may open another.
func (a *Shell) updateDialog(f *ui.Frame) {
	count := len(a.dialogs)
	f.Deaf(func() { a.updateScreen(f) })
	last := min(count, len(a.dialogs)) - 1
	if last < 0 {
		return
	}
	done := a.dialogs[last](f)
	if done && last < len(a.dialogs) {
		a.dialogs = slices.Delete(a.dialogs, last, last+1)
	}
}

func (a *Shell) handleKeys(f *ui.Frame) {
	switch {
	case f.Pressed("Ctrl+O"):
		a.AskForFile(f)
	case f.Pressed("M"):
		a.toggleMute()
	case slices.Contains(f.Input.Typed, '?') || f.Pressed("F1"):
		a.Show(keysDialog)
	case f.Pressed("Escape"):
		if window.FullScreen() {
			a.state.ToggleFullScreen = true
		} else {
			a.Back(f)
		}
	}
}

// SavePrefs writes the settings. A failure only goes to the log.
func (a *Shell) SavePrefs() {
	if err := a.Prefs.Save(); err != nil {
		Log(err.Error())
	}
}
