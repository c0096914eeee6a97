package draft

import (
	"slices"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/render/internal/prefs"
)

func TestTheTimeForAnswersHasOneField(t *testing.T) {
	for name, older := range map[string]string{"diecut": "duration=90s", "tiles": "turn-ms=900"} {
		game, _ := games.Find(name)
		info := game.Info()
		if offered := GameOptions(info, nil).List; len(offered) != len(info.Options)-1 {
			t.Errorf("%s offers %d of %d options", name, len(offered), len(info.Options))
		}
		if pairs := GameOptions(info, []string{older}).pairs(); !slices.Equal(pairs, []string{older}) {
			t.Errorf("%s: %s became %v", name, older, pairs)
		}
		m, _ := New(prefs.Form{Game: name, Limits: engine.Limits{Time: "45s"}}, true).NextMeasurement()
		if open := m.Run(t.Context()).Timing.Open; open != 45*time.Second {
			t.Errorf("%s: the time limit leaves %v for answers", name, open)
		}
	}
}
