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

func TestADecisionAboutATeamOnScreenInterruptsItsMatch(t *testing.T) {
	s := begin(t, robots, "builtin:greedy", "builtin:random")
	s.until(t, "end of the judging", s.judgedAll)
	interrupts := func(kind tournament.Kind) bool {
		return s.Interrupted([]tournament.Entry{{Kind: kind, Entrant: "B"}}) != nil
	}
	for s.Item.Kind != tournament.MatchItem {
		if interrupts(tournament.Replace) {
			t.Errorf("it interrupts the %s", s.Item.Kind)
		}
		s.Show.Next()
		s.Update()
	}
	if !interrupts(tournament.Replace) || !interrupts(tournament.Withdraw) || interrupts(tournament.Rename) {
		t.Error("in the middle of the match, it is not told by the kind of decision")
	}
	s.Show.ResultSeen()
	s.Update()
	if interrupts(tournament.Replace) {
		t.Error("it interrupts a match whose result stands")
	}
}
