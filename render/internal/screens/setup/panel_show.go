package setup

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/ui"
)

func (s *screen) drawShow(f *ui.Frame, area canvas.Rect) {
	d := s.draft
	form := ui.Form{Area: area, LabelWidth: labelWidth}
	s.drawField(f, &form, draft.ShowMinutes, f.T("Every match in full"), f.T("Early rounds are shortened to fit"))
	rows := len(d.Sponsors) + 1
	f.List("sponsors", form.Area, &s.panels.sponsors, rows, ui.ControlHeight+ui.Gap, func(i int, r canvas.Rect) {
		control := f.Row(&ui.Form{Area: r, LabelWidth: labelWidth}, f.F("Sponsor %d", i+1)).Control
		if i >= len(d.Sponsors) {
			if f.Button(control, ui.Button{Text: f.T("Add a logo"), Icon: ui.IconFolder}) {
				s.shell.PickPicture(f, func(path string) { d.Sponsors = append(d.Sponsors, path) })
			}
			return
		}
		s.drawPictureButton(f, control, &d.Sponsors[i])
	})
	d.Sponsors = slices.DeleteFunc(d.Sponsors, func(path string) bool { return path == "" })
}
