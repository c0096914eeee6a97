package event

import (
	"cmp"
	"net"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
)

// detail is a row of the tab. Its remove may be nil.
type detail struct {
	name, value    string
	change, remove func(*ui.Frame)
}

func (e *screen) drawDetails(f *ui.Frame, area canvas.Rect) {
	details := []detail{
		{name: f.T("Title"), value: e.Details.Title, change: e.changeTitle},
		{
			name:   f.T("Logo"),
			value:  fileName(e.Details.Logo),
			change: func(f *ui.Frame) { e.choosePicture(f, "", tournament.LogoDetail) },
			remove: func(f *ui.Frame) { e.setPicture(f, "", tournament.LogoDetail, "") },
		},
		{name: f.T("Prizes"), value: strings.Join(e.Details.Prizes, " · "), change: e.changePrizes},
		{name: f.T("Sponsors"), value: fileNames(e.Details.Sponsors), change: e.changeSponsors},
		{name: f.T("Minutes for the show"), value: minutesText(e.Details.ShowMinutes), change: e.changeMinutes},
		{name: f.T("The break"), value: e.breakText(f), change: e.changeBreak},
	}
	if e.overHTTP() {
		details = append(details, detail{name: f.T("Port"), value: e.port(), change: e.changePort})
	}
	e.list(f, area, len(details), func(i int, r canvas.Rect) {
		d := details[i]
		if f.Tool(&r, ui.Button{Text: f.T("Change")}) {
			d.change(f)
		}
		if d.remove != nil && d.value != "" {
			if f.Tool(&r, ui.Button{Icon: ui.IconCross, Hint: f.T("Remove")}) {
				d.remove(f)
			}
		}
		drawLines(f, r, d.name, cmp.Or(d.value, f.T("None")), f.Theme.Dim)
	})
}

// setting takes no name for a detail of the event's own.
func setting(name string, detail tournament.Detail, value string) tournament.Entry {
	return tournament.Entry{Kind: tournament.Set, Entrant: name, Detail: detail, Value: value}
}

func (e *screen) changeTitle(f *ui.Frame) {
	title := e.Details.Title
	e.ask(f, decision{
		title:  f.T("Title"),
		action: f.T("Save"),
		fields: []field{{label: f.T("Title"), text: &title, needed: true}},
		entries: func() ([]tournament.Entry, error) {
			return []tournament.Entry{setting("", tournament.TitleDetail, title)}, nil
		},
	})
}

func (e *screen) changePrizes(f *ui.Frame) {
	const spare = 3
	prizes := append(slices.Clone(e.Details.Prizes), make([]string, spare)...)
	d := decision{title: f.T("Prizes"), action: f.T("Save")}
	for i := range prizes {
		d.fields = append(d.fields, field{label: f.F("Rank %d", i+1), text: &prizes[i]})
	}
	d.entries = func() ([]tournament.Entry, error) {
		return []tournament.Entry{setting("", tournament.PrizesDetail, strings.Join(prizes, "\n"))}, nil
	}
	e.ask(f, d)
}

func (e *screen) changeSponsors(f *ui.Frame) {
	sponsors := e.Details.Sponsors
	save := func(f *ui.Frame, paths []string) {
		e.setPicture(f, "", tournament.SponsorsDetail, strings.Join(paths, "\n"))
	}
	options := []option{{f.T("Add a logo"), func(f *ui.Frame) {
		e.shell.PickPicture(f, func(path string) { save(f, append(slices.Clone(sponsors), path)) })
	}}}
	for i, path := range sponsors {
		others := slices.Delete(slices.Clone(sponsors), i, i+1)
		options = append(options, option{f.F("Remove %s", fileName(path)), func(f *ui.Frame) { save(f, others) }})
	}
	e.offer(f.T("Sponsors"), options)
}

// minutesText is empty for 0, which is no limit and no countdown.
func minutesText(minutes int) string {
	if minutes == 0 {
		return ""
	}
	return strconv.Itoa(minutes)
}

func (e *screen) changeMinutes(f *ui.Frame) {
	minutes := minutesText(e.Details.ShowMinutes)
	run, _ := e.Show.Seconds()
	fitting := f.T("Early rounds are shortened to fit, and the final never.")
	if !e.hasFinal() {
		fitting = f.T("Early rounds are shortened to fit, and the last is still watched.")
	}
	e.ask(f, decision{
		title:  f.T("Minutes for the show"),
		action: f.T("Save"),
		fields: []field{{label: f.T("Minutes"), hint: f.T("Every match in full"), text: &minutes}},
		note:   f.F("It has run for %s of them, without its breaks.", phrase.Length(f.Language, run)) + " " + fitting,
		entries: func() ([]tournament.Entry, error) {
			return []tournament.Entry{setting("", tournament.ShowMinutesDetail, minutes)}, nil
		},
	})
}

func (e *screen) breakText(f *ui.Frame) string {
	if e.Details.BreakMinutes == 0 {
		return joined(e.Details.BreakMessage, f.T("No countdown"))
	}
	return joined(e.Details.BreakMessage, f.F("%d min", e.Details.BreakMinutes))
}

func (e *screen) changeBreak(f *ui.Frame) {
	e.changeDetails(f, f.T("The break"), "",
		typedDetail{tournament.BreakMessageDetail, f.T("Message"), f.T("A short break"), e.Details.BreakMessage},
		typedDetail{tournament.BreakMinutesDetail, f.T("Minutes"), f.T("No countdown"), minutesText(e.Details.BreakMinutes)})
}

// typedDetail is a field of a dialog, with the value that its detail has.
type typedDetail struct {
	detail             tournament.Detail
	label, hint, value string
}

// changeDetails records only those that are changed. It takes no team for the event's own.
func (e *screen) changeDetails(f *ui.Frame, title, team string, details ...typedDetail) {
	typed := slices.Clone(details)
	d := decision{title: title, action: f.T("Save")}
	for i, one := range typed {
		d.fields = append(d.fields, field{label: one.label, hint: one.hint, text: &typed[i].value})
	}
	d.entries = func() (entries []tournament.Entry, _ error) {
		for i, now := range typed {
			if now.value != details[i].value {
				entries = append(entries, setting(team, now.detail, now.value))
			}
		}
		return entries, nil
	}
	e.ask(f, d)
}

func (e *screen) chooseColour(f *ui.Frame, team tournament.Team) {
	e.shell.PickColour(f, team.Name, team.Colour, func(_ *ui.Frame, colour string) {
		e.Note(e.Take(setting(team.Name, tournament.ColourDetail, colour)))
	})
}

func (e *screen) port() string {
	if _, port, err := net.SplitHostPort(e.Details.Listen); err == nil {
		return port
	}
	usual := e.Event.Rules().(engine.WebGame).Site().Port
	return cmp.Or(e.Details.Listen, strconv.Itoa(usual))
}

func (e *screen) changePort(f *ui.Frame) {
	port := e.port()
	address := e.Details.Listen
	e.ask(f, decision{
		title:  f.T("Port"),
		action: f.T("Save"),
		fields: []field{{label: f.T("Port"), text: &port, needed: true}},
		note:   f.T("Remote teams need the new address. Their tokens stay."),
		entries: func() ([]tournament.Entry, error) {
			moved, err := conduct.WithPort(address, port)
			return []tournament.Entry{setting("", tournament.ListenDetail, moved)}, err
		},
	})
}

func (e *screen) describeTeam(f *ui.Frame, team tournament.Team) {
	e.changeDetails(f, joined(team.Name, f.T("School and members")), team.Name,
		typedDetail{tournament.SchoolDetail, f.T("School"), "", team.School},
		typedDetail{tournament.MembersDetail, f.T("Members"), f.T("Names, with commas between"), team.Members})
}

func (e *screen) choosePicture(f *ui.Frame, name string, detail tournament.Detail) {
	e.shell.PickPicture(f, func(path string) { e.setPicture(f, name, detail, path) })
}

func (e *screen) setPicture(f *ui.Frame, name string, detail tournament.Detail, path string) {
	entry := setting(name, detail, path)
	e.decide(f, plainDecision(settingInWords(f.Language, entry), f.T("Save"), entry))
}
