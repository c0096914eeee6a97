package machine_test

import (
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

// afterOneMatch lets the first seat win, with more of a figure than the others. It returns the seats and the hall's standings.
func afterOneMatch(terms machine.Terms, figure string) (seats, listed []string) {
	m := paper.Open(terms)
	ticket, _ := paper.FirstPending(m)
	outcome := paper.OutcomeOf(ticket, func(key string, t machine.Ticket) int {
		return -slices.IndexFunc(t.Teams, func(team machine.Team) bool { return team.Key == key })
	})
	for seat := range outcome.Result.Players {
		outcome.Result.Players[seat].Figures = engine.Figures{figure: 30 - seat}
	}
	testkit.Must(m.Count(ticket, outcome))
	testkit.Must(0, m.MarkAllShown())
	for _, row := range m.Table(machine.Hall).Standings {
		listed = append(listed, row.Name)
	}
	return m.Judged(ticket.ID).Seats, listed
}

func TestATeamThatHasNotPlayedWinsNoTieBreakByHavingLess(t *testing.T) {
	heats := paper.TermsOf("diecut", "", 9)
	heats.HeatSize = 3
	for figure, terms := range map[string]machine.Terms{
		"shots":      paper.TermsOf("planes", engine.RoundRobin, 6),
		"mismatches": heats,
		"ticks":      paper.TermsOf("pacman", "", 6),
	} {
		seats, listed := afterOneMatch(terms, figure)
		if !slices.Equal(listed[:len(seats)], seats) {
			t.Errorf("by %s, the standings after a match of %v are %v", figure, seats, listed)
		}
	}
}
