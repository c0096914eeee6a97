package draft

import (
	"testing"

	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

func TestWhatAFormatDoesWithSecretMapsAndADraw(t *testing.T) {
	for _, c := range []struct {
		game, format string
		use          SecretUse
		hasDraw      bool
	}{
		{"robots", "league", InTheFinal, false},
		{"robots", "groups", OnlyInPlayOffs, true},
		{"planes", "round-robin", OnlyInPlayOffs, false},
		{"planes", "knockout", OnlyInPlayOffs, true},
		{"tiles", "knockout", InEachPairing, true},
		{"pacman", "trials", InEveryTeamsRuns, false},
		{"diecut", "heats", InTheFinal, true},
	} {
		d := New(prefs.Form{Game: c.game, Format: c.format, Listed: true}, true)
		file, err := d.EventFile("")
		listed := file.Draw == tournament.ListedDraw
		if err != nil || d.SecretUse() != c.use || listed != c.hasDraw || d.Ordered() != c.hasDraw {
			t.Errorf("%+v: use %d, the draw is %q, %v", c, d.SecretUse(), file.Draw, err)
		}
	}
}
