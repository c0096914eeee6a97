package inspect

import (
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func TestDrawingLines(t *testing.T) {
	log := "@mark 2 3\n @MARK 2 3 red\r\n@label 2 3 go  here\n@path 1 1 1 2 2 2 #00ff00\n@heat 2 3 -1.5\n" +
		"@mark 2\n@mark 2 3 plaid\n@path 1 1\n@path 1 1 2\n@heat 1 1 NaN\n@label 1 1\n@paint 1 1\nmark 1 1\n@mark 99999999 1\n"
	d := readDrawing(&engine.File{Data: []byte(log)}, board.Traits{FirstIndex: 1, ColumnFirst: true})
	if len(d.marks) != 2 || len(d.paths) != 1 || len(d.paths[0].cells) != 3 || d.paths[0].color != canvas.Hex(0x00FF00) || len(d.heat)+len(d.labels) != 2 {
		t.Errorf("got %+v", d)
	}
	var refused []int
	for _, refusal := range d.refused {
		refused = append(refused, refusal.Line)
	}
	if !slices.Equal(refused, []int{6, 7, 8, 9, 10, 11, 14}) {
		t.Errorf("refused lines %v", refused)
	}
	if got := d.notesOn(2, 1); got != "  [-1.5]  [go here]" {
		t.Errorf("got %q", got)
	}
}

func FuzzDrawing(f *testing.F) {
	f.Add("@mark 2 3 red\n@label 2 3 go\n@path 1 1 1 2 #00ff00\n@heat 2 3 -1.5\n")
	frame := &ui.Frame{Theme: ui.Dark}
	f.Fuzz(func(_ *testing.T, log string) {
		d := readDrawing(&engine.File{Data: []byte(log)}, board.Traits{})
		frame.Start(320, 180)
		d.draw(frame, board.NewGrid(frame, frame.Bounds(), 9, 9), ui.Ink)
	})
}

func TestTheInspectorShowsEveryTurnOfEveryGameAndFindsFaults(t *testing.T) {
	for _, game := range games.Names() {
		r, err := replay.Open("sample:" + game)
		if err != nil {
			t.Fatal(err)
		}
		faulty := len(r.Turns) / 2
		r.Turns[faulty].Exchanges[0].Ruling = engine.Ruling{Verdict: engine.Illegal, Detail: "(1, 1) is a wall"}
		s, err := show.New(replay.NewFeed(r.Record), words.English)
		if err != nil {
			t.Fatal(err)
		}
		in, f := New(s), &ui.Frame{Theme: ui.Dark, Language: words.English}
		frame := func(keys ...ui.Key) {
			f.Start(320, 180)
			f.Input = ui.Input{Keys: keys, Pointer: canvas.Pt(400, 450)}
			if _, _, err := in.Update(f, f.Bounds()); err != nil {
				t.Fatal(err)
			}
		}
		for position := s.Player.End(); position > -1; position -= max(s.Player.End()/40, 0.7) {
			s.Player.Seek(position)
			frame("T")
		}
		frame("F")
		if in.view.turn != faulty || in.view.exchange.Verdict != engine.Illegal || in.view.pages[0].text == "" {
			t.Errorf("%s: F led to turn %d, with %+v", game, in.view.turn, in.view.exchange)
		}
	}
}
