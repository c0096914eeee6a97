package event

import (
	"cmp"
	"path/filepath"
	"strings"

	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func (e *screen) drawRecord(f *ui.Frame, area canvas.Rect) {
	const timeWidth = 84
	c := &e.console
	if c.recordTable != e.Item.Table {
		c.record = e.Event.Record()
		c.renamings = e.Event.Renamings()
		c.recordTable = e.Item.Table
	}
	if c.record == nil {
		f.Label(f.T("No decision has been taken."), area, f.Quiet(ui.Smallest).Centered())
	}
	e.list(f, area, len(c.record), func(i int, r canvas.Rect) {
		d := c.record[i]
		f.Label(d.Time.Local().Format("15:04"), r.CutLeft(timeWidth), f.Quiet(ui.TextSmall))
		drawLines(f, r, e.recordLine(f.Language, i), d.Reason, f.Theme.Dim)
	})
}

// recordLine gives a renamed team's old name too, which the results pages keep out.
func (e *screen) recordLine(l words.Language, index int) string {
	c := &e.console
	d := c.record[index]
	if d.Kind != tournament.Rename {
		return inWords(l, d, e.Known(d.Match))
	}
	earlier := 0
	for _, other := range c.record[:index] {
		if other.Kind == tournament.Rename {
			earlier++
		}
	}
	return l.F("%s was renamed %s", c.renamings[earlier].From, c.renamings[earlier].To)
}

// inWords takes the decision's match if the hall knows of it.
func inWords(l words.Language, d tournament.Entry, known *tournament.Fixture) string {
	var match *problem.Problem
	if known != nil {
		match = known.Name()
	}
	says := d.Says(match)
	if says == nil {
		return settingInWords(l, d)
	}
	return joined(l.Problem(says), fileName(d.Bot))
}

var detailNames = map[tournament.Detail]string{
	tournament.TitleDetail:        words.Key("Title"),
	tournament.LogoDetail:         words.Key("Logo"),
	tournament.ListenDetail:       words.Key("Port"),
	tournament.PrizesDetail:       words.Key("Prizes"),
	tournament.SponsorsDetail:     words.Key("Sponsors"),
	tournament.ShowMinutesDetail:  words.Key("Minutes for the show"),
	tournament.BreakMessageDetail: words.Key("The break"),
	tournament.BreakMinutesDetail: words.Key("Minutes for a break"),
	tournament.SchoolDetail:       words.Key("School"),
	tournament.MembersDetail:      words.Key("Members"),
	tournament.PictureDetail:      words.Key("Picture"),
	tournament.ColourDetail:       words.Key("Colour"),
}

func settingInWords(l words.Language, d tournament.Entry) string {
	value := strings.ReplaceAll(d.Value, "\n", " · ")
	switch d.Detail {
	case tournament.EntryDetail:
		return l.F("%s plays with %s", d.Entrant, value)
	case tournament.LogoDetail, tournament.PictureDetail:
		value = fileName(value)
	case tournament.SponsorsDetail:
		value = fileNames(strings.Split(d.Value, "\n"))
	case tournament.ColourDetail:
		value = phrase.Colour(l, value)
	case tournament.ListenDetail:
		value = strings.TrimPrefix(value, ":")
	}
	return joined(d.Entrant, l.T(detailNames[d.Detail])+": "+cmp.Or(value, l.T("None")))
}

func fileName(path string) string {
	if path == "" {
		return ""
	}
	return filepath.Base(path)
}

func fileNames(paths []string) string {
	var names []string
	for _, path := range paths {
		names = append(names, fileName(path))
	}
	return joined(names...)
}
