package doctor

import (
	"slices"

	"gridarena/engine/doctor"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func drawLanguagesHeading(f *ui.Frame, r canvas.Rect) {
	text := f.T("A starter in each language, built and played as a team's would be")
	f.Label(text, r.Pad(ui.SmallGap, 0).Off(0, rowGap), f.Quiet(ui.Smallest))
}

func (s *screen) drawLanguages(f *ui.Frame, row canvas.Rect) {
	report, coming := s.progress.Report, s.progress.Languages
	var names []string
	for _, l := range report.Languages {
		names = append(names, l.Name)
	}
	names = slices.Concat(names, coming, report.NotInstalled)
	for i, name := range names {
		tile := row.Column(i, len(names), ui.Gap)
		ahead := i - len(report.Languages)
		switch {
		case ahead < 0:
			s.drawLanguage(f, tile, report.Languages[i])
		case ahead < len(coming):
			f.Box(tile, faceCorner, f.Theme.Panel.Fade(comingOpacity))
			mark, _, _ := drawTileTitle(f, tile, name, f.Theme.Dim)
			drawWaitingMark(f, mark, ahead == 0 && len(s.progress.Checks) == 0)
		default:
			f.Outline(tile.Inset(ui.Hairline), faceCorner, ui.Stroke, f.Theme.Raised)
			_, _, caption := drawTileTitle(f, tile, name, f.Theme.Dim)
			f.Fitted(f.T("Not installed"), caption, f.Quiet(ui.TextSmall), ui.TextSmall)
		}
	}
}

// drawTileTitle returns the places of the tile's other parts.
func drawTileTitle(f *ui.Frame, tile canvas.Rect, name string, color canvas.Color) (mark canvas.Point, figure, caption canvas.Rect) {
	figure = tile.Pad(ui.WideGap, ui.Gap)
	heading := figure.CutTop(2*markRadius + ui.Gap)
	mark = heading.CutRight(2 * markRadius).Center()
	f.Label(words.ProgrammingLanguage(name), heading, f.Strong(ui.TextLarge).In(color))
	caption = figure.CutBottom(lineHeight)
	return mark, figure, caption
}

func (s *screen) drawLanguage(f *ui.Frame, tile canvas.Rect, l doctor.Language) {
	drawFace(f, tile, l.Line().OK)
	mark, figure, caption := drawTileTitle(f, tile, l.Name, f.Theme.Text)
	s.drawMark(f, mark, l.Line())
	state, color := f.T("Played confined"), f.Theme.Good
	switch {
	case !l.OK:
		state, color = f.T("Did not play"), f.Theme.Danger
	case !l.Confined:
		state, color = f.T("Not confined"), f.Theme.Danger
	}
	f.Faded(s.age(f, l.Check), func() {
		f.Fitted(state, caption, f.Strong(ui.TextSmall).In(color), ui.TextSmall)
		if l.OK {
			f.Label(f.T("per start"), figure.CutBottom(lineHeight).Off(0, -rowGap), f.Quiet(ui.TextSmall))
			f.Fitted(f.F("%d ms", l.StartMillis), figure, f.Strong(ui.TextBanner), ui.TextLarge)
		}
	})
}
