package words

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// pattern translates the engine's sentences that fit an English one with gaps, written {1}, {2}.
type pattern struct {
	english    *regexp.Regexp
	translated string
}

var (
	gap    = regexp.MustCompile(`\\?\{(\d)\\?\}`)
	quoted = regexp.MustCompile(`^"[^"]*"…?$`)
)

// patterns holds the longest first, since they are the surest.
var patterns = sync.OnceValue(func() (all []pattern) {
	catalogue := readCatalogue("lang/vi-messages.json")
	for _, english := range slices.SortedFunc(maps.Keys(catalogue), func(a, b string) int { return cmp.Or(len(b)-len(a), cmp.Compare(a, b)) }) {
		all = append(all, pattern{regexp.MustCompile(`(?s)^` + gap.ReplaceAllString(regexp.QuoteMeta(english), `(.*?)`) + `$`), catalogue[english]})
	}
	return all
})

// joints are where the engine joins one message to another.
var joints = regexp.MustCompile(`; |: |\. |, so `)

var remembered struct {
	sync.Mutex
	messages map[string]string
}

// Message translates a verdict or an error, which the engine words in English. What it does not
// know, such as a compiler's output, stays as it is.
func (l Language) Message(english string) string {
	const mostRemembered, longest = 512, 2000
	if l != Vietnamese || len(english) > longest {
		return english
	}
	remembered.Lock()
	defer remembered.Unlock()
	if len(remembered.messages)%mostRemembered == 0 {
		remembered.messages = map[string]string{"": ""}
	}
	if _, ok := remembered.messages[english]; !ok {
		remembered.messages[english] = translateMessage(english)
	}
	return remembered.messages[english]
}

// translateMessage takes the shortest known sentence off the front, again and again.
func translateMessage(text string) string {
	ends := append(joints.FindAllStringIndex(text, 12), []int{len(text), len(text)})
	after := func(end []int) string {
		if end[0] == len(text) {
			return ""
		}
		return strings.Replace(text[end[0]:end[1]], ", so ", ", nên ", 1) + translateMessage(text[end[1]:])
	}
	for _, end := range ends {
		if translated, ok := translateSentence(text[:end[0]]); ok {
			return translated + after(end)
		}
	}
	return text[:ends[0][0]] + after(ends[0])
}

func translateSentence(text string) (string, bool) {
	if translated, ok := vietnamese()[text]; ok {
		return translated, true
	}
	for _, p := range patterns() {
		parts := p.english.FindStringSubmatch(text)
		if parts != nil && !slices.ContainsFunc(parts[1:], func(part string) bool { return joints.MatchString(part) && !quoted.MatchString(part) }) {
			return gap.ReplaceAllStringFunc(p.translated, func(mark string) string { return parts[mark[1]-'0'] }), true
		}
	}
	return "", false
}
