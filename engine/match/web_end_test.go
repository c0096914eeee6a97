package match

import (
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/replay"
)

// expectVerified waits for the result, and returns the replay.
func (h *hosted) expectVerified() *replay.Replay {
	h.t.Helper()
	for giveUp := time.Now().Add(30 * time.Second); h.Hosted().Live().Phase != engine.Over; time.Sleep(time.Millisecond) {
		if time.Now().After(giveUp) {
			h.t.Fatal("the match did not end")
		}
	}
	r, err := replay.Open(h.path)
	if err != nil || r.Result == nil {
		h.t.Fatalf("there is no result: %v", err)
	}
	if report, err := r.Verify(); err != nil || len(report.Differences) > 0 {
		h.t.Errorf("got %+v, %v", report, err)
	}
	return r
}

func TestEndJudgesWhatStands(t *testing.T) {
	for _, c := range []struct {
		game, post, answer string
		settings           []string
		turns              int
	}{
		{"tiles", "POST /matches/1/action", stay(1), []string{"turns=1000", "interval-ms=600000", "pace=fast"}, 1000},
		{"diecut", "POST /answer", oneCut, nil, 1},
	} {
		game, server := serve(t, c.game)
		h := host(t, game, server, "", duel, nil, c.settings...)
		h.Hosted().Start(0)
		h.await(engine.Open, 0)
		h.expect("red", c.post, c.answer, "20…")
		h.Hosted().End()
		h.expect("blue", c.post, c.answer, "40…")
		r := h.expectVerified()
		if first := r.Turns[0].Exchanges; len(r.Turns) != c.turns || first[0].Verdict != engine.OK || first[1].Verdict != engine.NoAnswer {
			t.Errorf("%s: %d turns, and the first is %+v", c.game, len(r.Turns), first)
		}
	}
}

func TestEndDoesNothingBeforeTheStartAndWorksBetweenTurns(t *testing.T) {
	game, server := serve(t, "tiles")
	h := host(t, game, server, "a-pond", duel, nil, "turn-ms=1", "interval-ms=600000")
	h.Hosted().End()
	h.Hosted().Start(time.Hour)
	h.Hosted().End()
	h.Hosted().Start(0)
	h.await(engine.Paused, 0)
	h.expect("red", "GET /matches/1", "", `200 …"turn":0,"width":10}`)
	h.Hosted().End()
	if turns := h.expectVerified().Result.Turns; turns != 30 {
		t.Errorf("got %d turns", turns)
	}
	h.expect("red", "GET /matches/1", "", `200 …"turn":30,"width":10}`)
}
