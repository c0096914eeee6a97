package problem

import (
	"bytes"
	"encoding/json"
)

// Stored is a problem's kind and fields as JSON, for a record that keeps the English beside it.
// Unlike pointers, two are equal when their problems are. The empty one is no problem.
type Stored string

// Store returns the stored form of any error.
func Store(err error) Stored {
	p := From(err)
	if p == nil {
		return ""
	}
	data, _ := json.Marshal(p.record()) // a field that does not encode leaves the English to speak
	return Stored(data)
}

// Within returns the stored form of the kind with this problem as its cause, and need not read it for that.
func (s Stored) Within(outer Kind1[error]) Stored {
	form := record[Stored]{Kind: outer.name, Fields: map[string]Stored{outer.fields[0].name: s}}
	data, _ := json.Marshal(form) // as in Store
	return Stored(data)
}

// Or returns the stored problem. Where there is none that this version knows, it returns the
// English as Released, or nil if that is empty too.
func (s Stored) Or(english string) *Problem {
	if p, err := s.problem(); err == nil {
		return p
	}
	if english == "" {
		return nil
	}
	return Released(english)
}

func (s Stored) problem() (*Problem, error) {
	const longest = 64 << 10 // far more than any problem, and a bound on a damaged file's nesting
	if s == "" || len(s) > longest {
		return nil, errUnknown
	}
	var written record[json.RawMessage]
	if err := json.Unmarshal([]byte(s), &written); err != nil {
		return nil, err
	}
	return restore(written)
}

// MarshalJSON implements json.Marshaler.
func (s Stored) MarshalJSON() ([]byte, error) {
	if s == "" {
		return []byte("null"), nil
	}
	return []byte(s), nil
}

// UnmarshalJSON implements json.Unmarshaler.
func (s *Stored) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var compact bytes.Buffer
	err := json.Compact(&compact, data)
	*s = Stored(compact.String())
	return err
}
