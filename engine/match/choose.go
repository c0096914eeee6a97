package match

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/problem"
)

// choiceLimit is the least time that each of several files gets, so that a busy moment does not decide among them.
const choiceLimit = 5 * time.Second

// chooser finds the file of a hand-in that plays.
type chooser struct {
	config    Config
	offer     Offer
	handIn    *handin.HandIn
	alwaysTry bool

	picks []handin.Pick
	// trials has one for each pick that was tried so far.
	trials []Trial
}

func (c *chooser) choose(ctx context.Context) (Trial, error) {
	picks, err := c.handIn.Picks()
	var candidates []string
	for _, pick := range picks {
		candidates = append(candidates, pick.Entry())
	}
	if c.offer.Entry != "" {
		picks = make([]handin.Pick, 1)
		picks[0], err = c.handIn.Named(c.offer.Entry)
	}
	trial := Trial{}
	if err != nil {
		trial = trial.refuse(CannotStart, err)
	} else {
		c.picks = picks
		trial, err = c.best(ctx)
		for _, other := range c.trials {
			if other.Entrant != trial.Entrant {
				other.Close()
			}
		}
		if err != nil {
			return Trial{}, err
		}
	}
	if trial.Entry != "" && !slices.Contains(candidates, trial.Entry) {
		candidates = append(candidates, trial.Entry)
	}
	trial.Candidates = candidates
	trial.Warnings = slices.Concat(c.handIn.Warnings, trial.Warnings)
	return trial, nil
}

// best tries one rank of picks after the other, until some answer.
func (c *chooser) best(ctx context.Context) (Trial, error) {
	if len(c.picks) > 1 && c.config.TimeLimit > 0 {
		c.config.TimeLimit = max(c.config.TimeLimit, choiceLimit)
	}
	var answering []int
	for i, pick := range c.picks {
		if len(answering) > 0 && pick.Rank > c.picks[answering[0]].Rank {
			break
		}
		trial, err := c.try(ctx, pick)
		if err != nil {
			return Trial{}, err
		}
		c.trials = append(c.trials, trial)
		// Another file must not play in the place of the likeliest while that waits for a decision.
		awaitsDecision := trial.Status == FailsConfined && pick.Likeness == c.likeliest()
		if trial.answered || awaitsDecision {
			answering = append(answering, i)
		}
	}
	switch len(answering) {
	case 0:
		return c.explained(c.leastBad()), nil
	case 1:
		return c.explained(answering[0]), nil
	}
	var entries []string
	for _, i := range answering {
		entries = append(entries, c.picks[i].Entry())
	}
	return Trial{}.refuse(SeveralPlay, engine.NewInputError(c.offer.Bot, 0, severalPlay.New(entries, entries[0]))), nil
}

func (c *chooser) likeliest() int {
	return slices.MaxFunc(c.picks, func(a, b handin.Pick) int { return a.Likeness - b.Likeness }).Likeness
}

// leastBad is for when none answers. It blames the file that looks most like the bot, and never a test script beside it.
func (c *chooser) leastBad() int {
	chosen := -1
	for i, pick := range c.picks {
		startsInstead := chosen >= 0 && c.trials[chosen].Entrant == nil && c.trials[i].Entrant != nil
		if pick.Likeness == c.likeliest() && (chosen < 0 || startsInstead) {
			chosen = i
		}
	}
	return chosen
}

func (c *chooser) try(ctx context.Context, pick handin.Pick) (Trial, error) {
	p, err := program.New(ctx, c.handIn, pick, c.config.Game.Info())
	if _, bad := errors.AsType[*engine.InputError](err); bad || proc.IsBlocked(err) {
		return Trial{Entry: pick.Entry()}.refuse(CannotStart, err), nil
	}
	if err != nil {
		return Trial{}, err
	}
	e := localEntrant(p, c.offer.Name)
	e.obey(c.offer.Unconfined)
	if len(c.picks) == 1 && !c.alwaysTry {
		return Trial{Status: Plays, Entrant: e, Entry: e.Entry, Warnings: e.Notices}, nil
	}
	return e.try(ctx, c.config, c.offer.Unconfined)
}

// explained adds to the chosen pick's trial what was passed over for it, and why.
func (c *chooser) explained(chosen int) Trial {
	trial, pick := c.trials[chosen], c.picks[chosen]
	if trial.Entrant == nil {
		return trial
	}
	var notices []*problem.Problem
	for i, other := range c.picks {
		failed := i < chosen && c.trials[i].Problem != nil
		switch {
		case i == chosen:
		case failed:
			notices = append(notices, playsInstead.New(pick.Entry(), other.Entry(), c.trials[i].Problem))
		case other.Files[0].Kind == handin.Foreign && pick.Files[0].Kind.IsSource():
			notices = append(notices, sourceInstead.New(pick.Entry(), other.Entry()))
		case i >= len(c.trials) && isRival(pick, other):
			notices = append(notices, notTried.New(pick.Entry(), other.Entry()))
		}
	}
	if newer := c.handIn.NewerSource(pick); newer != nil {
		notices = append(notices, newer)
	}
	trial.Warnings = append(trial.Warnings, notices...)
	return trial
}

// isRival reports whether another pick looks like a bot too, and not like the chosen one's source or another build of it.
func isRival(chosen, other handin.Pick) bool {
	a, b := chosen.Files[0], other.Files[0]
	sameBot := !a.Kind.IsSource() && (b.Kind.IsSource() || strings.EqualFold(handin.Stem(a.Name), handin.Stem(b.Name)))
	return other.Mentions && !sameBot
}
