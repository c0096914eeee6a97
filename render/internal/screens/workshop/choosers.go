package workshop

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/maps"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

// A chooser is a dialog of tiles, of which some are ticked.
type chooser struct {
	title, help, addLabel string
	offered, chosen       []string
	most, across          int
	tileHeight            float64

	drawTile func(f *ui.Frame, r canvas.Rect, item string)
	// add asks for one more item, and accept takes the choice.
	add    func(f *ui.Frame)
	accept func(chosen []string)
	scroll ui.Scroll
}

func (c *chooser) offer(items ...string) {
	for _, item := range items {
		if !slices.Contains(c.offered, item) {
			c.offered = append(c.offered, item)
		}
	}
}

// take offers an item, and ticks it.
func (c *chooser) take(item string) {
	c.offer(item)
	if !slices.Contains(c.chosen, item) {
		c.chosen = append(c.chosen, item)
	}
}

func (c *chooser) update(f *ui.Frame) (done bool) {
	lines := slices.Collect(slices.Chunk(c.offered, c.across))
	height := ui.DialogChrome + headingHeight + c.tileHeight*float64(len(lines)) + ui.FooterChrome
	area, closed := f.Dialog(c.title, ui.DialogWidth, min(height, ui.TallestDialog))
	addButton := ui.FooterLeft(area, ui.WideButtonWidth)
	possible := len(c.chosen) > 0 && len(c.chosen) <= c.most
	accepted, cancelled := f.Footer(&area, f.T("Play these"), possible)
	t := f.Quiet(ui.Smallest)
	if !possible {
		t.Color = f.Theme.Danger
	}
	help := f.F("Choose from 1 to %d.", c.most) + " " + c.help
	f.Fitted(help, area.CutTop(headingHeight).Off(0, -ui.SmallGap), t, ui.TextTiny)
	f.List("tiles", area, &c.scroll, len(lines), c.tileHeight, func(line int, r canvas.Rect) {
		r.CutBottom(ui.SmallGap)
		for i, item := range lines[line] {
			c.updateTile(f, r.Column(i, c.across, ui.SmallGap), item)
		}
	})
	if f.Button(addButton, ui.Button{Text: c.addLabel, Icon: ui.IconPlus}) {
		c.add(f)
	}
	if accepted {
		c.accept(slices.DeleteFunc(c.offered, func(item string) bool { return !slices.Contains(c.chosen, item) }))
	}
	return accepted || cancelled || closed
}

func (c *chooser) updateTile(f *ui.Frame, r canvas.Rect, item string) {
	const tickRadius = 15
	i := slices.Index(c.chosen, item)
	f.Box(r, ui.FieldCorner, f.Theme.Ground)
	outlineTile(f, r, ui.FieldCorner, i >= 0)
	c.drawTile(f, r.Inset(ui.Gap), item)
	if i >= 0 {
		tick := r.At(1, 0).Off(-tickRadius-ui.SmallGap, tickRadius+ui.SmallGap)
		f.Disc(tick, tickRadius, f.Theme.Accent)
		f.Shape(ui.IconCheck, tick, tickRadius+ui.Stroke, 0, f.Theme.On())
	}
	clicked := f.Clicked(r)
	switch {
	case clicked && i >= 0:
		c.chosen = slices.Delete(c.chosen, i, i+1)
	case clicked:
		c.take(item)
	}
}

func (s *botScreen) chooseRivals(a *shell.Shell, f *ui.Frame) {
	const across, tileHeight = 4, 104
	c := &chooser{
		title: f.T("Rivals"), addLabel: f.T("Program"), help: f.T("The version that you compare with always plays too."),
		most: workshop.MostRivals, across: across, tileHeight: tileHeight,
	}
	c.offer(match.BuiltinBots(s.info)...)
	for _, v := range s.view.Versions {
		c.offer(workshop.VersionRival(v.Number))
	}
	for _, rival := range s.choice.Rivals {
		c.take(rival)
	}
	c.drawTile = func(f *ui.Frame, r canvas.Rect, item string) {
		rival := workshop.RivalOf(item)
		r.CutRight(ui.Gap)
		drawRival(f, r, rival.Name, rivalKind(f, rival))
	}
	c.add = func(f *ui.Frame) {
		a.PickBot(f, s.workshop.Game(), func(_ *ui.Frame, bot string) { c.take(bot) })
	}
	c.accept = func(chosen []string) {
		s.choice.Rivals = chosen
		s.apply(a)
	}
	a.Show(c.update)
}

func (s *botScreen) chooseMaps(a *shell.Shell, f *ui.Frame) {
	const across, tileHeight = 5, 250
	c := &chooser{
		title: f.T("Maps"), addLabel: f.T("File"), help: f.T("More maps take longer, and prove more."),
		most: workshop.MostMaps, across: across, tileHeight: tileHeight,
	}
	loaded := map[string]engine.Map{}
	for _, m := range maps.Of(s.info.Name) {
		loaded[m.Name] = m
		c.offer(m.Name)
	}
	take := func(item string) error {
		m, _, err := games.OpenMap(s.workshop.Game(), item, 0, nil)
		if err == nil {
			loaded[item] = m
			c.take(item)
		}
		return err
	}
	for _, item := range s.choice.Maps {
		_ = take(item) // the workshop has said why it is left out
	}
	c.drawTile = func(f *ui.Frame, r canvas.Rect, item string) {
		f.Brief(loaded[item].Name, r.CutBottom(ui.NoteHeight).Off(0, ui.SmallGap), f.Body(ui.TextSmall).Centered())
		s.pictures.draw(f, r, s.info, loaded[item])
	}
	c.add = func(f *ui.Frame) {
		a.Pick(picker.Request{Title: f.T("Map"), Dir: a.Prefs.BotDir}, func(f *ui.Frame, path string) {
			if err := take(path); err != nil {
				a.CannotOpen(f, path, err)
			}
		})
	}
	c.accept = func(chosen []string) {
		s.choice.Maps = chosen
		s.apply(a)
	}
	a.Show(c.update)
}

func (s *botScreen) apply(a *shell.Shell) {
	s.workshop.Choose(s.choice)
	s.remember(a)
}
