package problem

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"syscall"
)

// Describer is an error of another type that can give itself as a problem with the same English.
type Describer interface{ AsProblem() *Problem }

// From returns any error as a problem with the same English, or nil for nil. Of a foreign error,
// the problems and the system's common errors within it are translated, and the rest is kept.
func From(err error) *Problem {
	switch err := err.(type) { //nolint:errorlint // each link of the chain has its own words
	case nil:
		return nil
	case *Problem:
		return err
	case Kind0:
		return err.New()
	case Describer:
		return err.AsProblem()
	case *fs.PathError:
		return onPath.New(err.Op+" ", err.Path, err.Err)
	case interface{ Unwrap() []error }:
		return around(err.(error).Error(), err.Unwrap()...)
	case interface{ Unwrap() error }:
		return around(err.(error).Error(), err.Unwrap())
	}
	if kind, known := systemKind(err); known {
		return kind.New(err.Error())
	}
	return Verbatim(err.Error())
}

// IsDenied reports whether the system refused access, also after the error has been stored as a problem.
func IsDenied(err error) bool { return errors.Is(From(err), denied) }

// around cuts a wrapper's text into its causes and its own words.
func around(text string, causes ...error) *Problem {
	var parts []error
	for _, cause := range causes {
		if cause == nil {
			continue
		}
		if before, after, found := strings.Cut(text, cause.Error()); found {
			parts = append(parts, Verbatim(before), cause)
			text = after
		}
	}
	return wrapped.New(append(parts, Verbatim(text)))
}

func systemKind(err error) (Kind1[string], bool) {
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		if kind, known := errnoKind(errno); known {
			return kind, true
		}
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return notFound, true
	case errors.Is(err, fs.ErrPermission):
		return denied, true
	case errors.Is(err, fs.ErrExist):
		return exists, true
	case errors.Is(err, io.ErrUnexpectedEOF):
		return cutShort, true
	case errors.Is(err, context.Canceled):
		return cancelled, true
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, os.ErrDeadlineExceeded):
		return timedOut, true
	}
	return Kind1[string]{}, false
}
