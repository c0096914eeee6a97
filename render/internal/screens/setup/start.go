package setup

import (
	"context"
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/screens/doctor"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/ui"
)

func (s *screen) drawStart(f *ui.Frame, r canvas.Rect) {
	d := s.draft
	if obstacle := d.Obstacle(); obstacle.Kind != draft.NoObstacle {
		s.startWhenChecked = false
		f.Button(r, ui.Button{Text: obstacleText(f, obstacle), Disabled: true})
		return
	}
	unchecked := len(d.In(draft.Checking))
	button := ui.Button{Text: f.T("Start"), Primary: true, Hint: "Enter"}
	if s.startWhenChecked {
		text := f.Count(unchecked, "Starting after %d more check…", "Starting after %d more checks…")
		button = ui.Button{Text: text, Hint: f.T("Cancel")}
	}
	typing := f.Caret.W > 0
	clicked := f.Button(r, button)
	entered := !typing && f.Pressed("Enter")
	if clicked || entered {
		s.startWhenChecked = !s.startWhenChecked
	}
	// A quick match need not wait, as it refuses a bot that cannot start.
	checked := unchecked == 0 || !d.IsEvent
	if s.startWhenChecked && checked && !s.shell.HasDialog() {
		s.startWhenChecked = false
		s.askAboutSecretMaps(f)
	}
}

func obstacleText(f *ui.Frame, obstacle draft.Obstacle) string {
	switch obstacle.Kind {
	case draft.TooFew:
		return f.Count(obstacle.Count, "Add %d more bot", "Add %d more bots")
	case draft.TooMany:
		return f.Count(obstacle.Count, "Remove %d bot", "Remove %d bots")
	case draft.BadField:
		return f.F("Correct this first: %s", f.T(fieldNames[obstacle.Field]))
	case draft.NameTwice:
		return f.F("Two teams are named %s", obstacle.Name)
	}
	return f.T("Mend or remove the bots that cannot start")
}

// askAboutSecretMaps is the first of the steps to a start. Each calls the next.
func (s *screen) askAboutSecretMaps(f *ui.Frame) {
	if !s.draft.HasIdleSecretMaps() {
		s.askAboutBroken(f)
		return
	}
	text := secretMapsHelp(f, s.draft) + " " + f.T("To have such a map played, make it public under Maps.")
	s.shell.Confirm(f.T("The secret maps may never be played"), text, f.T("Start"), s.askAboutBroken)
}

func (s *screen) askAboutBroken(f *ui.Frame) {
	broken := s.draft.In(draft.Broken)
	if len(broken) == 0 {
		s.warnOfFirewall(f)
		return
	}
	lines := []string{lateEntry(f, s.draft), ""}
	for _, row := range broken {
		lines = append(lines, "•  "+row.PlayingName())
	}
	title := f.Count(len(broken), "Start without %d team?", "Start without %d teams?")
	s.shell.Confirm(title, strings.Join(lines, "\n"), f.T("Start"), func(f *ui.Frame) {
		for _, row := range broken {
			row.LeftOut = true
		}
		s.warnOfFirewall(f)
	})
}

func lateEntry(f *ui.Frame, d *draft.Draft) string {
	if d.LateTeamsCatchUp() {
		return f.T("These cannot play yet. Once one is mended, it can enter late and play what it missed: Add an entrant, in the organiser's controls.")
	}
	return f.T("These cannot play yet. In this format a team can enter late only until the first round has begun, and only if a place is free. It is safer to mend them now.")
}

func (s *screen) warnOfFirewall(f *ui.Frame) {
	start := s.startMatch
	if s.draft.IsEvent {
		start = func(f *ui.Frame) { doctor.Offer(s.shell, f, s.startEvent) }
	}
	s.shell.WarnOfFirewall(f, s.draft.Listen(), start)
}

func (s *screen) startMatch(f *ui.Frame) {
	s.remember()
	config, err := s.draft.Match()
	if err != nil {
		s.shell.Problem(f.T("It cannot start yet"), err)
		return
	}
	s.trials.stop()
	matchscreen.Play(s.shell, f, config, s.draft.Entrants(), s.draft.Listen())
}

func (s *screen) startEvent(f *ui.Frame) {
	a := s.shell
	s.remembered = true
	s.remember()
	file, err := s.draft.EventFile(f.T("Tournament"))
	if err != nil {
		a.Problem(f.T("It cannot start yet"), err)
		return
	}
	a.Wait(f.T("Preparing the programs…"), func(context.Context) func(*ui.Frame) {
		path, err := draft.SaveEvent(file, prefs.EventDir())
		return func(f *ui.Frame) {
			if err != nil {
				a.Problem(f.T("It cannot start yet"), err)
				return
			}
			a.Pop()
			a.Routes.OpenEvent(f, path)
		}
	})
}
