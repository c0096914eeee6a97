package robots

import (
	"errors"
	"testing"

	"gridarena/engine"
)

func TestARecordedItemHasItsTurnsLeft(t *testing.T) {
	layout, err := ReadLayout(engine.Map{Text: "1 2 5\n..\n"})
	if err != nil {
		t.Fatal(err)
	}
	for held, want := range map[string]error{``: nil, `,"item":"oil","left":2`: nil, `,"item":"oil"`: frameItemTurns} {
		frame := `{"rows":["AB"],"rings":0,"closesIn":5,"events":{},"robots":[{"at":[0,0]},{"at":[0,1]` + held + `}]}`
		if _, err := ReadFrame([]byte(frame), layout, 2); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", held, err, want)
		}
	}
}
