package workshop

import (
	"path/filepath"
	"time"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

const versionHeight = 92

func (s *botScreen) drawVersions(a *shell.Shell, f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	area := card.Inset(ui.Gap)
	f.Label(f.T("Versions"), area.CutTop(headingHeight).Pad(ui.SmallGap, 0), f.Strong(ui.TextHeading))
	area.CutTop(ui.SmallGap)
	versions := s.view.Versions
	if len(versions) == 0 {
		area = area.Pad(ui.SmallGap, 0)
		f.Paragraph(f.T("Each save that runs is kept here."), &area, f.Quiet(ui.TextSmall))
		return
	}
	s.drawBest(a, f, area.CutBottom(2*ui.ControlHeight+ui.SmallGap))
	area.CutBottom(ui.SmallGap)
	f.List("versions", area, &s.versionScroll, len(versions), versionHeight, func(i int, r canvas.Rect) {
		s.drawVersion(f, r.CutTop(versionHeight-ui.SmallGap), versions[i])
	})
}

func (s *botScreen) drawBest(a *shell.Shell, f *ui.Frame, r canvas.Rect) {
	for _, v := range s.view.Versions {
		if !v.IsBest {
			continue
		}
		text := f.F("Best so far: %s", workshop.VersionName(v.Number))
		if f.Button(r.CutTop(ui.ControlHeight), ui.Button{Text: text, Icon: ui.IconCrown, Hint: f.T("Open its files, which are the ones to hand in")}) {
			a.Reveal(f, v.Dir)
		}
		pack := ui.Button{Text: f.T("Pack to hand in"), Icon: ui.IconFile, Hint: f.T("Make a zip of the best version for the organiser")}
		if f.Button(r.CutBottom(ui.ControlHeight), pack) {
			s.pack(a, v)
		}
	}
}

func (s *botScreen) pack(a *shell.Shell, v workshop.Version) {
	a.Background(func() func(*ui.Frame) {
		path, err := s.workshop.Pack(v)
		return func(f *ui.Frame) {
			a.Saved(f, path, err)
			if err == nil {
				a.Reveal(f, filepath.Dir(path))
			}
		}
	})
}

func (s *botScreen) drawVersion(f *ui.Frame, r canvas.Rect, v workshop.Version) {
	scoresheet := s.view.Scoresheet
	f.Box(r, ui.FieldCorner, f.Theme.Inlay())
	outlineTile(f, r, ui.FieldCorner, v.Number == scoresheet.Version)
	area := r.Pad(ui.Gap, ui.SmallGap)
	note := area.CutBottom(ui.NoteHeight)
	f.Label(savedAt(v.Saved), note, f.Quiet(ui.TextTiny))
	t := f.Quiet(ui.TextTiny).RightAligned()
	if v.Number == scoresheet.Base {
		t.Color = f.Theme.Accent
	}
	switch {
	case v.Verdict != "":
		f.Label(f.F("against %s", workshop.VersionName(v.Against)), note, t)
	case v.Number == scoresheet.Base:
		f.Label(f.T("compared with"), note, t)
	}
	if v.Verdict != "" {
		f.Pill(&area, f.T(verdictLooks[v.Verdict].word), ui.TextTiny, verdictColor(f, v.Verdict))
	}
	write(f, &area, workshop.VersionName(v.Number), f.Strong(ui.TextHeading))
	if v.IsBest {
		f.Shape(ui.IconCrown, area.CutLeft(ui.IconSize).Center(), ui.IconSize, 0, f.Theme.Warning)
	}
	if f.Clicked(r) {
		s.workshop.Show(v.Number, 0)
	}
}

func savedAt(saved time.Time) string {
	saved = saved.Local()
	if saved.Format(time.DateOnly) == time.Now().Format(time.DateOnly) {
		return saved.Format(time.TimeOnly)
	}
	return saved.Format(time.DateOnly)
}

func (s *botScreen) chooseBase(a *shell.Shell, f *ui.Frame) {
	shown := s.view.Scoresheet.Version
	var numbers []int
	var items []string
	for _, v := range s.view.Versions {
		if v.Number != shown {
			numbers = append(numbers, v.Number)
			items = append(items, workshop.VersionName(v.Number)+" · "+savedAt(v.Saved))
		}
	}
	a.Menu(f.F("Compare %s with", workshop.VersionName(shown)), items, func(_ *ui.Frame, chosen int) {
		s.workshop.Show(shown, numbers[chosen])
	})
}
