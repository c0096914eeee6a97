package replay

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Writer appends a match to a file, each line in one write, so that a killed arena loses at
// most the turn in progress. It implements match.Recorder.
type Writer struct {
	file    *os.File
	encoder *json.Encoder
}

// Create starts a replay at path, replacing any file there.
func Create(path string, header engine.Header) (*Writer, error) {
	w, err := create(path, os.O_TRUNC, header)
	return w, describe(path, err)
}

// CreateIn starts a replay in dir, under a new name made of the time, the game and the players.
func CreateIn(dir string, header engine.Header) (*Writer, error) {
	name := fileName(header)
	for n := 1; ; n++ {
		path := filepath.Join(dir, name+Extension)
		if n > 1 {
			path = filepath.Join(dir, fmt.Sprintf("%s-%d%s", name, n, Extension))
		}
		if w, err := create(path, os.O_EXCL, header); !errors.Is(err, fs.ErrExist) {
			return w, describe(path, err)
		}
	}
}

func fileName(header engine.Header) string {
	const mostNames, longestName = 4, 16
	parts := []string{header.Started.Format(time.DateOnly + "_150405"), header.Game}
	for _, player := range header.Players[:min(len(header.Players), mostNames)] {
		words := strings.FieldsFunc(player.Name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		name := []rune(strings.Join(words, "-"))
		parts = append(parts, string(name[:min(len(name), longestName)]))
	}
	return strings.Join(parts, "_")
}

func create(path string, flag int, header engine.Header) (*Writer, error) {
	_ = os.MkdirAll(filepath.Dir(path), 0o755) // a failure shows when the file is opened
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|flag, 0o644)
	if err != nil {
		return nil, err
	}
	w := &Writer{file: file, encoder: json.NewEncoder(file)}
	w.encoder.SetEscapeHTML(false)
	if err := w.encoder.Encode(headerLine{Format: formatName, Version: formatVersion, Header: header}); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return w, nil
}

func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write the replay %w", textfile.FileError(path, err))
}

// Path returns the file's path.
func (w *Writer) Path() string { return w.file.Name() }

// Turn appends a turn.
func (w *Writer) Turn(turn engine.Turn) error { return describe(w.Path(), w.encoder.Encode(turn)) }

// End appends the result, and waits until the replay would outlast a power cut.
func (w *Writer) End(result engine.Result) error {
	if err := w.encoder.Encode(resultLine{Result: &result}); err != nil {
		return describe(w.Path(), err)
	}
	if info, err := w.file.Stat(); err == nil && !info.Mode().IsRegular() {
		return nil // a device or a pipe cannot be synced
	}
	return describe(w.Path(), w.file.Sync())
}

// Close closes the file. Every line is written already.
func (w *Writer) Close() { _ = w.file.Close() }
