package window

import (
	"strings"

	"github.com/atotto/clipboard"
)

// lastCopied stands in for the clipboard on a Linux with no xclip or xsel.
var lastCopied string

func copyText(text string) {
	lastCopied = text
	_ = clipboard.WriteAll(strings.ReplaceAll(text, "\x00", ""))
}

func pasteText() string {
	if text, err := clipboard.ReadAll(); err == nil {
		return text
	}
	return lastCopied
}
