package teams

import (
	"path/filepath"

	"gridarena/engine/tournament"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// OfferHandIn asks whose answer a dropped file is, of the teams whose answers are taken now.
func (r Roster) OfferHandIn(a *shell.Shell, f *ui.Frame, path string) {
	var labels []string
	var choices []func(*ui.Frame)
	for _, team := range r.Teams {
		open, seat := r.openSeatOf(team)
		if open != nil && !r.AnswersAreSecret {
			labels = append(labels, f.F("Hand in for %s", team.Name))
			choices = append(choices, func(f *ui.Frame) { open.askToHandIn(a, f, seat, team.Name, path) })
		}
	}
	if labels == nil {
		a.Toast(f, f.T("To hand in an answer, use Hand in on the Teams tab while its match is on."))
		return
	}
	a.Menu(filepath.Base(path), labels, func(f *ui.Frame, chosen int) { choices[chosen](f) })
}

// askToHandIn asks first if the team has an answer that stands, since that cannot be brought back.
func (m Match) askToHandIn(a *shell.Shell, f *ui.Frame, seat int, name, path string) {
	handIn := func(*ui.Frame) { m.handIn(a, seat, name, path) }
	if m.Hosted.Live().Seats[seat].Receipt == nil {
		handIn(f)
		return
	}
	title := f.F("Replace the answer of %s?", name)
	text := f.F("The team has an accepted answer. %s would count in its place, and this cannot be undone.", filepath.Base(path))
	a.ConfirmByClick(m.isUnderWay, title, text, f.T("Replace the answer"), handIn)
}

func (m Match) handIn(a *shell.Shell, seat int, name, path string) {
	a.Background(func() func(*ui.Frame) {
		err := m.Hosted.HandIn(seat, path)
		return func(f *ui.Frame) {
			if err != nil {
				a.Problem(f.T("The answer was refused"), err)
			} else {
				m.report(tournament.HandedIn, name)
				a.Toast(f, f.F("Handed in for %s", name))
			}
		}
	})
}
