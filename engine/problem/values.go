package problem

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dustin/go-humanize"
)

// Bytes is a field that holds a size, and is written as in "256 MiB".
type Bytes int64

func (b Bytes) String() string { return humanize.IBytes(uint64(max(b, 0))) }

// Quote is a field that holds untrusted text, and is written in quotes on one line.
type Quote struct {
	Text string `json:"text"`
	// Cut says that the text went on.
	Cut bool `json:"cut,omitempty"`
}

// Excerpt quotes enough of a text to recognise it.
func Excerpt(text string) Quote {
	const characters = 40
	return QuoteUpTo(text, characters)
}

// QuoteUpTo quotes at most the first characters of a text.
func QuoteUpTo(text string, most int) Quote {
	text = strings.TrimSpace(text)
	enoughBytes := utf8.UTFMax * (most + 1) // to see whether it goes on
	runes := []rune(text[:min(len(text), enoughBytes)])
	return Quote{Text: string(runes[:min(len(runes), most)]), Cut: len(runes) > most}
}

func (q Quote) String() string {
	if q.Cut {
		return strconv.Quote(q.Text) + "…"
	}
	return strconv.Quote(q.Text)
}
