// Package desktop asks the operating system for the small things that a window needs.
package desktop

import (
	"strings"
	"unicode"
)

// Language returns the code of the user's language, such as "vi", or else what the system says instead.
func Language() string { return languageOf(locale()) }

// languageOf reads "vi_VN.UTF-8" as well as "vi-VN en-US".
func languageOf(locale string) string {
	end := strings.IndexFunc(locale, func(char rune) bool { return !unicode.IsLetter(char) })
	if end >= 0 {
		locale = locale[:end]
	}
	return strings.ToLower(locale)
}
