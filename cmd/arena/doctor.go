package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/doctor"
)

func doctorCommand() *cobra.Command {
	var limits engine.Limits
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Prove which limits this computer enforces",
		Args:  arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, _, sandbox, err := limits.Parse(engine.Info{})
			if err != nil {
				return err
			}
			report, err := doctor.Run(cmd.Context(), sandbox)
			if err != nil {
				return err
			}
			if asJSON {
				err = printJSON(cmd, report)
			} else {
				for _, c := range report.Checks {
					fmt.Fprintf(cmd.OutOrStdout(), "%-4s  %-8s  %s\n", map[bool]string{true: "ok", false: "FAIL"}[c.OK], c.Name, c.Detail)
				}
				_, err = fmt.Fprintf(cmd.OutOrStdout(), "A program starts in %.0f ms. Tools found: %s\n", report.StartMillis, cmp.Or(strings.Join(report.Compilers, ", "), "none"))
			}
			if err == nil && !report.OK() {
				return errFound
			}
			return err
		},
	}
	sandboxFlag(cmd, &limits.Sandbox)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the report as JSON")
	return cmd
}
