package match

import (
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/library"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// OpenFile shows a replay. It leaves the present screen as it is when the file is bad.
func OpenFile(a *shell.Shell, f *ui.Frame, path string) { (&screen{}).open(a, f, path) }

// OpenPrivate is OpenFile for a match that the hall must not see: it never reaches the projector.
func OpenPrivate(a *shell.Shell, f *ui.Frame, path string) { (&screen{private: true}).open(a, f, path) }

func (m *screen) open(a *shell.Shell, f *ui.Frame, path string) {
	r, err := replay.Open(path)
	if err == nil {
		library.ReplayAt(path).Rename(&r.Header, r.Result)
		err = m.load(r, f.Language)
	}
	if err != nil {
		a.CannotOpen(f, path, err)
		return
	}
	if before, ok := a.Top().(*screen); ok && before.AtStake(f) == "" {
		m.inspecting = before.inspecting
		a.Pop()
	}
	a.Push(m)
	a.Prefs.ReplayDir, _ = filepath.Abs(filepath.Dir(path))
}

// OpenReplay shows a replay, paused after a turn if one is given.
func OpenReplay(a *shell.Shell, f *ui.Frame, r *replay.Replay, turn *int, inspecting bool) error {
	m := &screen{inspecting: inspecting}
	if err := m.load(r, f.Language); err != nil {
		return err
	}
	if turn != nil {
		if err := CheckTurn(r, *turn); err != nil {
			return err
		}
		m.show.Player.Pause()
		m.show.Player.Seek(m.show.AfterTurn(*turn))
	}
	a.Push(m)
	return nil
}

// OpenInspector shows a seat's turn of a replay.
func OpenInspector(a *shell.Shell, f *ui.Frame, r *replay.Replay, turn, seat int) error {
	m := &screen{inspecting: true}
	if err := CheckTurn(r, turn); err != nil {
		return err
	}
	if err := m.load(r, f.Language); err != nil {
		return err
	}
	m.inspector = inspect.New(m.show)
	m.inspector.GoTo(turn, seat)
	a.Push(m)
	return nil
}

// OpenLive shows one match after another. It asks for the next in every frame.
func OpenLive(a *shell.Shell, next func() (Live, bool), inspecting bool) {
	a.Push(&screen{incoming: next, inspecting: inspecting})
}

// OpenDemo plays matches of built-in bots, in each game in turn.
func OpenDemo(a *shell.Shell, games ...engine.Game) { a.Push(&screen{demo: &demo{games: games}}) }

// CheckTurn refuses a turn that a replay does not have.
func CheckTurn(r *replay.Replay, turn int) error {
	if turn < 0 || turn >= len(r.Turns) {
		return engine.NewInputError(r.Path, 0, engine.NoSuchTurn.New(turn, len(r.Turns)))
	}
	return nil
}
