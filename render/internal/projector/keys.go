package projector

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"gridarena/render/internal/ui"
)

// showKeys are passed on to the organiser's window, one a line, since a clicker types into whichever has the focus.
var showKeys = []ui.Key{"Enter", "N", "PageDown", "PageUp", "B", "Space", "R", "M"}

// mostKeysWaiting is more than a hand presses in a frame.
const mostKeysWaiting = 8

func sendKeys(f *ui.Frame, output io.Writer) {
	for _, key := range showKeys {
		if f.Pressed(key) {
			_, _ = fmt.Fprintln(output, key) // without the other arena, this one is about to end
		}
	}
}

// receiveKeys returns when the projector has ended. It never makes that wait.
func receiveKeys(output io.Reader, keys chan<- ui.Key) {
	lines := bufio.NewScanner(output)
	for lines.Scan() {
		key := ui.Key(lines.Text())
		if slices.Contains(showKeys, key) && len(keys) < cap(keys) {
			keys <- key
		}
	}
}

// TakeKeys adds the keys that were pressed in the projector's window to a frame's own.
func (p *Link) TakeKeys(f *ui.Frame) {
	for len(p.keys) > 0 {
		f.Input.Keys = append(f.Input.Keys, <-p.keys)
	}
}
