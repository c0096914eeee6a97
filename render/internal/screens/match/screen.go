// Package match is the screen of one match, as a broadcast or in the inspector.
package match

import (
	"context"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/screens/teams"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// screen shows one match in either layout.
type screen struct {
	show       *show.Show
	inspector  *inspect.Inspector
	inspecting bool
	path       string
	// private keeps the match off the projector and the loudspeakers.
	private bool
	// failed says that the show cannot go on, and that the user was told.
	failed bool
	// copying says that a fork's earlier turns are still coming in.
	copying bool

	hosted *match.HostedMatch
	demo   *demo
	// incoming gives the next match, when there is one.
	incoming func() (Live, bool)
	// stop is set for a match that ends with this screen.
	stop context.CancelFunc
}

func (m *screen) load(r *replay.Replay, language words.Language) (err error) {
	m.show, err = show.OfReplay(r, language)
	m.path = r.Path
	return err
}

func (m *screen) watch(a *shell.Shell, f *ui.Frame, live Live) {
	var s *show.Show
	err := live.Err
	if err == nil {
		s, err = show.New(live.Feed, f.Language)
	}
	if m.incoming != nil {
		a.CloseDialogs() // the last build's error is out of date
	}
	if err != nil {
		a.Problem(f.T("The match cannot be shown"), err)
		return
	}
	s.Human = live.Human
	m.show, m.hosted = s, live.Desk
	m.inspector, m.failed = nil, false
	m.copying = s.Record().Header.ForkedAt > 0
	if m.demo == nil && !m.inspecting {
		s.KeepSecrets()
	}
	if live.Desk != nil {
		s.Live = live.Desk.Live
		if live.Desk.Access().Teams != nil || live.Desk.Manual() {
			teams.ShowDialog(a, live.Desk)
		}
	}
}

func (m *screen) Close(*shell.Shell) {
	if m.stop != nil {
		m.stop()
	}
}

func (m *screen) AtStake(f *ui.Frame) string {
	endsWithScreen := m.stop != nil && m.show != nil
	if endsWithScreen && m.show.Record().Result == nil && m.show.Stopped() == nil {
		return f.T("The match is still being played. It will stop, and its turns so far stay in its replay.")
	}
	return ""
}

func (m *screen) Update(a *shell.Shell, f *ui.Frame) string {
	if m.incoming != nil {
		if live, ok := m.incoming(); ok {
			m.watch(a, f, live)
		}
	}
	if m.demo != nil && m.demo.due(m.show, f.Elapsed) {
		m.watch(a, f, m.demo.next(a.Context))
	}
	if m.show == nil {
		return ""
	}
	if m.copying {
		m.skipCopiedTurns()
	}
	if !m.isTyping(f) && f.Pressed("B") {
		m.inspecting = !m.inspecting
	}
	layout := m.broadcast
	if m.inspecting && !m.personPlays() {
		layout = m.inspect
	}
	request, err := layout(a, f)
	if err != nil && !m.failed {
		m.failed = true
		a.Problem(f.T("The match cannot be shown"), err)
	}
	m.handleKeys(a, f)
	if !m.private {
		a.Projector.ShowMatch(m.show)
	}
	a.Serve(f, m.show, request)
	return m.show.Title(f)
}

func (m *screen) personPlays() bool { return m.show.Human != nil && m.show.Record().Result == nil }

func (m *screen) broadcast(a *shell.Shell, f *ui.Frame) (show.Request, error) {
	const toolHeight = 52
	before := m.show.Player.Position()
	request, err := m.show.Update(f)
	if !m.personPlays() { // then the whole board is for playing
		f.Faded(m.show.ControlsShown(), func() { m.drawTools(a, f, show.ToolsBottom-toolHeight, toolHeight) })
	}
	if !m.private {
		a.Accompany(f, m.show, before)
	}
	return request, err
}

// skipCopiedTurns opens a fork where it starts to play.
func (m *screen) skipCopiedTurns() {
	record := m.show.Record()
	m.show.Player.Seek(m.show.AfterTurn(record.Header.ForkedAt - 1))
	waiting := m.hosted != nil && m.hosted.Live().Phase == engine.Waiting
	m.copying = m.show.Stopped() == nil && (waiting || len(record.Turns) < record.Header.ForkedAt)
}

func (m *screen) isTyping(f *ui.Frame) bool { return m.inspector != nil && m.inspector.Typing(f) }

func (m *screen) handleKeys(a *shell.Shell, f *ui.Frame) {
	if f.Pressed("P") {
		a.ToggleProjector(f)
	}
	if f.Pressed("Ctrl+S") {
		a.OfferFilm(f, m.show)
	}
	if m.hosted != nil && f.Pressed("O") {
		teams.ShowDialog(a, m.hosted)
	}
}

// drawTools draws a row of buttons from the left.
func (m *screen) drawTools(a *shell.Shell, f *ui.Frame, top, height float64) {
	const textWidth = 130
	bar := canvas.Rect{X: ui.Margin, Y: top, W: f.Bounds().W, H: height}
	button := func(b ui.Button) bool {
		width := height
		if b.Text != "" {
			width += textWidth
		}
		r := bar.CutLeft(width)
		bar.CutLeft(ui.TinyGap)
		return f.Button(r, b)
	}
	if button(ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}) {
		a.Back(f)
	}
	otherLayout := f.T("Inspector")
	if m.inspecting {
		otherLayout = f.T("Broadcast")
	}
	if button(ui.Button{Text: otherLayout, Hint: "B"}) {
		m.inspecting = !m.inspecting
	}
	a.DrawShowTools(f, button)
	if button(ui.Button{Icon: ui.IconCamera, Hint: f.T("Save a picture or a film") + " (Ctrl+S)"}) {
		a.OfferFilm(f, m.show)
	}
	hasRemoteTeams := m.hosted != nil && m.hosted.Access().Teams != nil
	if hasRemoteTeams && button(ui.Button{Text: f.T("Teams"), Hint: "O"}) {
		teams.ShowDialog(a, m.hosted)
	}
}
