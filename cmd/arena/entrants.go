package main

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

type entrantsReport struct {
	Entrants []entrantReport `json:"entrants"`
	Ignored  []string        `json:"ignored"`
}

type entrantReport struct {
	Name       string   `json:"name"`
	Entry      string   `json:"entry"`
	Ready      bool     `json:"ready"`
	Problem    string   `json:"problem"`
	Advice     string   `json:"advice,omitempty"`
	Bot        string   `json:"bot"`
	Candidates []string `json:"candidates,omitempty"`
	Warnings   []string `json:"warnings,omitempty"`
}

func entrantsCommand() *cobra.Command {
	var flags matchFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "entrants GAME PATH",
		Short: "Try every hand-in in a folder or archive, and say which file plays or why none does",
		Args:  arguments(2, 2),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, args []string) error {
			config, err := flags.config(cmd, game)
			if err != nil {
				return err
			}
			listing, err := match.HandInsIn(args[0], game)
			if err != nil {
				return err
			}
			warn(cmd, problem.Strings(listing.Warnings())...)
			report, err := tryEntrants(cmd.Context(), config, listing)
			if err != nil {
				return err
			}
			if asJSON {
				err = printJSON(cmd, report)
			} else {
				report.print(cmd.OutOrStdout())
			}
			allReady := len(report.Entrants) > 0 && report.ready() == len(report.Entrants)
			if err == nil && !allReady {
				return errFound
			}
			return err
		}),
	}
	flags.registerRules(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the entrants as JSON")
	return cmd
}

func tryEntrants(ctx context.Context, config match.Config, listing match.Listing) (entrantsReport, error) {
	report := entrantsReport{Entrants: make([]entrantReport, len(listing.HandIns)), Ignored: []string{}}
	for _, passed := range listing.PassedOver {
		report.Ignored = append(report.Ignored, passed.Name)
	}
	event := &match.Surroundings{Rivals: listing.Bots()}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(runtime.NumCPU()/2, 1)) // a compiler on every core would make the trials late
	for i, h := range listing.HandIns {
		group.Go(func() error {
			trial, err := match.Try(ctx, config, match.Offer{Name: h.Name, Bot: h.Path, Event: event})
			trial.Close()
			report.Entrants[i] = entrantReport{
				Name: h.Name, Bot: h.Path, Entry: trial.Entry, Candidates: trial.Candidates, Ready: trial.Status == match.Plays,
				Problem: problem.Text(trial.Problem, problem.English), Advice: problem.AdviceFor(trial.Problem, problem.English),
				Warnings: withAdvice(trial.Warnings),
			}
			return err
		})
	}
	return report, group.Wait()
}

func (r entrantsReport) ready() int {
	count := 0
	for _, e := range r.Entrants {
		if e.Ready {
			count++
		}
	}
	return count
}

func (r entrantsReport) print(w io.Writer) {
	detail := func(label, text string) {
		if text != "" {
			fmt.Fprintf(w, "  %s: %s\n", label, strings.ReplaceAll(text, "\n", "\n    "))
		}
	}
	for _, e := range r.Entrants {
		if e.Ready {
			fmt.Fprintf(w, "%s: ready, %s\n", e.Name, e.Entry)
		} else {
			fmt.Fprintf(w, "%s: NOT READY\n", e.Name)
		}
		detail("problem", e.Problem)
		detail("fix", e.Advice)
		for _, warning := range e.Warnings {
			detail("warning", warning)
		}
	}
	fmt.Fprintf(w, "%d of %d entrants are ready\n", r.ready(), len(r.Entrants))
}
