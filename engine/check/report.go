package check

import (
	"slices"
	"time"

	"gridarena/engine/problem"
)

// Report is what a check found.
type Report struct {
	// Starts is false for a program that cannot be run at all.
	Starts bool `json:"starts"`
	// Entry is the file that was run, within the hand-in.
	Entry string `json:"entry"`
	// Answers counts the answers that were judged, of which Slowest took the longest.
	Answers  int           `json:"answers"`
	Slowest  time.Duration `json:"slowestNanos"`
	Findings []Finding     `json:"findings"`
	// Replay is that of the first match with a finding, or else of the last match.
	Replay string `json:"replay,omitempty"`
	// Warnings is the English of Notices.
	Warnings []string           `json:"warnings,omitempty"`
	Notices  []*problem.Problem `json:"-"`
	// Readable counts the Answers that came in time and could be read, legal or not.
	Readable int `json:"-"`
	// WaitedInVain is how long a running program had for an answer that it did not send, or 0.
	WaitedInVain time.Duration `json:"-"`
}

func (r *Report) warn(notice *problem.Problem) {
	if !slices.Contains(r.Warnings, notice.Error()) {
		r.Notices = append(r.Notices, notice)
		r.Warnings = append(r.Warnings, notice.Error())
	}
}

func (r *Report) has(kind string) bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Kind == kind })
}

// Finding is a mistake with its fix.
type Finding struct {
	// Problem and Fix are the English of Err and of its advice.
	Problem string `json:"problem"`
	Fix     string `json:"fix"`
	Err     error  `json:"-"`
	// Kind names the kind in Err that the advice comes from.
	Kind string `json:"kind,omitempty"`
	// Output is the end of what a program wrote as it crashed.
	Output string `json:"output,omitempty"`
	// Replay holds the turn of the finding, and Rerun is the arguments of arena that run it again.
	Replay string `json:"replay,omitempty"`
	Rerun  string `json:"rerun,omitempty"`
}

func newFinding(err error) Finding {
	return Finding{Problem: err.Error(), Fix: problem.AdviceFor(err, problem.English), Err: err, Kind: innermostKind(err)}
}

// innermostKind follows the causes for as long as they give the advice.
func innermostKind(err error) string {
	p := problem.From(err)
	advice := problem.AdviceFor(p, problem.English)
	for _, cause := range p.Unwrap() {
		if advice != "" && problem.AdviceFor(cause, problem.English) == advice {
			return innermostKind(cause)
		}
	}
	return p.Kind()
}
