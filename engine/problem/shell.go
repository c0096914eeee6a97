package problem

import (
	"runtime"
	"strings"
)

// ShellWord quotes a word, where it needs it, so that it can be pasted into this system's shell.
func ShellWord(word string) string { return shellWord(word, runtime.GOOS) }

func shellWord(word, system string) string {
	plain := "-_./:=+"
	if system == "windows" {
		plain += `\`
	}
	special := func(r rune) bool {
		isAlphanumeric := 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
		return !isAlphanumeric && !strings.ContainsRune(plain, r)
	}
	switch {
	case word != "" && !strings.ContainsFunc(word, special):
		return word
	case system == "windows":
		return `"` + strings.ReplaceAll(word, `"`, `""`) + `"`
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
