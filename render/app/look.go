package app

import (
	"cmp"
	"fmt"

	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Check refuses a language or theme that there is not.
func (l Look) Check() error {
	_, err := l.newFrame()
	return err
}

func (l Look) newFrame() (*ui.Frame, error) {
	language, err := words.Parse(cmp.Or(l.Language, string(words.English)))
	if err != nil {
		return nil, err
	}
	switch l.Theme {
	case "", "dark":
		return &ui.Frame{Language: language, Theme: ui.Dark}, nil
	case "light":
		return &ui.Frame{Language: language, Theme: ui.Light}, nil
	}
	return nil, fmt.Errorf("unknown theme %q; there are: dark, light", l.Theme)
}
