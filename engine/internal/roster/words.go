package roster

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// tidy composes accents, and leaves single spaces and no empty lines.
func tidy(cell string) string {
	const zeroWidthSpace, byteOrderMark = '\u200b', '\ufeff'
	cell = strings.Map(func(r rune) rune {
		isControl := unicode.IsControl(r) && !unicode.IsSpace(r)
		if isControl || r == zeroWidthSpace || r == byteOrderMark {
			return -1
		}
		return r
	}, cell)
	var lines []string
	for line := range strings.Lines(norm.NFC.String(cell)) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func oneLine(cell string) string { return strings.ReplaceAll(cell, "\n", " ") }

// withoutAccents also lowers the case. Unicode does not count the stroke of đ as an accent, and
// some keyboards type the Icelandic letter for it.
func withoutAccents(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r == 'đ', r == 'ð':
			return 'd'
		}
		return r
	}, strings.ToLower(norm.NFKD.String(text)))
}

// withoutSeparators keeps the signs that tell names apart, as in C++ and C#.
func withoutSeparators(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsPunct(r) && r != '#' {
			return -1
		}
		return r
	}, text)
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }
