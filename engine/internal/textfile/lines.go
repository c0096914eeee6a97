package textfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"gridarena/engine"
)

// Line is a line that is not blank, without the space around it. Number counts from 1.
type Line struct {
	Number int
	Text   string
}

// Lines splits decoded text, and skips the blank lines.
func Lines(text string) []Line {
	var lines []Line
	number := 0
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, Line{Number: number, Text: line})
		}
	}
	return lines
}

// Excerpt quotes the start of untrusted text, so that it is safe in a one-line message.
func Excerpt(text string) string {
	const most = 40
	runes := []rune(strings.TrimSpace(text[:min(len(text), 8*most)]))
	if len(runes) > most {
		return strconv.Quote(string(runes[:most])) + "…"
	}
	return strconv.Quote(string(runes))
}

// JSONError places an error from decoding text, which begins on firstLine of the file.
func JSONError(path, text string, firstLine int, err error) error {
	offset, cause := int64(0), err.Error()
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset, cause = syntax.Offset, "bad JSON: "+cause
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		subject := "the whole file"
		if key := mismatch.Field[strings.LastIndexByte(mismatch.Field, '.')+1:]; key != "" {
			subject = strconv.Quote(key)
		}
		offset, cause = mismatch.Offset, fmt.Sprintf("%s cannot be a JSON %s", subject, mismatch.Value)
	}
	before := text[:min(max(offset-1, 0), int64(len(text)))]
	return &engine.InputError{File: path, Line: firstLine + strings.Count(before, "\n"), Cause: cause}
}
