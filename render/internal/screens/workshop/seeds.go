package workshop

import (
	"context"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

// resultWidth is that of one version's result in the list of seeds.
const resultWidth = 290

// seedChooser holds the matches of one cell that can be seen side by side.
type seedChooser struct {
	workshop      *workshop.Workshop
	info          engine.Info
	version, base int
	picks         []*workshop.Pick
	shown         workshop.Pick
	scroll        ui.Scroll
}

func (s *botScreen) openSideBySide(a *shell.Shell, f *ui.Frame, cell workshop.Cell) {
	scoresheet := s.view.Scoresheet
	c := &seedChooser{workshop: s.workshop, info: s.info, version: scoresheet.Version, base: scoresheet.Base, picks: cell.Changes()}
	c.open(a, f, *cell.Changed)
}

// open shows a match, in the place of the one that is side by side already.
func (c *seedChooser) open(a *shell.Shell, f *ui.Frame, pick workshop.Pick) {
	a.Wait(f.T("Playing both versions on one seed…"), func(ctx context.Context) func(*ui.Frame) {
		pair, err := c.workshop.SideBySide(ctx, pick)
		return func(f *ui.Frame) {
			var screen *pairScreen
			if err == nil {
				screen, err = newPairScreen(f, pair, c)
			}
			if err != nil {
				a.Problem(f.T("The match cannot be shown"), err)
				return
			}
			if _, replaces := a.Top().(*pairScreen); replaces {
				a.Pop()
			}
			c.shown = pick
			a.Push(screen)
		}
	})
}

func (c *seedChooser) ask(a *shell.Shell) {
	a.Show(func(f *ui.Frame) bool {
		height := ui.DialogChrome + ui.TallRowHeight*float64(len(c.picks))
		area, closed := f.Dialog(f.T("Another seed"), ui.DialogWidth, min(height, ui.TallestDialog))
		var chosen *workshop.Pick
		f.List("seeds", area, &c.scroll, len(c.picks), ui.TallRowHeight, func(i int, r canvas.Rect) {
			r.CutBottom(ui.SmallGap)
			c.drawPick(f, r, *c.picks[i])
			if f.Clicked(r) {
				chosen = c.picks[i]
			}
		})
		if chosen != nil {
			c.open(a, f, *chosen)
		}
		return chosen != nil || closed
	})
}

func (c *seedChooser) drawPick(f *ui.Frame, r canvas.Rect, pick workshop.Pick) {
	f.Box(r, ui.FieldCorner, f.Theme.Ground)
	outlineTile(f, r, ui.FieldCorner, pick.IsMatchOf(c.shown))
	r = r.Pad(ui.Gap, ui.SmallGap)
	icon, color := iconLevel, f.Theme.Dim
	switch pick.Way {
	case 1:
		icon, color = iconUp, f.Theme.Good
	case -1:
		icon, color = iconDown, f.Theme.Danger
	}
	f.Shape(icon, r.CutLeft(ui.IconSize).Center(), ui.IconSize, 0, color)
	r.CutLeft(ui.Gap)
	c.drawResult(f, r.CutRight(resultWidth), c.version, pick.Result)
	before := r.CutRight(resultWidth)
	if pick.Before != nil {
		c.drawResult(f, before, c.base, *pick.Before)
	}
	f.Brief(f.T("against")+" "+pick.RivalName()+" · "+pick.MapName(), r.Row(0, 2, 0), f.Strong(ui.TextSmall))
	f.Label(c.describeSeed(f, pick), r.Row(1, 2, 0), f.Quiet(ui.TextNote))
}

func (c *seedChooser) describeSeed(f *ui.Frame, pick workshop.Pick) string {
	if c.info.MaxSeats == 1 {
		return f.F("seed %d", pick.Seed())
	}
	return f.F("seed %d, seat %d", pick.Seed(), pick.Seat+1)
}

func (c *seedChooser) drawResult(f *ui.Frame, r canvas.Rect, version int, result workshop.Result) {
	name, own, other := workshop.VersionName(version), result.Own.Score, result.Other.Score
	text := f.F("%s drew %d–%d", name, own, other)
	switch result.Lead(c.info) {
	case 1:
		text = f.F("%s won %d–%d", name, own, other)
	case -1:
		text = f.F("%s lost %d–%d", name, own, other)
	}
	if result.Faults > 0 {
		f.Label(f.F("Turns with a fault: %d.", result.Faults), r.Row(1, 2, 0), f.Quiet(ui.TextTiny))
	}
	f.Fitted(text, r.Row(0, 2, 0), f.Body(ui.TextSmall), ui.TextMicro)
}
