package tournament

import (
	"bytes"
	_ "embed" // the page's template
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
)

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
