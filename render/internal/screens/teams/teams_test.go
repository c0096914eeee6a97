package teams

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

type emptyScreen struct{}

func (emptyScreen) Update(*shell.Shell, *ui.Frame) string { return "" }

// organiser has the dialog open on a match of a built-in bot and a remote team that never comes.
func organiser(t *testing.T) (*shelltest.User, Match) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	u := shelltest.New(t)
	game, err := games.Find("diecut")
	check(err)
	config := match.Config{Game: game, ByHand: true, TimeLimit: time.Hour}
	config.Map, _, err = games.LoadMap(game, "robot", 1, nil)
	check(err)
	config.Entrants, err = match.PrepareRoster(t.Context(), game, []string{"builtin:random", match.RemoteBot})
	check(err)
	m, err := match.Open(t.Context(), config)
	check(err)
	ctx, stop := context.WithCancel(t.Context())
	var playing sync.WaitGroup
	playing.Go(func() { _, _ = m.Play(ctx) })
	t.Cleanup(func() {
		stop()
		playing.Wait()
		m.Close()
	})
	u.Shell.Push(emptyScreen{})
	ShowDialog(u.Shell, m.Hosted())
	u.Await("the match waiting", func() bool { return u.Offers("Start now") })
	return u, Match{Hosted: m.Hosted()}
}

func TestOnlyAClickStartsAMatchWithoutATeam(t *testing.T) {
	u, m := organiser(t)
	m.Seats = []string{"Bot", "Renamed"}
	if warning := m.startWarning(words.English, time.Now()); !strings.HasPrefix(warning, "Not connected: Renamed.\n") {
		t.Errorf("it warns %q", warning)
	}
	if u.Offers("Hand in") {
		t.Error("an answer can be handed in before the start")
	}
	u.ClickOn("Start now")
	u.Press("Enter")
	u.ClickOn("Start anyway")
	u.Await("the start", func() bool { return m.Hosted.Live().Phase == engine.Open && !u.Shell.HasDialog() })

	ShowDialog(u.Shell, m.Hosted)
	if !u.Offers("Hand in") || u.Offers("Start now") {
		t.Errorf("a match that is on offers %v", u.Frame.Controls())
	}
}

func begin(u *shelltest.User, m Match) {
	m.Hosted.Start(0)
	u.Await("the start", func() bool { return m.isUnderWay() && !u.Shell.HasDialog() })
}

func TestOnlyAMatchUnderWayCanBeEndedAndTheQuestionGoesWithIt(t *testing.T) {
	u, m := organiser(t)
	if u.Offers("End now") {
		t.Error("a match can be ended before its start")
	}
	begin(u, m)
	u.Await("the bot's answer", func() bool { return len(m.unanswered()) == 1 })
	if warning := m.endWarning(words.English); !strings.HasPrefix(warning, "No answer yet from: remote.") {
		t.Errorf("it warns %q", warning)
	}
	ShowDialog(u.Shell, m.Hosted)
	u.ClickOn("End now")
	if !u.Offers("Cancel") || !m.isOn() {
		t.Fatal("it did not ask")
	}
	m.Hosted.End()
	u.Await("the question gone", func() bool { return !u.Offers("Cancel") })
}

func TestAnAnswerFromBeforeARestartIsToldAsSuch(t *testing.T) {
	u, m := organiser(t)
	roster := rosterOf(m.Hosted)
	team := roster.Teams[0]
	answer := engine.Reply{Seat: team.Place, Sent: 1, At: 12 * time.Second, Answer: &engine.File{Data: []byte(`{"n":0,"ops":[]}`)}}
	if err := m.Hosted.Keep([]engine.Reply{answer}, answer.At); err != nil {
		t.Fatal(err)
	}
	if status, _ := roster.statusOf(u.Frame, team); status != "Answer accepted before the restart, 0:12 into the match" {
		t.Errorf("its status is %q", status)
	}
	const want = "Not connected: remote.\nThe answer from before the restart still counts for: remote."
	if warning := m.startWarning(words.English, time.Now()); warning != want {
		t.Errorf("it warns %q", warning)
	}
	m.Secret = true
	if warning := m.startWarning(words.English, time.Now()); strings.Contains(warning, "remote") {
		t.Errorf("of a secret match it warns %q", warning)
	}
}

func TestATokenIsCopiedWithoutBeingShown(t *testing.T) {
	u, m := organiser(t)
	u.ClickOn("Copy")
	if want := m.Hosted.Access().Teams[0].Token; u.Clipboard != want {
		t.Errorf("copied %q, not %q", u.Clipboard, want)
	}
}

func TestTheClockRoundsAndStopsAtZero(t *testing.T) {
	for left, want := range map[time.Duration]string{-time.Second: "0:00", 59600 * time.Millisecond: "1:00", 305 * time.Second: "5:05"} {
		if got := clockText(left); got != want {
			t.Errorf("%v reads %q", left, got)
		}
	}
}

func TestTheStartAsksAboutATeamThatHasFallenSilent(t *testing.T) {
	_, m := organiser(t)
	access := m.Hosted.Access()
	request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, access.URLs[0]+"/problem", nil)
	request.Header.Set("Procon-Token", access.Teams[0].Token)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	heard, _ := m.Hosted.LastHeard(access.Teams[0].Seat)
	if warning := m.startWarning(words.English, heard.Add(time.Second)); warning != "" {
		t.Errorf("it warns %q", warning)
	}
	if warning := m.startWarning(words.English, heard.Add(3*time.Minute)); !strings.HasPrefix(warning, "Nothing heard from remote for 3:00.") {
		t.Errorf("after three minutes it warns %q", warning)
	}
}

func TestADroppedAnswerIsHandedInAndNoEarlierMatchsAnswerStandsForIt(t *testing.T) {
	u, m := organiser(t)
	begin(u, m)
	roster := rosterOf(m.Hosted)
	team := roster.Teams[0]
	team.Connected, team.Last = true, &match.Answer{At: time.Now()}
	if status, _ := roster.statusOf(u.Frame, team); status != "Connected, no answer yet" {
		t.Errorf("with only an earlier match's answer: %q", status)
	}
	path := filepath.Join(t.TempDir(), "answer.json")
	if err := os.WriteFile(path, []byte(`{"n":0,"ops":[]}`), 0o600); err != nil {
		t.Fatal(err)
	}
	roster.OfferHandIn(u.Shell, u.Frame, path)
	u.ClickOn("Hand in for remote")
	u.Await("the answer", func() bool {
		status, _ := roster.statusOf(u.Frame, team)
		return strings.HasPrefix(status, "Answer accepted at")
	})

	standing := m.Hosted.Live().Seats[team.Place].Receipt.At
	isReplaced := func() bool { return m.Hosted.Live().Seats[team.Place].Receipt.At > standing }
	roster.OfferHandIn(u.Shell, u.Frame, path)
	u.ClickOn("Hand in for remote")
	u.Press("Enter")
	if !u.Offers("Replace the answer") || isReplaced() {
		t.Fatal("an answer that stands is replaced with no question")
	}
	u.ClickOn("Replace the answer")
	u.Await("the second answer", isReplaced)
}

func TestWhatTheOrganiserDoesToAMatchIsReported(t *testing.T) {
	u, m := organiser(t)
	var reported []string
	m.Report = func(incident tournament.Kind, team string) { reported = append(reported, string(incident)+" "+team) }
	u.Shell.CloseDialogs()
	u.Shell.Show(func(f *ui.Frame) bool {
		m.DrawClock(u.Shell, f, canvas.Rect{W: ui.DialogWidth, H: ui.ControlHeight})
		return false
	})
	m.Hosted.Start(0)
	u.Await("the start", func() bool { return u.Offers("+1 minute") })
	u.ClickOn("+1 minute")
	answer := filepath.Join(t.TempDir(), "answer.json")
	if err := os.WriteFile(answer, []byte(`{"n": 0, "ops": []}`), 0o600); err != nil {
		t.Fatal(err)
	}
	m.handIn(u.Shell, 1, "Red", answer)
	u.Await("the hand-in", func() bool { return len(reported) == 2 })
	u.ClickOn("End now")
	u.ClickOn("End now")
	if want := []string{"extended ", "handed-in Red", "ended "}; !slices.Equal(reported, want) {
		t.Errorf("got %q, want %q", reported, want)
	}
}
