package main

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"gridarena/engine/batch"
)

func printBatch(cmd *cobra.Command, asJSON bool, report batch.Report) error {
	if asJSON {
		return printJSON(cmd, report)
	}
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%d matches of %s from seed %d; intervals are at 95%%\n", report.Matches, report.Game, report.Seed)
	fmt.Fprintln(table, "Name\tWins\tDraws\tLosses\tMean score\tShare\tElo\tFaults\tSlowest turn")
	for _, p := range report.Players {
		fmt.Fprintln(table, strings.Join(batchRow(p), "\t"))
	}
	for _, path := range report.WorstLosses {
		fmt.Fprintf(table, "A worst loss of %s: %s\n", report.Players[0].Name, path)
	}
	if report.Verdict != "" {
		sentence := fmt.Sprintf(verdictSentences[report.Verdict], report.Players[0].Name, report.Players[1].Name)
		fmt.Fprintln(table, "Verdict:", sentence)
	}
	return table.Flush()
}

func batchRow(p batch.Player) []string {
	elo := "-"
	if p.Elo != nil {
		elo = fmt.Sprintf("%+.0f (%+.0f to %+.0f)", *p.Elo, p.EloInterval[0], p.EloInterval[1])
	}
	slowest := "-"
	if s := p.Slowest; s.Time > 0 {
		slowest = fmt.Sprintf("%v in turn %d, seed %d, %s", s.Time.Round(shownPrecision), s.Turn, s.Seed, s.Map)
	}
	return []string{
		p.Name,
		strconv.Itoa(p.Wins),
		strconv.Itoa(p.Draws),
		strconv.Itoa(p.Losses),
		fmt.Sprintf("%.1f ± %.1f", p.MeanScore, p.ScoreInterval[1]-p.MeanScore),
		fmt.Sprintf("%.0f%% (%.0f to %.0f)", 100*p.Share, 100*p.ShareInterval[0], 100*p.ShareInterval[1]),
		elo,
		cmp.Or(strings.Join(listCounts(p.Faults), ", "), "none"),
		slowest,
	}
}

var verdictSentences = map[batch.Verdict]string{
	batch.Better: "%s is better than %s",
	batch.Worse:  "%s is worse than %s",
	batch.Same:   "%s is the same as %s, to within 5 wins in 100",
	batch.Unsure: "not sure yet whether %s is better than %s; allow more --matches",
}
