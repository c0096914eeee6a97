package event

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/problem"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/shell/shelltest"
)

// atRemoteMatch has the show at a match that waits for its start.
func atRemoteMatch(t *testing.T) *organiser {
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
	return o
}

func TestTheConsoleAsksBeforeAMatchStartsBehindABreak(t *testing.T) {
	o := atRemoteMatch(t)
	e := o.screen()
	o.Await("does the match wait", func() bool { return o.Offers("Start now") })
	access, _ := e.Event.Access()
	for _, team := range access.Teams {
		request := testkit.Must(http.NewRequestWithContext(t.Context(), http.MethodGet, access.URLs[0]+"/matches", nil))
		request.Header.Set("Procon-Token", team.Token)
		response, err := http.DefaultClient.Do(request)
		testkit.Check(t, err)
		testkit.Check(t, response.Body.Close())
	}
	o.Await("are the teams there", func() bool {
		_, teams := e.Event.Remote()
		return teams[0].Connected && teams[1].Connected
	})
	o.Press("B")
	o.ClickOn("Start now")
	o.ClickOn("Start anyway")
	o.Await("does the console tell of the break", func() bool {
		return strings.Contains(e.headline(o.Frame, e.Status().State), "behind the break")
	})
}

func TestTheHallAndTheConsoleSayThatTeamsMustSendAgain(t *testing.T) {
	o := atRemoteMatch(t)
	e := o.screen()
	testkit.Check(t, e.Event.Report(tournament.CutOff, e.Item.Matches[0], ""))
	o.Await("does the hall read it", func() bool {
		return e.hall.playback != nil && strings.Contains(e.hall.playback.Notice, "must send its answers again")
	})
	if got := strings.Join(problem.Strings(e.Notices()), "\n"); !strings.Contains(got, "starts again from nothing") {
		t.Errorf("the console reads %q", got)
	}
}
