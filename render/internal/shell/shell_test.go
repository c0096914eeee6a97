package shell

import (
	"runtime"
	"testing"

	"gridarena/render/internal/picker"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/ui"
)

type plainScreen struct {
	stake  string
	closed bool
}

func (*plainScreen) Update(*Shell, *ui.Frame) string { return "" }
func (s *plainScreen) Close(*Shell)                  { s.closed = true }
func (s *plainScreen) AtStake(*ui.Frame) string      { return s.stake }

func press(a *Shell, keys ...ui.Key) {
	f := &ui.Frame{Theme: ui.Dark}
	for _, key := range keys {
		f.Input = ui.Input{Keys: []ui.Key{key}}
		f.Start(192, 108)
		a.Update(f)
		f.Finish()
	}
}

func TestCloseLeavesEveryScreenAndWaitsForItsWork(t *testing.T) {
	a, screen, tidied := New(t.Context(), prefs.Prefs{}), &plainScreen{}, false
	a.Push(screen)
	a.Go(func() {
		<-a.Context.Done()
		tidied = true
	})
	if err := a.Close(); err != nil || !tidied || !screen.closed {
		t.Errorf("tidied %v, closed %v, %v", tidied, screen.closed, err)
	}
}

func TestAScreenWithSomethingAtStakeIsLeftOnlyAfterAQuestion(t *testing.T) {
	a, busy := New(t.Context(), prefs.Prefs{}), &plainScreen{stake: "A match is on."}
	a.Push(&plainScreen{})
	a.Push(busy)
	a.Back(&ui.Frame{})
	press(a, "Escape")
	if busy.closed {
		t.Fatal("a refusal left the screen")
	}
	a.Back(&ui.Frame{})
	press(a, "Enter")
	if !busy.closed {
		t.Error("the screen stayed")
	}
}

func TestAQuestionThatHasLapsedTakesNoAnswer(t *testing.T) {
	a, applies := New(t.Context(), prefs.Prefs{}), true
	a.Push(&plainScreen{})
	a.ConfirmWhile(func() bool { return applies }, "End it?", "", "End", func(*ui.Frame) { t.Error("it was answered") })
	press(a, "")
	if !a.HasDialog() {
		t.Fatal("it closed while it applied")
	}
	applies = false
	press(a, "Enter")
	if a.HasDialog() {
		t.Error("it stayed")
	}
}

type dropScreen struct {
	plainScreen
	drops int
}

func (s *dropScreen) Drop(*Shell, []string) { s.drops++ }

func TestADropGoesToTheOpenPickerAndElseToTheScreen(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("would open the system's dialog")
	}
	a, screen := New(t.Context(), prefs.Prefs{}), &dropScreen{}
	a.Push(screen)
	folder, picked := t.TempDir(), ""
	a.Pick(picker.Request{Dir: t.TempDir(), Folder: true}, func(_ *ui.Frame, path string) { picked = path })
	for wantDrops := range 2 {
		f := &ui.Frame{Theme: ui.Dark, Input: ui.Input{Dropped: []string{folder}}}
		f.Start(192, 108)
		a.Update(f)
		if picked != folder || screen.drops != wantDrops {
			t.Errorf("picked %q, and the screen has %d drops", picked, screen.drops)
		}
	}
}
