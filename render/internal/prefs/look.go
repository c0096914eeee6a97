package prefs

import (
	"cmp"
	"strings"

	"gridarena/render/internal/desktop"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Look is the language, "en" or "vi", and the theme, "dark" or "light". Empty is the default.
type Look struct {
	Language string `json:"language,omitempty"`
	Theme    string `json:"theme,omitempty"`
}

// tidied forgives the capitals and spaces of a file that was edited by hand.
func (l Look) tidied() Look {
	tidy := func(word string) string { return strings.ToLower(strings.TrimSpace(word)) }
	return Look{Language: tidy(l.Language), Theme: tidy(l.Theme)}
}

// Check refuses a language or theme that there is not.
func (l Look) Check() error {
	_, err := l.NewFrame()
	return err
}

// NewFrame returns a frame with this look.
func (l Look) NewFrame() (*ui.Frame, error) {
	f := &ui.Frame{}
	return f, l.Apply(f)
}

// Apply follows the system's language unless one is chosen.
func (l Look) Apply(f *ui.Frame) (err error) {
	system := words.English
	if desktop.Language() == string(words.Vietnamese) {
		system = words.Vietnamese
	}
	switch l.Theme {
	case "", "dark":
		f.Theme = ui.Dark
	case "light":
		f.Theme = ui.Light
	default:
		return unknownTheme.New(l.Theme)
	}
	f.Language, err = words.Parse(cmp.Or(l.Language, string(system)))
	return err
}

// LookOf returns the look that a frame has.
func LookOf(f *ui.Frame) Look {
	if f.Theme.Bright {
		return Look{string(f.Language), "light"}
	}
	return Look{string(f.Language), "dark"}
}
