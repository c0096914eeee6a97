package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/tournament"
	"gridarena/render/app"
)

func siteFlags(cmd *cobra.Command) {
	cmd.Flags().String("team", "", "for an event's .zip: this team's pack, with its own logs and turn files")
}

func asksForSite(cmd *cobra.Command, path string) bool {
	return isZip(path) || cmd.Flags().Changed("team")
}

func isZip(path string) bool { return strings.EqualFold(filepath.Ext(path), ".zip") }

func exportSite(cmd *cobra.Command, dir string, options app.ExportOptions) error {
	team, _ := cmd.Flags().GetString("team") // siteFlags declares it
	if !isZip(options.Path) {
		return fmt.Errorf("%s: a team's pack is a .zip file", options.Path)
	}
	if cmd.Flags().Changed("team") && team == "" {
		return errors.New("--team: give a team's name")
	}
	if _, err := os.Stat(filepath.Join(dir, tournament.EventName)); err != nil {
		return fmt.Errorf("%s: a .zip is made from an event's folder, which holds %s", dir, tournament.EventName)
	}
	options.Progress = progressOf(cmd, "steps")
	warnings, err := app.ExportSite(cmd.Context(), dir, team, options)
	warn(cmd, withAdvice(warnings)...)
	return err
}
