package projector

import (
	"bytes"
	"encoding/gob"
	"io"
	"os"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

func TestTheProjectorGetsAMatchOnlyAsFarAsItIsPlayed(t *testing.T) {
	for _, game := range games.Names() {
		r, err := replay.Open("sample:" + game)
		if err != nil {
			t.Fatal(err)
		}
		r.Header.Seed, r.Header.Map.Tokens = 7, []string{"secret"}
		s, err := show.OfReplay(r, words.English)
		if err != nil {
			t.Fatal(err)
		}
		s.Verdict = "A wins"
		var link Link
		link.ShowMatch(s)
		first := link.news(prefs.Look{})
		if first.Header.Seed != 0 || first.Header.Map.Tokens != nil || first.Result != nil || len(first.Turns) > 6 {
			t.Errorf("%s opens with seed %d, tokens %v, result %v and %d turns", game, first.Header.Seed, first.Header.Map.Tokens, first.Result, len(first.Turns))
		}
		s.Player.Seek(s.Player.End())
		last := link.news(prefs.Look{})
		if last.Result == nil || len(first.Turns)+len(last.Turns) != len(r.Turns) {
			t.Errorf("%s ends with result %v after %d of %d turns", game, last.Result, len(first.Turns)+len(last.Turns), len(r.Turns))
		}
		if first.Verdict != "" || last.Verdict != s.Verdict {
			t.Errorf("%s has the verdict %q at its start, and %q at its end", game, first.Verdict, last.Verdict)
		}
		s.Player.Seek(0)
		if again := link.news(prefs.Look{}); len(again.Turns) != 0 {
			t.Errorf("%s sends %d turns twice", game, len(again.Turns))
		}
	}
}

func TestTheProjectorLearnsWhoHasAnsweredAndNotHowWell(t *testing.T) {
	live := engine.Live{Seats: []engine.LiveSeat{{Receipt: &engine.Receipt{Figures: engine.Figures{"ops": 9}}}, {}}}
	sent := publicLive(live).Seats
	if sent[0].Receipt == nil || sent[0].Receipt.Figures != nil || sent[1].Receipt != nil || live.Seats[0].Receipt.Figures == nil {
		t.Errorf("it gets %+v of %+v", sent, live.Seats)
	}
}

// gob looks at the whole type, so one field that it cannot send stops even an empty message.
func TestEveryPartOfAMessageCanBeSent(t *testing.T) {
	var wire bytes.Buffer
	if err := gob.NewEncoder(&wire).Encode(message{Scene: &scene.Scene{Title: "Cup"}}); err != nil {
		t.Fatal(err)
	}
	var got message
	if err := gob.NewDecoder(&wire).Decode(&got); err != nil || got.Scene.Title != "Cup" {
		t.Errorf("got %+v: %v", got.Scene, err)
	}
}

func TestAClosedWindowIsNoFaultButAnUnsendableMessageIs(t *testing.T) {
	only := func(m message) <-chan message {
		messages := make(chan message, 1)
		messages <- m
		close(messages)
		return messages
	}
	window, input, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	window.Close()
	broken := forward(only(message{}), input)
	input.Close()
	if closed := forward(only(message{}), input); broken != nil || closed != nil {
		t.Errorf("a closed window gives %v, and then %v", broken, closed)
	}
	if forward(only(message{Pictures: []*canvas.Picture{nil}}), io.Discard) == nil {
		t.Error("a message that gob refuses passes in silence")
	}
}
