package problem

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// Validate reports a text that the kind lacks, and each text that does not suit its fields.
func (k *Kind) Validate() error {
	var faults []error
	complain := func(format string, args ...any) {
		faults = append(faults, fmt.Errorf("%s: %s", k.name, fmt.Sprintf(format, args...)))
	}
	wordings := []Wording{k.says}
	if !k.advice.ofCause && !k.advice.needless {
		wordings = append(wordings, k.advice.Wording)
	}
	for _, w := range wordings {
		if w.inWindow != nil {
			wordings = append(wordings, *w.inWindow)
		}
	}
	used := map[string]bool{}
	for _, w := range wordings {
		if w.english == "" || w.vietnamese == "" {
			complain("lacks its English, its Vietnamese or its advice")
		}
		if !maps.Equal(shownFields(w.english), shownFields(w.vietnamese)) {
			complain("%q shows other fields than %q", w.vietnamese, w.english)
		}
		for _, g := range slices.Concat(parse(w.english).gaps, parse(w.vietnamese).gaps) {
			used[g.field] = true
			f, declared := k.field(g.field)
			if !declared {
				complain("has no field %s", g.field)
			} else if !g.suits(f) {
				complain("cannot write its field %s in that way", g.field)
			}
		}
	}
	for _, f := range k.fields {
		if !used[f.name] {
			complain("no text uses the field %s", f.name)
		}
	}
	hasCause := k == released.Kind || slices.ContainsFunc(k.fields, field.isCause)
	if k.advice.ofCause && !hasCause {
		complain("has no cause to take its advice from")
	}
	return errors.Join(faults...)
}

func shownFields(text string) map[string]bool {
	shown := map[string]bool{}
	for _, g := range parse(text).gaps {
		if !g.counts {
			shown[g.field] = true
		}
	}
	return shown
}

func (f field) isCause() bool {
	switch f.zero.(type) {
	case nil, error, []error:
		return true
	}
	return false
}

func (f field) isList() bool {
	switch f.zero.(type) {
	case []string, []error:
		return true
	}
	return false
}

func (g gap) suits(f field) bool {
	if g.counts {
		_, countable := count(f.zero)
		return countable
	}
	switch g.style {
	case "", "q", "sh", "omit":
		return true
	case "and", "or", "lines", "run":
		return f.isList()
	case "advice", "sentence":
		return f.isCause()
	}
	return false
}
