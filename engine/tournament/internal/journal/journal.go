// Package journal keeps an event's entries in a file, one a line. It is appended to, and no entry in it ever changes.
package journal

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/machine"
)

// Contents is what a journal's file holds.
type Contents struct {
	Path    string
	Exists  bool
	Entries []*machine.Entry
	// lines holds each entry's line, and size where the last whole one ends.
	lines []int
	size  int64
	// mended is the text in plain UTF-8 with its last line end, where an editor has saved it otherwise.
	mended []byte
}

// Read reads a journal of any length. One that is not there is empty.
func Read(path string) (Contents, error) {
	c := Contents{Path: path}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return c, nil
	}
	if err != nil {
		return c, textfile.FileError(path, err)
	}
	c.Exists = true
	text := []byte(textfile.Decode(data))
	whole := bytes.LastIndexByte(text, '\n') + 1
	if json.Valid(text[whole:]) {
		text = append(text, '\n') // an editor has trimmed it
	} else {
		text = text[:whole] // the rest was cut off, and never counted
	}
	c.size = int64(len(text))
	if !bytes.HasPrefix(data, text) {
		c.mended = text
	}
	number := 0
	for line := range bytes.Lines(text) {
		number++
		if err := c.add(bytes.TrimSpace(line), number); err != nil {
			return c, err
		}
	}
	return c, nil
}

func (c *Contents) add(line []byte, number int) error {
	if len(line) == 0 {
		return nil
	}
	entry := new(machine.Entry)
	if err := json.Unmarshal(line, entry); err != nil {
		return textfile.JSONError(c.Path, string(line), number, err)
	}
	c.Entries = append(c.Entries, entry)
	c.lines = append(c.lines, number)
	return nil
}

// Line returns the line of an entry, which counts from 0.
func (c Contents) Line(index int) int { return c.lines[index] }

// Machine goes on from the contents, and changes nothing on disk.
func (c Contents) Machine(terms machine.Terms) (*machine.Machine, error) {
	m, err := machine.Open(terms, c.Entries)
	if bad, ok := errors.AsType[*machine.EntryError](err); ok {
		return nil, engine.NewInputError(c.Path, c.Line(bad.Index), bad.Cause)
	}
	return m, err
}

// File is a journal that is open for writing.
type File struct {
	file *os.File
	size int64
}

// Open opens the file to append after the contents.
func (c Contents) Open() (*File, error) {
	if c.mended != nil {
		if err := store.WriteFile(c.Path, c.mended); err != nil {
			return nil, err
		}
	}
	file, err := os.OpenFile(c.Path, os.O_WRONLY|os.O_CREATE, 0o644)
	if err != nil {
		return nil, textfile.FileError(c.Path, err)
	}
	f := &File{file: file, size: c.size}
	if err := f.file.Truncate(f.size); err != nil {
		f.Close()
		return nil, f.failure(err)
	}
	return f, nil
}

// Append returns once the entries are on disk.
func (f *File) Append(entries []*machine.Entry) error {
	var lines bytes.Buffer
	encoder := json.NewEncoder(&lines)
	for _, entry := range entries {
		if err := encoder.Encode(entry); err != nil {
			return err
		}
	}
	if err := f.writeThrough(lines.Bytes()); err != nil {
		_ = f.file.Truncate(f.size) // what failed must not count after a restart
		return f.failure(err)
	}
	f.size += int64(lines.Len())
	return nil
}

func (f *File) writeThrough(lines []byte) error {
	if _, err := f.file.WriteAt(lines, f.size); err != nil {
		return err
	}
	return f.file.Sync()
}

func (f *File) failure(err error) error {
	return cannotWrite.New(textfile.FileError(f.file.Name(), err))
}

// Close closes the file. Every entry is on disk already.
func (f *File) Close() { _ = f.file.Close() }
