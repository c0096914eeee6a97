package tiles

import (
	"strings"
	"testing"
	"time"

	"gridarena/engine"
)

func TestAGapLengthensThePauseAndIsNotAnnounced(t *testing.T) {
	text, err := Game{}.NewMap(1, nil)
	if err != nil {
		t.Fatal(err)
	}
	settings := engine.Settings{{Key: "interval-ms", Value: "500"}, {Key: "gap-ms", Value: "1030"}}
	p, err := Game{}.Protocol(engine.Setup{Map: engine.Map{Text: text}, Settings: settings}, 0)
	if err != nil {
		t.Fatal(err)
	}
	list := string(listMatches([]engine.WebSeatView{{Names: []string{"red", "blue"}, Protocol: p}}).Body)
	if p.Timing().Pause != 1530*time.Millisecond || !strings.Contains(list, `"intervalMillis":500,`) {
		t.Errorf("the pause is %v, and teams are told %s", p.Timing().Pause, list)
	}
}
