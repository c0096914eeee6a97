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

// sourceNewerKind names the notice that a source was changed after the program beside it was built.
const sourceNewerKind = "handin.source-newer"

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
	// A script with a syntax error starts, but never gives an answer that can be read.
	neverAnswers := report.Readable == 0 && len(report.Findings) > 0
	if neverAnswers || !report.Starts {
		return whyBroken(report, config)
	}
	_ = os.RemoveAll(replays)
	for _, notice := range report.Notices {
		notice = inWorkshopsWords(notice)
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

// whyBroken names the time waited where a slow program cannot be told from a silent one.
func whyBroken(report check.Report, config match.Config) (broken []Finding) {
	for _, f := range report.Findings {
		broken = append(broken, Finding{Err: f.Err, Output: f.Output, Replay: f.Replay})
	}
	if config.Game.Info().Link == engine.ByHTTP && report.WaitedInVain > 0 {
		broken = slices.Insert(broken, 0, Finding{Err: slowOrSilent.New(report.WaitedInVain.String())})
	}
	return broken
}

func (w *Workshop) freeze(ctx context.Context, config match.Config, v *version) (hash string, err error) {
	offer := match.Offer{Bot: w.bot}
	if err := offer.CopyTo(ctx, w.game, filepath.Join(v.dir, ownFolder)); err != nil {
		return "", err
	}
	entrant, err := match.PrepareOffer(ctx, config, offer)
	if err != nil {
		return "", err
	}
	defer entrant.Close()
	// The figures would be those of an older save, and so would an event's.
	for _, notice := range entrant.Notices {
		if notice.Kind() == sourceNewerKind {
			return "", staleProgram.New(notice)
		}
	}
	return entrant.Freeze(v.programDir())
}
