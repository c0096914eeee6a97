package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/check"
)

func checkCommand() *cobra.Command {
	var flags matchFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check GAME BOT",
		Short: "Run a program through a few real situations, and name each mistake with its fix",
		Args:  arguments(2, 2),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, args []string) error {
			config, err := flags.config(cmd, game)
			if err != nil {
				return err
			}
			report, err := check.Run(cmd.Context(), config, args[0], check.Thorough)
			if err != nil {
				return err
			}
			if warn(cmd, report.Warnings...); asJSON {
				err = printJSON(cmd, report)
			} else if len(report.Findings) == 0 {
				_, err = fmt.Fprintf(cmd.OutOrStdout(), "ok: %d answers follow the protocol; the slowest took %v\n", report.Answers, report.Slowest.Round(time.Millisecond))
			}
			for i := 0; !asJSON && i < len(report.Findings); i++ {
				fmt.Fprintf(cmd.OutOrStdout(), "%s\n  fix: %s\n", report.Findings[i].Problem, report.Findings[i].Fix)
			}
			if err == nil && len(report.Findings) > 0 {
				return errFound
			}
			return err
		}),
	}
	flags.registerRules(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the findings as JSON")
	return cmd
}
