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
	matches := make(chan app.Live, 1)
	ready := make(chan app.Live, 1)
	played := make(chan error, 1)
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
		if len(ready) == 0 {
			return err
		}
		played <- err // the match was over before the window could open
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
	var bots []string
	for _, spec := range r.bots {
		bots = append(bots, match.BotIn(spec))
	}
	for ctx.Err() == nil {
		playing, stop := context.WithCancel(ctx)
		played := match.Fingerprint(bots)
		done := make(chan struct{})
		go func() {
			defer close(done)
			if err := r.play(playing, cmd, config, watch); err != nil && playing.Err() == nil {
				warn(cmd, err.Error())
				watch(app.Live{Err: err})
			}
		}()
		awaitChange(ctx, bots, played)
		stop()
		<-done
	}
}

// awaitChange returns when the bots' fingerprint is another than the played one, twice in a row the same.
func awaitChange(ctx context.Context, bots []string, played string) {
	const every = 300 * time.Millisecond
	before := played
	for ctx.Err() == nil {
		time.Sleep(every)
		now := match.Fingerprint(bots)
		if now != played && now == before {
			return
		}
		before = now
	}
}
