package draft

import (
	"context"
	"sync"

	"gridarena/engine/match"
)

// PassedTrials outlives a set-up, so that the next one need not try the same programs again. A trial that
// failed is not kept, since the computer may have been mended. It is safe for concurrent use.
type PassedTrials struct {
	mutex  sync.Mutex
	trials map[trialKey]Trial
}

// trialKey is all that decides a trial, on one computer.
type trialKey struct {
	attempt      attempt
	game, digest string
}

func (p *PassedTrials) find(key trialKey) (Trial, bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	trial, found := p.trials[key]
	return trial, found
}

func (p *PassedTrials) note(key trialKey, trial Trial) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if trial.Status != match.Plays {
		delete(p.trials, key)
		return
	}
	if p.trials == nil {
		p.trials = map[trialKey]Trial{}
	}
	p.trials[key] = trial
}

// Run tries the program, unless the same files have passed before. It touches nothing of the draft.
func (job *Job) Run(ctx context.Context) Trial {
	if job.passed == nil {
		return job.try(ctx)
	}
	digest, err := job.offer.Digest(ctx, job.rules)
	if err != nil {
		return job.try(ctx) // which says why it cannot be read
	}
	key := trialKey{attempt: job.attempt, game: job.rules.Info().Name, digest: digest}
	key.attempt.retries = 0
	trial, found := job.passed.find(key)
	if found && !job.askedFor {
		return trial
	}
	trial = job.try(ctx)
	if ctx.Err() == nil {
		job.passed.note(key, trial)
	}
	return trial
}
