package event

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/problem"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/shell/shelltest"
)

func TestTheHallAndTheConsoleSayThatTeamsMustSendAgain(t *testing.T) {
	const remoteCup = "game = 'tiles'\nlisten = '127.0.0.1:0'\nentrant = [{name = 'A', bot = 'remote'}, {name = 'B', bot = 'remote'}]\n"
	o := &organiser{User: shelltest.New(t), path: filepath.Join(t.TempDir(), "cup.toml")}
	testkit.Check(t, os.WriteFile(o.path, []byte(remoteCup), 0o600))
	o.Shell.Prefs.ByHand = true
	o.Shell.Push(blank{})
	Open(o.Shell, o.Frame, o.path)
	o.Await("does the event open", func() bool {
		_, isOpen := o.Shell.Top().(*screen)
		return isOpen
	})
	o.goOnTo(tournament.MatchItem)
	e := o.screen()
	testkit.Check(t, e.Event.Report(tournament.CutOff, e.Item.Matches[0], ""))
	o.Await("does the hall read it", func() bool {
		return e.hall.playback != nil && strings.Contains(e.hall.playback.Notice, "must send its answers again")
	})
	if got := strings.Join(problem.Strings(e.Notices()), "\n"); !strings.Contains(got, "starts again from nothing") {
		t.Errorf("the console reads %q", got)
	}
}
