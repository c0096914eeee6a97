package match

import (
	"context"
	"os"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// Live is a match that is being played, or why the next one cannot be.
type Live struct {
	Feed  *replay.Feed
	Desk  *match.HostedMatch
	Human *match.Human
	Err   error
}

// order is a match to be played in the window.
type order struct {
	config match.Config
	bots   []tournament.Entrant
	// listen is the server's address, or empty for the usual one.
	listen string
}

// Play prepares a match behind a spinner, and shows it as it plays.
func Play(a *shell.Shell, f *ui.Frame, config match.Config, bots []tournament.Entrant, listen string) {
	o := order{config: config, bots: bots, listen: listen}
	ctx, stop := context.WithCancel(a.Context)
	a.Wait(f.T("Preparing the programs…"), func(preparing context.Context) func(*ui.Frame) {
		defer context.AfterFunc(preparing, stop)()
		ready := make(chan func(*ui.Frame), 1)
		a.Go(func() {
			if err := o.run(ctx, a, stop, ready); err != nil {
				ready <- func(f *ui.Frame) { a.Problem(f.T("It cannot start yet"), err) }
			}
		})
		return <-ready
	})
}

// run returns an error only from before the match is ready.
func (o order) run(ctx context.Context, a *shell.Shell, stop context.CancelFunc, ready chan<- func(*ui.Frame)) (err error) {
	config := o.config
	defer func() { config.Entrants.Close() }()
	for _, bot := range o.bots {
		e, err := match.PrepareOffer(ctx, config, match.Offer{Name: bot.Name, Bot: bot.Bot, Entry: bot.Entry, Unconfined: bot.Unconfined})
		if err != nil {
			return err
		}
		config.Entrants = append(config.Entrants, e)
	}
	config.ByHand = true
	if o.listen != "" {
		config.Server, err = match.Listen(config.Game, o.listen)
		if err != nil {
			return err
		}
		defer config.Server.Close()
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return err
	}
	defer m.Close()
	file, err := replay.CreateIn(prefs.ReplayDir(), m.Header())
	if err != nil {
		return err
	}
	defer file.Close()
	live, start := LiveOf(m), make(chan struct{})
	ready <- func(f *ui.Frame) {
		begin := func(f *ui.Frame) {
			s := &screen{stop: stop, path: file.Path()}
			s.watch(a, f, live)
			a.Push(s)
			close(start)
		}
		var warnings []error
		for _, notice := range m.Notices() {
			warnings = append(warnings, notice)
		}
		if warnings == nil {
			begin(f)
		} else {
			a.ConfirmDespite(f.T("Before the match"), warnings, f.T("Start"), begin, stop)
		}
	}
	select {
	case <-start:
		if _, err := m.Play(ctx, file, live.Feed); err != nil {
			live.Feed.Stop(err)
			shell.Log(err.Error())
		}
	case <-ctx.Done():
		file.Close()
		_ = os.Remove(file.Path()) // it holds no turn
	}
	return nil
}

// LiveOf returns a feed for a match that is about to be played.
func LiveOf(m *match.Match) Live {
	return Live{Feed: replay.NewFeed(engine.Record{Header: m.Header()}), Desk: m.Hosted(), Human: m.Human()}
}
