package rig

import (
	"encoding/json"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"gridarena/engine/testkit"
)

// WindowArea is where Open puts a window, so that its pixels are the screen's.
var WindowArea = image.Rect(0, 0, 960, 540)

// Window is arena's real window. It is worked by the X server's keyboard and mouse, and read from
// its transcript. Each step returns once the window has taken it. A pattern must match a whole text.
type Window struct {
	*Display
	*Process
	id, transcript string
}

// frame is the transcript of the window's last frame.
type frame struct {
	Size, Pointer            image.Point
	Keys, Letters            int
	Down, OverControl, Caret bool
	Captions                 []struct {
		Text string
		At   image.Point
	}
}

// places returns where the matching texts are, in the order in which they were drawn.
func (f frame) places(pattern string) (found []image.Point) {
	whole := regexp.MustCompile("^(?:" + pattern + ")$")
	for _, caption := range f.Captions {
		if whole.MatchString(caption.Text) {
			found = append(found, caption.At)
		}
	}
	return found
}

// Open starts a command that opens a window, and gives that the keyboard.
func (d *Display) Open(a *Arena, args ...string) *Window {
	d.tb.Helper()
	transcripts := d.tb.TempDir()
	a.Env = append(a.Env, "ARENA_TRANSCRIPTS="+a.Path(transcripts))
	w := &Window{Display: d, Process: a.Start(args...)}
	d.tb.Cleanup(w.reportFailure)
	// Ebitengine sets the size once more as it draws its first frames.
	w.until("the first frame", func() bool {
		found, _ := filepath.Glob(filepath.Join(transcripts, "*.json"))
		if found == nil {
			return false
		}
		w.transcript = found[0]
		return Differing(d.Screenshot(), image.Black, WindowArea) > 1000
	})
	w.id = d.AwaitTitle("^Grid Arena .")
	w.resize(WindowArea)
	w.Focus()
	return w
}

// Other waits for a window that this one has opened, and moves it out of the way.
func (w *Window) Other(title string, area image.Rectangle) *Window {
	w.tb.Helper()
	other := *w
	other.id = w.AwaitTitle(title)
	other.transcript = filepath.Join(filepath.Dir(w.transcript), w.Do("getwindowpid", other.id)+".json")
	w.until("the other window's first frame", func() bool {
		_, err := os.Stat(other.transcript)
		return err == nil
	})
	w.tb.Cleanup(other.reportFailure)
	other.resize(area)
	w.Focus()
	return &other
}

func (w *Window) resize(area image.Rectangle) {
	w.tb.Helper()
	w.until("the window's new size", func() bool {
		w.Place(w.id, area)
		return w.frame().Size == area.Size()
	})
}

func (w *Window) until(what string, happened func() bool) {
	w.tb.Helper()
	w.Until(w.tb, what, happened)
}

func (w *Window) frame() (f frame) {
	w.tb.Helper()
	testkit.Check(w.tb, json.Unmarshal([]byte(Read(w.tb, w.transcript)), &f))
	return f
}

func (w *Window) reportFailure() {
	if !w.tb.Failed() {
		return
	}
	w.keepScreen()
	w.tb.Log("stderr:", w.stderr.String())
	if w.transcript != "" {
		w.tb.Logf("the last frame: %v", w.frame())
	}
}

// Focus gives the window the keyboard.
func (w *Window) Focus() {
	w.tb.Helper()
	w.Do("windowfocus", "--sync", w.id)
}

// Shows reports whether a text is in the window, be it under a dialog.
func (w *Window) Shows(pattern string) bool {
	w.tb.Helper()
	return w.frame().places(pattern) != nil
}

// AwaitText waits until the window shows a text.
func (w *Window) AwaitText(pattern string) {
	w.tb.Helper()
	w.until(pattern, func() bool { return w.Shows(pattern) })
}

// Press presses keys one by one. They are named as xdotool names them, as in "Return" or "ctrl+o".
func (w *Window) Press(keys ...string) {
	w.tb.Helper()
	for _, key := range keys {
		wanted := w.frame().Keys + 1 + strings.Count(key, "+")
		w.Do("key", "--delay", "0", key)
		w.until("the key "+key+" to arrive", func() bool { return w.frame().Keys >= wanted })
	}
}

// PressUntil presses a key for as long as something has not happened.
func (w *Window) PressUntil(key, what string, happened func() bool) {
	w.tb.Helper()
	w.until(what, func() bool {
		w.Press("Shift_L") // it does nothing but pass a frame, which shows what the last key did
		if happened() {
			return true
		}
		w.Press(key)
		return false
	})
}

// Type waits for a field to have the caret, and types into it.
func (w *Window) Type(text string) {
	w.tb.Helper()
	w.until("a caret", func() bool { return w.frame().Caret })
	wanted := w.frame().Letters + utf8.RuneCountInString(text)
	w.Do("type", "--delay", "0", text)
	w.until("the letters of "+text, func() bool { return w.frame().Letters >= wanted })
}

// Click waits for an enabled control with that text or hint, and clicks it. Of several it takes the one on top.
func (w *Window) Click(pattern string) {
	w.tb.Helper()
	w.clickOneOf(pattern, func(f frame) []image.Point {
		places := f.places(pattern)
		slices.Reverse(places)
		return places
	})
}

// ClickFirst is Click for the first of several, as in a list.
func (w *Window) ClickFirst(pattern string) {
	w.tb.Helper()
	w.clickOneOf(pattern, func(f frame) []image.Point { return f.places(pattern) })
}

// ClickBeside clicks the nearest control to the right of a label.
func (w *Window) ClickBeside(label string) {
	w.tb.Helper()
	const step = 20
	w.clickOneOf("beside "+label, func(f frame) (row []image.Point) {
		labels := f.places(label)
		if labels == nil {
			return nil
		}
		for at := labels[len(labels)-1]; at.In(WindowArea); at.X += step {
			row = append(row, at)
		}
		return row
	})
}

// ClickAt is for what has no words, such as a cell of a board. It takes pixels.
func (w *Window) ClickAt(place image.Point) {
	w.tb.Helper()
	w.pointAt(place)
	w.clickHere()
}

func (w *Window) clickOneOf(what string, candidates func(frame) []image.Point) {
	w.tb.Helper()
	w.until("the control "+what, func() bool {
		return slices.ContainsFunc(candidates(w.frame()), func(place image.Point) bool {
			f := w.pointAt(place)
			return f.OverControl && slices.Contains(candidates(f), place)
		})
	})
	w.clickHere()
}

func (w *Window) clickHere() {
	w.tb.Helper()
	w.Do("mousedown", "1")
	w.until("the button to go down", func() bool { return w.frame().Down })
	w.Do("mouseup", "1")
	w.until("the button to come up", func() bool { return !w.frame().Down })
}

func (w *Window) pointAt(place image.Point) (f frame) {
	w.tb.Helper()
	w.MovePointer(place)
	w.until("the pointer to arrive", func() bool {
		f = w.frame()
		return f.Pointer == place
	})
	return f
}
