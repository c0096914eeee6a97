package match

import (
	"path/filepath"
	"testing"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// blank is the screen under the match.
type blank struct{}

func (blank) Update(*shell.Shell, *ui.Frame) string { return "" }

// window is a shell that is drawn with no display.
type window struct {
	*shell.Shell
	frame *ui.Frame
}

func newWindow(t *testing.T) window {
	w := window{shell.New(t.Context(), prefs.Prefs{Muted: true}), boardtest.NewFrame()}
	t.Cleanup(func() { _ = w.Close() })
	w.Push(blank{})
	return w
}

func (w window) send(input ui.Input) {
	w.frame.Start(640, 360)
	w.frame.Input, w.frame.Elapsed = input, 0.25
	w.Update(w.frame)
	w.frame.Finish()
}

func (w window) match() *screen { return w.Top().(*screen) }

func sample(t *testing.T, game string) *replay.Replay {
	t.Helper()
	r, err := replay.Open("sample:" + game)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestAReplayOpensPausedAfterATurnThatItHas(t *testing.T) {
	w, r := newWindow(t), sample(t, "robots")
	if err := OpenReplay(w.Shell, w.frame, r, new(len(r.Turns)), false); err == nil || w.Top() != (blank{}) {
		t.Fatalf("a turn past the end gives %v", err)
	}
	if err := OpenReplay(w.Shell, w.frame, r, new(7), false); err != nil {
		t.Fatal(err)
	}
	w.send(ui.Input{})
	if player := w.match().show.Player; player.Playing() || player.Position() != 8 {
		t.Errorf("playing is %v at %v", player.Playing(), player.Position())
	}
}

func TestAnotherFileTakesTheMatchsPlaceAndLayoutUnlessItIsBad(t *testing.T) {
	w := newWindow(t)
	OpenFile(w.Shell, w.frame, "sample:robots")
	w.send(ui.Input{Keys: []ui.Key{"B"}})
	OpenFile(w.Shell, w.frame, "sample:planes")
	OpenFile(w.Shell, w.frame, filepath.Join(t.TempDir(), "missing.jsonl"))
	if m := w.match(); m.show.Info().Name != "planes" || !m.inspecting || !w.HasDialog() {
		t.Errorf("%s shows, inspecting is %v, and the dialog %v", m.show.Info().Name, m.inspecting, w.HasDialog())
	}
	w.Pop()
	if w.Top() != (blank{}) {
		t.Error("the first match is still under the second")
	}
}

func TestTheBackButtonComesUpWithThePointer(t *testing.T) {
	w := newWindow(t)
	OpenFile(w.Shell, w.frame, "sample:diecut")
	back := canvas.Pt(ui.Margin+ui.Gap, show.ToolsBottom-ui.Gap)
	w.send(ui.Input{Pointer: back, Moved: true})
	w.send(ui.Input{Pointer: back, Pressed: true, Down: true})
	if w.Top() != (blank{}) {
		t.Error("the match is still in view")
	}
}

func TestALiveMatchKeepsItsSecretsAndGuardsItsEnd(t *testing.T) {
	w, r := newWindow(t), sample(t, "planes")
	feed := replay.NewFeed(engine.Record{Header: r.Header})
	m := &screen{stop: func() {}}
	m.watch(w.Shell, w.frame, Live{Feed: feed})
	w.Push(m)
	w.send(ui.Input{})
	if m.show.View == 0 || m.AtStake(w.frame) == "" {
		t.Errorf("the view is %d, and %q is at stake", m.show.View, m.AtStake(w.frame))
	}
	feed.Stop(show.ErrCutOff)
	w.send(ui.Input{})
	if stake := m.AtStake(w.frame); stake != "" {
		t.Errorf("after the end: %s", stake)
	}
}

func TestTheDemoMovesOnOnceAResultHasRestedUnpaused(t *testing.T) {
	s, err := show.OfReplay(sample(t, "planes"), words.English)
	if err != nil {
		t.Fatal(err)
	}
	d := &demo{played: 1}
	if d.due(s, 60) {
		t.Error("it leaves a match that is still playing")
	}
	s.Player.Seek(s.Player.End())
	if d.due(s, 1) || !d.due(s, 4) {
		t.Error("the result does not rest for four seconds")
	}
	s.Player.Pause()
	if d.due(s, 60) {
		t.Error("it leaves a paused result")
	}
}
