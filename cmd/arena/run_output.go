package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"gridarena/engine"
)

type runSummary struct {
	Game   string `json:"game"`
	Seed   int64  `json:"seed"`
	Map    string `json:"map"`
	Replay string `json:"replay"`
	Reason string `json:"reason,omitempty"`
	engine.Result
}

func summarize(header engine.Header, result engine.Result, path string) runSummary {
	return runSummary{Game: header.Game, Seed: header.Seed, Map: header.Map.Name, Replay: path, Reason: result.Players[0].Reason, Result: result}
}

func printResult(cmd *cobra.Command, asJSON bool, s runSummary) error {
	if asJSON {
		return printJSON(cmd, s)
	}
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	heading := fmt.Sprintf("%s on %s, seed %d, %s", s.Game, s.Map, s.Seed, english.Plural(s.Turns, "turn", ""))
	if s.Reason != "" {
		heading += ": " + s.Reason
	}
	figures := slices.Sorted(maps.Keys(s.Players[0].Figures))
	fmt.Fprintf(table, "%s\nRank\tName\tScore\t%s\n", heading, strings.Join(append(slices.Clone(figures), "Faults"), "\t"))
	byRank := func(a, b engine.PlayerResult) int { return a.Rank - b.Rank }
	for _, p := range slices.SortedStableFunc(slices.Values(s.Players), byRank) {
		faults := append(listCounts(p.Faults), listCounts(p.Notes)...)
		if faults == nil {
			faults = []string{"none"}
		}
		fmt.Fprintf(table, "%d\t%s\t%d\t", p.Rank, p.Name, p.Score)
		for _, key := range figures {
			fmt.Fprintf(table, "%d\t", p.Figures[key])
		}
		fmt.Fprintln(table, strings.Join(faults, ", "))
	}
	fmt.Fprintf(table, "Replay: %s\n", s.Replay)
	return table.Flush()
}

func listCounts[K ~string](counts map[K]int) (list []string) {
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		list = append(list, fmt.Sprintf("%d %s", counts[key], key))
	}
	return list
}

// faultLog tells of each seat's first few faults of each kind as they happen.
type faultLog struct {
	cmd     *cobra.Command
	players []engine.Player
	told    map[seatFault]int
}

type seatFault struct {
	seat int
	kind string
}

func newFaultLog(cmd *cobra.Command, header engine.Header) faultLog {
	return faultLog{cmd: cmd, players: header.Players, told: map[seatFault]int{}}
}

func (l faultLog) Turn(turn engine.Turn) error {
	for _, e := range turn.Exchanges {
		if e.Verdict != engine.OK {
			l.tell(turn.Number, seatFault{e.Seat, string(e.Verdict)}, e.Detail)
		}
		for _, note := range e.Notes {
			l.tell(turn.Number, seatFault{e.Seat, string(note.Kind)}, note.Detail)
		}
	}
	return nil
}

func (l faultLog) tell(turn int, fault seatFault, detail string) {
	const most = 3
	l.told[fault]++
	if l.told[fault] > most {
		return
	}
	if l.told[fault] == most {
		detail += " (any more are only in the replay)"
	}
	l.cmd.PrintErrf("turn %d: %s: %s: %s\n", turn, l.players[fault.seat].Name, fault.kind, detail)
}

func (faultLog) End(engine.Result) error { return nil }
