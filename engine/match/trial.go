package match

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/proc"
	"gridarena/maps"
)

const (
	trialTurns = 4
	// longestTrialTurn is for the games over HTTP, whose turn may be minutes long.
	longestTrialTurn = 8 * time.Second
)

// try plays a program in a real situation, and takes over the entrant. In a judged config it is
// never run unconfined without the organiser's decision.
func (e *Entrant) try(ctx context.Context, config Config, unconfined *bool) (Trial, error) {
	trial := Trial{Status: Plays, Entrant: e, Entry: e.Entry, Warnings: slices.Clone(e.Notices)}
	seen, err := e.rehearse(ctx, config)
	if err != nil {
		e.Close()
		return Trial{}, err
	}
	trial.answered = seen.answered
	if seen.answered {
		return trial, nil
	}
	undecided := config.Judged && unconfined == nil && seen.confined
	if undecided && e.suffersFromSandbox(ctx, config, seen) {
		return trial.refuse(FailsConfined, engine.NewInputError(e.program.Path, 0, needsDecision.New(seen.cause()))), ctx.Err()
	}
	if seen.refusal != nil && !errors.Is(seen.refusal, notLetOut) {
		return trial.refuse(CannotStart, seen.refusal), nil
	}
	if seen.stillThinking {
		trial.Warnings = append(trial.Warnings, unproven.New(longestTrialTurn))
		return trial, nil
	}
	fault := answersBadly.New(e.Entry, seen.cause())
	if undecided && seen.verdict == engine.Crash {
		fault = crashesConfined.New(fault)
	}
	trial.Status, trial.Problem = AnswersBadly, fault
	return trial, nil
}

// suffersFromSandbox goes by a denial that the program reported. On Linux it also lets the program
// read everything for a trial, in which it still can write nowhere and reach nobody.
func (e *Entrant) suffersFromSandbox(ctx context.Context, config Config, seen *rehearsal) bool {
	if errors.Is(seen.refusal, notLetOut) || errors.Is(seen.fault, crash.PerhapsSandbox) {
		return true
	}
	if runtime.GOOS != "linux" || seen.verdict == engine.Timeout {
		return false
	}
	config.readAll = true
	again, err := e.rehearse(ctx, config)
	return err == nil && again.answered
}

// rehearsal is what a few turns showed of the program in the first seat. It is their Recorder.
type rehearsal struct {
	info engine.Info
	// cutShort says that the turns were shorter than the match's own.
	cutShort bool

	// refusal says why it did not start.
	refusal error
	// verdict and fault are those of its first answer that could not be read.
	verdict                           engine.Verdict
	fault                             error
	answered, confined, stillThinking bool
}

func (r *rehearsal) cause() error {
	if cause, ok := notLetOut.Fields(r.refusal); ok {
		return cause
	}
	if r.refusal != nil {
		return r.refusal
	}
	return r.fault
}

var errSeenEnough = errors.New("the trial has seen enough")

func (e *Entrant) rehearse(ctx context.Context, config Config) (*rehearsal, error) {
	info := config.Game.Info()
	seen := &rehearsal{info: info, cutShort: config.TimeLimit == 0 || config.TimeLimit > longestTrialTurn}
	seen.confined = config.Sandbox != engine.SandboxOff && info.Link != engine.ByHTTP && !e.letOut
	rival, err := innerEntrant(info, "rival", builtinPrefix+"random")
	if err != nil {
		return nil, err
	}
	rivals := slices.Repeat(Roster{rival}, info.MinSeats-1)
	trial := Config{
		Game: config.Game, Entrants: append(Roster{e}, rivals...), Map: trialMap(config.Game), Seed: 1,
		Settings: slices.Concat(config.Settings, Unhurried), TimeLimit: config.TimeLimit, MemoryLimit: config.MemoryLimit,
		Sandbox: config.Sandbox, Judged: config.Judged, Turns: trialTurns, readAll: config.readAll,
	}
	if seen.cutShort {
		trial.TimeLimit = longestTrialTurn
	}
	m, err := Open(ctx, trial)
	if err == nil {
		defer m.Close()
		_, err = m.Play(ctx, seen)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case refusesProgram(err):
		seen.refusal = err
	case err != nil && !errors.Is(err, errSeenEnough):
		return nil, err
	}
	return seen, nil
}

// refusesProgram tells a program that cannot start from a fault of the judge.
func refusesProgram(err error) bool {
	_, bad := errors.AsType[*engine.InputError](err)
	_, unstarted := errors.AsType[*proc.StartError](err)
	bySandbox := errors.Is(err, sandboxRequired) || errors.Is(err, notLetOut)
	return bad || unstarted || bySandbox || proc.IsBlocked(err)
}

// trialMap is one that comes with arena, so that a trial shows no secret.
func trialMap(game engine.Game) engine.Map {
	all := maps.Of(game.Info().Name)
	usual := slices.IndexFunc(all, func(m engine.Map) bool { return m.Name == game.Info().DefaultMap })
	m := all[max(usual, 0)]
	if tidier, ok := game.(engine.Tidier); ok {
		return tidier.Tidy(m)
	}
	return m
}

func (*rehearsal) End(engine.Result) error { return nil }

func (r *rehearsal) Turn(turn engine.Turn) error {
	e := turn.ExchangeOf(0)
	if e == nil {
		return nil
	}
	// Where a game has roles, the first plays only in turn 0, and each must answer.
	hasRoles := len(r.info.Roles) > 1
	readable := e.Verdict == engine.OK || e.Verdict == engine.Illegal
	r.answered = readable
	switch {
	case readable && hasRoles && turn.Number == 0:
		return nil
	case readable:
		return errSeenEnough
	case r.fault == nil:
		r.verdict, r.fault = e.Verdict, e.Problem()
	}
	silentClient := r.info.Link == engine.ByHTTP && e.Verdict == engine.NoAnswer && !e.Gone
	waited := e.Verdict == engine.Timeout || silentClient
	r.stillThinking = waited && r.cutShort
	if waited || e.Gone || hasRoles {
		return errSeenEnough
	}
	return nil
}
