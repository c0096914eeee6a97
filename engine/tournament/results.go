package tournament

import (
	"bytes"
	"cmp"
	_ "embed" // the page's template
	"encoding/json"
	"html/template"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/store"
)

// PageName is the results page in an event's folder.
const PageName = "results.html"

// Summary is an event's outcome in short.
type Summary struct {
	Title     string `json:"title"`
	Game      string `json:"game"`
	Seed      int64  `json:"seed"`
	Finished  bool   `json:"finished"`
	Matches   int    `json:"matches"`
	Standings []Row  `json:"standings"`
}

// Summary returns the standings so far.
func (t *Tournament) Summary() Summary {
	table := t.Table()
	return Summary{Title: t.Title, Game: t.Game, Seed: t.Seed, Finished: table.Finished, Matches: table.Matches(), Standings: table.Standings}
}

type results struct {
	Summary
	Format    engine.Format `json:"format"`
	Bracket   [][]Pairing   `json:"bracket,omitempty"`
	TieBreaks []Pairing     `json:"tieBreaks,omitempty"`
	Results   []*Entry      `json:"results"`
	Decisions []Entry       `json:"decisions"`
	// Figures names the standings' own columns.
	Figures []string `json:"-"`
}

//go:embed results.html.tmpl
var pageSource string

// WriteResults writes the results so far as JSON, CSV and HTML. A file that is open in another
// program does not hold the others back.
func (t *Tournament) WriteResults() error {
	table := t.Table()
	r := results{Summary: t.Summary(), Format: t.Format, Bracket: table.Bracket, TieBreaks: table.TieBreaks, Results: []*Entry{}, Decisions: append([]Entry{}, t.Record()...)}
	for i, d := range r.Decisions {
		if d.Bot != "" {
			r.Decisions[i].Bot = filepath.Base(d.Bot)
		}
	}
	for _, criterion := range t.game.Info().Event.Order {
		r.Figures = append(r.Figures, criterion.Figure)
	}
	for _, f := range table.Fixtures {
		if f.Played != nil {
			r.Results = append(r.Results, f.Played)
		}
	}
	var page bytes.Buffer
	data, err := json.MarshalIndent(r, "", " ")
	if err := cmp.Or(err, template.Must(template.New("").Parse(pageSource)).Execute(&page, r)); err != nil {
		return err
	}
	write := func(name string, data []byte) error { return store.WriteFile(filepath.Join(t.Dir, name), data) }
	return cmp.Or(write("results.json", data), write(PageName, page.Bytes()), write("results.csv", r.standingsSheet()), write("matches.csv", r.matchesSheet()))
}

// Status is "disqualified", "qualified" or empty.
func (r Row) Status() string {
	switch {
	case r.Disqualified:
		return "disqualified"
	case r.Qualified != nil && *r.Qualified:
		return "qualified"
	}
	return ""
}
