package roster

import (
	"strings"
	"unicode"
	"unicode/utf8"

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

func hasAccents(text string) bool {
	return withoutAccents(text) != strings.ToLower(norm.NFKD.String(text))
}

// withAccentsOf gives a name that has no accents those of another spelling of it, and keeps its own
// capitals and separators.
func withAccentsOf(name, spelling string) string {
	if hasAccents(name) || !hasAccents(spelling) {
		return name
	}
	accented := []rune(withoutSeparators(norm.NFC.String(spelling)))
	if len(accented) != utf8.RuneCountInString(withoutSeparators(name)) {
		return spelling // its accents are no part of their letters
	}
	var merged strings.Builder
	for _, r := range name {
		if isSeparator(r) {
			merged.WriteRune(r)
			continue
		}
		letter := unicode.ToLower(accented[0])
		if unicode.IsUpper(r) {
			letter = unicode.ToUpper(letter)
		}
		merged.WriteRune(letter)
		accented = accented[1:]
	}
	return merged.String()
}

// isSeparator leaves out the signs that tell names apart, as in C++ and C#.
func isSeparator(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) && r != '#' }

func withoutSeparators(text string) string {
	return strings.Map(func(r rune) rune {
		if isSeparator(r) {
			return -1
		}
		return r
	}, text)
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }
