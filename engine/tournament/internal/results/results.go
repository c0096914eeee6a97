// Package results writes an event's results files.
package results

import (
	"encoding/json"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/machine"
)

// The files.
const (
	PageName      = "results.html"
	JSONName      = "results.json"
	StandingsName = "results.csv"
	MatchesName   = "matches.csv"
)

// Event is what the results say besides the table.
type Event struct {
	Title  string
	Game   engine.Info
	Format engine.Format
	// Seed is nil while a show keeps it secret.
	Seed   *int64
	Prizes []string
	// Decisions names the teams as they are called now.
	Decisions []*machine.Entry
}

// Results is results.json.
type Results struct {
	Title     string        `json:"title"`
	Game      string        `json:"game"`
	Seed      *int64        `json:"seed,omitempty"`
	Finished  bool          `json:"finished"`
	Matches   int           `json:"matches"`
	Pairings  int           `json:"pairings"`
	Standings []machine.Row `json:"standings"`
	Prizes    []string      `json:"prizes,omitempty"`

	Format     engine.Format    `json:"format"`
	Groups     [][]machine.Row  `json:"groups,omitempty"`
	Bracket    [][]pairing      `json:"bracket,omitempty"`
	ThirdPlace *pairing         `json:"thirdPlace,omitempty"`
	TieBreaks  []pairing        `json:"tieBreaks,omitempty"`
	Cuts       []machine.Cut    `json:"cuts,omitempty"`
	Unconfined []string         `json:"unconfined,omitempty"`
	Results    []*machine.Entry `json:"results"`
	Decisions  []*machine.Entry `json:"decisions"`

	// The pages and the sheets also have these.
	GameTitle string            `json:"-"`
	Figures   []string          `json:"-"`
	Fixtures  []machine.Fixture `json:"-"`
	// PrizesStand says that no match that is left can change them.
	PrizesStand bool `json:"-"`
	// PlacingTurns is the game's.
	PlacingTurns int `json:"-"`
}

type pairing struct {
	Names    [2]string     `json:"names"`
	Tally    [2]int        `json:"tally"`
	Done     bool          `json:"done"`
	Winner   string        `json:"winner,omitempty"`
	Decision machine.Means `json:"decision,omitempty"`
	Round    machine.Round `json:"round"`
}

func pairingOf(p machine.Pairing) pairing {
	return pairing{Names: p.Names, Tally: p.Tally, Done: p.Done, Winner: p.Winner, Decision: p.By, Round: p.Round}
}

// Of gathers the results of a table.
func Of(event Event, table *machine.Table) Results {
	r := Results{
		Title:        event.Title,
		Game:         event.Game.Name,
		GameTitle:    event.Game.Title,
		PlacingTurns: event.Game.PlacingTurns,
		Seed:         event.Seed,
		Format:       event.Format,
		Prizes:       event.Prizes,
		Finished:     table.Finished,
		Matches:      table.Matches(),
		Pairings:     len(table.Pairings),
		Standings:    table.Standings,
		Groups:       table.Groups,
		Cuts:         table.Cuts,
		Results:      []*machine.Entry{},
		Decisions:    []*machine.Entry{},
	}
	r.PrizesStand = table.PrizesStand
	for _, criterion := range event.Game.Event.Order {
		r.Figures = append(r.Figures, criterion.Figure)
	}
	r.addPairings(table)
	for _, f := range table.Fixtures {
		if f.Played != nil {
			r.addMatch(f)
		}
	}
	for _, e := range event.Decisions {
		r.addDecision(e)
	}
	return r
}

func (r *Results) addPairings(table *machine.Table) {
	for _, round := range table.Bracket {
		pairings := make([]pairing, len(round))
		for i, p := range round {
			pairings[i] = pairingOf(p)
		}
		r.Bracket = append(r.Bracket, pairings)
	}
	if table.ThirdPlace != nil {
		r.ThirdPlace = new(pairingOf(*table.ThirdPlace))
	}
	for _, p := range table.TieBreaks() {
		r.TieBreaks = append(r.TieBreaks, pairingOf(p))
	}
}

func (r *Results) addMatch(f machine.Fixture) {
	played := *f.Played
	played.Seats = nil // they are keys, which may be names with a typo
	r.Fixtures = append(r.Fixtures, f)
	r.Results = append(r.Results, &played)
	for _, player := range played.Players {
		if player.Unconfined != "" && !slices.Contains(r.Unconfined, player.Name) {
			r.Unconfined = append(r.Unconfined, player.Name)
		}
	}
}

// addDecision leaves out paths, and the lists of matches that were judged ahead.
func (r *Results) addDecision(e *machine.Entry) {
	if e.Kind == machine.Set && e.Detail != machine.Unconfined {
		return
	}
	public := &machine.Entry{Decision: e.Decision, Time: e.Time}
	if public.Bot != "" {
		public.Bot = path.Base(strings.ReplaceAll(public.Bot, `\`, "/")) // the journal may be from Windows
	}
	r.Decisions = append(r.Decisions, public)
}

// HasWinners reports whether the event is finished, but for play-offs below the prizes.
func (r Results) HasWinners() bool { return r.Finished || r.PrizesStand }

// AwaitsRank reports whether a row's rank means nothing yet, because its team has still to play a heat.
func (r Results) AwaitsRank(row machine.Row) bool {
	return r.Format == engine.Heats && !r.HasWinners() && row.Played == 0
}

// Prize returns a row's prize, once the event has its winners.
func (r Results) Prize(row machine.Row) string {
	if !r.HasWinners() || row.Disqualified || row.Rank > len(r.Prizes) {
		return ""
	}
	return r.Prizes[row.Rank-1]
}

// Write writes every file. One that another program holds open gets another name, and a warning.
func (r Results) Write(dir string, page []byte) (warnings []*problem.Problem, err error) {
	data, err := json.MarshalIndent(r, "", " ")
	if err != nil {
		return nil, err
	}
	for _, file := range []engine.File{
		{Name: JSONName, Data: data},
		{Name: PageName, Data: page},
		{Name: StandingsName, Data: r.standingsSheet()},
		{Name: MatchesName, Data: r.matchesSheet()},
	} {
		warning, writeErr := store.WriteOrAside(filepath.Join(dir, file.Name), file.Data)
		if warning != nil {
			warnings = append(warnings, problem.From(warning))
		}
		if err == nil {
			err = writeErr
		}
	}
	return warnings, err
}
