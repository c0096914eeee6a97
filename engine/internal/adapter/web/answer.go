package web

import (
	"sync"
	"time"

	"gridarena/engine"
)

// Answer is what came of an answer that a team sent, or that the organiser handed in for it.
type Answer struct {
	At time.Time
	// Refusal says why it was refused, and is nil if it was accepted.
	Refusal error
	// Turn and Figures are those of an accepted answer.
	Turn    int
	Figures engine.Figures
	// Kept says that it was accepted before the match was cut off. At is then when it was taken up
	// again, and After how far into the match it had come.
	Kept  bool
	After time.Duration
}

// Accepted reports whether the answer counted.
func (a Answer) Accepted() bool { return a.Refusal == nil }

// lastAnswer is safe for concurrent use.
type lastAnswer struct {
	mutex  sync.Mutex
	answer Answer
}

// set goes by arrival, since a long answer may still be checked when a later one is refused.
func (l *lastAnswer) set(answer Answer) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !answer.At.Before(l.answer.At) {
		l.answer = answer
	}
}

func (l *lastAnswer) get() (Answer, bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.answer, !l.answer.At.IsZero()
}
