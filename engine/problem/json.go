package problem

import (
	"encoding/json"
	"errors"
	"reflect"
	"slices"
)

// record is a problem in a file. Text is its English, which is all that a reader has if it does not know the kind.
type record[F any] struct {
	Kind   string       `json:"kind"`
	Fields map[string]F `json:"fields,omitempty"`
	Text   string       `json:"text,omitempty"`
}

// MarshalJSON writes the kind, the fields and the English.
func (p *Problem) MarshalJSON() ([]byte, error) {
	s := p.record()
	s.Text = p.Error()
	return json.Marshal(s)
}

func (p *Problem) record() *record[any] {
	if p == nil {
		return nil
	}
	s := &record[any]{Kind: p.kind.name, Fields: map[string]any{}}
	for i, value := range p.values {
		s.Fields[p.kind.fields[i].name] = storable(value)
	}
	return s
}

func storable(value any) any {
	switch value := value.(type) {
	case error:
		return From(value).record()
	case []error:
		list := make([]any, len(value))
		for i, cause := range value {
			list[i] = storable(cause)
		}
		return list
	}
	return value
}

// UnmarshalJSON reads what MarshalJSON wrote. A problem whose kind or fields this version does not
// know, and a bare string, are read as Released.
func (p *Problem) UnmarshalJSON(data []byte) error {
	var s record[json.RawMessage]
	err := json.Unmarshal(data, &s.Text)
	if err != nil { // it is no bare string
		err = json.Unmarshal(data, &s)
	}
	if err != nil {
		return err
	}
	restored, err := restore(s)
	if err != nil {
		restored = Released(s.Text)
	}
	*p = *restored
	return nil
}

func restore(s record[json.RawMessage]) (*Problem, error) {
	i := slices.IndexFunc(catalogue, func(k *Kind) bool { return k.name == s.Kind })
	if i < 0 {
		return nil, errUnknown
	}
	p := catalogue[i].raise()
	for _, f := range p.kind.fields {
		value, err := f.decode(s.Fields[f.name])
		if err != nil {
			return nil, err
		}
		p.values = append(p.values, value)
	}
	return p, nil
}

var errUnknown = errors.New("the problem is not one of this version's")

func decode[T any](data json.RawMessage) (any, error) {
	var value T
	switch any(&value).(type) {
	case *error, **Problem:
		return decodeCause(data)
	case *[]error:
		return decodeCauses(data)
	}
	if string(data) == "null" && reflect.TypeFor[T]().Kind() != reflect.Slice {
		return nil, errUnknown
	}
	err := json.Unmarshal(data, &value)
	return value, err
}

func decodeCause(data json.RawMessage) (any, error) {
	var s *record[json.RawMessage]
	err := json.Unmarshal(data, &s)
	if err != nil || s == nil {
		return nil, err
	}
	return restore(*s)
}

func decodeCauses(data json.RawMessage) (any, error) {
	var list []record[json.RawMessage]
	if err := json.Unmarshal(data, &list); err != nil {
		return nil, err
	}
	var causes []error
	for _, s := range list {
		cause, err := restore(s)
		if err != nil {
			return nil, err
		}
		causes = append(causes, cause)
	}
	return causes, nil
}
