package problem

import (
	"encoding/json"
	"errors"
	"slices"
)

// Wording is one text in both languages.
type Wording struct {
	english, vietnamese string
	// inWindow is nil unless the window has words of its own.
	inWindow *Wording
}

// Says words what was found: in lower case, with no full stop, so that it can nest.
func Says(english, vietnamese string) Wording {
	return Wording{english: english, vietnamese: vietnamese}
}

func (w Wording) in(language Language) string {
	if language == Vietnamese {
		return w.vietnamese
	}
	return w.english
}

// Advice is what to do about a kind of problem. Several kinds may share one.
type Advice struct {
	Wording
	ofCause, needless bool
}

// Advises words what to do.
func Advises(english, vietnamese string) Advice { return Advice{Wording: Says(english, vietnamese)} }

var (
	// AdviceOfCause is for a kind that only says where or when its cause happened.
	AdviceOfCause = Advice{ofCause: true}
	// NoAdvice is for a kind that reports nothing wrong, or is only ever a phrase within another.
	NoAdvice = Advice{needless: true}
)

// Kind is a declared kind of problem. It is an error only so that errors.Is can look for it.
type Kind struct {
	name   string
	fields []field
	says   Wording
	advice Advice
}

type field struct {
	name string
	// zero has the field's type, and is nil for an error.
	zero   any
	decode func(json.RawMessage) (any, error)
}

// catalogue is written only while packages are initialised.
var catalogue []*Kind

// Kinds returns every kind that is linked into the program.
func Kinds() []*Kind { return slices.Clone(catalogue) }

func declare(name string, says Wording, advice Advice, fields ...field) *Kind {
	kind := &Kind{name: name, fields: fields, says: says, advice: advice}
	catalogue = append(catalogue, kind)
	return kind
}

func fieldOf[T any](name string) field {
	var zero T
	return field{name: name, zero: zero, decode: decode[T]}
}

// Name returns the name under which the kind is stored.
func (k *Kind) Name() string { return k.name }

func (k *Kind) Error() string { return k.says.english }

func (k *Kind) declaration() *Kind { return k }

func (k *Kind) field(name string) (field, bool) {
	for _, f := range k.fields {
		if f.name == name {
			return f, true
		}
	}
	return field{}, false
}

func (k *Kind) raise(values ...any) *Problem { return &Problem{kind: k, values: values} }

// find returns the outermost problem of this kind in err, or nil.
func (k *Kind) find(err error) *Problem {
	switch err := err.(type) { //nolint:errorlint // this is the walk over the chain
	case nil:
		return nil
	case interface{ Unwrap() []error }:
		p, _ := err.(*Problem)
		if p != nil && p.kind == k {
			return p
		}
		for _, cause := range err.Unwrap() {
			if p := k.find(cause); p != nil {
				return p
			}
		}
		return nil
	}
	return k.find(errors.Unwrap(err))
}

func valueOf[T any](p *Problem, i int) (value T) {
	if p != nil {
		value, _ = p.values[i].(T) // a nil error has no type
	}
	return value
}

// Kind0 is a kind with no fields. It can be returned as it is, like any sentinel error.
type Kind0 struct{ *Kind }

// Declare declares a kind with no fields.
func Declare(name string, says Wording, advice Advice) Kind0 {
	return Kind0{declare(name, says, advice)}
}

// New raises the problem.
func (k Kind0) New() *Problem { return k.raise() }
