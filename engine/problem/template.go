package problem

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// gapPattern matches {field}, {field:style} and {field|one|many}.
var gapPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\{([a-zA-Z]\w*)(?::(\w+)|\|([^{}|]*)\|([^{}|]*))?\}`)
})

// The groups of gapPattern.
const (
	fieldGroup = iota + 1
	styleGroup
	oneGroup
	manyGroup
)

// A gap is the place of a field in a text, with the literal text before it.
type gap struct {
	before, field, style string
	counts               bool
	one, many            string
}

type template struct {
	gaps []gap
	end  string
}

// templates holds each text that was used, parsed.
var templates sync.Map

func parse(text string) template {
	if known, ok := templates.Load(text); ok {
		return known.(template)
	}
	var t template
	done := 0
	for _, at := range gapPattern().FindAllStringSubmatchIndex(text, -1) {
		group := func(n int) string { return text[max(at[2*n], 0):max(at[2*n+1], 0)] }
		t.gaps = append(t.gaps, gap{
			before: text[done:at[0]],
			field:  group(fieldGroup),
			style:  group(styleGroup),
			counts: at[2*oneGroup] >= 0,
			one:    group(oneGroup),
			many:   group(manyGroup),
		})
		done = at[1]
	}
	t.end = text[done:]
	templates.Store(text, t)
	return t
}

func (p *Problem) fill(text string, l Language) string {
	t := parse(text)
	var b strings.Builder
	for _, g := range t.gaps {
		b.WriteString(g.before)
		if value, ok := p.field(g.field); ok {
			b.WriteString(g.show(value, l))
		}
	}
	b.WriteString(t.end)
	return b.String()
}

func (g gap) show(value any, l Language) string {
	switch {
	case g.counts && isSingular(value):
		return g.one
	case g.counts:
		return g.many
	case g.style == "omit":
		return ""
	}
	switch value := value.(type) {
	case nil:
		return ""
	case asWritten:
		return string(value)
	case []string:
		return showList(g, value, l)
	case []error:
		return showList(g, value, l)
	case error:
		if g.style == "advice" {
			return AdviceFor(value, l)
		}
		return g.quote(Text(value, l))
	}
	return g.quote(fmt.Sprint(value))
}

func (g gap) quote(text string) string {
	switch g.style {
	case "q":
		return strconv.Quote(text)
	case "sh":
		return ShellWord(text)
	case "sentence":
		if !strings.HasSuffix(text, "?") {
			return text + "."
		}
	}
	return text
}

func showList[T any](g gap, list []T, l Language) string {
	items := make([]string, len(list))
	for i, item := range list {
		items[i] = g.show(item, l)
	}
	switch g.style {
	case "and":
		return joinLast(items, Says(" and ", " và ").in(l))
	case "or":
		return joinLast(items, Says(" or ", " hoặc ").in(l))
	case "lines":
		return strings.Join(items, "\n")
	case "sh":
		return strings.Join(items, " ")
	case "run":
		return strings.Join(items, "")
	}
	if _, clauses := any(list).([]error); clauses {
		return strings.Join(items, "; ")
	}
	return strings.Join(items, ", ")
}

func joinLast(items []string, word string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + word + items[last]
}

// count reads a whole number, or a list's length.
func count(value any) (int, bool) {
	v := reflect.ValueOf(value)
	switch {
	case v.CanInt():
		return int(v.Int()), true
	case v.CanUint():
		return int(v.Uint()), true
	case v.Kind() == reflect.Slice:
		return v.Len(), true
	}
	return 0, false
}

// isSingular goes by English, since Vietnamese nouns have one form.
func isSingular(value any) bool {
	n, _ := count(value)
	return n == 1
}
