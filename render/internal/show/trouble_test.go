package show

import (
	"testing"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
)

func TestTheResultRecallsACrashButNoIllegalMove(t *testing.T) {
	for verdict, want := range map[engine.Verdict]string{engine.Illegal: "", engine.Crash: "Crashed"} {
		s, f := sampleShow(t, "tiles")
		last := &s.record.Turns[len(s.record.Turns)-1].Exchanges[0]
		last.Verdict = verdict
		inLastTurn := s.momentAt(float64(s.board.Steps())-0.5, board.Whole)
		if got := s.troubleAt(f, inLastTurn, last.Seat); got != verdictWords[verdict] {
			t.Errorf("in its turn, %s reads %q", verdict, got)
		}
		if got := s.troubleAt(f, s.momentAt(s.Player.End(), board.Whole), last.Seat); got != want {
			t.Errorf("beside the result, %s reads %q", verdict, got)
		}
	}
}
