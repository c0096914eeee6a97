package textfile

import (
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
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, Line{Number: number, Text: line})
		}
	}
	return lines
}

// Fault places a fault on the line.
func (l Line) Fault(file string, cause error) error {
	return engine.NewInputError(file, l.Number, cause)
}
