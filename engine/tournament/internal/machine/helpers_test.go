package machine_test

import (
	"fmt"
	"slices"
	"testing"

	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func decide(t *testing.T, m *machine.Machine, decisions ...machine.Decision) machine.Preview {
	t.Helper()
	preview, err := paper.Decide(m, decisions...)
	if err != nil {
		t.Fatal(err)
	}
	return preview
}

// brief lists name:rank/points in the order of the standings.
func brief(m *machine.Machine) string {
	table := m.Table(machine.Official)
	rows := slices.SortedFunc(slices.Values(table.Standings), func(a, b machine.Row) int {
		return 1000*(a.Rank-b.Rank) + paper.Number(a.Name) - paper.Number(b.Name)
	})
	text := fmt.Sprint(table.Matches(), " matches")
	for _, row := range rows {
		text += fmt.Sprintf(" %s:%d/%d", row.Name, row.Rank, row.Points)
	}
	return text
}

func finalistsOf(m *machine.Machine) string {
	return fmt.Sprint(slices.Sorted(slices.Values(m.Judged("final-1").Seats)))
}
