package app

import (
	"context"
	"os"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/ui"
)

// Live is a match that is being played, or why the next one cannot be.
type Live struct {
	Feed  *replay.Feed
	Desk  *match.Desk
	Human *match.Human
	Err   error
}

// Watch returns a feed for a match that is about to be played.
func Watch(m *match.Match) Live {
	return Live{Feed: replay.NewFeed(engine.Record{Header: m.Header()}), Desk: m.Desk(), Human: m.Human()}
}

// playMatch prepares a match behind a spinner, and shows it as it plays.
func (a *app) playMatch(f *ui.Frame, config match.Config, bots []tournament.Entrant, listen string) {
	ctx, stop := context.WithCancel(a.ctx)
	a.wait(f.T("Preparing the programs…"), func(preparing context.Context) func(*ui.Frame) {
		defer context.AfterFunc(preparing, stop)()
		ready := make(chan func(*ui.Frame), 1)
		a.work.Go(func() {
			if err := a.runMatch(ctx, stop, config, bots, listen, ready); err != nil {
				ready <- func(f *ui.Frame) { a.problem(f.T("It cannot start yet"), err) }
			}
		})
		return <-ready
	})
}

// runMatch returns an error only from before the match is ready.
func (a *app) runMatch(ctx context.Context, stop context.CancelFunc, config match.Config, bots []tournament.Entrant, listen string, ready chan<- func(*ui.Frame)) (err error) {
	defer func() { config.Entrants.Close() }()
	for _, bot := range bots {
		e, err := match.Prepare(ctx, config.Game, bot.Name, bot.Bot)
		if err != nil {
			return err
		}
		config.Entrants = append(config.Entrants, e)
	}
	if config.ByHand = true; listen != "" {
		if config.Server, err = match.Listen(config.Game, listen); err != nil {
			return err
		}
		defer config.Server.Close()
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return err
	}
	defer m.Close()
	file, err := replay.CreateIn(replayDir(), m.Header())
	if err != nil {
		return err
	}
	defer file.Close()
	live, start := Watch(m), make(chan struct{})
	ready <- func(f *ui.Frame) {
		begin := func(f *ui.Frame) {
			screen := &matchScreen{stop: stop, path: file.Path()}
			screen.watch(a, f, live)
			a.push(screen)
			close(start)
		}
		if m.Warnings() == nil {
			begin(f)
		} else {
			a.confirmOr(f.T("Before the match"), f.Message(strings.Join(m.Warnings(), "; ")), f.T("Start"), begin, stop)
		}
	}
	select {
	case <-start:
		if _, err := m.Play(ctx, file, live.Feed); err != nil {
			live.Feed.Stop(err)
			logLine(err.Error())
		}
	case <-ctx.Done():
		file.Close()
		_ = os.Remove(file.Path()) // it holds no turn
	}
	return nil
}
