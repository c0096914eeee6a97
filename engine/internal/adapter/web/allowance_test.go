package web

import (
	"net/http"
	"strings"
	"testing"
)

func TestOneTeamsUploadsCannotFillMemory(t *testing.T) {
	r := newRig(t, unlimited)
	_, end := r.play("state")
	almostWhole := make([]byte, largestBody-1)
	first, second := r.begin("POST /1", largestBody), r.begin("POST /1", largestBody)
	_, _ = first.Write(almostWhole)
	r.await("the first upload", func() bool { return r.uploading.Load() == largestBody-1 })
	_, _ = second.Write(almostWhole) // the server hangs up on it
	r.await("a refusal for memory", r.refusedFor(tooMuchAtOnce))
	r.expect("the other team", r.post("blue", "/1", "x"), http.StatusOK)
	if e := end(); e[0].Answer != nil || e[1].Answer == nil {
		t.Errorf("a turn that ends during an upload gave %+v", e)
	}
	_ = first.Close()
	r.await("the memory to be given back", func() bool { return r.uploading.Load() == 0 })
}

func TestWhenAllTeamsHaveUsedTheMemoryOrdinaryAnswersStillPass(t *testing.T) {
	r := newRig(t, unlimited)
	r.play("state")
	r.uploading.Add(sharedBytes)
	r.post("red", "/1", strings.Repeat("x", ordinaryBytes+1))
	r.await("a refusal for memory", r.refusedFor(tooMuchAtOnce))
	r.expect("an ordinary answer", r.post("blue", "/1", strings.Repeat("x", ordinaryBytes)), http.StatusOK)
}

func TestOneTeamsAnswersCannotFillTheDisk(t *testing.T) {
	r := newRig(t, unlimited)
	_, end := r.play("state")
	const tries = 12
	for i := range tries {
		r.post("red", "/1", strings.Repeat(string(rune('a'+i)), largestBody/2))
	}
	// Its room is two of the largest bodies, and the answer that overdraws it is still saved.
	if saved := r.saved.Load(); saved < 2*largestBody || saved > 3*largestBody {
		t.Errorf("%d bytes were saved", saved)
	}
	r.await("a refusal for room", r.refusedFor(tooMuchSaved))
	r.expect("the other team", r.post("blue", "/1", "x"), http.StatusOK)
	if end()[0].Answer == nil {
		t.Error("its last accepted answer does not stand")
	}
}

func TestRepliesThatAreNotReadCannotFillMemory(t *testing.T) {
	r := newRig(t, unlimited)
	m, _ := r.play(strings.Repeat("x", mostUnsent+1))
	deaf := r.begin("GET /1", 0)
	r.await("the reply", func() bool { return m.seats[0].allowance.unsent.Load() > 0 })
	r.expect("one more", r.get("red", "/1"), http.StatusTooManyRequests)
	r.expect("the other team", r.get("blue", "/1"), http.StatusOK)
	_ = deaf.Close()
	r.await("the memory to be given back", func() bool { return r.get("red", "/1") == http.StatusOK })
}

func TestAnAnswerThatBreaksTheGameStopsNoMatch(t *testing.T) {
	r := newRig(t, unlimited)
	_, end := r.play("state")
	r.post("red", "/1", "panic")
	r.expect("the next answer", r.post("red", "/1", "x"), http.StatusOK)
	if got := string(end()[0].Answer.Data); got != "x" {
		t.Errorf("got %q", got)
	}
}

func TestTheRequestLogIsBounded(t *testing.T) {
	r := newRig(t, unlimited)
	_, end := r.play("state")
	for i := range 100 {
		r.post("red", "/1", strings.Repeat("red ", 2000+i)+strings.Repeat("y", i))
		r.get("red", "/1")
	}
	log := end()[0].Written("requests")
	if len(log.Data) > 2*largestLog || log.Cut == 0 || strings.Contains(string(log.Data), "red") {
		t.Errorf("%d bytes are kept, and %d cut: %.80s", len(log.Data), log.Cut, log.Data)
	}
}
