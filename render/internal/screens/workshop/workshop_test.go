package workshop

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/games"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

type contestant struct{ *shelltest.User }

func (c contestant) await(subtitle string) {
	c.Await(subtitle, func() bool {
		bot, isBot := c.Shell.Top().(*botScreen)
		filled := !isBot || bot.view.Done == bot.view.Most
		return strings.Contains(c.Subtitle, subtitle) && filled && !c.Shell.HasDialog()
	})
}

func TestTheEventsRulesAreCheckedShownAndRemembered(t *testing.T) {
	c := contestant{shelltest.New(t)}
	pacman, _ := games.Find("pacman")
	c.Shell.Prefs.RememberWorkshop(workshop.NewChoice(pacman, t.TempDir()))
	Open(c.Shell)
	c.ClickOn("Rules")
	c.Press("Tab", "")
	c.Type("soon")
	if c.Offers("Play by these") {
		t.Error("a time limit that does not read would be taken")
	}
	c.Press("Ctrl+A")
	c.Type("300ms")
	c.ClickOn("Off")
	c.ClickOn("Play by these")

	c.Restart()
	Open(c.Shell)
	rules := c.Shell.Top().(*botScreen).describeRules(c.Frame)
	if got := strings.Join(rules, ", "); got != "Time limit: 300ms, Ghosts: Off" {
		t.Errorf("after a restart the rules are %q", got)
	}
}

func TestFromADroppedBotToBothVersionsSideBySide(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a shell")
	}
	bot, field := t.TempDir(), filepath.Join(t.TempDir(), "small.txt")
	write := func(path, text string) {
		if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	walk := func(cells string) {
		write(filepath.Join(bot, "main"), "#!/bin/sh\nread a b c turn < MAP.INP\necho "+cells+" | cut -d, -f$((turn+1)) > MOVE.OUT\n")
	}
	write(field, "7 7 2\n"+strings.Repeat(".......\n", 7))
	walk("0 1,0 2,0 3")

	c := contestant{shelltest.New(t)}
	Open(c.Shell)
	c.await("Workshop")
	c.Do(ui.Input{Dropped: []string{bot}})
	c.Look()
	s := c.Shell.Top().(*botScreen)
	s.choice.Rivals, s.choice.Maps = []string{"builtin:random"}, []string{field}
	s.apply(c.Shell)
	c.await("v1 is your starting point")
	c.Click(canvas.Pt(800, 520))
	c.await("Robot Battle · small")
	c.Press("Escape")

	write(filepath.Join(bot, "main"), "#!/bin/sh\nexit 1\n")
	c.await("This save does not run")
	walk("0 1,1 1,1 2,2 2,2 3,3 3,3 2")
	c.await("v2 is better than v1")
	c.ClickOn("Side by side")
	c.await("Side by side · Turn 1")
	c.Press("End")
	c.Press("D")
	c.await("Side by side · Turn 1")
	first := c.Shell.Top().(*pairScreen)
	other := *first.seeds.picks[1]
	c.ClickOn("Another seed")
	c.Look()
	rows := slices.DeleteFunc(c.Frame.Controls(), func(control ui.Control) bool { return control.W < ui.NarrowDialog })
	c.Click(rows[1].Center())
	c.Await("the other seed", func() bool { return c.Shell.Top() != first })
	if second := c.Shell.Top().(*pairScreen); second.sides[0].replay.Header.Seed != other.Seed() || second.seat != other.Seat {
		t.Errorf("seed %d in seat %d is not shown", other.Seed(), other.Seat)
	}
	c.Press("Escape")
	c.await("v2 is better than v1")

	c.Restart()
	Open(c.Shell)
	c.await("v2 is better than v1")
}
