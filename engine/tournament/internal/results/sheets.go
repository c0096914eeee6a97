package results

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"time"

	"gridarena/engine/tournament/internal/machine"
)

// standingsSheet counts matches under "played", and pairings under "wins", "draws" and "losses".
func (r Results) standingsSheet() []byte {
	heading := slices.Concat(
		[]string{"rank", "name", "points", "played", "wins", "draws", "losses"},
		r.Figures,
		[]string{"status", "pairings", "school", "members", "prize"},
	)
	rows := [][]string{heading}
	for _, s := range r.Standings {
		rank := strconv.Itoa(s.Rank)
		if r.AwaitsRank(s) {
			rank = ""
		}
		row := []string{rank, asText(s.Name)}
		row = append(row, numbers(s.Points, s.Played, s.Wins, s.Draws, s.Losses)...)
		for _, figure := range r.Figures {
			row = append(row, strconv.Itoa(s.Figures[figure]))
		}
		row = append(row, s.Status(), strconv.Itoa(s.Pairings()), asText(s.School), asText(s.Members), asText(r.Prize(s)))
		rows = append(rows, row)
	}
	return sheet(rows)
}

func (r Results) matchesSheet() []byte {
	heading := []string{"match", "map", "name", "score", "rank", "program", "sha256", "replay", "round"}
	isTimed := slices.ContainsFunc(r.Results, func(e *machine.Entry) bool { return e.AnswerTimes != nil })
	if isTimed {
		heading = append(heading, "seconds")
	}
	rows := [][]string{heading}
	for _, f := range r.Fixtures {
		e := f.Played
		round := f.Place().Error()
		for seat, p := range e.Result.Players[:min(len(e.Result.Players), len(e.Players))] {
			row := []string{e.Match, asText(e.Map), asText(p.Name)}
			row = append(row, numbers(p.Score, p.Rank)...)
			row = append(row, asText(e.Players[seat].Bot), e.Players[seat].SHA256, e.Replay, round)
			if isTimed {
				row = append(row, inSeconds(e.AnswerTime(seat)))
			}
			rows = append(rows, row)
		}
	}
	return sheet(rows)
}

// inSeconds is empty for nil.
func inSeconds(at *time.Duration) string {
	if at == nil {
		return ""
	}
	return fmt.Sprintf("%.3f", at.Seconds())
}

func numbers(values ...int) (texts []string) {
	for _, value := range values {
		texts = append(texts, strconv.Itoa(value))
	}
	return texts
}

// What a spreadsheet would take for a formula, a number, a date or a truth value.
var notText = regexp.MustCompile(`(?i)^[=+\-@＝＋－＠\t\r']|^[\d\s.,:/%e+-]*\d[\d\s.,:/%e+-]*$|^(true|false)$`)

// Cell returns a text as it stands in a sheet.
func Cell(text string) string { return afterSemicolon.ReplaceAllString(asText(text), ";'$1") }

// asText marks a text that a spreadsheet would take for something else.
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
