package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/replay"
	"gridarena/render/app"
)

func exportCommand() *cobra.Command {
	var options app.ExportOptions
	var size string
	cmd := &cobra.Command{
		Use:   "export REPLAY -o FILE",
		Short: "Write a picture of a match, with no display needed",
		Args:  arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if options.Path == "" {
				return errors.New("give the file to write with -o")
			}
			if options.Width, options.Height, err = parseSize(size); err != nil {
				return err
			}
			r, err := replay.Open(args[0])
			if err != nil {
				return err
			}
			options.Turn = intFlag(cmd, "turn")
			return app.Export(r, options)
		},
	}
	lookFlags(cmd, &options.Look)
	cmd.Flags().StringVarP(&options.Path, "output", "o", "", "the .png file to write")
	cmd.Flags().Int("turn", 0, "show the position after this turn (default: the last)")
	cmd.Flags().StringVar(&size, "size", "1920x1080", "width and height in pixels")
	return cmd
}

func parseSize(size string) (width, height int, err error) {
	w, h, _ := strings.Cut(strings.ToLower(size), "x")
	width, widthErr := strconv.Atoi(w)
	height, heightErr := strconv.Atoi(h)
	if widthErr != nil || heightErr != nil {
		return 0, 0, fmt.Errorf("--size %s: give WIDTHxHEIGHT, such as 1920x1080", size)
	}
	return width, height, nil
}
