package problem

import "strings"

// Rewrite returns an error as a problem in which change has replaced every part, the innermost first.
func Rewrite(err error, change func(*Problem) *Problem) *Problem {
	p := From(err)
	if p == nil {
		return nil
	}
	if known := p.recognised(); known != nil {
		return Released(Rewrite(known, change).Error())
	}
	rewritten := p.kind.raise()
	for _, value := range p.values {
		switch cause := value.(type) {
		case error:
			value = Rewrite(cause, change)
		case []error:
			value = mapped(cause, func(err error) error { return Rewrite(err, change) })
		}
		rewritten.values = append(rewritten.values, value)
	}
	return change(rewritten)
}

// Hide returns an error as a problem whose texts have a mask in place of a secret.
func Hide(err error, secret, mask string) *Problem {
	hide := func(text string) string { return strings.ReplaceAll(text, secret, mask) }
	return Rewrite(err, func(p *Problem) *Problem {
		for i, value := range p.values {
			switch value := value.(type) {
			case string:
				p.values[i] = hide(value)
			case asWritten:
				p.values[i] = asWritten(hide(string(value)))
			case []string:
				p.values[i] = mapped(value, hide)
			case Quote:
				p.values[i] = Quote{Text: hide(value.Text), Cut: value.Cut}
			}
		}
		return p
	})
}

func mapped[T any](list []T, change func(T) T) []T {
	changed := make([]T, len(list))
	for i, item := range list {
		changed[i] = change(item)
	}
	return changed
}
