package doctor

import (
	"context"
	"errors"
	"sync"

	"gridarena/engine"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/match"
	"gridarena/engine/starter"
)

// builds is the starters' building, all at once.
type builds struct {
	rehearsals []*rehearsal
	work       sync.WaitGroup
	stop       context.CancelFunc
}

func startBuilds(ctx context.Context, rehearsals []*rehearsal) *builds {
	b := &builds{rehearsals: rehearsals}
	ctx, b.stop = context.WithTimeout(ctx, buildPatience)
	for _, r := range rehearsals {
		b.work.Go(func() { r.failure = r.build(ctx) })
	}
	return b
}

func (b *builds) wait() { b.work.Wait() }

func (b *builds) close() {
	b.stop()
	b.wait()
	for _, r := range b.rehearsals {
		if r.entrant != nil {
			r.entrant.Close()
		}
	}
}

func (r *rehearsal) build(ctx context.Context) error {
	dir, err := scratch.Make()
	if err != nil {
		return err
	}
	defer scratch.Discard(dir)
	source, err := starter.Write(r.game, r.name, dir)
	if err != nil {
		return err
	}
	r.entrant, err = match.Prepare(ctx, r.game, r.name, source)
	if err != nil && ctx.Err() != nil {
		return buildTooSlow.New(buildPatience)
	}
	if refusal, ok := errors.AsType[*engine.InputError](err); ok {
		return refusal.Unwrap() // the file is not the user's
	}
	return err
}
