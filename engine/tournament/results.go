package tournament

import (
	"bytes"
	"cmp"
	_ "embed" // the page's template
	"encoding/csv"
	"encoding/json"
	"html/template"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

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
	r := results{Summary: t.Summary(), Format: t.Format, Bracket: table.Bracket, Results: []*Entry{}, Decisions: append([]Entry{}, t.Record()...)}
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

func (r results) standingsSheet() []byte {
	rows := [][]string{slices.Concat([]string{"rank", "name", "points", "played", "wins", "draws", "losses"}, r.Figures, []string{"status"})}
	for _, s := range r.Standings {
		row := append([]string{strconv.Itoa(s.Rank), asText(s.Name)}, numbers(s.Points, s.Played, s.Wins, s.Draws, s.Losses)...)
		for _, figure := range r.Figures {
			row = append(row, strconv.Itoa(s.Figures[figure]))
		}
		rows = append(rows, append(row, s.Status()))
	}
	return sheet(rows)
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

func (r results) matchesSheet() []byte {
	rows := [][]string{{"match", "map", "name", "score", "rank", "program", "sha256", "replay"}}
	for _, e := range r.Results {
		for seat, p := range e.Result.Players[:min(len(e.Result.Players), len(e.Players))] {
			rows = append(rows, slices.Concat([]string{e.Match, asText(e.Map), asText(p.Name)}, numbers(p.Score, p.Rank), []string{asText(e.Players[seat].Bot), e.Players[seat].SHA256, e.Replay}))
		}
	}
	return sheet(rows)
}

func numbers(values ...int) (texts []string) {
	for _, value := range values {
		texts = append(texts, strconv.Itoa(value))
	}
	return texts
}

// What a spreadsheet would take for a formula, a number, a date or a truth value.
var notText = regexp.MustCompile(`(?i)^[=+\-@＝＋－＠\t\r']|^[\d\s.,:/%e+-]*\d[\d\s.,:/%e+-]*$|^(true|false)$`)

func asText(text string) string {
	if notText.MatchString(text) {
		return "'" + text
	}
	return text
}

// sheet starts with the mark by which Excel knows UTF-8. Where Excel splits at semicolons, what
// follows one must not start a formula either.
func sheet(rows [][]string) []byte {
	out := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(out)
	w.UseCRLF = true
	_ = w.WriteAll(rows) // a buffer never fails
	return afterSemicolon.ReplaceAll(out.Bytes(), []byte(";'$1"))
}

var afterSemicolon = regexp.MustCompile(`;([=+\-@])`)
