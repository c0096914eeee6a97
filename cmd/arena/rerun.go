package main

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
)

type rerunFlags struct {
	limits          engine.Limits
	seat, bot, keep string
	turn            int
	json            bool
}

func rerunCommand() *cobra.Command {
	var r rerunFlags
	cmd := &cobra.Command{
		Use:   "rerun REPLAY --seat NAME --turn N",
		Short: "Run one recorded turn again, and compare the answers",
		Args:  arguments(1, 1),
		RunE:  func(cmd *cobra.Command, args []string) error { return r.run(cmd, args[0]) },
	}
	limitFlags(cmd, &r.limits)
	flags := cmd.Flags()
	flags.StringVar(&r.seat, "seat", "", "the player's name, or its seat counted from 1")
	flags.IntVar(&r.turn, "turn", 0, "the turn, counted from 0")
	flags.StringVar(&r.bot, "bot", "", "the program (default: the one that played, if it ran on this computer)")
	flags.StringVar(&r.keep, "keep", "", "leave the program and the turn's files in this folder, for a debugger")
	flags.BoolVar(&r.json, "json", false, "print both answers as JSON")
	_ = cmd.MarkFlagRequired("turn")
	return cmd
}

func namesOf(players []engine.Player) (names []string) {
	for _, player := range players {
		names = append(names, player.Name)
	}
	return names
}

func (r *rerunFlags) findSeat(players []engine.Player) (int, error) {
	names := namesOf(players)
	number, _ := strconv.Atoi(r.seat)
	for _, seat := range []int{match.FindName(names, r.seat), number - 1} {
		if seat >= 0 && seat < len(names) {
			return seat, nil
		}
	}
	if len(names) == 1 && r.seat == "" {
		return 0, nil
	}
	return 0, fmt.Errorf("--seat %s: give one of %s", r.seat, strings.Join(names, ", "))
}

func (r *rerunFlags) run(cmd *cobra.Command, path string) error {
	recorded, err := replay.Open(path)
	if err != nil {
		return err
	}
	seat, err := r.findSeat(recorded.Header.Players)
	if err != nil {
		return err
	}
	config, err := r.config(recorded)
	if err != nil {
		return err
	}
	turn := rerun.Turn{Game: recorded.Game, Record: recorded.Record, Number: r.turn, Seat: seat}
	if err := turn.Check(); err != nil {
		return err
	}
	player := recorded.Header.Players[seat]
	bot := cmp.Or(r.bot, match.BotOf(player))
	if bot == "" {
		return fmt.Errorf("the program of %s did not run on this computer; give it with --bot", player.Name)
	}
	entrant, err := match.PrepareOffer(cmd.Context(), config, match.OfferAgain(player, bot))
	if err != nil {
		return err
	}
	defer entrant.Close()
	if err := r.keepFiles(entrant, turn); err != nil {
		return err
	}
	outcome, err := turn.Run(cmd.Context(), entrant, config)
	if err != nil {
		return err
	}
	warn(cmd, outcome.Warnings...)
	return printRerun(cmd, r.json, outcome)
}

// config takes the recorded match's limits, unless a flag gives others.
func (r *rerunFlags) config(recorded *replay.Replay) (config match.Config, err error) {
	info := recorded.Game.Info()
	info.TimeLimit = cmp.Or(recorded.Header.TimeLimit, info.TimeLimit)
	info.MemoryLimit = cmp.Or(recorded.Header.MemoryLimit, info.MemoryLimit)
	config.Game = recorded.Game
	config.TimeLimit, config.MemoryLimit, config.Sandbox, err = r.limits.Parse(info)
	return config, err
}

func (r *rerunFlags) keepFiles(entrant *match.Entrant, turn rerun.Turn) error {
	if r.keep == "" {
		return nil
	}
	if entrant.Local() {
		if err := entrant.CopyTo(r.keep); err != nil {
			return err
		}
	}
	return turn.SaveFiles(r.keep)
}
