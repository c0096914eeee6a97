package matchlength

import (
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/tournament"
)

func TestTheMeanLeavesOutWhatIsUnknown(t *testing.T) {
	if mean := Mean([]Length{{Turns: 10}, {}, {Turns: 30}}); mean.Turns != 20 {
		t.Errorf("got %+v", mean)
	}
}

func TestTheSampleStandsInForAMatchThatCannotBePlayed(t *testing.T) {
	terms := tournament.Terms{Game: "robots", Maps: []engine.Map{{Text: "no map"}}}
	if _, times := OfEvent(t.Context(), terms); times != 1 {
		t.Errorf("got %v", times)
	}
}

func TestWhatTheClockOfAMatchHasLeft(t *testing.T) {
	length := Length{Turns: 10, Timing: engine.Timing{Open: 5 * time.Second, Pause: time.Second}}
	now := time.Now()
	for name, c := range map[string]struct {
		played int
		live   engine.Live
		want   float64
	}{
		"waiting for the word": {0, engine.Live{Phase: engine.Waiting}, 60},
		"counting down":        {0, engine.Live{Phase: engine.Waiting, Until: now.Add(8 * time.Second)}, 68},
		"in the fourth turn":   {3, engine.Live{Phase: engine.Open, Until: now.Add(2 * time.Second)}, 39},
		"given a minute more":  {9, engine.Live{Phase: engine.Open, Until: now.Add(time.Minute)}, 61},
		"ended early":          {3, engine.Live{Phase: engine.Over}, 0},
	} {
		if got := length.SecondsLeft(c.played, c.live, now); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
