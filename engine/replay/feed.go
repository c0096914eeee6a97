package replay

import (
	"sync"

	"gridarena/engine"
)

// Feed is a replay in memory that may still be growing. It implements match.Recorder, and is safe
// for concurrent use.
type Feed struct {
	mutex   sync.Mutex
	record  engine.Record
	stopped error
}

// NewFeed starts a feed with what there is of a match.
func NewFeed(record engine.Record) *Feed { return &Feed{record: record} }

// Turn appends a turn.
func (f *Feed) Turn(turn engine.Turn) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.record.Turns = append(f.record.Turns, turn)
	return nil
}

// End appends the result.
func (f *Feed) End(result engine.Result) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.record.Result = &result
	return nil
}

// Stop says why there will be no result.
func (f *Feed) Stop(cause error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.stopped = cause
}

// Snapshot returns the match so far, which the caller must not change, and the cause if it was stopped.
func (f *Feed) Snapshot() (record engine.Record, stopped error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.record, f.stopped
}
