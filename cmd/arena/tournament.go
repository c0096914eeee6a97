package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/tournament"
	"gridarena/render/app"
)

type tournamentFlags struct {
	look                 app.Look
	out, sandbox, listen string
	json, watch          bool

	void, replace, disqualify, reinstate, adjust []string
	reason                                       string
}

func tournamentCommand() *cobra.Command {
	var t tournamentFlags
	cmd := &cobra.Command{
		Use:     "tournament EVENT.toml",
		Short:   "Run an event; the same command resumes it",
		Example: "  arena tournament final.toml --watch\n  arena tournament final.toml --void r2-p1 --reason \"the laptop slept\"",
		Args:    arguments(1, 1),
		RunE:    func(cmd *cobra.Command, args []string) error { return t.run(cmd, args[0]) },
	}
	lookFlags(cmd, &t.look)
	sandboxFlag(cmd, &t.sandbox)
	flags := cmd.Flags()
	flags.StringVar(&t.out, "out", "", "the event's folder (default: EVENT-results beside the file)")
	flags.StringVar(&t.listen, "listen", "", "the server's address for remote teams")
	flags.BoolVar(&t.json, "json", false, "print the standings as JSON")
	flags.BoolVar(&t.watch, "watch", false, "show the event in a window")
	flags.StringArrayVar(&t.void, "void", nil, "void this match, and play it again")
	flags.StringArrayVar(&t.replace, "replace", nil, "NAME=BOT: an entrant's program from now on")
	flags.StringArrayVar(&t.disqualify, "disqualify", nil, "take this entrant out")
	flags.StringArrayVar(&t.reinstate, "reinstate", nil, "take a disqualification back")
	flags.StringArrayVar(&t.adjust, "adjust", nil, "NAME=POINTS: add points, or with a minus take some")
	flags.StringVar(&t.reason, "reason", "", "why; it is kept on record with the decisions")
	return cmd
}

func (t *tournamentFlags) run(cmd *cobra.Command, path string) error {
	event, dir, err := tournament.Find(path)
	if err == nil && t.sandbox != "" {
		_, _, event.Sandbox, err = engine.Limits{Sandbox: t.sandbox}.Parse(engine.Info{})
	}
	if err == nil && t.watch {
		err = cmp.Or(t.look.Check(), app.CheckDisplay())
	}
	if err != nil {
		return err
	}
	event.Listen = cmp.Or(t.listen, event.Listen)
	warn(cmd, event.Warnings...)
	played, err := tournament.Open(event, cmp.Or(t.out, dir))
	if err != nil {
		return err
	}
	defer played.Close()
	if err := t.decide(played); err != nil {
		return err
	}
	if t.watch {
		err = app.Run(cmd.Context(), app.Options{Look: t.look, Event: played, Watcher: reporter(cmd)})
	} else {
		err = played.Run(cmd.Context(), reporter(cmd))
	}
	if err != nil {
		return fmt.Errorf("%w; every finished match is kept (%d so far), and the same command goes on from there", err, played.Table().Matches())
	}
	return printStandings(cmd, t.json, played)
}

func (t *tournamentFlags) decide(played *tournament.Tournament) error {
	var decisions []tournament.Entry
	for _, pair := range t.replace {
		name, bot, _ := strings.Cut(pair, "=")
		decisions = append(decisions, tournament.Entry{Kind: tournament.Replace, Entrant: name, Bot: bot})
	}
	for _, id := range t.void {
		decisions = append(decisions, tournament.Entry{Kind: tournament.Void, Match: id})
	}
	for i, name := range slices.Concat(t.disqualify, t.reinstate) {
		decisions = append(decisions, tournament.Entry{Kind: map[bool]tournament.Kind{true: tournament.Disqualify, false: tournament.Reinstate}[i < len(t.disqualify)], Entrant: name})
	}
	for _, pair := range t.adjust {
		name, number, _ := strings.Cut(pair, "=")
		points, err := strconv.Atoi(number)
		if err != nil {
			return fmt.Errorf("--adjust %s: give NAME=POINTS, such as red=-10", pair)
		}
		decisions = append(decisions, tournament.Entry{Kind: tournament.Adjust, Entrant: name, Points: points})
	}
	for _, decision := range decisions {
		decision.Reason = t.reason
		if err := played.Decide(decision); err != nil {
			return err
		}
	}
	return nil
}

func reporter(cmd *cobra.Command) tournament.Watcher {
	return tournament.Watcher{
		Warn: func(warning string) { warn(cmd, warning) },
		Started: func(m tournament.Running) {
			if m.Desk != nil {
				attend(cmd, m.Desk, m.ID)
			}
		},
		Finished: func(f tournament.Fixture) {
			var scores []string
			for _, player := range f.Played.Result.Players {
				scores = append(scores, fmt.Sprintf("%s %d", player.Name, player.Score))
			}
			cmd.PrintErrf("%s: %s\n", f.ID, strings.Join(scores, ", "))
		},
	}
}

func printStandings(cmd *cobra.Command, asJSON bool, played *tournament.Tournament) error {
	summary := played.Summary()
	if asJSON {
		return printJSON(cmd, summary)
	}
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s: %s\nRank\tName\tPoints\tMatches\t\n", summary.Title, english.Plural(summary.Matches, "match", ""))
	for _, row := range summary.Standings {
		fmt.Fprintf(table, "%d\t%s\t%d\t%d\t%s\n", row.Rank, row.Name, row.Points, row.Played, row.Status())
	}
	for _, p := range played.Table().TieBreaks {
		fmt.Fprintf(table, "%s and %s were level; %s won by %s\n", p.Names[0], p.Names[1], p.Winner, p.Decision)
	}
	fmt.Fprintf(table, "Results: %s\n", filepath.Join(played.Dir, tournament.PageName))
	return table.Flush()
}
