// Package shelltest works screens as a user would, with no window.
package shelltest

import (
	"slices"
	"testing"
	"time"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

const frameSeconds = 1.0 / 60

// User has a shell, and draws a frame of it for each thing that it does.
type User struct {
	Shell *shell.Shell
	Frame *ui.Frame
	// Subtitle is the window's, and Clipboard what was copied last.
	Subtitle, Clipboard string

	t testing.TB
}

// New gives the test an empty home, and a shell that still needs a screen.
func New(t testing.TB) *User {
	for _, variable := range []string{"ARENA_HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	u := &User{t: t}
	u.start()
	t.Cleanup(u.close)
	return u
}

func (u *User) start() {
	u.Shell = shell.New(u.t.Context(), prefs.Load())
	u.Frame = &ui.Frame{Theme: ui.Dark, Copy: func(text string) { u.Clipboard = text }}
}

func (u *User) close() {
	if err := u.Shell.Close(); err != nil {
		u.t.Error(err)
	}
}

// Restart closes the shell, and begins another from the saved settings.
func (u *User) Restart() {
	u.close()
	u.start()
}

// Do draws a frame for each input.
func (u *User) Do(inputs ...ui.Input) {
	for _, input := range inputs {
		f := u.Frame
		f.Input, f.Elapsed = input, frameSeconds
		f.Now += frameSeconds
		f.Start(canvas.UnitsWide/2, canvas.UnitsHigh/2)
		u.Subtitle = u.Shell.Update(f).Subtitle
		f.Finish()
	}
}

// Look draws a frame with no input.
func (u *User) Look() { u.Do(ui.Input{Pointer: ui.Nowhere}) }

// Press presses the keys one after another.
func (u *User) Press(keys ...ui.Key) {
	for _, key := range keys {
		u.Do(ui.Input{Pointer: ui.Nowhere, Keys: []ui.Key{key}})
	}
}

// Type types into the field that has the caret.
func (u *User) Type(text string) { u.Do(ui.Input{Pointer: ui.Nowhere, Typed: []rune(text)}) }

// Click presses the button at a point, and lets it go.
func (u *User) Click(p canvas.Point) {
	u.Do(ui.Input{Pointer: p, Pressed: true, Down: true}, ui.Input{Pointer: p, Moved: true})
}

func (u *User) find(label string) (control ui.Control, found bool) {
	u.Look()
	for _, control := range u.Frame.Controls() {
		if control.Label == label {
			return control, true
		}
	}
	return ui.Control{}, false
}

// Offers reports whether a button or a tab with this text is in view, and not disabled.
func (u *User) Offers(label string) bool {
	_, found := u.find(label)
	return found
}

// ClickOn clicks the first button or tab with this text.
func (u *User) ClickOn(label string) {
	u.t.Helper()
	control, found := u.find(label)
	if !found {
		u.t.Fatalf("%q is not among %v", label, u.Frame.Controls())
	}
	u.Click(control.Center())
}

// Await draws frames until a state is reached.
func (u *User) Await(what string, reached func() bool) {
	u.t.Helper()
	const patience, pause = 2 * time.Minute, 5 * time.Millisecond
	deadline := time.Now().Add(patience)
	for time.Now().Before(deadline) {
		u.Look()
		if reached() {
			return
		}
		time.Sleep(pause)
	}
	u.t.Fatalf("never %s; the window says %q", what, u.Subtitle)
}

// IsStill reports whether the same shapes are drawn for some seconds with no input.
func (u *User) IsStill() bool {
	const looks, secondsBetween = 8, 0.37
	u.Look()
	first := slices.Clone(u.Frame.Quads)
	for range looks {
		u.Frame.Now += secondsBetween
		u.Look()
		if !slices.Equal(first, u.Frame.Quads) {
			return false
		}
	}
	return true
}
