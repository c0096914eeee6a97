package textfile

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// Open opens a user's file, with an error in the user's words.
func Open(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, engine.NewInputError(path, 0, isFolder)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, FileError(path, err)
	}
	return f, nil
}

// Read returns the decoded text of a file of at most limit bytes.
func Read(path string, limit int64) (string, error) {
	data, err := ReadBytes(path, limit)
	return Decode(data), err
}

// ReadChosen is Read for a file that a user picked or dropped. It refuses one that is no text,
// of which a reader could only quote garbage.
func ReadChosen(path string, limit int64) (string, error) {
	text, err := Read(path, limit)
	if err == nil && IsBinary(text) {
		return "", engine.NewInputError(path, 1, NotText)
	}
	return text, err
}

// ReadBytes returns a file of at most limit bytes. A larger one is refused unread, where its size is known.
func ReadBytes(path string, limit int64) ([]byte, error) {
	f, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	tooLarge := engine.NewInputError(path, 0, TooLarge.New(problem.Bytes(limit)))
	if info, err := f.Stat(); err == nil && info.Size() > limit {
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.LimitReader(f, limit+1))
	if err != nil {
		return nil, FileError(path, err)
	}
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, nil
}

// FileError names the file once and drops the name of the system call.
func FileError(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return engine.NewInputError(path, 0, NotFound)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return engine.NewInputError(path, 0, err)
}

// InFile names the file of an error, in place of any name that it had.
func InFile(path string, err error) error {
	if input, ok := errors.AsType[*engine.InputError](err); ok {
		return engine.NewInputError(path, input.Line, input.Unwrap())
	}
	return engine.NewInputError(path, 0, err)
}
