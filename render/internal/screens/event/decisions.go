package event

import (
	"context"
	"path/filepath"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
)

// option is an item of a menu.
type option struct {
	label  string
	choose func(*ui.Frame)
}

func (e *screen) offer(title string, options []option) {
	var labels []string
	for _, o := range options {
		labels = append(labels, o.label)
	}
	e.shell.Menu(title, labels, func(f *ui.Frame, chosen int) { options[chosen].choose(f) })
}

func (e *screen) withdraw(f *ui.Frame, name string) {
	entry := tournament.Entry{Kind: tournament.Withdraw, Entrant: name}
	e.decide(f, plainDecision(f.F("Withdraw %s", name), f.T("Withdraw"), entry))
}

func (e *screen) disqualify(f *ui.Frame, name string) {
	entry := tournament.Entry{Kind: tournament.Disqualify, Entrant: name}
	e.decide(f, plainDecision(f.F("Disqualify %s", name), f.T("Disqualify"), entry))
}

func (e *screen) reinstate(f *ui.Frame, name string) {
	entry := tournament.Entry{Kind: tournament.Reinstate, Entrant: name}
	e.decide(f, plainDecision(f.F("Reinstate %s", name), f.T("Reinstate"), entry))
}

func (e *screen) adjust(f *ui.Frame, name string) {
	var typed string
	e.ask(f, decision{
		title: f.F("Adjust the points of %s", name), action: f.T("Adjust"),
		reasoned: true,
		fields:   []field{{label: f.T("Points"), hint: "+10, -5", text: &typed, needed: true}},
		entries: func() ([]tournament.Entry, error) {
			points, err := conduct.Points(typed)
			return []tournament.Entry{{Kind: tournament.Adjust, Entrant: name, Points: points}}, err
		},
	})
}

func (e *screen) rename(f *ui.Frame, name string) {
	typed := name
	e.ask(f, decision{
		title: f.F("Rename %s", name), action: f.T("Rename"),
		reasoned: true,
		fields:   []field{{label: f.T("Name"), text: &typed, needed: true}},
		entries: func() ([]tournament.Entry, error) {
			return []tournament.Entry{{Kind: tournament.Rename, Entrant: name, Name: typed}}, nil
		},
	})
}

func (e *screen) replace(f *ui.Frame, name string) {
	e.chooseBot(f, f.F("A new program for %s", name), func(f *ui.Frame, chosen match.HandIn) { e.replaceWith(f, name, chosen) })
}

func (e *screen) replaceWith(f *ui.Frame, name string, handIn match.HandIn) {
	rejudge := false
	choices := []string{f.T("From here on"), f.T("All its matches, judged again")}
	e.decide(f, decision{
		title:    f.F("%s plays with %s", name, filepath.Base(handIn.Path)),
		action:   f.T("Replace"),
		reasoned: true,
		fields:   []field{{label: f.T("It plays"), flag: &rejudge, choices: choices}},
		entries: func() ([]tournament.Entry, error) {
			return []tournament.Entry{{Kind: tournament.Replace, Entrant: name, Bot: handIn.Path, Rejudge: rejudge}}, nil
		},
	})
}

func (e *screen) add(f *ui.Frame) { e.chooseBot(f, f.T("Add an entrant"), e.addWith) }

func (e *screen) addWith(f *ui.Frame, handIn match.HandIn) {
	var taken []string
	for _, team := range e.Details.Teams {
		taken = append(taken, team.Name)
	}
	name := match.UniqueName(e.Event.RosterRow(handIn.Name).Name, taken)
	e.decide(f, decision{
		title:    f.F("Add an entrant that plays with %s", filepath.Base(handIn.Path)),
		action:   f.T("Add an entrant"),
		reasoned: true,
		fields:   []field{{label: f.T("Name"), text: &name, needed: true}},
		entries: func() ([]tournament.Entry, error) {
			entries := []tournament.Entry{{Kind: tournament.Add, Entrant: name, Bot: handIn.Path}}
			if handIn.Picture != "" {
				entries = append(entries, setting(name, tournament.PictureDetail, handIn.Picture))
			}
			return entries, nil
		},
	})
}

func (e *screen) chooseBot(f *ui.Frame, title string, then func(*ui.Frame, match.HandIn)) {
	game := e.Event.Rules()
	lookInto := func(f *ui.Frame, path string) { e.chooseHandIn(f, path, then) }
	take := func(bot string) func(*ui.Frame) {
		return func(f *ui.Frame) { then(f, match.HandIn{Name: match.NameOf(bot), Path: bot}) }
	}
	folder := picker.Request{Title: title, Dir: e.shell.Prefs.BotDir, Folder: true}
	options := []option{
		{f.T("A program's file or archive"), func(f *ui.Frame) { e.shell.PickBot(f, game, lookInto) }},
		{f.T("A program's folder"), func(*ui.Frame) { e.shell.Pick(folder, lookInto) }},
	}
	for i, bot := range match.BuiltinBots(game.Info()) {
		options = append(options, option{f.F("Built-in bot: %s", game.Info().Builtins[i].Name), take(bot)})
	}
	if e.overHTTP() {
		options = append(options, option{f.T("A team on another computer"), take(match.RemoteBot)})
	}
	e.offer(title, options)
}

// chooseHandIn asks which team is meant, where an archive or a folder holds several.
func (e *screen) chooseHandIn(f *ui.Frame, path string, then func(*ui.Frame, match.HandIn)) {
	teams := e.Details.Teams
	whole := match.HandIn{Name: match.NameOf(path), Path: path}
	e.shell.Wait(f.T("Checking…"), func(context.Context) func(*ui.Frame) {
		handIns := conduct.HandInsToOffer(path, e.Event.Rules(), teams)
		return func(f *ui.Frame) {
			if len(handIns) == 1 {
				then(f, handIns[0])
				return
			}
			var options []option
			for _, handIn := range handIns {
				options = append(options, option{handIn.Name, func(f *ui.Frame) { then(f, handIn) }})
			}
			options = append(options, option{f.T("All of it is one team's"), func(f *ui.Frame) { then(f, whole) }})
			e.offer(f.F("Which team in %s?", filepath.Base(path)), options)
		}
	})
}

func (e *screen) playOff(f *ui.Frame) {
	var options []option
	for _, tie := range e.Event.Ties() {
		entry := tournament.Entry{Kind: tournament.PlayOff, Rank: tie.Rank}
		d := plainDecision(f.F("Play-off for rank %d", tie.Rank), f.T("Play-off"), entry)
		label := joined(f.F("Rank %d", tie.Rank), strings.Join(tie.Names, ", "))
		options = append(options, option{label, func(f *ui.Frame) { e.decide(f, d) }})
	}
	if options == nil {
		e.shell.Toast(f, f.T("No tie to decide now. A play-off comes after the last match, or before a league's final."))
		return
	}
	e.offer(f.T("Play-off"), options)
}
