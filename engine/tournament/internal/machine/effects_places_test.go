package machine_test

import (
	"fmt"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

func TestAWithdrawalNamesWhoInheritsAPlaceWhileOthersStillPlay(t *testing.T) {
	groups := paper.Played(paper.TermsOf("robots", engine.Groups, 8), paper.Higher).Table(machine.Official)
	var lastOfGroups string
	for _, f := range groups.Fixtures {
		if f.Round.Kind == machine.GroupRound {
			lastOfGroups = f.ID
		}
	}
	inGroups := paper.Open(paper.TermsOf("robots", engine.Groups, 8))
	paper.PlayUntil(inGroups, lastOfGroups, paper.Higher)
	open := decide(t, inGroups.Copy(), about(machine.Withdraw, groups.Groups[1][0].Name))
	paper.Expect(t, "an heir in a group that was open", strings.Contains(fmt.Sprint(open.Effects), "takes a place"), false)

	heats := paper.TermsOf("diecut", "", 8)
	heats.HeatSize = 4
	inHeats := paper.Open(heats)
	paper.PlayUntil(inHeats, "heat-2", paper.Higher)

	for m, rows := range map[*machine.Machine][]machine.Row{inGroups: groups.Groups[0], inHeats: inHeats.Table(machine.Official).Heats[0].Rows} {
		said := fmt.Sprint(decide(t, m, about(machine.Withdraw, rows[1].Name)).Effects)
		paper.Expect(t, said, strings.Count(said, rows[2].Name+" takes a place"), 1)
		paper.PlayAll(m, paper.Higher)
		for _, row := range m.Table(machine.Official).Standings[:4] {
			if row.Name == rows[1].Name || row.Name == rows[3].Name {
				t.Errorf("%s went on", row.Name)
			}
		}
	}
}

func TestAWithdrawalSpeaksOfGoingFurtherOnlyWhereTeamsDo(t *testing.T) {
	for game, format := range map[string]engine.Format{"pacman": engine.Trials, "planes": engine.RoundRobin, "robots": engine.Knockout} {
		said := fmt.Sprint(decide(t, paper.Open(paper.TermsOf(game, format, 4)), about(machine.Withdraw, "e1")).Effects)
		paper.Expect(t, said, strings.Contains(said, "can still win a prize"), format != engine.Knockout)
	}
}
