package draft

import (
	"strings"
	"testing"

	"gridarena/engine/tournament"
)

func TestTheListIsShownByNameAndTheEventKeepsItsOrder(t *testing.T) {
	const added = "Biển,Bão,Chim,Cá,Team 10,Team 2,Zen,dao,Ánh,Đào"
	const sorted = "Ánh,Bão,Biển,Cá,Chim,dao,Đào,Team 2,Team 10,Zen"
	d := eventOf("planes")
	for name := range strings.SplitSeq(added, ",") {
		d.Add(tournament.Entrant{Name: name, Bot: "builtin:random"})
	}
	shown := func() string {
		var all []string
		for _, row := range d.Shown() {
			all = append(all, row.Name)
		}
		return strings.Join(all, ",")
	}
	if shown() != sorted || names(d) != added {
		t.Errorf("it shows %s, and the event has %s", shown(), names(d))
	}
	d.SetListed(true)
	if shown() != sorted || names(d) != sorted {
		t.Errorf("a draw by hand shows %s, and the event has %s", shown(), names(d))
	}
	d.Move(d.Rows[9], 0)
	d = New(d.Saved(), true)
	d.SetListed(false)
	d.SetListed(true)
	if !strings.HasPrefix(shown(), "Zen,Ánh") || names(d) != shown() {
		t.Errorf("the draw by hand became %s, and the event has %s", shown(), names(d))
	}
}
