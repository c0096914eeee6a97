package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/render/app"
)

func exportCommand() *cobra.Command {
	var options app.ExportOptions
	var size string
	cmd := &cobra.Command{
		Use:   "export REPLAY|EVENT_FOLDER -o FILE",
		Short: "Write a picture or a film of a match, a replay for the public, or an event's show or results site",
		Example: "  arena export match.jsonl -o turn.png --turn 40\n" +
			"  arena export match.jsonl -o flood.gif --from 38 --to 44\n" +
			"  arena export match.jsonl -o public.jsonl\n" +
			"  arena export cup-results -o show.mp4 --minutes 20\n" +
			"  arena export cup-results -o site.zip",
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if options.Path == "" {
				return errors.New("give the file to write with -o")
			}
			options.Width, options.Height, err = parseSize(size)
			if err != nil {
				return err
			}
			if asksForSite(cmd, options.Path) {
				return exportSite(cmd, args[0], options)
			}
			options.Progress = progressOf(cmd, "frames")
			if dir, isEvent := eventFolder(args[0]); isEvent {
				return exportShow(cmd, dir, options)
			}
			return exportMatch(cmd, args[0], options)
		},
	}
	lookFlags(cmd, &options.Look)
	siteFlags(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&options.Path, "output", "o", "", "a .png, .gif or .mp4 file, or a .jsonl without the programs' own files and logs; "+
		"for an event, its show as .mp4, .gif or .json, or its site as .zip")
	flags.Int("turn", 0, "only this turn (default: for a picture the last, for a film all)")
	flags.Int("from", 0, "a film's first turn")
	flags.Int("to", 0, "a film's last turn")
	flags.Float64Var(&options.Speed, "speed", 1, "a film's speed")
	flags.IntVar(&options.View, "view", 0, "one of the board's views, as the key V counts them from 0")
	flags.Float64("minutes", 0, "fit an event's show to so many minutes (default: its show_minutes)")
	flags.StringVar(&size, "size", "", "WIDTHxHEIGHT (default: 1920x1080, for .mp4 1280x720, for .gif 960x540)")
	return cmd
}

func exportMatch(cmd *cobra.Command, path string, options app.ExportOptions) error {
	if cmd.Flags().Changed("minutes") {
		return errors.New("--minutes is for an event's folder")
	}
	r, err := replay.Open(path)
	if err != nil {
		return err
	}
	if strings.EqualFold(filepath.Ext(options.Path), replay.Extension) {
		return savePublic(r, options.Path)
	}
	turn := intFlag(cmd, "turn")
	options.From = cmp.Or(intFlag(cmd, "from"), turn)
	options.To = cmp.Or(intFlag(cmd, "to"), turn)
	warn(cmd, withAdvice(app.FontWarnings(namesOf(r.Header.Players)))...)
	err = app.Export(cmd.Context(), r, options)
	return offerGIF(err, options.Path)
}

// offerGIF adds what to type when there is no ffmpeg.
func offerGIF(err error, path string) error {
	if !errors.Is(err, app.ErrNoFFmpeg) {
		return err
	}
	gif := strings.TrimSuffix(path, filepath.Ext(path)) + ".gif"
	return fmt.Errorf("%w: give -o %s", err, problem.ShellWord(gif))
}

func savePublic(r *replay.Replay, path string) error {
	from, _ := os.Stat(r.Path) // SameFile is false for nil
	if to, err := os.Stat(path); err == nil && os.SameFile(from, to) {
		return fmt.Errorf("%s: give another file, or the programs' logs would be lost", path)
	}
	return replay.Save(path, r.ForPublic())
}

func parseSize(size string) (width, height int, err error) {
	w, h, _ := strings.Cut(strings.ToLower(size), "x")
	width, widthErr := strconv.Atoi(w)
	height, heightErr := strconv.Atoi(h)
	if size != "" && (widthErr != nil || heightErr != nil || width < 1) {
		return 0, 0, fmt.Errorf("--size %s: give WIDTHxHEIGHT, such as 1920x1080", size)
	}
	return width, height, nil
}
