package picker

import (
	"context"
	"errors"
	"runtime"
	"testing"

	"gridarena/render/internal/ui"
)

func update(p Picker, f *ui.Frame, input ui.Input) (path string, done bool) {
	f.Input = input
	f.Start(192, 108)
	defer f.Finish()
	return p.Update(f)
}

func TestADialogThatNeverShowsIsNoDeadEnd(t *testing.T) {
	for _, way := range []string{"Escape", "Cancel", "I see no dialog"} {
		var dialog context.Context
		asked := make(chan struct{})
		n := newNative(Request{Dir: t.TempDir()}, func(ctx context.Context) (string, error) {
			dialog = ctx
			close(asked)
			<-t.Context().Done()
			return "", nil
		})
		<-asked
		f := &ui.Frame{Theme: ui.Dark}
		update(n, f, ui.Input{})
		input := ui.Input{Keys: []ui.Key{"Escape"}}
		for _, control := range f.Controls() {
			if control.Label == way {
				input = ui.Input{Pointer: control.Center(), Pressed: true}
			}
		}
		_, done := update(n, f, input)
		browsing := n.fallback != nil
		if dialog.Err() == nil || browsing != (way == "I see no dialog") || done == browsing {
			t.Errorf("%s: the dialog is closed: %v, done %v, browsing %v", way, dialog.Err() != nil, done, browsing)
		}
	}
}

func TestADialogsAnswerIsTakenAndItsFailureOpensTheBrowser(t *testing.T) {
	t.Setenv("ARENA_HOME", t.TempDir())
	for _, a := range []answer{{path: "red.exe"}, {}, {err: errors.New("no shell")}} {
		n := newNative(Request{Dir: t.TempDir()}, func(context.Context) (string, error) { return a.path, a.err })
		for len(n.answers) == 0 {
			runtime.Gosched()
		}
		path, done := update(n, &ui.Frame{Theme: ui.Dark}, ui.Input{})
		failed := a.err != nil
		if path != a.path || done == failed || failed != (n.fallback != nil) {
			t.Errorf("%+v gave %q, done %v", a, path, done)
		}
	}
}
