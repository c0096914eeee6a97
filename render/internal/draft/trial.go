package draft

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/check"
	"gridarena/engine/match"
)

// Trial is what trying a program found.
type Trial struct {
	// Entry is the file that plays, and Candidates all that might, within the hand-in.
	Entry      string
	Candidates []string
	Status     match.Status
	// Problems has the gravest first.
	Problems []error
}

// attempt is all that a trial depends on. A row whose attempt has changed is tried again.
type attempt struct {
	bot, entry string
	// decided says that the organiser has chosen whether it plays unconfined.
	decided, unconfined bool
	limits              engine.Limits
	set                 string
	retries             int
}

// State is how far a row is from playing.
type State int

// The states.
const (
	Ready State = iota
	// Doubtful plays, but something deserves a look.
	Doubtful
	// Broken cannot play as it is.
	Broken
	Checking
	LeftOut
)

// IsTrouble reports whether a row in this state has problems to show.
func (s State) IsTrouble() bool { return s == Doubtful || s == Broken }

// States lists every state.
var States = []State{Ready, Doubtful, Broken, Checking, LeftOut}

// CheckAgain makes the row's trial, also one that is running, out of date.
func (r *Row) CheckAgain() { r.retries++ }

func (d *Draft) attemptOf(row *Row) attempt {
	return attempt{
		bot: row.Entrant.Bot, entry: row.Entry, decided: row.Unconfined != nil, unconfined: row.IsLetOut(),
		limits: d.trialLimits, set: strings.Join(d.Set, "\n"), retries: row.retries,
	}
}

// State returns a row's state.
func (d *Draft) State(row *Row) State {
	switch {
	case row.LeftOut:
		return LeftOut
	case !row.IsProgram() && len(d.Problems(row)) > 0:
		return Doubtful
	case !row.IsProgram():
		return Ready
	case row.tried == nil || *row.tried != d.attemptOf(row):
		return Checking
	case !row.Trial.Status.Admitted():
		return Broken
	case len(d.Problems(row)) > 0:
		return Doubtful
	}
	return Ready
}

// In returns the rows in a state.
func (d *Draft) In(state State) []*Row {
	return slices.DeleteFunc(slices.Clone(d.Rows), func(row *Row) bool { return d.State(row) != state })
}

// SettleLimits has the programs tried under the limits as they now stand, if those read. It is not
// called while a limit is being typed.
func (d *Draft) SettleLimits() {
	if LimitsRefusal(d.Limits, d.Rules.Info()) == nil {
		d.trialLimits = d.Limits
	}
}

// Job is a trial to be run on another goroutine.
type Job struct {
	row     *Row
	attempt attempt
	rules   engine.Game
	set     []string
	offer   match.Offer
	// passed is nil in a quick match, whose programs also get files that their digest leaves out.
	passed *PassedTrials
	// askedFor says that the user wants the program tried, whatever is known of it.
	askedFor bool
}

// IsFor reports whether there is a job, and it tries this row.
func (job *Job) IsFor(row *Row) bool { return job != nil && job.row == row }

// NextJob returns the first trial that is due, or nil.
func (d *Draft) NextJob() *Job {
	due := d.In(Checking)
	if len(due) == 0 {
		return nil
	}
	row := due[0]
	offer := match.Offer{Name: row.PlayingName(), Bot: row.Entrant.Bot, Entry: row.Entry, Unconfined: row.Unconfined}
	job := &Job{row: row, attempt: d.attemptOf(row), rules: d.Rules, set: d.Set, offer: offer, askedFor: row.retries > 0}
	if d.IsEvent {
		job.offer.Event = d.surroundings()
		job.passed = d.Passed
	}
	return job
}

// surroundings keeps from a program in its trial what the event will keep from it.
func (d *Draft) surroundings() *match.Surroundings {
	around := &match.Surroundings{}
	for _, row := range d.Rows {
		around.Rivals = append(around.Rivals, row.Entrant.Bot)
	}
	for _, path := range slices.Concat(d.Maps, d.Secret, []string{d.Roster}) {
		if filepath.IsAbs(path) {
			around.Private = append(around.Private, path)
		}
	}
	return around
}

// Wanted reports whether a job's result would still count.
func (d *Draft) Wanted(job *Job) bool {
	return slices.Contains(d.Rows, job.row) && !job.row.LeftOut && d.attemptOf(job.row) == job.attempt
}

// Record keeps a job's result, unless that is out of date.
func (d *Draft) Record(job *Job, trial Trial) {
	if d.Wanted(job) {
		job.row.Trial = trial
		job.row.tried = &job.attempt
	}
}

func (job *Job) try(ctx context.Context) Trial {
	config, err := configOf(job.rules, job.attempt.limits, job.set)
	if err != nil {
		return Trial{Problems: []error{err}}
	}
	tried, err := match.Try(ctx, config, job.offer)
	if err != nil {
		return Trial{Problems: []error{err}}
	}
	tried.Close()
	trial := Trial{Entry: tried.Entry, Candidates: tried.Candidates, Status: tried.Status}
	if tried.Problem != nil {
		trial.Problems = append(trial.Problems, tried.Problem)
	}
	if tried.Status == match.Plays && job.offer.Event == nil && job.offer.Entry == "" {
		trial.Problems = append(trial.Problems, findings(ctx, config, job.offer.Bot)...)
	}
	for _, warning := range tried.Warnings {
		trial.Problems = append(trial.Problems, warning)
	}
	return trial
}

// findings looks further, as for illegal moves. That is a contestant's tool, and not for an event: it
// keeps nothing beside the program from it.
func findings(ctx context.Context, config match.Config, bot string) (found []error) {
	report, _ := check.Run(ctx, config, bot, check.Quick) // the program has passed its trial
	for _, finding := range report.Findings {
		found = append(found, finding.Err)
	}
	return found
}
