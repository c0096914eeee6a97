package main

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
)

const (
	remoteCup = "game = 'tiles'\nmaps = ['a-pond']\nlisten = '127.0.0.1:0'\nset = ['linger=0s', 'turns=1', 'turn-ms=1', 'interval-ms=0']\n"
	robotCup  = "game = 'robots'\nmaps = ['duel']\n"
)

// journal is the path of an event's journal, which may not be there yet.
type journal string

func (j journal) text() string {
	data, _ := os.ReadFile(string(j))
	return string(data)
}

func (j journal) count(kind string) int { return strings.Count(j.text(), `"kind":"`+kind+`"`) }

// watchCup opens a knockout of two, whose cards wait for Enter.
func watchCup(t *testing.T, terms, bot string) (screen, journal) {
	t.Helper()
	a := rig.Native(t)
	for _, name := range []string{"One", "Two"} {
		terms += fmt.Sprintf("[[entrant]]\nname = '%s'\nbot = '%s'\n", name, bot)
	}
	rig.Write(t, a.Dir, "cup.toml", "title = 'Cup'\nformat = 'knockout'\n"+terms)
	rig.Write(t, a.Dir, "home/settings.json", `{"byHand": true}`)
	s := openScreen(t, a, "tournament", "cup.toml", "--watch")
	s.AwaitTitle("Cup$")
	return s, journal(filepath.Join(a.Dir, "cup-results", "journal.jsonl"))
}

func (s screen) awaitWaitingMatch() {
	s.t.Helper()
	s.PressUntil("Return", "a match that waits for its start", func() bool { return s.Shows("A match waits for you to start it.*") })
}

func TestAVoidWithRemoteTeamsDoesNotStallTheEvent(t *testing.T) {
	s, events := watchCup(t, remoteCup, "remote")
	playMatch := func(played int) {
		s.awaitWaitingMatch()
		s.Click("Teams")
		s.Click("Start now")
		s.Click("Start anyway")
		s.Until(t, "the result", func() bool { return events.count("match") == played })
	}
	playMatch(1)
	s.Await(t, `(?s)Listening on.*Listening on`) // the pairing's second match is in the way
	s.awaitWaitingMatch()
	s.Click("Matches")
	s.ClickFirst("Void")
	s.AwaitText("Void: .*")
	s.Type("x")
	s.Click("Void")
	s.Until(t, "the void", func() bool { return events.count("void") == 1 })
	s.Await(t, `(?s)Listening on.*Listening on.*Listening on`)
	playMatch(2)
	played := regexp.MustCompile(`"kind":"match","match":"[^"]+"`).FindAllString(events.text(), -1)
	if played[0] != played[1] {
		t.Errorf("after %s came %s", played[0], played[1])
	}
}

func TestNoKeyStartsAMatchWithRemoteTeams(t *testing.T) {
	s, events := watchCup(t, remoteCup, "remote")
	s.awaitWaitingMatch()
	s.Press("Return", "space")
	s.Click("Start now")
	s.AwaitText(`Start without every team\?`)
	s.Press("Return")
	s.PressUntil("Escape", "the question about leaving", func() bool { return s.Shows(`Leave the show\?`) })
	s.Click("Leave")
	s.AwaitText("Resume")
	s.Press("Return")
	s.AwaitTitle("Cup$")
	s.awaitWaitingMatch()
	if events.count("match") != 0 {
		t.Error("the match has been given its start")
	}
}

func TestTheShowsKeysWorkInTheProjectorsWindow(t *testing.T) {
	s, _ := watchCup(t, robotCup, "builtin:greedy")
	s.AwaitText("Robot Battle · Knockout")
	s.Press("p")
	hall := s.Other("Projector window$", image.Rect(640, 540, 1280, 900))
	hall.Focus()
	hall.Press("b")
	s.AwaitText("End the break")
	hall.AwaitText("A short break")
}

func TestAPrivateLookNeverReachesTheProjector(t *testing.T) {
	const card, turn = "Robot Battle · Knockout", `Turn \d.*`
	s, events := watchCup(t, robotCup, "builtin:greedy")
	s.Until(t, "a judged match", func() bool { return events.count("match") > 0 })
	s.AwaitText(card)
	s.Press("o")
	s.Click("Matches")
	s.Press("p")
	hall := s.Other("Projector window$", image.Rect(640, 540, 1280, 900))
	hall.AwaitText(card)

	s.ClickFirst("Look at it in this window only")
	s.Click("Look at it")
	s.AwaitTitle("duel$")
	s.Press("Right", "space")
	s.expectMotion()
	s.AwaitText(turn)
	if hall.Shows(turn) || !hall.Shows(card) {
		t.Error("the projector has left its card")
	}
}
