package engine

import (
	"bytes"
	"encoding/json"
	"unicode/utf8"
)

// File is a file or a stream that went to or came from a program.
type File struct {
	Name string
	Data []byte
	// Cut counts the bytes after Data that were not kept.
	Cut int64
	// Removed marks a kept file that the program deleted.
	Removed bool
}

// storedFile keeps text readable in a replay, and any other bytes exact.
type storedFile struct {
	Name    string `json:"name"`
	Text    string `json:"text,omitempty"`
	Base64  []byte `json:"base64,omitempty"`
	Cut     int64  `json:"cut,omitempty"`
	Removed bool   `json:"removed,omitempty"`
}

// MarshalJSON implements json.Marshaler.
func (f File) MarshalJSON() ([]byte, error) {
	stored := storedFile{Name: f.Name, Cut: f.Cut, Removed: f.Removed}
	if utf8.Valid(f.Data) {
		stored.Text = string(f.Data)
	} else {
		stored.Base64 = f.Data
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(stored)
	return text.Bytes(), err
}

// UnmarshalJSON implements json.Unmarshaler.
func (f *File) UnmarshalJSON(data []byte) error {
	var stored storedFile
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	*f = File{Name: stored.Name, Data: stored.Base64, Cut: stored.Cut, Removed: stored.Removed}
	if stored.Text != "" {
		f.Data = []byte(stored.Text)
	}
	return nil
}
