package app

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/store"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/show"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// matchScreen shows one match in either layout.
type matchScreen struct {
	show       *show.Show
	inspector  *inspect.Inspector
	inspecting bool
	path       string
	// failed says that the show cannot go on, and that the user was told.
	failed bool

	desk     *match.Desk
	demo     *demo
	incoming <-chan Live
	// stop is set for a match that ends with this screen.
	stop context.CancelFunc
}

var errCutOff = errors.New(words.Key("Its replay ends here."))

func showReplay(r *replay.Replay, language words.Language) (*show.Show, error) {
	feed := replay.NewFeed(r.Record)
	if r.Result == nil {
		feed.Stop(errCutOff)
	}
	s, err := show.New(feed, language)
	if bad, ok := errors.AsType[*show.FrameError](err); ok {
		err = r.TurnError(bad.Turn, bad.Err)
	}
	return s, err
}

func checkTurn(r *replay.Replay, turn int) error {
	if turn < 0 || turn >= len(r.Turns) {
		return &engine.InputError{File: r.Path, Cause: fmt.Sprintf("there is no turn %d; the match has %d turns, numbered from 0", turn, len(r.Turns))}
	}
	return nil
}

func seekTurn(s *show.Show, r *replay.Replay, turn int) error {
	s.Player.Pause()
	s.Player.Seek(s.AfterTurn(turn))
	return checkTurn(r, turn)
}

func (m *matchScreen) load(r *replay.Replay, language words.Language) (err error) {
	m.show, err = showReplay(r, language)
	m.path = r.Path
	return err
}

func (m *matchScreen) watch(a *app, f *ui.Frame, live Live) {
	s, err := (*show.Show)(nil), live.Err
	if err == nil {
		s, err = show.New(live.Feed, f.Language)
	}
	if m.incoming != nil {
		a.dialogs = nil // the last build's error is out of date
	}
	if err != nil {
		a.problem(f.T("The match cannot be shown"), err)
		return
	}
	m.show, m.inspector, m.desk, m.failed, s.Human = s, nil, live.Desk, false, live.Human
	if m.demo == nil && !m.inspecting {
		s.KeepSecrets()
	}
	if live.Desk != nil {
		s.Live = live.Desk.Live
		if live.Desk.Access().Teams != nil || live.Desk.Manual() {
			a.showDesk(live.Desk)
		}
	}
}

func (m *matchScreen) close(*app) {
	if m.stop != nil {
		m.stop()
	}
}

func (m *matchScreen) atStake(f *ui.Frame) string {
	if m.stop != nil && m.show != nil && m.show.Record().Result == nil && m.show.Stopped() == nil {
		return f.T("The match is still being played. It will stop, and its turns so far stay in its replay.")
	}
	return ""
}

func (m *matchScreen) update(a *app, f *ui.Frame) string {
	select {
	case live := <-m.incoming:
		m.watch(a, f, live)
	default:
	}
	if m.demo != nil && m.demo.due(m.show, f.Elapsed) {
		m.watch(a, f, m.demo.next(a.ctx))
	}
	if m.show == nil {
		return ""
	}
	if f.Pressed("B") {
		m.inspecting = !m.inspecting
	}
	bar, before := f.Bounds().Pad(ui.Margin, 12), m.show.Player.Position()
	bar.H = 52
	var request show.Request
	var err error
	if m.inspecting && m.show.Human == nil || m.inspecting && m.show.Record().Result != nil {
		request, err = m.inspect(a, f)
		m.drawTools(a, f, canvas.Rect{X: bar.X, Y: 6, W: bar.W, H: 44})
	} else {
		tools := canvas.Rect{X: bar.X, Y: bar.Y, W: 560, H: bar.H}
		if m.show.Human != nil && m.show.Record().Result == nil {
			tools.Y = -2 * tools.H // the whole board is for playing
		}
		clicked := f.Input.Pressed && f.Over(tools)
		if clicked {
			f.Input.Pressed = false // it is not for the board below
		}
		request, err = m.show.Update(f)
		f.Input.Pressed = f.Input.Pressed || clicked
		f.Faded(m.show.ControlsShown(), func() { m.drawTools(a, f, tools) })
		a.accompany(f, m.show, before)
	}
	if err != nil && !m.failed {
		m.failed = true
		a.problem(f.T("The match cannot be shown"), err)
	}
	m.handleKeys(a, f)
	a.projector.showMatch(m.show)
	a.serve(f, m.show, request)
	return m.show.Title(f)
}

func (m *matchScreen) handleKeys(a *app, f *ui.Frame) {
	if f.Pressed("P") {
		a.toggleProjector(f)
	}
	if m.desk != nil && f.Pressed("O") {
		a.showDesk(m.desk)
	}
}

// drawTools draws from the left.
func (m *matchScreen) drawTools(a *app, f *ui.Frame, bar canvas.Rect) {
	button := func(b ui.Button) bool {
		r := bar.CutLeft(bar.H + 6)
		if b.Text != "" {
			r.W += bar.CutLeft(130).W
		}
		r.W -= 6
		return f.Button(r, b)
	}
	if button(ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}) {
		a.back(f)
	}
	if button(ui.Button{Text: map[bool]string{true: f.T("Broadcast"), false: f.T("Inspector")}[m.inspecting], Hint: "B"}) {
		m.inspecting = !m.inspecting
	}
	a.drawShowTools(f, button)
	if m.desk != nil && m.desk.Access().Teams != nil && button(ui.Button{Text: f.T("Teams"), Hint: "O"}) {
		a.showDesk(m.desk)
	}
}

func (a *app) drawShowTools(f *ui.Frame, button func(ui.Button) bool) {
	if button(ui.Button{Icon: ui.IconScreen, Primary: a.projector.open(), Hint: f.T("Projector window") + " (P)"}) {
		a.toggleProjector(f)
	}
	if button(ui.Button{Icon: map[bool]*canvas.Shape{true: ui.IconMuted, false: ui.IconSound}[a.prefs.Muted], Hint: f.T("Sound on or off") + " (M)"}) {
		a.toggleMute()
	}
}

func (a *app) serve(f *ui.Frame, s *show.Show, request show.Request) {
	switch request {
	case show.ToggleFullScreen:
		a.state.ToggleFullScreen = true
	case show.OpenFile:
		a.askForFile(f)
	case show.ListKeys:
		a.show(keysDialog)
	case show.SaveDraft:
		path := store.Unused(filepath.Join(store.Home(), "answers", "answer.json"))
		a.saved(f, path, store.WriteFile(path, s.Draft))
	}
}

func (a *app) saved(f *ui.Frame, path string, err error) {
	if err != nil {
		a.problem(f.T("It cannot be saved"), err)
	} else {
		a.toast.say(f, f.F("Saved: %s", path))
	}
}

// accompany sounds what a show has just played through, and keeps the display awake.
func (a *app) accompany(f *ui.Frame, s *show.Show, before float64) {
	now := s.Player.Position()
	if !s.Player.Playing() || now < before || s.SecondsAt(now)-s.SecondsAt(before) > 2 {
		return
	}
	a.keepAwake(f)
	b, _ := s.Board()
	switch weight, heard := s.Heard(before, now); {
	case before < 0 && now >= 0:
		a.play(sound.Start)
	case before <= float64(b.Steps())+0.15 && now > float64(b.Steps())+0.15:
		a.play(sound.Fanfare)
	case heard:
		a.play([]sound.Tune{sound.Tick, sound.Chime, sound.Hurrah}[weight])
	}
}
