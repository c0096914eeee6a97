package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/doctor"
)

type doctorFlags struct {
	sandbox        string
	folder, report string
	asJSON         bool
}

func doctorCommand() *cobra.Command {
	var d doctorFlags
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Prove that this computer can judge: its limits and its languages",
		Args:  arguments(0, 0),
		RunE:  func(cmd *cobra.Command, _ []string) error { return d.run(cmd) },
	}
	sandboxFlag(cmd, &d.sandbox)
	cmd.Flags().StringVar(&d.folder, "folder", "", "where the event will be kept (default: arena's home)")
	cmd.Flags().StringVar(&d.report, "report", "", "also save the report and the end of the log in this .zip")
	cmd.Flags().BoolVar(&d.asJSON, "json", false, "print the report as JSON")
	return cmd
}

func (d *doctorFlags) run(cmd *cobra.Command) error {
	sandbox, err := parseSandbox(d.sandbox)
	if err != nil {
		return err
	}
	if cmd.Flags().Changed("report") && !strings.EqualFold(filepath.Ext(d.report), ".zip") {
		return errors.New("--report takes the name of a .zip file")
	}
	report, err := doctor.Examine(cmd.Context(), doctor.Options{
		Sandbox: sandbox, Folder: d.folder,
		Progress: func(p doctor.Progress) { printStep(cmd, p) },
	})
	if err != nil {
		return err
	}
	printErr := d.print(cmd, report)
	saveErr := d.save(cmd, report)
	if err := cmp.Or(printErr, saveErr); err != nil {
		return err
	}
	if !report.OK() {
		return errFound
	}
	return nil
}

func printStep(cmd *cobra.Command, p doctor.Progress) {
	done, all := p.Steps()
	if coming := slices.Concat(p.Checks, p.Languages); len(coming) > 0 {
		cmd.PrintErrf("%d/%d %s\n", done+1, all, coming[0])
	}
}

func (d *doctorFlags) print(cmd *cobra.Command, report doctor.Report) error {
	if d.asJSON {
		return printJSON(cmd, report)
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), report.Text())
	return err
}

func (d *doctorFlags) save(cmd *cobra.Command, report doctor.Report) error {
	if d.report == "" {
		return nil
	}
	err := report.Save(d.report)
	if err == nil {
		cmd.PrintErrln("Saved", d.report)
	}
	return err
}
