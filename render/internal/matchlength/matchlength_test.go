package matchlength

import (
	"testing"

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
	if times := TimesTheSample(t.Context(), terms); times != 1 {
		t.Errorf("got %v", times)
	}
}
