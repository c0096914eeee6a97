package machine_test

import (
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func TestAVersion1PairingThatWasWonInAnExtraMatchOutlastsADisqualification(t *testing.T) {
	terms := paper.TermsOf("robots", engine.Knockout, 2)
	winsTheThird := func(key string, t machine.Ticket) int { return paper.Number(key) * (t.Leg / 3) }
	journal := slices.DeleteFunc(slices.Clone(paper.Played(terms, winsTheThird).Entries()), func(e *machine.Entry) bool { return e.Kind != machine.Played })
	journal = append(journal, &machine.Entry{Decision: about(machine.Disqualify, "e2")})
	paper.Expect(t, "the standings", brief(testkit.Must(machine.Open(terms, journal))), "3 matches e1:1/0 e2:2/20")
}
