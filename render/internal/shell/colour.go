package shell

import (
	"strings"

	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/ui"
)

// PickColour asks for a team's colour: one of the palette, a code, or none.
func (a *Shell) PickColour(f *ui.Frame, team, present string, take func(f *ui.Frame, colour string)) {
	const across = 4
	down := (len(teamcolour.Palette) + across - 1) / across
	paletteHeight := float64(down) * (ui.ControlHeight + ui.SmallGap)
	typed := phrase.Colour(f.Language, present)
	a.Show(func(f *ui.Frame) bool {
		area, closed := f.Dialog(team, ui.DialogWidth, ui.DialogChrome+paletteHeight+ui.Gap+ui.FormRowHeight+ui.FooterChrome)
		wish := strings.TrimSpace(typed)
		chosen, err := teamcolour.Parse(wish)
		palette := area.CutTop(paletteHeight)
		for i, named := range teamcolour.Palette {
			r := palette.Row(i/across, down, ui.SmallGap).Column(i%across, across, ui.SmallGap)
			if drawSwatch(f, r, named, err == nil && chosen == named.Colour) {
				typed = phrase.Colour(f.Language, named.English)
			}
		}
		area.CutTop(ui.Gap)
		row := f.Row(&ui.Form{Area: area, LabelWidth: ui.ButtonWidth}, f.T("Colour"))
		if err == nil {
			f.Box(row.Control.CutRight(row.Control.H).Inset(ui.SmallGap), ui.FieldCorner, f.Theme.Team(chosen))
		}
		f.Field(row.Control, &typed, f.T("Grid Arena chooses"))
		f.Note(row, nil, f.T("One of these, or a code such as #FF7A45"))
		accepted, cancelled := f.Footer(&area, f.T("Save"), err == nil || wish == "")
		if accepted {
			take(f, wish)
		}
		return accepted || cancelled || closed
	})
}

func drawSwatch(f *ui.Frame, r canvas.Rect, named teamcolour.Named, isChosen bool) (clicked bool) {
	clicked = f.Button(r, ui.Button{})
	if isChosen {
		f.Outline(r, ui.FieldCorner, ui.ThickStroke, f.Theme.Team(named.Colour))
	}
	f.Disc(r.CutLeft(r.H).Center(), ui.IconSize/2, f.Theme.Team(named.Colour))
	f.Label(phrase.Colour(f.Language, named.English), r, f.Strong(ui.Smallest))
	return clicked
}
