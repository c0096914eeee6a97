package projector

import (
	"bytes"
	"slices"
	"testing"

	"gridarena/render/internal/ui"
)

func TestOnlyTheShowsKeysReachTheOrganisersWindow(t *testing.T) {
	wire := bytes.NewBufferString("a library's warning\n")
	var hall, console ui.Frame
	hall.Input.Keys = []ui.Key{"Escape", "PageDown", "P", "B"}
	sendKeys(&hall, wire)

	link := Link{keys: make(chan ui.Key, mostKeysWaiting)}
	receiveKeys(wire, link.keys)
	link.TakeKeys(&console)
	if want := []ui.Key{"PageDown", "B"}; !slices.Equal(console.Input.Keys, want) {
		t.Errorf("got %q, want %q", console.Input.Keys, want)
	}
}
