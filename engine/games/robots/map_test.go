package robots

import (
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/corpus"
	"gridarena/maps"
)

func TestMapErrorsNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                  "m.txt:1: the map is empty",
		"2 2\n..\n..":       "m.txt:1: expected three whole numbers",
		"2 102 5":           "m.txt:1: the map is 2x102",
		"2 2 0\n..\n..":     "m.txt:1: the period K is 0",
		"2 2 5\n\n..\n.x":   "m.txt:4: cell 2 is 'x'",
		"2 2 5\n...\n..":    "m.txt:2: the row has 3 cells",
		"2 2 5\n..":         "m.txt:2: the grid ends after 1 of its 2 rows",
		"1 2 5\n..\n..":     "m.txt:3: one row too many",
		"2 2 5\n# #\n# #\n": "m.txt:2: every cell is a wall",
	} {
		if _, err := ReadLayout(engine.Map{Name: "m.txt", Text: text}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}

func TestUnusualMapPlaysWithWarnings(t *testing.T) {
	warnings, err := Game{}.CheckMap(engine.Map{Text: "1 3 2\n . # .\t\n"}, nil)
	if err != nil || len(warnings) != 3 || !strings.Contains(warnings[2], "(0, 0) to (0, 2)") {
		t.Errorf("got %q, %v", warnings, err)
	}
}

func checkContestMap(t *testing.T, m engine.Map, symmetric bool) {
	t.Helper()
	layout, err := ReadLayout(m)
	if err != nil {
		t.Fatal(err)
	}
	if warnings := layout.warnings(); warnings != nil {
		t.Errorf("%s: %q", m.Name, warnings)
	}
	turned := slices.Clone(layout.cells)
	slices.Reverse(turned)
	if symmetric && (!slices.Equal(turned, layout.cells) || !slices.Contains(turned, wall)) {
		t.Errorf("not a symmetric maze:\n%s", m.Text)
	}
}

func TestOwnMapsMeetTheContestsLimits(t *testing.T) {
	own := maps.Of("robots")
	if len(own) < 8 {
		t.Errorf("only %d maps", len(own))
	}
	for _, m := range own {
		checkContestMap(t, m, true)
	}
}

func TestGeneratedMapsAreSymmetricConnectedAndSeeded(t *testing.T) {
	seen := map[string]bool{}
	for seed := range int64(100) {
		text, err := Game{}.NewMap(seed, nil)
		if again, _ := (Game{}).NewMap(seed, nil); err != nil || again != text || seen[text] {
			t.Fatalf("seed %d does not give one map of its own: %v", seed, err)
		}
		seen[text] = true
		checkContestMap(t, engine.Map{Text: text}, true)
	}
}

func TestTheFinalsMapsAreRead(t *testing.T) {
	for _, name := range "ABCDEFGH" {
		checkContestMap(t, engine.Map{Name: string(name), Text: corpus.Text(t, "robots", "maps", string(name)+".txt")}, false)
	}
}
