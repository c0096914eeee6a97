// Package bidiname keeps a name that is written from right to left from turning the sentence around it.
package bidiname

import (
	"strings"

	"golang.org/x/text/unicode/bidi"
)

const (
	firstStrongIsolate    = "\u2068"
	popDirectionalIsolate = "\u2069"
)

// Isolated puts invisible marks round a name that would draw its neighbours, such as a score or
// another name, over to its other side. Any other name stays as it is.
func Isolated(name string) string {
	if !strings.ContainsFunc(name, turnsText) {
		return name
	}
	return firstStrongIsolate + name + popDirectionalIsolate
}

func turnsText(letter rune) bool {
	properties, _ := bidi.LookupRune(letter)
	switch properties.Class() {
	case bidi.R, bidi.AL, bidi.AN, bidi.RLO, bidi.RLE, bidi.RLI:
		return true
	}
	return false
}
