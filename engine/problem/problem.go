// Package problem makes errors, warnings and verdicts values with a kind and typed fields. Their
// English, their Vietnamese and their advice are all made from that value.
//
// Each area declares its kinds in a catalogue file, messages.go or messages_AREA.go, with no build tag:
//
//	var shortRow = problem.Declare2[int, int]("map.short-row", "have", "want",
//		problem.Says("the row has {have} {have|cell|cells}, not {want}", "hàng có {have} ô, không phải {want}"),
//		problem.Advises("make every row {want} cells long", "hãy viết mỗi hàng đủ {want} ô"))
//
//	err := problem.At(file, line, shortRow.New(3, 4)) // raise it; a field of type error nests a cause
//	errors.Is(err, shortRow)                          // match it, or: have, want, ok := shortRow.Fields(err)
//	problem.Text(err, problem.Vietnamese)             // show any error; also problem.AdviceFor
//	json.Marshal(problem.From(err))                   // store it, and read it back into a *Problem
//
// A field is an error, a []error, a []string, a Bytes, a Quote, or any value that fmt prints and
// JSON restores. A text may write {field}, {field:q} in quotes, {field:sh} ready to paste in a shell,
// {list:and}, {list:or}, {list:lines}, {cause:advice}, {cause:sentence} with a full stop,
// {field:omit} for nothing, and {count|one|many} for the word that suits a number or a list.
// Other braces stand for themselves.
//
// The names of kinds and fields are stored in replays and journals, so they stay once released.
package problem

import "slices"

// Language is the code of a language. Any but Vietnamese reads as English.
type Language string

// The languages of the catalogue.
const (
	English    Language = "en"
	Vietnamese Language = "vi"
)

// Problem is one case of a Kind. It never changes once made.
type Problem struct {
	kind   *Kind
	values []any
}

// Kind returns the name of the problem's kind.
func (p *Problem) Kind() string { return p.kind.name }

// Error returns the English.
func (p *Problem) Error() string { return p.text(English) }

// Is reports whether the target is the problem's kind.
func (p *Problem) Is(target error) bool {
	declared, ok := target.(interface{ declaration() *Kind })
	return ok && p != nil && declared.declaration() == p.kind
}

// Unwrap returns the problem's causes.
func (p *Problem) Unwrap() []error {
	if p == nil {
		return nil
	}
	var causes []error
	if known := p.recognised(); known != nil {
		causes = append(causes, known)
	}
	for _, value := range p.values {
		switch value := value.(type) {
		case error:
			causes = append(causes, value)
		case []error:
			causes = append(causes, value...)
		}
	}
	return causes
}

func (p *Problem) text(language Language) string {
	if language == Vietnamese {
		if known := p.recognised(); known != nil {
			return known.text(language)
		}
	}
	return p.fill(p.kind.says.in(language), language)
}

func (p *Problem) advice(language Language) string {
	if !p.kind.advice.ofCause {
		return p.fill(p.kind.advice.in(language), language)
	}
	for _, cause := range p.Unwrap() {
		if advice := AdviceFor(cause, language); advice != "" {
			return advice
		}
	}
	return ""
}

func (p *Problem) field(name string) (any, bool) {
	i := slices.IndexFunc(p.kind.fields, func(f field) bool { return f.name == name })
	if i < 0 {
		return nil, false
	}
	return p.values[i], true
}

// Text says any error in a language. What is not a problem is kept as it is. It is empty for nil.
func Text(err error, language Language) string {
	if p := From(err); p != nil {
		return p.text(language)
	}
	return ""
}

// AdviceFor says what to do about an error. It is empty when nothing is known.
func AdviceFor(err error, language Language) string {
	if p := From(err); p != nil {
		return p.advice(language)
	}
	return ""
}

// Strings returns the English of each error, as for a released list of warnings.
func Strings[E error](errs []E) []string {
	var texts []string
	for _, err := range errs {
		texts = append(texts, err.Error())
	}
	return texts
}

// At names the file, and the line counted from 1, in which a cause lies. Line 0 is the whole file.
func At(file string, line int, cause error) *Problem {
	if line == 0 {
		return inFile.New(file, cause)
	}
	return atLine.New(file, line, cause)
}

// About puts a name that needs no translation, such as a team's or a key's, before a cause.
func About(name string, cause error) *Problem { return about.New(name, cause) }

// Join makes one problem of several, with semicolons between them.
func Join(causes ...error) *Problem { return several.New(causes) }

// Verbatim is text that stays as it is in every language, such as a compiler's output.
func Verbatim(text string) *Problem { return verbatim.New(text) }
