package games

import (
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/robots"
)

// unmapped is a game that has no folder of maps yet.
type unmapped struct{ robots.Game }

func (unmapped) Info() engine.Info { return engine.Info{Name: "unmapped"} }

func TestAGameWithoutBuiltInMapsPlaysOnAGeneratedOne(t *testing.T) {
	want, _ := unmapped{}.NewMap(7, nil)
	m, _, err := LoadMap(unmapped{}, "", 7, nil)
	if err != nil || m.Text != want {
		t.Errorf("got %+v, %v", m, err)
	}
}
