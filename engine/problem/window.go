package problem

import (
	"path/filepath"
	"strings"
)

// InWindow gives other words for the window, to a text that names a flag, a command or a key of a file.
func (w Wording) InWindow(english, vietnamese string) Wording {
	w.inWindow = new(Says(english, vietnamese))
	return w
}

// InWindow is Wording's, for advice.
func (a Advice) InWindow(english, vietnamese string) Advice {
	a.Wording = a.Wording.InWindow(english, vietnamese)
	return a
}

func (w Wording) forWindow() Wording {
	if w.inWindow == nil {
		return w
	}
	return *w.inWindow
}

// ForWindow returns an error in the window's words. It is for reading alone, since its kinds are no longer the declared ones.
func ForWindow(err error) *Problem {
	return Rewrite(err, func(p *Problem) *Problem {
		if p.kind.says.inWindow == nil && p.kind.advice.inWindow == nil {
			return p
		}
		kind := *p.kind
		kind.says = kind.says.forWindow()
		kind.advice.Wording = kind.advice.forWindow()
		return kind.raise(p.values...)
	})
}

// WithoutFolders returns an error in which each field that is a whole path has only the file's name.
func WithoutFolders(err error) *Problem {
	return Rewrite(err, func(p *Problem) *Problem {
		if p.kind == verbatim.Kind {
			return p // a program's output may merely begin with a path
		}
		for i, value := range p.values {
			text, isText := value.(string)
			if isText && filepath.IsAbs(text) && !strings.Contains(text, "\n") {
				p.values[i] = filepath.Base(text)
			}
		}
		return p
	})
}
