package teams

import (
	"context"
	"slices"
	"sync"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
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
	ShowDialog(u.Shell, m.Desk())
	u.Await("the match waiting", func() bool { return u.Offers("Start now") })
	return u, Match{Hosted: m.Desk()}
}

func TestOnlyAClickStartsAMatchWithoutATeam(t *testing.T) {
	u, m := organiser(t)
	m.Seats = []string{"Bot", "Renamed"}
	if absent := m.absent(); !slices.Equal(absent, []string{"Renamed"}) {
		t.Errorf("absent are %v", absent)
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

func TestTheQuestionToEndAMatchGoesWhenItIsOver(t *testing.T) {
	u, m := organiser(t)
	u.ClickOn("End now")
	if !u.Offers("Cancel") || !m.isOn() {
		t.Fatal("it did not ask")
	}
	m.Hosted.End()
	u.Await("the question gone", func() bool { return !u.Shell.HasDialog() })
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

func TestAQuestionAboutAWaitingMatchGoesWhenItsTeamsArePlaying(t *testing.T) {
	u, m := organiser(t)
	roster := rosterOf(m.Hosted)
	if roster.isPlaying(roster.Teams[0]) {
		t.Error("a team is playing before the start")
	}
	u.ClickOn("End now")
	m.Hosted.Start(0)
	u.Await("the question gone", func() bool { return !u.Shell.HasDialog() && roster.isPlaying(roster.Teams[0]) })
}
