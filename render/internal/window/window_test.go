package window

import (
	"errors"
	"runtime"
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/render/internal/ui"
)

func keysOf(keys ...ebiten.Key) []ebiten.Key { return keys }

func TestAKeyIsNamedWithItsModifiers(t *testing.T) {
	for _, test := range []struct {
		name   string
		states keyStates
		want   []ui.Key
	}{
		{"a letter", keyStates{justPressed: keysOf(ebiten.KeyV)}, []ui.Key{"V"}},
		{"the number pad's Enter", keyStates{justPressed: keysOf(ebiten.KeyNumpadEnter)}, []ui.Key{"Enter"}},
		{"with Ctrl", keyStates{justPressed: keysOf(ebiten.KeyV), down: keysOf(ebiten.KeyControlRight)}, []ui.Key{"Ctrl+V"}},
		{"with Ctrl, in a slow frame", keyStates{justPressed: keysOf(ebiten.KeyV), justReleased: keysOf(ebiten.KeyControlLeft)}, []ui.Key{"Ctrl+V"}},
		{"a capital", keyStates{justPressed: keysOf(ebiten.KeyV), down: keysOf(ebiten.KeyShiftLeft)}, []ui.Key{"V"}},
		{"Tab backwards", keyStates{justPressed: keysOf(ebiten.KeyTab), down: keysOf(ebiten.KeyShiftLeft)}, []ui.Key{"Shift+Tab"}},
		{"to another window", keyStates{justPressed: keysOf(ebiten.KeyTab), down: keysOf(ebiten.KeyAltLeft, ebiten.KeyShiftLeft)}, nil},
	} {
		if got := new(keyboard).keys(test.states, 0); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestAHeldArrowRepeatsByTheClockAndEnterNever(t *testing.T) {
	both := keysOf(ebiten.KeyArrowLeft, ebiten.KeyEnter)
	held := keyStates{down: both}
	var k keyboard
	for _, frame := range []struct {
		now    float64
		states keyStates
		want   []ui.Key
	}{
		{0, keyStates{justPressed: both, down: both}, []ui.Key{"ArrowLeft", "Enter"}},
		{0.39, held, nil},
		{0.41, held, []ui.Key{"ArrowLeft"}},
		{0.45, held, nil},
		{0.48, held, []ui.Key{"ArrowLeft"}},
		{5, held, []ui.Key{"ArrowLeft"}}, // a frozen window owes no repeats
		{6, keyStates{justReleased: both}, nil},
		{7, keyStates{}, nil},
	} {
		if got := k.keys(frame.states, frame.now); !slices.Equal(got, frame.want) {
			t.Errorf("at %v s: got %q, want %q", frame.now, got, frame.want)
		}
	}
}

func TestThePointerLeavesOnlyAFullScreenWhileItRests(t *testing.T) {
	var p pointer
	for _, frame := range []struct {
		name                           string
		now                            float64
		moved, overControl, fullScreen bool
		want                           pointerLook
	}{
		{name: "it rests in a window", now: 10},
		{name: "F11 fills the screen", now: 11, fullScreen: true, want: pointerLook{hidden: true}},
		{name: "F11 again", now: 12},
		{name: "it moves", now: 13, moved: true, fullScreen: true},
		{name: "it has just stopped", now: 15, fullScreen: true},
		{name: "it rests on a button", now: 17, overControl: true, fullScreen: true, want: pointerLook{hand: true}},
		{name: "the button goes", now: 18, fullScreen: true, want: pointerLook{hidden: true}},
	} {
		f := &ui.Frame{Now: frame.now, Input: ui.Input{Moved: frame.moved}, OverControl: frame.overControl}
		if got := p.look(f, frame.fullScreen); got != frame.want {
			t.Errorf("%s: got %+v", frame.name, got)
		}
	}
}

func TestANewWindowFitsAnyScreen(t *testing.T) {
	for screen, want := range map[[2]int][2]int{
		{1920, 1080}: {1632, 918},
		{3440, 1440}: {2176, 1224},
		{1280, 1024}: {1088, 612},
		{1080, 1920}: {918, 516},
	} {
		if width, height := firstSize(screen[0], screen[1]); [2]int{width, height} != want {
			t.Errorf("on %v it is %d×%d, want %v", screen, width, height, want)
		}
	}
}

func TestTheTitleHasADashOnlyBeforeASubtitle(t *testing.T) {
	for subtitle, want := range map[string]string{"": "Grid Arena", "Settings": "Grid Arena – Settings"} {
		if got := titleWith(subtitle); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWithNoDisplayTheCauseIsNamed(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux finds its display by a variable")
	}
	t.Setenv("DISPLAY", "")
	if err := CheckDisplay(); !errors.Is(err, displayUnset) {
		t.Errorf("got %v", err)
	}
}
