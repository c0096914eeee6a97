package textfile

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
)

// Numbers reads a line of exactly count whole numbers.
func Numbers(line string, count int) ([]int, bool) {
	numbers := LeadingNumbers(line, count)
	return numbers, len(numbers) == count && len(strings.Fields(line)) == count
}

// LeadingNumbers reads up to most whole numbers, until a word is none. One of any length becomes
// merely large.
func LeadingNumbers(text string, most int) (numbers []int) {
	for field := range strings.FieldsSeq(text) {
		n, err := strconv.ParseInt(field, 10, 32)
		if err != nil && !errors.Is(err, strconv.ErrRange) || len(numbers) == most {
			break
		}
		numbers = append(numbers, int(n))
	}
	return numbers
}

// Grid reads rows of the marks, in any letter case and with or without spaces between the cells.
func Grid(file string, lines []Line, height, width int, marks string) ([]string, error) {
	var rows []string
	for _, line := range lines {
		if len(rows) == height {
			return nil, line.Fault(file, extraRow.New(height))
		}
		var row []byte
		for _, r := range line.Text {
			mark := unicode.ToLower(r)
			switch {
			case strings.ContainsRune(marks, mark):
				row = append(row, byte(mark))
			case !unicode.IsSpace(r):
				return nil, line.Fault(file, wrongCell.New(len(row)+1, strconv.QuoteRune(r), strings.Join(strings.Split(marks, ""), " ")))
			}
		}
		if len(row) != width {
			return nil, line.Fault(file, wrongWidth.New(len(row), width))
		}
		rows = append(rows, string(row))
	}
	if len(rows) < height {
		last := Line{Number: 1}
		if len(lines) > 0 {
			last = lines[len(lines)-1]
		}
		return nil, last.Fault(file, missingRows.New(len(rows), height))
	}
	return rows, nil
}
