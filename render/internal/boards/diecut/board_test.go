package diecut

import (
	"testing"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var stage = canvas.Rect{X: 20, Y: 20, W: 1160, H: 1040}

func raced(t *testing.T) (*Board, engine.Record) {
	t.Helper()
	record := boardtest.Play(t, "diecut", "robot", 1, "plain", "best", "random")
	return boardtest.Load[*Board](t, New, record), record
}

func TestTheRaceEndsOnTheOfficialFigures(t *testing.T) {
	b, record := raced(t)
	last := b.Step(b.Steps() - 1)
	for seat, player := range record.Result.Players {
		card := last.Seats[seat]
		if !last.Final || card.Rank != player.Rank || card.Figures[0] != player.Figures["mismatches"] || card.Figures[1] != player.Figures["ops"] {
			t.Errorf("seat %d ends as %+v, but was judged %+v", seat, card, player)
		}
	}
	winning := record.Result.Players[1].Figures["ops"] - 1
	if b.Step(winning-1).Decided || !b.Step(winning).Decided || b.Step(winning).Captions[0].Banner == "" {
		t.Errorf("the race is not decided by step %d: %+v", winning, b.Step(winning))
	}
}

func TestAReceiptDoesNotTellHowGoodAnAnswerIs(t *testing.T) {
	b, _ := raced(t)
	good := b.Traits().Receipt(engine.Receipt{Figures: engine.Figures{"ops": 10}})
	bad := b.Traits().Receipt(engine.Receipt{Figures: engine.Figures{"ops": 900, "mismatches": 500}})
	if good != bad || good.Status == "" {
		t.Errorf("got %+v and %+v", good, bad)
	}
}

func TestEachPaneShowsItsBoardAndItsProgress(t *testing.T) {
	b, _ := raced(t)
	at := board.Moment{Step: b.race.Decisive * 4 / 5, Phase: 1, Framing: board.Broadcast}
	drawn := boardtest.DrawBoard(b, stage, at)
	for _, p := range b.panes(stage)[1:3] {
		pieces, grid := b.teams[p.seat].Seek(at.Step+1), b.grid(p.frame)
		for i, piece := range pieces.Cells {
			if got := drawn.At(grid.Middle(i/pieces.Width, i%pieces.Width)); boardtest.Distance(got, palette[piece]) > 0.05 {
				t.Fatalf("seat %d: piece %d is drawn %v", p.seat, i, got)
			}
		}
	}
	// The winner is about four fifths through, though its picture is not yet in its place.
	winner, color := b.panes(stage)[2], ui.Dark.Seat(1)
	if boardtest.Distance(drawn.At(winner.bar.At(0.6, 0.5)), color) > 0.05 || boardtest.Distance(drawn.At(winner.bar.At(0.98, 0.5)), color) < 0.05 {
		t.Errorf("the bar shows %d", b.Step(at.Step).Seats[1].Score)
	}
	if b.leader(at) != 1 || drawn.Count(winner.label, ui.Dark.Warning) == 0 || drawn.Count(b.panes(stage)[1].label, ui.Dark.Warning) > 0 {
		t.Error("the crown is not on the leader alone")
	}
}

func TestAPlayerAloneIsCrownedOnlyForTheGoal(t *testing.T) {
	for bot, want := range map[string]string{"random": "Not solved", "best": "Solved!"} {
		record := boardtest.Play(t, "diecut", "robot", 1, bot)
		got := boardtest.Load[*Board](t, New, record).ending(*record.Result)
		if got.Title != want || got.Sad != (bot == "random") {
			t.Errorf("%s ends with %+v", bot, got)
		}
	}
}

func TestACutTooLargeToSlideJumpsHalfWay(t *testing.T) {
	b, _ := raced(t)
	p, last := b.panes(stage)[2], b.race.Decisive-1
	for phase, cuts := range map[float64]int{halfSlid - 0.1: last, halfSlid + 0.1: last + 1} {
		b.drawTeam(boardtest.NewFrame(), p, board.Moment{Step: last, Phase: phase}, budget{}, false)
		if got := b.teams[p.seat].sheet.cuts; got != cuts {
			t.Errorf("at phase %v the sheet shows %d cuts, want %d", phase, got, cuts)
		}
	}
}
