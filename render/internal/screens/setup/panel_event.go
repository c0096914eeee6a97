package setup

import (
	"strconv"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func (s *screen) drawEvent(f *ui.Frame, area canvas.Rect) {
	d := s.draft
	form := ui.Form{Area: area, LabelWidth: labelWidth}
	f.Field(f.Row(&form, f.T("Title")).Control, &d.Title, f.T("Tournament"))
	s.drawPictureButton(f, f.Row(&form, f.T("Logo")).Control, &d.Logo)
	s.drawRoster(f, f.Row(&form, f.T("Roster")))
	form.Area.CutTop(ui.SmallGap)
	f.List("prizes", form.Area, &s.panels.prizes, d.PrizesOffered(), ui.ControlHeight+ui.Gap, func(place int, r canvas.Rect) {
		row := f.Row(&ui.Form{Area: r, LabelWidth: labelWidth}, f.F("Prize for place %d", place+1))
		f.Field(row.Control, &d.Prizes[place], prizeExample(f, place))
	})
}

// prizeExample shows that a prize's text is its award's whole headline.
func prizeExample(f *ui.Frame, place int) string {
	examples := []string{f.T("First prize: a laptop"), f.T("Second prize"), f.T("Third prize"), f.T("Honourable mention")}
	return f.F("Such as “%s”", examples[min(place, len(examples)-1)])
}

var formatHelp = map[engine.Format]string{
	engine.League:     words.Key("Every team meets every other. The best four then play a final on secret maps."),
	engine.RoundRobin: words.Key("Every team meets every other, and the table decides."),
	engine.Knockout:   words.Key("The loser of each pairing is out."),
	engine.Groups:     words.Key("A round robin in each group. Its best teams go on to a knockout."),
	engine.Heats:      words.Key("Many teams play at once, and the best of each heat go on."),
	engine.Trials:     words.Key("Each team plays alone, on the same seeds as the others."),
}

func (s *screen) drawFormat(f *ui.Frame, area canvas.Rect) {
	const across = 2
	d := s.draft
	var line canvas.Rect
	for i, format := range d.Rules.Info().Formats() {
		if i%across == 0 {
			line = area.CutTop(ui.ControlHeight)
			area.CutTop(ui.SmallGap)
		}
		button := ui.Button{Text: phrase.Format(f.Language, format), Primary: d.Format == string(format)}
		if f.Button(line.Column(i%across, across, ui.SmallGap), button) {
			d.Format = string(format)
		}
	}
	f.Fitted(f.T(formatHelp[engine.Format(d.Format)]), area.CutTop(2*ui.NoteHeight), f.Quiet(ui.TextSmall), ui.TextTiny)
	area.CutTop(ui.Gap)
	form := ui.Form{Area: area, LabelWidth: labelWidth}
	if d.HasDraw() {
		s.drawSeeding(f, f.Row(&form, f.T("The draw")))
	}
	for _, field := range formatFields {
		s.drawField(f, &form, field, strconv.Itoa(d.Usual(field)), "")
	}
	if d.HasKnockout() {
		f.Switch(f.Row(&form, f.T("Third place")).Control, &d.ThirdPlace, f.T("Shared"), f.T("Played for"))
	}
}

func (s *screen) drawSeeding(f *ui.Frame, row ui.FormRow) {
	listed := s.draft.Listed
	f.Switch(row.Control, &listed, f.T("By lot"), f.T("As listed"))
	s.draft.SetListed(listed)
	if listed {
		f.Note(row, nil, f.T("The list is the seeding. Drag a team by its number."))
	}
}
