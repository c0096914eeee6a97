package conduct

import (
	"fmt"
	"strings"
	"testing"

	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
)

func TestAReplacementSaysWhichResultsStandAndWhichDoNot(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	forecast := forecastOf(s.Event, []tournament.Entry{{Kind: tournament.Replace, Entrant: "B", Bot: "builtin:greedy"}})
	testkit.Check(t, forecast.Refusal)
	text := fmt.Sprint(forecast.Effects)
	if !strings.Contains(text, "already public stand") || !strings.Contains(text, "has not seen yet") {
		t.Errorf("got %s", text)
	}
}
