package window

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2/exp/textinput"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// typist lets an input method, such as Windows's Vietnamese Telex, work while a field has the caret.
type typist struct {
	composer  textinput.Composer
	composing string
}

func (t *typist) read(f *ui.Frame, input *ui.Input) {
	if f.Caret == (canvas.Rect{}) {
		t.composer.Cancel()
		return
	}
	var typed []rune
	pixels := func(units float64) int { return int(units / f.Pixel()) }
	t.composer.OnNewSession = func() *textinput.SessionOptions {
		caret := image.Rect(pixels(f.Caret.X), pixels(f.Caret.Y), pixels(f.Caret.Right()), pixels(f.Caret.Bottom()))
		return &textinput.SessionOptions{CaretBounds: caret}
	}
	t.composer.OnComposition = func(c *textinput.Composition) { t.composing = c.Text() }
	t.composer.OnCommit = func(c *textinput.Commit) { typed = append(typed, []rune(c.Text())...) }
	wasComposing := t.composing != ""
	handled, err := t.composer.Update()
	if err != nil {
		return // plain characters still arrive
	}
	if input.Pressed {
		t.composer.Confirm()
	}
	input.Composing = t.composing
	if typed != nil || t.composing != "" {
		input.Typed = typed
	}
	if handled && (wasComposing || t.composing != "") {
		input.Keys = nil
	}
}
