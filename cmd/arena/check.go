package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/check"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

type checkFlags struct {
	matchFlags
	server serverFlags
	json   bool
}

func checkCommand() *cobra.Command {
	var c checkFlags
	cmd := &cobra.Command{
		Use:     "check GAME [NAME=]BOT",
		Short:   "Run a program through a few real situations, and name each mistake with its fix",
		Example: "  arena check robots mybot\n  arena check diecut red=client.py --listen 127.0.0.1:8080 --token red=abc",
		Args:    arguments(2, 2),
		RunE:    withGame(func(cmd *cobra.Command, game engine.Game, args []string) error { return c.run(cmd, game, args[0]) }),
	}
	c.registerRules(cmd)
	c.server.register(cmd)
	cmd.Flags().BoolVar(&c.json, "json", false, "print the findings as JSON")
	return cmd
}

func (c *checkFlags) run(cmd *cobra.Command, game engine.Game, spec string) error {
	config, err := c.config(cmd, game)
	if err != nil {
		return err
	}
	bot := match.BotIn(spec)
	report, err := check.Examine(cmd.Context(), config, check.Request{
		Name: strings.TrimSuffix(strings.TrimSuffix(spec, bot), "="), Bot: bot,
		Depth: check.Thorough, ByOwner: true, ReplayDir: replayDir(), Serve: c.server.open,
		Waiting: func(access match.Access) {
			urls := strings.Join(access.URLs, " or ")
			cmd.PrintErrf("Start the client now: it has a minute to call %s with the token %s. ", urls, access.Teams[0].Token)
			cmd.PrintErrln("The server closes after a few turns.")
		},
	})
	if err != nil {
		return err
	}
	for _, notice := range report.Notices {
		warn(cmd, strings.TrimSuffix(notice.Error()+"; "+problem.AdviceFor(notice, problem.English), "; "))
	}
	if c.json {
		err = printJSON(cmd, report)
	} else {
		_, err = io.WriteString(cmd.OutOrStdout(), describeCheck(report))
	}
	if err == nil && len(report.Findings) > 0 {
		return errFound
	}
	return err
}

func describeCheck(report check.Report) string {
	var text strings.Builder
	switch {
	case len(report.Findings) > 0:
	case report.Answers == 0:
		text.WriteString("undecided: no answer came while the check waited\n")
	case report.Answers == 1:
		fmt.Fprintf(&text, "ok: 1 answer follows the protocol; it took %v\n", report.Slowest.Round(time.Millisecond))
	default:
		fmt.Fprintf(&text, "ok: %d answers follow the protocol; the slowest took %v\n", report.Answers, report.Slowest.Round(time.Millisecond))
	}
	for _, finding := range report.Findings {
		fmt.Fprintln(&text, finding.Problem)
		for line := range strings.Lines(finding.Output) {
			fmt.Fprintln(&text, "  |", printable(line))
		}
		fmt.Fprintln(&text, "  fix:", finding.Fix)
		if finding.Rerun != "" {
			fmt.Fprintln(&text, "  again:", ownCommand(), finding.Rerun)
		}
	}
	if report.Starts {
		fmt.Fprintln(&text, "ran:", report.Entry)
	}
	if report.Replay != "" {
		fmt.Fprintln(&text, "replay:", report.Replay)
	}
	return text.String()
}

// printable keeps a program's output from steering the terminal.
func printable(line string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return -1
		}
		return r
	}, line)
}

// ownCommand is how arena was started, and so how it can be started again.
func ownCommand() string { return problem.ShellWord(os.Args[0]) }
