package textfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"
)

// Unmarshal is json.Unmarshal, but never leaves a number 0 that the text does not give. It refuses
// a null in place of a number or a truth value, an array of the wrong length, and an object without
// one of its numbers. A field that may be left out is a pointer, or is tagged omitempty or omitzero.
func Unmarshal(data []byte, value any) error {
	if err := json.Unmarshal(data, value); err != nil {
		return err
	}
	decoder := jsontext.NewDecoder(bytes.NewBuffer(data), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	return numberCheck{decoder}.value(shapeOf(reflect.TypeOf(value).Elem()), "")
}

// numberError is a fault that Unmarshal found after offset bytes.
type numberError struct {
	offset int64
	cause  error
}

func (e *numberError) Error() string { return e.cause.Error() }

func (e *numberError) Unwrap() error { return e.cause }

// A shape is what a Go type expects of JSON. It is nil where there is nothing to check.
type shape struct {
	// solid says that null would be read as a 0 or a false, and needed that absence would be read as a 0.
	solid, needed bool
	// element is that of a list or a map, and length is an array's.
	element *shape
	length  int
	members []member
}

type member struct {
	key      string
	shape    *shape
	required bool
}

var shapes sync.Map

func shapeOf(t reflect.Type) *shape {
	if known, ok := shapes.Load(t); ok {
		return known.(*shape)
	}
	s := newShape(t, nil)
	shapes.Store(t, s)
	return s
}

func newShape(t reflect.Type, within []reflect.Type) *shape {
	readsItself := reflect.PointerTo(t).Implements(reflect.TypeFor[json.Unmarshaler]())
	if readsItself || slices.Contains(within, t) {
		return nil
	}
	within = append(within, t)
	zero := reflect.Zero(t)
	switch {
	case zero.CanInt(), zero.CanUint(), zero.CanFloat():
		return &shape{solid: true, needed: true}
	case t.Kind() == reflect.Bool:
		return &shape{solid: true}
	case t.Kind() == reflect.Struct:
		s := &shape{members: membersOf(t, within)}
		s.needed = slices.ContainsFunc(s.members, func(m member) bool { return m.required })
		s.solid = s.needed
		return s
	case t.Kind() == reflect.String, t.Kind() == reflect.Interface:
		return nil
	}
	inner := newShape(t.Elem(), within)
	switch {
	case inner == nil:
		return nil
	case t.Kind() == reflect.Pointer:
		return &shape{element: inner.element, length: inner.length, members: inner.members}
	case t.Kind() == reflect.Array && inner.needed:
		return &shape{solid: true, needed: true, element: inner, length: t.Len()}
	}
	return &shape{element: inner}
}

func membersOf(t reflect.Type, within []reflect.Type) (members []member) {
	var promoted []member
	for field := range t.Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if key == "-" || !field.IsExported() && !field.Anonymous {
			continue
		}
		s := newShape(field.Type, within)
		if field.Anonymous && key == "" && s != nil && s.members != nil {
			for _, m := range s.members {
				m.required = m.required && field.Type.Kind() != reflect.Pointer
				promoted = append(promoted, m)
			}
			continue
		}
		required := s != nil && s.needed && !strings.Contains(options, "omit")
		members = append(members, member{key: cmp.Or(key, field.Name), shape: s, required: required})
	}
	for _, m := range promoted {
		if !slices.ContainsFunc(members, func(own member) bool { return own.key == m.key }) {
			members = append(members, m)
		}
	}
	return members
}

// numberCheck walks text that json.Unmarshal has taken, so its tokens cannot fail to be read.
type numberCheck struct{ *jsontext.Decoder }

func (c numberCheck) value(s *shape, key string) error {
	kind := c.PeekKind()
	switch {
	case s == nil:
	case kind == 'n' && s.solid:
		_ = c.SkipValue()
		return &numberError{c.InputOffset(), wrongType.New(subject(key), "null")}
	case kind == '[':
		return c.list(s, key)
	case kind == '{':
		return c.object(s, key)
	}
	return c.SkipValue()
}

func (c numberCheck) list(s *shape, key string) error {
	_, _ = c.ReadToken()
	length := 0
	for ; c.PeekKind() != ']'; length++ {
		if err := c.value(s.element, key); err != nil {
			return err
		}
	}
	_, _ = c.ReadToken()
	if s.length > 0 && length != s.length {
		return &numberError{c.InputOffset(), wrongLength.New(subject(key), length, s.length)}
	}
	return nil
}

func (c numberCheck) object(s *shape, key string) error {
	_, _ = c.ReadToken()
	opening := c.InputOffset()
	given := make([]bool, len(s.members), max(len(s.members), 32))
	for c.PeekKind() != '}' {
		name, err := c.ReadValue()
		if err != nil {
			return err
		}
		inner, innerKey := s.element, key
		if i := s.find(name); i >= 0 {
			given[i] = true
			inner, innerKey = s.members[i].shape, s.members[i].key
		}
		if err := c.value(inner, innerKey); err != nil {
			return err
		}
	}
	_, _ = c.ReadToken()
	for i, m := range s.members {
		if m.required && !given[i] {
			return &numberError{opening, missingKey.New(m.key)}
		}
	}
	return nil
}

// find matches a quoted name to a member as encoding/json does: exactly, or else in any letter case.
func (s *shape) find(quoted []byte) int {
	for i, m := range s.members {
		if m.key == string(quoted[1:len(quoted)-1]) {
			return i
		}
	}
	name, _ := jsontext.AppendUnquote(nil, quoted) // what is not UTF-8 matches no key
	return slices.IndexFunc(s.members, func(m member) bool { return strings.EqualFold(m.key, string(name)) })
}
