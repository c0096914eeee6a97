// Package draft is a quick match or an event while it is being set up. It decides what is ready,
// what is refused and what would be played, and draws nothing.
package draft

import (
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/matchlength"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/typeset"
)

// prizeFields is how many prizes a set-up offers.
const prizeFields = 16

// Draft is a set-up. A screen types into its Form, whose Bots are in Rows instead.
type Draft struct {
	prefs.Form
	Rules   engine.Game
	IsEvent bool
	// Fork is set to play on from a turn, when only the bots and the limits can be chosen.
	Fork *match.Fork
	Rows []*Row
	// PassedOver says why each thing that was dropped is no entrant.
	PassedOver []error
	// Passed is nil where no trial is to be kept.
	Passed *PassedTrials
	// arranged says that the order of Rows has been a draw by hand.
	arranged bool
	// leftovers are the roster's as it was last applied.
	leftovers tournament.RosterLeftovers

	// trialLimits are the last limits that were typed to the end, and read.
	trialLimits  engine.Limits
	port         portCheck
	names        *typeset.Setter
	alphabet     alphabet
	lastEstimate lastEstimate
	// lengths holds what each Measurement found, by its key.
	lengths map[string]matchlength.Length
}

// New starts from a form, which it leaves as it is. A first quick match gets built-in bots.
func New(form prefs.Form, isEvent bool) *Draft {
	rules, err := games.Find(form.Game)
	if err != nil {
		rules = games.All()[0]
	}
	info := rules.Info()
	d := &Draft{Form: form, Rules: rules, IsEvent: isEvent, lengths: map[string]matchlength.Length{}}
	d.Game = info.Name
	d.Bots = nil
	d.arranged = form.Listed
	d.Maps = slices.Clone(form.Maps)
	d.Secret = slices.Clone(form.Secret)
	d.Sponsors = slices.Clone(form.Sponsors)
	d.Prizes = make([]string, max(prizeFields, len(form.Prizes)))
	copy(d.Prizes, form.Prizes)
	if !slices.Contains(info.Formats(), engine.Format(d.Format)) {
		d.Format = string(info.Event.Format)
	}
	d.SettleLimits()
	for _, bot := range form.Bots {
		d.Rows = append(d.Rows, &Row{Bot: bot})
	}
	if form.Bots == nil && !isEvent {
		seats := min(len(info.Demo), matchlength.UsualSeats(info))
		for seat, bot := range info.Demo[:seats] {
			d.Add(tournament.Entrant{Name: phrase.DemoNames[seat], Bot: builtinPrefix + bot})
		}
	}
	return d
}

// Saved returns the form from which New makes this draft again.
func (d *Draft) Saved() prefs.Form {
	form := d.Form
	form.Maps = slices.Clone(d.Maps)
	form.Secret = slices.Clone(d.Secret)
	form.Prizes = d.givenPrizes()
	form.Sponsors = slices.Clone(d.Sponsors)
	form.Bots = []prefs.Bot{}
	for _, row := range d.Rows {
		if d.IsEvent || !row.LeftOut {
			form.Bots = append(form.Bots, row.Bot)
		}
	}
	return form
}

// ForGame keeps the programs, which may have been added before their game was chosen.
func (d *Draft) ForGame(rules engine.Game) *Draft {
	saved := d.Saved()
	form := saved.ForGame(rules.Info())
	for _, bot := range saved.Bots {
		if match.IsPath(bot.Bot) {
			form.Bots = append(form.Bots, bot)
		}
	}
	next := New(form, d.IsEvent)
	next.PassedOver = d.PassedOver
	next.Passed = d.Passed
	next.leftovers = d.leftovers
	return next
}

// givenPrizes ends with the last prize that is filled in. One left empty before it keeps its place.
func (d *Draft) givenPrizes() []string {
	var prizes []string
	for place, prize := range d.Prizes {
		prize = strings.TrimSpace(prize)
		if prize != "" {
			prizes = append(prizes, make([]string, place-len(prizes))...)
			prizes = append(prizes, prize)
		}
	}
	return prizes
}

// PrizesOffered is how many prizes have a field: the podium's, and always one that is still empty.
func (d *Draft) PrizesOffered() int {
	const podium = 3
	return min(max(podium, len(d.givenPrizes())+1), len(d.Prizes))
}

// ToggleMap goes from unused to chosen, in an event on to secret, and back.
func (d *Draft) ToggleMap(id string) {
	wasSecret := slices.Contains(d.Secret, id)
	wasPublic := slices.Contains(d.Maps, id)
	d.DropMap(id)
	switch {
	case wasPublic && d.IsEvent:
		d.Secret = append(d.Secret, id)
	case wasPublic, wasSecret:
	case d.IsEvent:
		d.Maps = append(d.Maps, id)
	default:
		d.Maps = []string{id}
	}
}

// DropMap makes a map unused.
func (d *Draft) DropMap(id string) {
	same := func(other string) bool { return other == id }
	d.Maps = slices.DeleteFunc(d.Maps, same)
	d.Secret = slices.DeleteFunc(d.Secret, same)
}
