package typeset

import (
	"slices"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

// RightToLeft reports whether a line as a whole runs that way. It goes by the first letter. But a line
// with a Latin word in lower case is taken for one of arena's own sentences, which may start with a name.
func RightToLeft(text string) bool {
	starts, inWord := false, false
	for _, char := range text {
		properties, _ := bidi.LookupRune(char)
		switch properties.Class() {
		case bidi.R, bidi.AL:
			starts = true
		case bidi.L:
			beginsLowerCaseWord := !inWord && unicode.IsLower(char)
			if !starts || beginsLowerCaseWord {
				return false
			}
		}
		inWord = !unicode.IsSpace(char)
	}
	return starts
}

// reorder puts runs in their order on screen, by rule L2 of the Unicode bidirectional algorithm.
func reorder(runs []run) {
	highest := 0
	for _, r := range runs {
		highest = max(highest, r.level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
}
