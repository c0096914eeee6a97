// Package check tells an entrant whether a program follows a game's protocol.
package check

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/maps"
)

// Depth is how much is played.
type Depth struct{ Matches, Turns int }

// Quick is for a set-up screen, and Thorough for an entrant.
var (
	Quick    = Depth{1, 4}
	Thorough = Depth{3, 14}
)

// Request says what to check, and how.
type Request struct {
	// Name may be empty. Bot is as for match.Prepare.
	Name, Bot string
	Depth     Depth
	// ByOwner says that the program's own team asks. The check then keeps to a time limit and a pace
	// that were chosen, waits for a remote client, and may run the program unconfined.
	ByOwner bool
	// ReplayDir is where replays are kept. When it is empty, none is.
	ReplayDir string
	// Serve, if set, gives each match its Server and the entrant its Token. The check closes the server.
	Serve func(*match.Config) error
	// Waiting, if set, is told of a match that waits for a remote client.
	Waiting func(match.Access)
}

// Run plays the bot against built-in ones, in each seat, under the config's game, limits and settings.
func Run(ctx context.Context, config match.Config, bot string, depth Depth) (Report, error) {
	return Examine(ctx, config, Request{Bot: bot, Depth: depth})
}

// Examine is Run with more to ask for. An error is never the program's doing.
func Examine(ctx context.Context, config match.Config, request Request) (Report, error) {
	if err := match.Exists(request.Bot); err != nil {
		return Report{}, err
	}
	situations, err := situationsFor(config, request.Depth.Matches)
	if err != nil {
		return Report{}, err
	}
	e := examination{config: config, request: request, report: Report{Findings: []Finding{}}}
	e.entrant, err = match.PrepareOffer(ctx, config, match.Offer{Name: request.Name, Bot: request.Bot})
	if err != nil {
		return e.refused(ctx, err)
	}
	defer e.entrant.Close()
	e.report.Entry = cmp.Or(e.entrant.Entry, e.entrant.Bot)
	for _, warning := range e.entrant.Notices {
		e.report.warn(warning)
	}
	switch {
	case e.entrant.Human() && request.ByOwner:
		return e.report, notProgram
	case e.entrant.Human(), e.entrant.Remote() && !request.ByOwner:
		e.report.Starts = true
		return e.report, nil
	case e.entrant.Remote():
		situations = situations[:1] // a client plays one match, and its owner would have to start it again
	}
	e.rival, err = match.Prepare(ctx, config.Game, match.UniqueName("rival", []string{e.entrant.Name}), "builtin:random")
	if err != nil {
		return e.report, err
	}
	if err := e.playAll(ctx, situations); err != nil {
		return e.refused(ctx, err)
	}
	return e.report, nil
}

// A situation is the start of a match, with the entrant in one seat.
type situation struct {
	field engine.Map
	seed  int64
	seat  int
}

// situationsFor starts with the contest's own map, where there is one. It passes over the maps
// that the settings do not suit, and refuses settings that suit none.
func situationsFor(config match.Config, count int) ([]situation, error) {
	info := config.Game.Info()
	var fields []engine.Map
	if m, _, err := games.LoadMap(config.Game, "", 0, nil); err == nil && info.DefaultMap != "" {
		fields = append(fields, m)
	}
	const skipped = 2 // the first maps are the plainest
	builtin := maps.Of(info.Name)
	for i := range builtin {
		m := builtin[(skipped+i)%len(builtin)]
		if m.Name != info.DefaultMap {
			fields = append(fields, m)
		}
	}
	var situations []situation
	var refusal error
	for _, field := range fields {
		setup := engine.Setup{Map: field, Names: slices.Repeat([]string{"a"}, info.MinSeats), Settings: config.Settings}
		if _, err := config.Game.Start(setup); err != nil {
			refusal = err
			continue
		}
		n := len(situations)
		situations = append(situations, situation{field: field, seed: int64(n + 1), seat: n % info.MinSeats})
		if len(situations) >= count {
			break
		}
	}
	if situations == nil {
		return nil, refusal
	}
	return situations, nil
}

type examination struct {
	config         match.Config
	request        Request
	entrant, rival *match.Entrant

	report Report
	last   *trial
	swaps  []swap
	// byClock says that the client keeps to the server's clock, so that its turns cannot be hurried.
	byClock bool
	sandbox sandboxRole
}

// refused makes a finding of a program that cannot start, and leaves any other error as it is.
func (e *examination) refused(ctx context.Context, err error) (Report, error) {
	_, input := errors.AsType[*engine.InputError](err)
	if ctx.Err() != nil || !input || !match.IsPath(e.request.Bot) {
		return e.report, err
	}
	if problem.AdviceFor(err, problem.English) == "" {
		err = cannotStart.New(err)
	}
	e.report.Starts = false
	e.report.Findings = append(e.report.Findings, newFinding(err))
	return e.report, nil
}

func (e *examination) playAll(ctx context.Context, situations []situation) error {
	asksForClock := e.request.ByOwner && e.config.Settings.Get("pace", "") == "clock"
	e.byClock = asksForClock || e.entrant.Remote()
	for _, s := range situations {
		played, err := e.playFairly(ctx, s)
		if err != nil {
			return err
		}
		e.report.Starts = true
		e.review(played)
		if played.stalled || e.byClock {
			break
		}
	}
	e.conclude()
	return nil
}

// playFairly plays a situation again wherever the check's own ways may have caused a fault.
func (e *examination) playFairly(ctx context.Context, s situation) (*trial, error) {
	played, err := e.play(ctx, s, e.config.Sandbox)
	if err != nil {
		return nil, err
	}
	if played.hurried && played.missedTurn() {
		e.byClock = true
		return e.play(ctx, s, e.config.Sandbox)
	}
	return played, e.questionSandbox(ctx, played)
}
