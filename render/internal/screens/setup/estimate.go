package setup

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// keepMeasuring finds the length of a match on each chosen map, one at a time.
func (s *screen) keepMeasuring() {
	d := s.draft
	measurement, due := d.NextMeasurement()
	if !due || s.measuring {
		return
	}
	s.measuring = true
	s.shell.Background(func() func(*ui.Frame) {
		length := measurement.Run(s.shell.Context)
		return func(*ui.Frame) {
			d.RecordLength(measurement, length)
			s.measuring = false
		}
	})
}

// drawEstimate takes its room off the bottom of area, unless the event cannot start as it is.
func (s *screen) drawEstimate(f *ui.Frame, area *canvas.Rect) {
	game := s.draft.Game
	if s.matchSeconds[game] == 0 {
		s.matchSeconds[game] = stage.UsualSeconds(game)
	}
	estimate, err := s.draft.Estimate(s.matchSeconds[game])
	if err != nil {
		return
	}
	t := f.Quiet(ui.TextSmall).Centered()
	matches := f.Count(estimate.Matches, "%d match", "%d matches")
	f.Fitted(matches+" · "+showingTime(f.Language, estimate), area.CutBottom(ui.NoteHeight), t, ui.TextTiny)
	f.Fitted(judgingTime(f.Language, estimate), area.CutBottom(ui.NoteHeight), t, ui.TextTiny)
	area.CutBottom(ui.SmallGap)
}

// length never says that something takes no time.
func length(l words.Language, seconds float64) string { return phrase.Length(l, max(seconds, 1)) }

func judgingTime(l words.Language, estimate draft.Estimate) string {
	least := length(l, estimate.Least.Seconds())
	most := length(l, estimate.Most.Seconds())
	switch {
	case estimate.Most == 0:
		return l.T("Judging: built-in bots need next to no time")
	case least == most:
		return l.F("Judging: about %s", most)
	}
	return l.F("Judging: %s to %s, as the programs use their time", least, most)
}

func showingTime(l words.Language, estimate draft.Estimate) string {
	planned := length(l, estimate.ShowSeconds)
	if estimate.ShowSeconds < estimate.FullSeconds {
		return l.F("The show: %s, cut from %s", planned, length(l, estimate.FullSeconds))
	}
	return l.F("The show: about %s", planned)
}
