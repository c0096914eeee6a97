package boards

import (
	"errors"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

var (
	stage = canvas.Rect{X: 20, Y: 20, W: 1800, H: 800}
	panel = canvas.Rect{X: 20, Y: 860, W: 800, H: 180}
)

func TestAnUnknownGameHasNoBoard(t *testing.T) {
	if _, err := New(engine.Header{Game: "chess"}, words.English); !errors.Is(err, noBoard) {
		t.Errorf("got %v", err)
	}
}

// answerByKeys presses one key a frame, and returns the answer that the last one gives.
func answerByKeys(t *testing.T, b board.Board, ask engine.Ask, keys []ui.Key) (answer []byte) {
	t.Helper()
	pilot := b.Pilot(ask)
	for _, key := range keys {
		if answer != nil {
			t.Fatalf("%q came before the key %s", answer, key)
		}
		f := boardtest.NewFrame()
		f.Input = ui.Input{Pointer: canvas.Pt(-1, -1), Keys: []ui.Key{key}}
		answer, _ = pilot.Steer(f, b.Grids(f, stage, board.At(float64(b.Steps()), b.Steps())), panel)
	}
	return answer
}

func TestAPersonAnswersByTheKeys(t *testing.T) {
	for _, c := range []struct {
		game string
		turn int
		keys []ui.Key
		want string
	}{
		{"robots", 0, []ui.Key{"ArrowUp", "Enter"}, "8 9\n"},
		{"robots", 1, []ui.Key{"ArrowRight"}, "1 6\n"},
		{"planes", 1, []ui.Key{"ArrowLeft", "Enter"}, "1 7 7\n"},
		{"planes", 1, []ui.Key{"Digit2"}, "2 2\n"},
		{"pacman", 0, []ui.Key{"D"}, "1 0 0 >\n"},
		{"tiles", 0, []ui.Key{"ArrowDown", "Enter", "Space"}, `{"agentID":1,"dx":0,"dy":1,"type":"move"}`},
		{"diecut", 0, []ui.Key{"Enter", "Backspace", "E", "R", "Enter", "Ctrl+Enter"}, `[{"p":5,"x":-2,"y":-2,"s":0}]`},
	} {
		game, _ := games.Find(c.game)
		r, err := replay.Open("sample:" + c.game)
		if err != nil {
			t.Fatal(err)
		}
		state, err := r.Before(game, c.turn)
		if err != nil {
			t.Fatal(err)
		}
		b := boardtest.Load[board.Board](t, New, engine.Record{Header: r.Header, Turns: r.Turns[:c.turn]})
		answer := answerByKeys(t, b, state.Asks()[0], c.keys)
		if !strings.Contains(string(answer), c.want) {
			t.Errorf("%s, %v: got %q, want %q", c.game, c.keys, answer, c.want)
		}
		replies := r.Turns[c.turn].RepliesTo(state.Asks())
		replies[0].Answer = &engine.File{Data: answer}
		outcome, err := state.Play(replies)
		if err != nil || outcome.Rulings[0].Verdict != engine.OK {
			t.Errorf("%s, %v: the rules say %+v, %v", c.game, c.keys, outcome.Rulings, err)
		}
	}
}
