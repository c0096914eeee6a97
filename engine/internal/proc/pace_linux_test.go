package proc

import (
	"strings"
	"testing"
)

func TestAKeeperStaysAwakeOnlyForQuickProgramsOnAQuietComputer(t *testing.T) {
	// A run is q for quick, s for slow, or d for a quick one that was held up.
	for runs, want := range map[string]bool{
		"":      false,
		"q":     true,
		"qs":    false,
		"qsq":   true,
		"qd":    true,
		"qdqd":  true,
		"qdd":   false,
		"qddqq": false,
		"qdd" + strings.Repeat("q", runsAfterCrowding):       true,
		"qdd" + strings.Repeat("q", runsAfterCrowding) + "d": false,
	} {
		var p pace
		for _, run := range runs {
			ran, waited := quickRun/2, quickRun
			switch run {
			case 's':
				ran, waited = 10*quickRun, 11*quickRun
			case 'd':
				waited = 10 * quickRun
			}
			p.note(p.paysToStayAwake(), ran, waited)
		}
		if p.paysToStayAwake() != want {
			t.Errorf("after %q, staying awake is %v", runs, !want)
		}
	}
}
