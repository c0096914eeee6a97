package problem

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// recognise returns the problem whose English explains most of the text, or nil.
func recognise(english string) *Problem {
	r := recogniser{text: english, masked: maskQuotes(english), readings: map[span]reading{}}
	r.forms = formsWithin(r.masked)
	best := r.read(span{0, len(english)})
	if best.score == 0 {
		return nil
	}
	return best.problem
}

var quotePattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`"(?:[^"\\]|\\.)*"`) })

// maskQuotes blanks what stands in quotes, so that a program's own words are never taken for ours.
func maskQuotes(text string) string {
	if !strings.Contains(text, `"`) {
		return text
	}
	return quotePattern().ReplaceAllStringFunc(text, func(quote string) string {
		return `"` + strings.Repeat("_", len(quote)-2) + `"`
	})
}

// A form is a kind's English with its own quotes masked.
type form struct {
	kind *Kind
	template
}

// formsWithin returns the kinds whose words all occur in a masked text.
func formsWithin(masked string) (forms []form) {
	for _, kind := range catalogue {
		t := parse(kind.says.english)
		f := form{kind, template{gaps: slices.Clone(t.gaps), end: maskQuotes(t.end)}}
		occurs := strings.Contains(masked, f.end)
		for i, g := range f.gaps {
			f.gaps[i].before = maskQuotes(g.before)
			occurs = occurs && strings.Contains(masked, f.gaps[i].before)
		}
		if occurs {
			forms = append(forms, f)
		}
	}
	return forms
}

type span struct{ from, to int }

// A reading's score is how much of the text the catalogue's own words explain.
type reading struct {
	problem *Problem
	score   int
	// lead is the length of its first field.
	lead int
}

// beats settles a tie for the longer lead, since a consequence follows all that came before it.
func (r reading) beats(other reading) bool {
	if r.score != other.score {
		return r.score > other.score
	}
	return r.score > 0 && r.lead > other.lead
}

type recogniser struct {
	text, masked string
	readings     map[span]reading
	forms        []form
	fittings     int
}

// read returns the best reading of a part of the text.
func (r *recogniser) read(s span) reading {
	if known, ok := r.readings[s]; ok {
		return known
	}
	best := reading{problem: Verbatim(r.text[s.from:s.to])}
	r.readings[s] = best // a kind that adds no word of its own leads back here
	for _, f := range r.forms {
		kind, end := f.kind, f.end
		if !strings.HasSuffix(r.masked[s.from:s.to], end) {
			continue
		}
		values, score, ok := r.fit(kind, f.gaps, span{s.from, s.to - len(end)})
		if !ok {
			continue
		}
		candidate := reading{problem: kind.raise(), score: score + len(end)}
		for _, field := range kind.fields {
			candidate.problem.values = append(candidate.problem.values, values[field.name])
		}
		if len(f.gaps) > 0 {
			candidate.lead = len(fmt.Sprint(values[f.gaps[0].field]))
		}
		if candidate.beats(best) {
			best = candidate
		}
	}
	r.readings[s] = best
	return best
}

// fit finds the best way for the gaps, each with the words before it, to cover a span.
func (r *recogniser) fit(kind *Kind, gaps []gap, s span) (values map[string]any, score int, ok bool) {
	if len(gaps) == 0 {
		return map[string]any{}, 0, s.from == s.to
	}
	g, rest := gaps[0], gaps[1:]
	if r.fittings > mostFittings || !strings.HasPrefix(r.masked[s.from:s.to], g.before) {
		return nil, 0, false
	}
	start := s.from + len(g.before)
	shortest := start
	if len(rest) == 0 {
		shortest = s.to
	}
	for end := shortest; end <= s.to; end++ {
		if len(rest) > 0 && !strings.HasPrefix(r.masked[end:s.to], rest[0].before) {
			continue
		}
		r.fittings++
		later, laterScore, fits := r.fit(kind, rest, span{end, s.to})
		if !fits {
			continue
		}
		value, ownScore, fits := r.value(kind, g, span{start, end})
		total := len(g.before) + ownScore + laterScore
		if fits && (!ok || total > score) {
			values, score, ok = later, total, true
			if value != nil {
				values[g.field] = value
			}
		}
	}
	return values, score, ok
}

// value reads a span as the field of a gap.
func (r *recogniser) value(kind *Kind, g gap, s span) (value any, score int, ok bool) {
	text := r.text[s.from:s.to]
	if g.counts {
		return nil, len(text), text == g.one || text == g.many
	}
	if g.style == "omit" || text == "" {
		return nil, 0, g.style == "omit" && text == ""
	}
	f, _ := kind.field(g.field)
	switch f.zero.(type) {
	case nil, error:
		if g.style == "sentence" && strings.HasSuffix(text, ".") {
			s.to--
		}
		cause := r.read(s)
		return cause.problem, cause.score, true
	case []error:
		causes, score := r.readList(s)
		return causes, score, g.style == ""
	case Quote:
		return asWritten(text), 0, text[0] == '"'
	case int, int32, int64:
		_, notNumber := strconv.Atoi(text)
		value, err := f.decode([]byte(text))
		return value, 0, notNumber == nil && err == nil
	case fmt.Stringer:
		return asWritten(text), 0, true
	}
	return asWritten(text), 0, g.style != "q" || text[0] == '"'
}

func (r *recogniser) readList(s span) (causes []error, score int) {
	const joint = "; "
	for part := range strings.SplitSeq(r.masked[s.from:s.to], joint) {
		cause := r.read(span{s.from, s.from + len(part)})
		causes = append(causes, cause.problem)
		score += cause.score
		s.from += len(part) + len(joint)
	}
	return causes, score + len(joint)*(len(causes)-1)
}
