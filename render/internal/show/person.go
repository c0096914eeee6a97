package show

import (
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const answerPanelHeight = 200

// answerPanel is where a person answers.
type answerPanel struct {
	ask   *engine.Ask
	pilot board.Pilot
	// keys were pressed while the last turn was still playing.
	keys []ui.Key
}

// The keys that a person plays with, which then do not move the playback.
var pilotKeys = []ui.Key{"ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Space", "Enter", "R", "W", "A", "S", "D"}

func (s *Show) personPlays() bool { return s.Human != nil && s.record.Result == nil }

func (s *Show) pendingAsk() *engine.Ask {
	if s.Human == nil {
		return nil
	}
	return s.Human.Pending()
}

func (s *Show) followAsk(f *ui.Frame, ask *engine.Ask) {
	c := &s.answerPanel
	if !s.personPlays() {
		return
	}
	if s.Player.Position() < 0 && f.Pressed(pilotKeys...) {
		s.Player.Seek(0)
	}
	c.takeKeys(f)
	if ask == c.ask {
		return
	}
	c.ask, c.pilot = ask, nil
	if ask == nil {
		return
	}
	c.pilot = s.board.Pilot(*ask)
	s.Player.Play()
	if s.traits.FirstSeatView > 0 {
		s.View = s.traits.FirstSeatView + ask.Seat
	}
}

// takeKeys keeps the person's last few keys from the playback, and for the pilot.
func (c *answerPanel) takeKeys(f *ui.Frame) {
	const mostKept = 3
	var others []ui.Key
	for _, key := range f.Input.Keys {
		if slices.Contains(pilotKeys, key) {
			c.keys = append(c.keys, key)
		} else {
			others = append(others, key)
		}
	}
	f.Input.Keys = others
	c.keys = c.keys[max(len(c.keys)-mostKept, 0):]
}

// addPersonsTurn heads the first ask, which in die cutting is the whole game, as what it is.
func (s *Show) addPersonsTurn(m *moment) {
	if s.personPlays() && s.answerPanel.pilot != nil && m.Step < 0 {
		m.step.Title = s.language.T("Your turn")
	}
}

// drawAnswerPanel asks a little before the last step ends, so that a running game does not stutter.
func (s *Show) drawAnswerPanel(f *ui.Frame, stage, panel canvas.Rect, m moment) {
	const early = 0.06
	c := &s.answerPanel
	behind := s.SecondsAt(s.Player.End()) - s.SecondsAt(m.position)
	if c.pilot == nil || m.position < 0 || behind > early {
		s.drawCaption(f, panel, m)
		return
	}
	f.Card(panel)
	f.Outline(panel, ui.Corner, boldStroke, f.Theme.Seat(c.ask.Seat))
	f.Input.Keys = append(f.Input.Keys, c.keys...)
	c.keys = nil
	answer, draft := c.pilot.Steer(f, s.board.Grids(f, stage, m.Moment), panel.Pad(ui.Padding, ui.Padding/2))
	switch {
	case draft:
		s.Draft = answer
		s.controls.request = SaveDraft
	case answer != nil:
		s.Human.Answer(c.ask, answer)
		c.pilot = nil
	}
}
