package engine

import (
	"errors"
	"fmt"
)

// ErrForeign says that a file is of another kind than the reader's, rather than a damaged one.
var ErrForeign = errors.New("not a file of this kind")

// InputError is a fault in a user's file. Line counts from 1, and is 0 for the file as a whole.
type InputError struct {
	File  string
	Line  int
	Cause string
}

func (e *InputError) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.File, e.Cause)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}
