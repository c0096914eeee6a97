package workshop

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/check"
	"gridarena/engine/match"
	"gridarena/engine/problem"
)

// takeIn keeps the bot's files as a new version, unless they are the newest one's. It returns why they are none.
func (w *Workshop) takeIn(ctx context.Context, config match.Config) (broken []Finding) {
	v, err := w.history.claim()
	if err != nil {
		return []Finding{{Err: err}}
	}
	defer func() {
		if w.history.newest() != v {
			_ = os.RemoveAll(v.dir) // or else a later start does it
		}
	}()
	v.Hash, err = w.freeze(ctx, config, v)
	if err != nil {
		return []Finding{{Err: err}}
	}
	if newest := w.history.newest(); newest != nil && newest.Hash == v.Hash {
		return nil
	}
	replays := filepath.Join(w.history.dir, checkFolder)
	_ = os.RemoveAll(replays) // what stays is of an older save, and nothing leads to it
	report, err := check.Examine(ctx, config, check.Request{Bot: w.bot, Depth: check.Quick, ByOwner: true, ReplayDir: replays})
	if err != nil {
		return []Finding{{Err: err}}
	}
	for _, f := range report.Findings {
		v.Findings = append(v.Findings, finding{Detail: f.Problem, Stored: problem.Store(f.Err), Output: f.Output})
	}
	// A script with a syntax error starts, but never answers.
	neverAnswers := report.Answers == 0 && len(report.Findings) > 0
	if neverAnswers || !report.Starts {
		return whyBroken(report, config)
	}
	_ = os.RemoveAll(replays)
	for _, notice := range report.Notices {
		v.Findings = append(v.Findings, finding{Detail: notice.Error(), Stored: problem.Store(notice)})
	}
	if err := w.history.add(v); err != nil {
		return []Finding{{Err: err}}
	}
	w.mutex.Lock()
	w.wanted = order{choice: w.wanted.choice}
	w.mutex.Unlock()
	w.newRun().prune()
	return nil
}

// whyBroken names the time limit where a slow program cannot be told from a silent one.
func whyBroken(report check.Report, config match.Config) (broken []Finding) {
	for _, f := range report.Findings {
		broken = append(broken, Finding{Err: f.Err, Output: f.Output, Replay: f.Replay})
	}
	crashed := slices.ContainsFunc(broken, func(f Finding) bool { return f.Output != "" })
	if config.Game.Info().Link == engine.ByHTTP && report.Starts && !crashed {
		broken = slices.Insert(broken, 0, Finding{Err: slowOrSilent.New(config.TimeLimit.String())})
	}
	return broken
}

func (w *Workshop) freeze(ctx context.Context, config match.Config, v *version) (hash string, err error) {
	entrant, err := match.PrepareOffer(ctx, config, match.Offer{Bot: w.bot})
	if err != nil {
		return "", err
	}
	defer entrant.Close()
	return entrant.Freeze(v.programDir())
}
