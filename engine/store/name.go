package store

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// mostNameBytes leaves room for a date and an ending within the 255 bytes of a file's name.
const mostNameBytes = 200

// FileName keeps a text's letters with their marks, and its digits, for use in a file's name. It
// has at most so many characters, and parts no letter from its marks.
func FileName(text string, longest int) string {
	name := ""
	for _, letter := range lettersOf(norm.NFC.String(text)) {
		longer := name + letter
		if utf8.RuneCountInString(longer) > longest || len(longer) > mostNameBytes {
			break
		}
		name = longer
	}
	return name
}

// lettersOf lists each letter or digit with its marks, and a hyphen between two words.
func lettersOf(text string) (letters []string) {
	inWord := false
	for _, r := range text {
		switch {
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			if !inWord && letters != nil {
				letters = append(letters, "-")
			}
			letters = append(letters, string(r))
			inWord = true
		case inWord && isSpellingMark(r):
			letters[len(letters)-1] += string(r)
		default:
			inWord = false
		}
	}
	return letters
}

// isSpellingMark is true of vowel signs and tones, and false of what only makes an emoji.
func isSpellingMark(r rune) bool {
	return unicode.In(r, unicode.Mn, unicode.Mc) && !unicode.Is(unicode.Variation_Selector, r)
}
