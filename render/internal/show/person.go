package show

import (
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const cockpitHeight = 200

// cockpit is where a person answers.
type cockpit struct {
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

func (s *Show) seatPilot(f *ui.Frame, ask *engine.Ask) {
	c := &s.cockpit
	if !s.personPlays() {
		return
	}
	if s.Player.Position() < 0 && f.Pressed(pilotKeys...) {
		s.Player.Seek(0)
	}
	f.Input.Keys = slices.DeleteFunc(f.Input.Keys, func(key ui.Key) bool {
		plays := slices.Contains(pilotKeys, key)
		if plays {
			c.keys = append(c.keys[max(len(c.keys)-2, 0):], key)
		}
		return plays
	})
	if ask != c.ask {
		c.ask, c.pilot = ask, nil
		if ask != nil {
			c.pilot = s.board.Pilot(*ask)
			s.Player.Play()
		}
		if ask != nil && s.traits.FirstSeatView > 0 {
			s.View = s.traits.FirstSeatView + ask.Seat
		}
	}
}

// addPersonsTurn heads the first ask, which in die cutting is the whole game, as what it is.
func (s *Show) addPersonsTurn(m *moment) {
	if s.personPlays() && s.cockpit.pilot != nil && m.Step < 0 {
		m.step.Title = s.language.T("Your turn")
	}
}

// drawCockpit asks a little before the last step ends, so that a running game does not stutter.
func (s *Show) drawCockpit(f *ui.Frame, stage, panel canvas.Rect, m moment) {
	const early = 0.06
	c := &s.cockpit
	if c.pilot == nil || m.position < 0 || s.SecondsAt(s.Player.End())-s.SecondsAt(m.position) > early {
		s.drawCaption(f, panel, m)
		return
	}
	f.Card(panel)
	f.Outline(panel, ui.Corner, boldStroke, f.Theme.Seat(c.ask.Seat))
	f.Input.Keys, c.keys = append(f.Input.Keys, c.keys...), nil
	switch answer, draft := c.pilot.Steer(f, s.board.Grids(f, stage, m.Moment), panel.Pad(ui.Padding, ui.Padding/2)); {
	case draft:
		s.Draft, s.controls.request = answer, SaveDraft
	case answer != nil:
		s.Human.Answer(c.ask, answer)
		c.pilot = nil
	}
}
