package match

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
	"gridarena/engine/store"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

func (m *screen) inspect(a *shell.Shell, f *ui.Frame) (show.Request, error) {
	if m.inspector == nil {
		m.inspector = inspect.New(m.show)
	}
	const topMargin, longestName = 14, 80
	page := f.Bounds().Pad(ui.WideGap, topMargin)
	action, request, err := m.inspector.Update(f, page)
	turn := m.inspector.Turn()
	name := strings.TrimSuffix(filepath.Base(cmp.Or(m.path, m.show.Info().Name)), replay.Extension)
	name = store.FileName(name, longestName)
	switch action {
	case inspect.RunAgain:
		m.show.Player.Pause()
		again{shell: a, show: m.show, turn: turn}.start(f)
	case inspect.SaveFiles:
		dir := filepath.Join(store.Home(), "turns", fmt.Sprintf("%s_seat-%d_turn-%d", name, turn.Seat+1, turn.Number))
		a.Saved(f, dir, turn.SaveFiles(dir))
	case inspect.PlayOn:
		m.show.Player.Pause()
		m.playOn(a, f, turn)
	case inspect.SavePublic:
		dir := prefs.ReplayDir()
		if m.private {
			dir = filepath.Join(store.Home(), "turns") // the list of replays would give its result away
		}
		path := store.Unused(filepath.Join(dir, name+"_public"+replay.Extension))
		a.Saved(f, path, replay.Save(path, turn.Record.ForPublic()))
	}
	m.drawTools(a, f, ui.TinyGap, ui.SmallControlHeight)
	return request, err
}

func (m *screen) playOn(a *shell.Shell, f *ui.Frame, turn rerun.Turn) {
	if !turn.HasCuts() {
		a.Routes.PlayOn(match.Fork{Record: turn.Record, Turn: turn.Number})
		return
	}
	_, at := m.show.Board()
	fork, err := turn.ForkAfterCut(at.Step + 1)
	if err != nil {
		a.Problem(f.T("It cannot start yet"), err)
		return
	}
	if fork.Cut > 0 {
		problem := &fork.Record.Header.Map
		problem.Name = f.F("%s after cut %d", problem.Name, fork.Cut)
	}
	a.Routes.PlayOn(fork)
}
