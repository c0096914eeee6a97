package window

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"gridarena/render/internal/ui"
)

// keyStates is what Ebitengine says of the keys in one frame.
type keyStates struct {
	justPressed, down, justReleased []ebiten.Key
}

func readKeyStates() keyStates {
	return keyStates{
		justPressed:  inpututil.AppendJustPressedKeys(nil),
		down:         inpututil.AppendPressedKeys(nil),
		justReleased: inpututil.AppendJustReleasedKeys(nil),
	}
}

// with counts a modifier even when it was let go again within a slow frame.
func (s keyStates) with(modifiers ...ebiten.Key) bool {
	return slices.ContainsFunc(modifiers, func(key ebiten.Key) bool {
		return slices.Contains(s.down, key) || slices.Contains(s.justReleased, key)
	})
}

// name returns what the screens call a key. It is empty for one that is not theirs.
func (s keyStates) name(key ebiten.Key) ui.Key {
	if key == ebiten.KeyNumpadEnter {
		key = ebiten.KeyEnter
	}
	switch {
	case key == ebiten.KeyTab && s.with(ebiten.KeyAltLeft, ebiten.KeyAltRight):
		return "" // it changes windows
	case key == ebiten.KeyTab && s.with(ebiten.KeyShiftLeft, ebiten.KeyShiftRight):
		return "Shift+Tab"
	case s.with(ebiten.KeyControlLeft, ebiten.KeyControlRight):
		return ui.Key("Ctrl+" + key.String())
	}
	return ui.Key(key.String())
}

// keyboard repeats held keys by the clock, since frames come at any rate.
type keyboard struct {
	held     ebiten.Key
	holding  bool
	repeatAt float64
}

var repeating = []ebiten.Key{
	ebiten.KeyArrowLeft, ebiten.KeyArrowRight, ebiten.KeyArrowUp, ebiten.KeyArrowDown, ebiten.KeyBackspace, ebiten.KeyDelete,
}

// The seconds before a held key repeats.
const firstRepeat, laterRepeats = 0.4, 0.06

// keys returns those that went down in this frame, or repeat in it.
func (k *keyboard) keys(states keyStates, now float64) (keys []ui.Key) {
	pressed := slices.Clone(states.justPressed)
	for _, key := range pressed {
		if slices.Contains(repeating, key) {
			*k = keyboard{held: key, holding: true, repeatAt: now + firstRepeat}
		}
	}
	k.holding = k.holding && slices.Contains(states.down, k.held)
	if k.holding && now >= k.repeatAt {
		pressed = append(pressed, k.held)
		k.repeatAt = now + laterRepeats
	}
	for _, key := range pressed {
		if name := states.name(key); name != "" {
			keys = append(keys, name)
		}
	}
	return keys
}
