package phrase

import (
	"testing"

	"gridarena/engine/teamcolour"
	"gridarena/render/internal/words"
)

func TestALengthIsRoundedAsPeopleSayIt(t *testing.T) {
	for seconds, want := range map[float64]string{0: "0 s", 42.4: "42 s", 59.7: "1 min", 90: "2 min", 3590: "1 h 00 min", 7500: "2 h 05 min"} {
		if got := Length(words.English, seconds); got != want {
			t.Errorf("%v s is %q, want %q", seconds, got, want)
		}
	}
}

func TestAColourIsNamedOnlyIfItIsOfThePalette(t *testing.T) {
	named := teamcolour.Palette[0]
	for wish, want := range map[string]string{named.English: named.Vietnamese, "#123456": "#123456", "no colour": "no colour"} {
		if got := Colour(words.Vietnamese, wish); got != want {
			t.Errorf("%q is %q, want %q", wish, got, want)
		}
	}
}
