package tournament

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/gofrs/flock"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/logbook"
	"gridarena/engine/match"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament/internal/journal"
	"gridarena/engine/tournament/internal/judge"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/pages"
	"gridarena/engine/tournament/internal/runner"
)

// Tournament is an event in its folder. It is safe for concurrent use.
type Tournament struct {
	// Event is as it was opened. Details has what may have changed since.
	Event
	Dir  string
	game engine.Game
	// dry says that nothing may be written.
	dry bool

	lock    *flock.Flock
	journal *journal.File
	machine *machine.Machine
	judge   *judge.Judge
	runner  *runner.Runner

	mutex   sync.Mutex
	record  *record
	watcher Watcher
	// directed says that a director is leading a hall, and byCountdown that nobody starts matches by hand.
	directed, byCountdown bool
	tables                map[machine.Audience]convertedTable
	// publishing lets one set of results be written at a time, and guards pageEdition.
	publishing  sync.Mutex
	pageEdition pages.Edition
}

// Close releases the folder. Run must have returned.
func (t *Tournament) Close() {
	if t.judge != nil {
		t.judge.Close()
	}
	if t.journal != nil {
		t.journal.Close()
	}
	if t.lock != nil {
		_ = t.lock.Close() // the system releases it when arena ends
	}
}

// Rules returns the event's game.
func (t *Tournament) Rules() engine.Game { return t.game }

// Details is what people read about an event, as it is now.
type Details struct {
	Title, Logo, Listen string
	Prizes, Sponsors    []string
	// ShowMinutes is 0 where the show has no limit.
	ShowMinutes int
	// BreakMessage is empty for the usual one, and BreakMinutes 0 for no countdown.
	BreakMessage string
	BreakMinutes int
	Teams        []Team
}

// Team is an entrant as it is now.
type Team struct {
	Name, Bot                string
	School, Members, Picture string
	// Colour is the one that it has chosen, if any, and Kit what it wears.
	Kit                     teamcolour.Kit
	Colour                  string
	Disqualified, Withdrawn bool
}

// Details returns the event's, with its teams in the order in which they entered.
func (t *Tournament) Details() Details {
	d := Details{
		Title:        t.machine.Detail("", machine.Title),
		Logo:         t.pictureAt(t.machine.Detail("", machine.Logo)),
		Listen:       t.machine.Detail("", machine.Listen),
		Prizes:       prizesOf(t.machine),
		ShowMinutes:  t.minutes(machine.ShowMinutes, 0),
		BreakMessage: t.machine.Detail("", machine.BreakMessage),
		BreakMinutes: t.minutes(machine.BreakMinutes, usualBreak),
	}
	for _, path := range linesOf(t.machine.Detail("", machine.Sponsors)) {
		d.Sponsors = append(d.Sponsors, t.pictureAt(path))
	}
	kits := t.machine.Kits()
	for _, e := range t.machine.Entrants() {
		d.Teams = append(d.Teams, Team{
			Name:         e.Name,
			Bot:          t.botOf(e.Team),
			School:       t.machine.Detail(e.Key, machine.School),
			Members:      t.machine.Detail(e.Key, machine.Members),
			Picture:      t.pictureAt(t.machine.Detail(e.Key, machine.Picture)),
			Kit:          kits[e.Name],
			Colour:       t.machine.Detail(e.Key, machine.Colour),
			Disqualified: e.Status == machine.Disqualified,
			Withdrawn:    e.Status == machine.Withdrawn,
		})
	}
	return d
}

func (t *Tournament) minutes(detail machine.Detail, unset int) int {
	minutes, err := strconv.Atoi(t.machine.Detail("", detail))
	if err != nil {
		return unset
	}
	return minutes
}

func prizesOf(m *machine.Machine) []string { return linesOf(m.Detail("", machine.Prizes)) }

// linesOf returns the items of a detail that is a list.
func linesOf(list string) []string {
	if list == "" {
		return nil
	}
	return strings.Split(list, "\n")
}

// Changed returns a channel that is closed when the event next changes.
func (t *Tournament) Changed() <-chan struct{} { return t.machine.Changed() }

// Bot returns the bot that an entrant plays with now.
func (t *Tournament) Bot(name string) string {
	entrants := t.machine.Entrants()
	i := slices.IndexFunc(entrants, func(e machine.Entrant) bool { return e.Name == name })
	if i < 0 {
		i = slices.IndexFunc(entrants, func(e machine.Entrant) bool { return e.Key == name })
	}
	if i < 0 {
		return ""
	}
	return t.botOf(entrants[i].Team)
}

func (t *Tournament) botOf(team machine.Team) string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.absolute(cmp.Or(team.Bot, t.record.entrant(team.Key).Bot))
}

// absolute undoes relativeTo.
func (t *Tournament) absolute(path string) string {
	if path == "" || !match.IsPath(path) {
		return path
	}
	return textfile.Resolve(t.Dir, path)
}

// offerOf keeps the rivals' hand-ins and the event's own files from a program.
func (t *Tournament) offerOf(name, bot, entry string) match.Offer {
	around := &match.Surroundings{}
	for _, e := range t.machine.Entrants() {
		around.Rivals = append(around.Rivals, t.botOf(e.Team))
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for _, e := range t.record.allEntrants() {
		if e.Bot != "" && !slices.Contains(around.Rivals, e.Bot) {
			around.Rivals = append(around.Rivals, e.Bot)
		}
	}
	around.Private = append(slices.Clone(t.record.Source.Private), t.Dir)
	if t.record.Source.File != "" {
		around.Private = append(around.Private, t.record.Source.File)
	}
	return match.Offer{Name: name, Bot: bot, Entry: entry, Event: around}
}

// judgedEvent implements judge.Event.
type judgedEvent struct{ *Tournament }

func (e judgedEvent) Offer(team machine.Team) match.Offer {
	offer := match.Offer{Name: team.Name, Bot: e.botOf(team)}
	if match.IsPath(offer.Bot) {
		offer = e.offerOf(team.Name, offer.Bot, e.machine.Detail(team.Key, machine.EntryFile))
	}
	if unconfined, err := strconv.ParseBool(e.machine.Detail(team.Key, machine.Unconfined)); err == nil {
		offer.Unconfined = &unconfined
	}
	return offer
}

func (e judgedEvent) Token(key string) (string, error) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	entrant := e.record.entrant(key)
	if entrant.Token != "" {
		return entrant.Token, nil
	}
	entrant.Token = match.NewToken()
	logbook.Hide(entrant.Token)
	if err := e.record.write(e.Dir); err != nil {
		entrant.Token = ""
		return "", err
	}
	return entrant.Token, nil
}

func (e judgedEvent) Address() string { return e.machine.Detail("", machine.Listen) }

func (e judgedEvent) Map(choice machine.MapChoice) (engine.Map, error) {
	return e.record.mapOf(e.game, choice)
}
