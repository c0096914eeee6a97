package setup

import (
	"path/filepath"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
)

func (s *screen) drawRoster(f *ui.Frame, row ui.FormRow) {
	d := s.draft
	pick, drop := f.FileButton(row.Control, d.Roster, f.T("Choose a CSV or Excel file"))
	if pick {
		request := picker.Request{Title: f.T("Roster"), Dir: s.shell.Prefs.BotDir, Extensions: draft.RosterExtensions}
		s.shell.Pick(request, s.readRoster)
	}
	if drop {
		d.DropRoster()
	}
	if !d.HasMismatches() {
		f.Note(row, nil, f.T("Fills in names, schools and members"))
		return
	}
	f.Label(f.T("Some names do not match. Click to see which."), row.Note, f.Body(ui.TextNote).In(f.Theme.Warning))
	if f.Clicked(row.Note) {
		s.readRoster(f, d.Roster)
	}
}

// readRoster applies a roster, and shows what does not match once there are teams.
func (s *screen) readRoster(f *ui.Frame, path string) {
	if err := s.draft.ApplyRoster(path); err != nil {
		s.shell.CannotOpen(f, path, err)
		return
	}
	s.mismatches = nil
	if s.draft.HasMismatches() && len(s.draft.Rows) > 0 {
		s.mismatches = &mismatchDialog{screen: s, list: s.draft.Mismatches()}
		s.shell.Show(s.mismatches.update)
	}
}

// mismatchDialog pairs teams with the roster's names. A later one takes its place.
type mismatchDialog struct {
	*screen
	list   []draft.Mismatch
	scroll ui.Scroll
}

func (m *mismatchDialog) update(f *ui.Frame) (done bool) {
	if m.mismatches != m || len(m.list) == 0 {
		return true
	}
	list := m.list
	title := f.F("What does not match in %s", filepath.Base(m.draft.Roster))
	height := ui.DialogChrome + ui.TallRowHeight*float64(len(list)) + ui.FooterChrome
	area, closed := f.Dialog(title, ui.DialogWidth, min(height, ui.TallestDialog))
	footer := area.CutBottom(ui.FooterHeight)
	area.CutBottom(ui.Gap)
	f.List("mismatches", area, &m.scroll, len(list), ui.TallRowHeight, func(i int, r canvas.Rect) {
		f.Box(r.CutBottom(ui.Hairline), 0, f.Theme.Raised)
		m.drawMismatch(f, canvas.Around(r.Center(), r.W, ui.FooterHeight), list[i])
	})
	accepted := f.ButtonOrKey(footer.CutRight(ui.ButtonWidth), ui.Button{Text: f.T("OK"), Primary: true}, "Enter")
	f.Fitted(f.T("The event can start all the same."), footer, f.Quiet(ui.TextSmall), ui.TextTiny)
	return accepted || closed
}

func (m *mismatchDialog) drawMismatch(f *ui.Frame, r canvas.Rect, mismatch draft.Mismatch) {
	name, note := mismatch.Name, f.T("In the roster, but not among the teams")
	if mismatch.Row != nil {
		name, note = mismatch.Row.PlayingName(), f.T("Not in the roster")
		m.drawPairing(f, r.CutRight(r.W/2), mismatch)
	}
	f.Brief(name, r.Row(0, 2, 0), f.Strong(ui.Smallest))
	f.Brief(note, r.Row(1, 2, 0), f.Quiet(ui.TextNote))
}

func (m *mismatchDialog) drawPairing(f *ui.Frame, bar canvas.Rect, mismatch draft.Mismatch) {
	row, spare := mismatch.Row, m.draft.SpareNames()
	if f.Tool(&bar, ui.Button{Text: f.T("Choose…"), Disabled: len(spare) == 0}) {
		title := f.F("Who is %s in the roster?", row.PlayingName())
		m.shell.Menu(title, spare, func(f *ui.Frame, chosen int) { m.pair(f, row, spare[chosen]) })
	}
	if mismatch.Name == "" {
		return
	}
	if f.Button(bar, ui.Button{Text: f.F("It is %s", mismatch.Name), Icon: ui.IconCheck}) {
		m.pair(f, row, mismatch.Name)
	}
}

func (m *mismatchDialog) pair(f *ui.Frame, row *draft.Row, name string) {
	if err := m.draft.Pair(row, name); err != nil {
		m.shell.CannotOpen(f, m.draft.Roster, err)
	}
	m.list = m.draft.Mismatches()
}
