package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/rerun"
)

type rerunReport struct {
	Same    bool                 `json:"same"`
	Rebuilt bool                 `json:"rebuilt"`
	Old     engine.Exchange      `json:"old"`
	New     engine.Exchange      `json:"new"`
	Cuts    *rerun.CutComparison `json:"cuts,omitempty"`
}

func printRerun(cmd *cobra.Command, asJSON bool, o rerun.Outcome) error {
	if asJSON {
		return printJSON(cmd, rerunReport{Same: o.Same(), Rebuilt: o.Rebuilt, Old: o.Old, New: o.New, Cuts: o.Cuts})
	}
	return printComparison(cmd.OutOrStdout(), o)
}

func printComparison(w io.Writer, o rerun.Outcome) error {
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	now := "Now"
	if o.Rebuilt {
		now = "Now, with another build"
	}
	fmt.Fprintf(table, "\tIn the replay\t%s\n", now)
	row := func(label string, text func(e engine.Exchange) string) {
		printSideBySide(table, label, text(o.Old), text(o.New))
	}
	if o.Cuts != nil {
		printCuts(table, *o.Cuts)
	} else {
		row("answer", func(e engine.Exchange) string { return rerun.Text(e.Answer) })
	}
	row("verdict", func(e engine.Exchange) string { return string(e.Verdict) + "\n" + e.Detail })
	row("time", func(e engine.Exchange) string { return e.Time.Round(shownPrecision).String() })
	for _, name := range []string{"stdout", "stderr"} {
		row(name, func(e engine.Exchange) string { return rerun.Text(e.Written(name)) })
	}
	fmt.Fprintln(table, conclusion(o))
	return table.Flush()
}

func conclusion(o rerun.Outcome) string {
	switch {
	case o.Same():
		return "The answers are the same."
	case o.Cuts != nil && o.Cuts.FirstDifference > 0:
		first := o.Cuts.FirstDifference
		return fmt.Sprintf("The answers differ. The first cut that differs is cut %d, ops[%d].", first, first-1)
	}
	return "The answers differ."
}

// Of a text, a column shows so many lines and letters.
const (
	columnLines = 24
	columnWidth = 100
)

func printSideBySide(table io.Writer, label, left, right string) {
	left = strings.TrimSpace(left)
	right = strings.TrimSpace(right)
	if left == "" && right == "" {
		return
	}
	leftLines := strings.Split(left, "\n")
	rightLines := strings.Split(right, "\n")
	height := min(max(len(leftLines), len(rightLines)), columnLines)
	for i := range height {
		fmt.Fprintf(table, "%s\t%s\t%s\n", label, columnCell(leftLines, i), columnCell(rightLines, i))
		label = ""
	}
}

// columnCell is line i, with an ellipsis where something is left out.
func columnCell(lines []string, i int) string {
	if i >= len(lines) {
		return ""
	}
	letters := []rune(strings.Join(strings.FieldsFunc(lines[i], unicode.IsControl), " "))
	linesFollow := i == columnLines-1 && len(lines) > columnLines
	if len(letters) > columnWidth || linesFollow {
		return string(letters[:min(len(letters), columnWidth)]) + "…"
	}
	return string(letters)
}

func printCuts(table io.Writer, c rerun.CutComparison) {
	score := func(a rerun.CutAnswer) string {
		if !a.Valid {
			return "no valid answer"
		}
		return fmt.Sprintf("%d mismatches, %d cuts", a.Mismatches, a.Cuts)
	}
	fmt.Fprintf(table, "score\t%s\t%s\n", score(c.Old), score(c.New))
	if first := c.FirstDifference; first > 0 {
		const ended = "the answer has ended"
		fmt.Fprintf(table, "cut %d\t%s\t%s\n", first, cmp.Or(c.Old.Cut(first), ended), cmp.Or(c.New.Cut(first), ended))
	}
}
