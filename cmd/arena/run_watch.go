package main

import (
	"context"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine/match"
	"gridarena/render/app"
)

// runWatched plays on to the end even if the window is closed or fails, unless the match needs the window.
func (r *runFlags) runWatched(cmd *cobra.Command, config match.Config) error {
	if err := app.CheckDisplay(); err != nil {
		return err
	}
	ctx, stop := context.WithCancel(cmd.Context())
	defer stop()
	matches, ready, played := make(chan app.Live, 1), make(chan app.Live, 1), make(chan error, 1)
	watch := func(live app.Live) {
		for _, listener := range []chan app.Live{matches, ready} {
			select {
			case <-listener: // nobody took the last one
			default:
			}
			listener <- live
		}
	}
	go func() {
		if r.reload {
			r.playOnChange(ctx, cmd, config, watch)
			played <- nil
		} else {
			played <- r.play(ctx, cmd, config, watch)
		}
	}()
	var live app.Live
	select {
	case live = <-ready:
	case err := <-played:
		if played <- err; len(ready) == 0 {
			return err
		}
	}
	if err := app.Run(ctx, app.Options{Look: r.look, Live: matches, Inspect: r.reload}); err != nil {
		warn(cmd, err.Error())
	}
	switch {
	case r.reload || live.Human != nil:
		stop()
	case len(played) == 0 && ctx.Err() == nil:
		cmd.PrintErrln("The window is closed, and the match plays on. Ctrl+C stops it.")
	}
	return <-played
}

// playOnChange plays the same match anew whenever a bot's files have changed and come to rest.
func (r *runFlags) playOnChange(ctx context.Context, cmd *cobra.Command, config match.Config, watch func(app.Live)) {
	const every = 300 * time.Millisecond
	var bots []string
	for _, spec := range r.bots {
		bots = append(bots, match.BotIn(spec))
	}
	for ctx.Err() == nil {
		playing, stop := context.WithCancel(ctx)
		played, done := match.Fingerprint(bots), make(chan struct{})
		go func() {
			defer close(done)
			if err := r.play(playing, cmd, config, watch); err != nil && playing.Err() == nil {
				warn(cmd, err.Error())
				watch(app.Live{Err: err})
			}
		}()
		for now, before := played, played; ctx.Err() == nil && (now == played || now != before); now, before = match.Fingerprint(bots), now {
			time.Sleep(every)
		}
		stop()
		<-done
	}
}
