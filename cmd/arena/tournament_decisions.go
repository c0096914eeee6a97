package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
)

// decisionFlags are the organiser's decisions, as a command line gives them.
type decisionFlags struct {
	add, rename, replace, void      []string
	disqualify, withdraw, reinstate []string
	adjust                          []string
	playOff                         []int
	rejudge, pause, resume          bool
	reason                          string
}

func (d *decisionFlags) register(flags *pflag.FlagSet) {
	flags.StringArrayVar(&d.add, "add", nil, "NAME=BOT: a late entrant")
	flags.StringArrayVar(&d.rename, "rename", nil, "OLD=NEW: an entrant's name, everywhere")
	flags.StringArrayVar(&d.replace, "replace", nil, "NAME=BOT: an entrant's program from now on")
	flags.BoolVar(&d.rejudge, "rejudge", false, "with --replace: also in the matches that it has played")
	flags.StringArrayVar(&d.void, "void", nil, "void this match, and play it again")
	flags.StringArrayVar(&d.disqualify, "disqualify", nil, "take this entrant out; it ranks last")
	flags.StringArrayVar(&d.withdraw, "withdraw", nil, "take this entrant out; it keeps what it has earned")
	flags.StringArrayVar(&d.reinstate, "reinstate", nil, "take a disqualification or a withdrawal back")
	flags.StringArrayVar(&d.adjust, "adjust", nil, "NAME=POINTS: add points, or with a minus take some")
	flags.IntSliceVar(&d.playOff, "play-off", nil, "the entrants that are level for this rank play a deciding match")
	flags.BoolVar(&d.pause, "pause", false, "judge no match until --resume")
	flags.BoolVar(&d.resume, "resume", false, "end a pause")
	flags.StringVar(&d.reason, "reason", "", "why; it is kept on record with the decisions")
}

// decisions lists them in the order in which they are taken. The names tell where a pair parts.
func (d *decisionFlags) decisions(names []string) ([]tournament.Entry, error) {
	if d.rejudge && d.replace == nil {
		return nil, errors.New("--rejudge goes with --replace NAME=BOT")
	}
	if d.pause && d.resume {
		return nil, errors.New("give --pause or --resume, not both")
	}
	list := decisionList{names: names}
	for _, pair := range d.add {
		list.addEntrant(pair)
	}
	for _, pair := range d.rename {
		name, changed := list.split("--rename", pair, "OLD=NEW")
		list.names = append(list.names, changed)
		list.append(tournament.Entry{Kind: tournament.Rename, Entrant: name, Name: changed})
	}
	for _, pair := range d.replace {
		name, bot := list.split("--replace", pair, "NAME=BOT")
		list.append(tournament.Entry{Kind: tournament.Replace, Entrant: name, Bot: bot, Rejudge: d.rejudge})
	}
	for _, id := range d.void {
		list.append(tournament.Entry{Kind: tournament.Void, Match: id})
	}
	list.appendFor(tournament.Disqualify, d.disqualify)
	list.appendFor(tournament.Withdraw, d.withdraw)
	list.appendFor(tournament.Reinstate, d.reinstate)
	for _, pair := range d.adjust {
		list.adjust(pair)
	}
	for _, rank := range d.playOff {
		list.append(tournament.Entry{Kind: tournament.PlayOff, Rank: rank})
	}
	if d.pause {
		list.append(tournament.Entry{Kind: tournament.Pause})
	}
	for i := range list.entries {
		list.entries[i].Reason = d.reason
	}
	return list.entries, list.err
}

// decisionList keeps the first fault that it meets.
type decisionList struct {
	names   []string
	entries []tournament.Entry
	err     error
}

func (l *decisionList) append(e tournament.Entry) { l.entries = append(l.entries, e) }

func (l *decisionList) appendFor(kind tournament.Kind, names []string) {
	for _, name := range names {
		l.append(tournament.Entry{Kind: kind, Entrant: name})
	}
}

func (l *decisionList) refuse(flag, pair, form string) {
	if l.err == nil {
		l.err = fmt.Errorf("%s %s: give %s", flag, pair, form)
	}
}

// cutWhere parts a pair at the last equals sign that fits, or else at the first, since either half may hold one.
func cutWhere(pair string, fits func(left, right string) bool) (left, right string, found bool) {
	for i := strings.LastIndexByte(pair, '='); i >= 0; i = strings.LastIndexByte(pair[:i], '=') {
		if fits(pair[:i], pair[i+1:]) {
			return pair[:i], pair[i+1:], true
		}
	}
	return strings.Cut(pair, "=")
}

func (l *decisionList) split(flag, pair, form string) (name, value string) {
	name, value, found := match.CutName(pair, l.names)
	if !found {
		l.refuse(flag, pair, form)
	}
	return name, value
}

func (l *decisionList) addEntrant(pair string) {
	name, bot, found := cutWhere(pair, func(_, right string) bool { return namesABot(right) })
	if !found {
		l.refuse("--add", pair, "NAME=BOT")
	}
	l.names = append(l.names, name)
	l.append(tournament.Entry{Kind: tournament.Add, Entrant: name, Bot: bot})
}

func namesABot(text string) bool {
	if !match.IsPath(text) {
		return true
	}
	return text != "" && match.Exists(text) == nil
}

func (l *decisionList) adjust(pair string) {
	name, number, _ := cutWhere(pair, func(_, _ string) bool { return true })
	points, err := strconv.Atoi(strings.TrimSpace(number))
	if err != nil {
		l.refuse("--adjust", pair, "NAME=POINTS, such as red=-10")
	}
	l.append(tournament.Entry{Kind: tournament.Adjust, Entrant: name, Points: points})
}
