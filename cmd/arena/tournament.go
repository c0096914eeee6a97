package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/tournament"
	"gridarena/render/app"
)

type tournamentFlags struct {
	decisionFlags
	look                         app.Look
	out, sandbox, listen         string
	json, watch, dryRun, endShow bool
}

func tournamentCommand() *cobra.Command {
	var t tournamentFlags
	cmd := &cobra.Command{
		Use:   "tournament EVENT.toml|EVENT_FOLDER",
		Short: "Run an event; the same command resumes it",
		Example: "  arena tournament final.toml --watch\n" +
			"  arena tournament final.toml --void r2-p1 --reason \"the power failed\"\n" +
			"  arena tournament final.toml --disqualify red --dry-run",
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error { return t.run(cmd, args[0]) },
	}
	lookFlags(cmd, &t.look)
	sandboxFlag(cmd, &t.sandbox)
	flags := cmd.Flags()
	flags.StringVar(&t.out, "out", "", "the event's folder (default: EVENT-results beside the file)")
	flags.StringVar(&t.listen, "listen", "", "the server's address for remote teams")
	flags.BoolVar(&t.json, "json", false, "print the standings as JSON")
	flags.BoolVar(&t.watch, "watch", false, "show the event in a window")
	flags.BoolVar(&t.dryRun, "dry-run", false, "say what the decisions would do, and change nothing")
	flags.BoolVar(&t.endShow, "end-show", false, "end a show that was left, so that the results files hold everything")
	t.register(flags)
	return cmd
}

func (t *tournamentFlags) run(cmd *cobra.Command, path string) error {
	command, err := t.command(path)
	if err != nil {
		return err
	}
	if t.dryRun {
		warnOf(cmd, command.Event.Notices)
		preview, err := command.DryRun(cmd.Context())
		if err != nil {
			return err
		}
		return printPreview(cmd, t.json, preview)
	}
	played, preview, err := command.Open(cmd.Context())
	if err != nil {
		return err
	}
	defer played.Close()
	warnOf(cmd, played.Notices)
	for _, effect := range preview.Effects {
		cmd.PrintErrln(effect)
	}
	if err := t.play(cmd, played); err != nil {
		return withWhatIsKept(err, played.Table().Matches())
	}
	if err := played.Finish(); err != nil {
		return err
	}
	warnOfWhatIsLeft(cmd, played)
	return printStandings(cmd, t.json, played)
}

func (t *tournamentFlags) command(path string) (c tournament.Command, err error) {
	c.Event, c.Dir, err = tournament.FindIn(path, t.out)
	if err != nil {
		return c, err
	}
	if t.sandbox != "" {
		c.Event.Sandbox, err = parseSandbox(t.sandbox)
		if err != nil {
			return c, err
		}
	}
	if t.watch && !t.dryRun {
		if err := cmp.Or(t.look.Check(), app.CheckDisplay()); err != nil {
			return c, err
		}
	}
	c.Event.Listen = cmp.Or(t.listen, c.Event.Listen)
	if t.dryRun {
		t.reason = cmp.Or(t.reason, "a dry run")
	}
	c.Decisions, err = t.decisions(t.namesIn(c))
	return c, err
}

// namesIn returns the entrants' names in the file and, where a flag needs them, in the folder.
func (t *tournamentFlags) namesIn(c tournament.Command) []string {
	names := slices.Clone(c.Event.Names)
	if t.rename == nil && t.replace == nil {
		return names
	}
	_, table, _ := tournament.Peek(c.Dir) // a folder that cannot be read is refused when it is opened
	for _, row := range table.Standings {
		names = append(names, row.Name)
	}
	return names
}

func (t *tournamentFlags) play(cmd *cobra.Command, played *tournament.Tournament) error {
	if t.resume {
		played.Unpause()
	}
	if t.endShow {
		if err := played.EndShow(); err != nil {
			return err
		}
	}
	switch {
	case t.watch:
		return app.Run(cmd.Context(), app.Options{Look: t.look, Event: played, Watcher: reporter(cmd, played)})
	case played.Paused():
		return played.WriteResults()
	}
	return played.Run(cmd.Context(), reporter(cmd, played))
}

// withWhatIsKept keeps its words apart from a compiler's output.
func withWhatIsKept(err error, matches int) error {
	separator := "; "
	if strings.Contains(err.Error(), "\n") {
		separator = "\n"
	}
	return fmt.Errorf("%w%severy finished match is kept (%d so far), and the same command goes on from there", err, separator, matches)
}
