package engine

import (
	"slices"
	"time"

	"gridarena/engine/problem"
)

// Ask is what one seat is given in one turn.
type Ask struct {
	Seat int
	// Role is one of Info.Roles, or empty.
	Role string
	// TimeFactor, when above 1, multiplies the time limit.
	TimeFactor int
	// Given holds text with LF line ends.
	Given []File
	// Unabridged, when set, says that Given is abridged, and makes the whole of it. It may be called
	// at any later time, on any goroutine.
	Unabridged func() []File
	// AnswerName is the file in which the answer is expected.
	AnswerName string
	// Answers, for a long-lived program, reports whether a line is the one that this turn waits
	// for. It is nil when an earlier line has answered already.
	Answers func(line []byte) bool
}

// Reply is what came back from a seat, before the rules have read it.
type Reply struct {
	Seat int `json:"seat"`
	// Answer is nil when there is nothing to judge, and Fault then says why. A program that
	// answered and then crashed has both.
	Answer *File   `json:"answer,omitempty"`
	Fault  Verdict `json:"fault,omitempty"`
	Cause  string  `json:"cause,omitempty"`
	// StoredCause is Cause as a value. Fail sets both.
	StoredCause problem.Stored `json:"causeProblem,omitempty"`
	// Gone says that a long-lived program will never answer again.
	Gone bool `json:"gone,omitempty"`
	// Sent counts the answers that a server accepted in this turn, and At is when in the turn the last arrived.
	Sent int           `json:"sent,omitempty"`
	At   time.Duration `json:"atNanos,omitempty"`
}

// Fail records a fault and its cause, which may be nil.
func (r *Reply) Fail(fault Verdict, cause error) {
	r.Fault = fault
	r.Cause = problem.Text(cause, problem.English)
	r.StoredCause = problem.Store(cause)
}

// CauseOfFault returns Cause as a problem, or nil.
func (r Reply) CauseOfFault() error { return orNil(r.StoredCause.Or(r.Cause)) }

// Refuse is the ruling on a reply whose answer is missing, or could not be read for the given cause.
func (r Reply) Refuse(cause error) Ruling {
	if r.Fault != "" {
		return Ruling{Verdict: r.Fault, Detail: r.Cause, Stored: r.StoredCause}
	}
	if r.Answer == nil {
		return Rule(NoAnswer, noAnswer)
	}
	return Rule(Unreadable, cause)
}

// Failure is Refuse for a game that words its causes itself.
func (r Reply) Failure(cause string) Ruling {
	ruling := r.Refuse(problem.Verbatim(cause))
	ruling.Stored = "" // so that the caller may add to Detail
	return ruling
}

// orNil keeps a nil problem from becoming an error that is not nil.
func orNil(p *problem.Problem) error {
	if p == nil {
		return nil
	}
	return p
}

// Verdict is the judge's word on one answer.
type Verdict string

// Every verdict but OK counts as a fault.
const (
	OK         Verdict = "ok"
	Timeout    Verdict = "timeout"
	Memory     Verdict = "memory"
	Crash      Verdict = "crash"
	NoAnswer   Verdict = "no-answer"
	Unreadable Verdict = "unreadable"
	Illegal    Verdict = "illegal"
)

// Ruling is a verdict with its reason in words.
type Ruling struct {
	Verdict Verdict `json:"verdict"`
	Detail  string  `json:"detail,omitempty"`
	// Stored is Detail as a value. Rule sets both.
	Stored problem.Stored `json:"problem,omitempty"`
}

// Rule gives a verdict for a reason, which may be nil.
func Rule(verdict Verdict, reason error) Ruling {
	return Ruling{Verdict: verdict, Detail: problem.Text(reason, problem.English), Stored: problem.Store(reason)}
}

// Problem returns Detail as a problem, or nil.
func (r Ruling) Problem() error { return orNil(r.Stored.Or(r.Detail)) }

// So adds what follows from a ruling, by a kind whose one field is the reason.
func (r Ruling) So(consequence problem.Kind1[error]) Ruling {
	if r.Stored == "" {
		return Rule(r.Verdict, consequence.New(r.Problem()))
	}
	english := consequence.New(problem.Verbatim(r.Detail)).Error()
	return Ruling{Verdict: r.Verdict, Detail: english, Stored: r.Stored.Within(consequence)}
}

// NoteKind is misbehaviour that does not by itself cost a program its move.
type NoteKind string

// The kinds of Note.
const (
	StdoutFlood NoteKind = "stdout-flood"
	StderrFlood NoteKind = "stderr-flood"
	ChildLeft   NoteKind = "child-left"
	InputUnread NoteKind = "input-unread"
	LateCrash   NoteKind = "crash-after-answer"
)

// Note reports misbehaviour in words.
type Note struct {
	Kind   NoteKind `json:"kind"`
	Detail string   `json:"detail"`
	// Stored is Detail as a value. NewNote sets both.
	Stored problem.Stored `json:"problem,omitempty"`
}

// NewNote reports misbehaviour.
func NewNote(kind NoteKind, what error) Note {
	return Note{Kind: kind, Detail: what.Error(), Stored: problem.Store(what)}
}

// Problem returns Detail as a problem, or nil.
func (n Note) Problem() error { return orNil(n.Stored.Or(n.Detail)) }

// Exchange is the record of one seat's turn.
type Exchange struct {
	Reply
	Ruling
	Notes []Note `json:"notes,omitempty"`

	// Time is the wall time that the answer took, and Memory the peak in bytes, or 0 if unknown.
	Time     time.Duration `json:"nanos,omitempty"`
	Memory   int64         `json:"memory,omitempty"`
	ExitCode int           `json:"exit,omitempty"`

	Given []File `json:"given,omitempty"`
	// Parting is what the seat was told after the last turn.
	Parting *File `json:"parting,omitempty"`
	// Wrote holds stdout, stderr, and the kept file in turns that changed it.
	Wrote []File `json:"wrote,omitempty"`
}

// Written returns nil unless the program wrote to the file or stream of that name.
func (e *Exchange) Written(name string) *File {
	if i := slices.IndexFunc(e.Wrote, func(f File) bool { return f.Name == name }); i >= 0 {
		return &e.Wrote[i]
	}
	return nil
}
