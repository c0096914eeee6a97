package engine

import (
	"slices"
	"time"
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
	// Gone says that a long-lived program will never answer again.
	Gone bool `json:"gone,omitempty"`
	// Sent counts the answers that a server accepted in this turn, and At is when in the turn the last arrived.
	Sent int           `json:"sent,omitempty"`
	At   time.Duration `json:"atNanos,omitempty"`
}

// Failure is the ruling on a reply whose answer is missing, or could not be read for the given cause.
func (r Reply) Failure(cause string) Ruling {
	if r.Fault != "" {
		return Ruling{Verdict: r.Fault, Detail: r.Cause}
	}
	if r.Answer == nil {
		return Ruling{Verdict: NoAnswer, Detail: "no answer"}
	}
	return Ruling{Verdict: Unreadable, Detail: cause}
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
}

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
