package web

import (
	"bufio"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"gridarena/engine"
)

func TestCheckListen(t *testing.T) {
	r := newRig(t, unlimited)
	taken := r.publicPort().address.String()
	for address, want := range map[string]error{
		"127.0.0.1:0": nil, " 127.0.0.1:0 ": nil, taken: portInUse,
		"65536": badPort, "-1": badPort, ":80a": badPort, "127.0.0.1:99999999999999999999": badPort,
		"eighty": badAddress, "127.0.0.1": badAddress, "http://127.0.0.1:8081": badAddress, "80 81": badAddress,
	} {
		if err := CheckListen(address); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", address, err, want)
		}
	}
	if err := r.CheckMove(taken); err != nil {
		t.Errorf("the server's own address: %v", err)
	}
}

func TestAMoveKeepsTeamsMatchesAndUploads(t *testing.T) {
	r, other := newRig(t, unlimited), newRig(t, unlimited)
	_, end := r.play("state")
	oldURL := r.LocalURL()
	programURL, err := r.programURL()
	if err != nil {
		t.Fatal(err)
	}
	if err := r.Move(other.publicPort().address.String()); !errors.Is(err, portInUse) || r.LocalURL() != oldURL {
		t.Fatalf("a move to a port in use: %v, now at %s", err, r.LocalURL())
	}
	r.expect("after a refused move", r.get("blue", "/1"), http.StatusOK)

	upload := r.begin("POST /1", len("moving"))
	fmt.Fprint(upload, "mov")
	r.await("the upload", func() bool { return r.uploading.Load() > 0 })
	if err := r.Move("127.0.0.1:0"); err != nil || r.LocalURL() == oldURL || r.Seen("blue") {
		t.Fatalf("got %v, now at %s, blue seen: %t", err, r.LocalURL(), r.Seen("blue"))
	}
	fmt.Fprint(upload, "ing")
	if line, _ := bufio.NewReader(upload).ReadString('\n'); !strings.Contains(line, "200") {
		t.Errorf("the upload got %q", line)
	}
	r.expect("the new address", r.post("blue", "/1", "moved"), http.StatusOK)
	r.expect("the programs' address", r.call("blue", http.MethodGet, programURL+"/1", ""), http.StatusOK)
	if e := end(); string(e[0].Answer.Data) != "moving" || string(e[1].Answer.Data) != "moved" {
		t.Errorf("got %+v", e)
	}
	if err := r.Move(strings.TrimPrefix(oldURL, "http://")); err != nil {
		t.Errorf("the old port was not let go: %v", err)
	}
}

func TestAMoveToAnotherNameOfTheSamePort(t *testing.T) {
	r := newRig(t, unlimited)
	r.play("state")
	if err := r.Move(fmt.Sprint("localhost:", r.publicPort().address.Port)); err != nil {
		t.Fatal(err)
	}
	r.expect("after the move", r.get("red", "/1"), http.StatusOK)
}

func TestAWithdrawnTokenIsUnknownAndItsAnswerStands(t *testing.T) {
	r := newRig(t, unlimited)
	r.Admit("red")
	r.Admit("idle")
	_, end := r.play("state")
	r.post("red", "/1", "first")
	r.Withdraw("red")
	r.Withdraw("idle")
	r.expect("withdrawn", r.post("red", "/1", "second"), http.StatusUnauthorized)
	r.expect("withdrawn with no match", r.get("idle", "/"), http.StatusUnauthorized)
	r.Admit("red")
	r.expect("admitted again", r.get("red", "/1"), http.StatusOK)
	if got := string(end()[0].Answer.Data); got != "first" {
		t.Errorf("got %q", got)
	}
}

func TestTheLastAnswerSaysWhatCameOfIt(t *testing.T) {
	r := newRig(t, unlimited)
	r.Admit("red")
	if _, sent := r.LastAnswer("red"); sent {
		t.Error("there is an answer before any was sent")
	}
	r.post("red", "/1", "x")
	r.await("a refusal for no match", r.refusedFor(noMatch))

	m := r.seat()
	exchanges := r.collect(m, "state")
	expect := func(path, body string, want error) {
		t.Helper()
		r.post("red", path, body)
		byToken, _ := r.LastAnswer("red")
		bySeat, sent := m.LastAnswer(0)
		if !sent || !errors.Is(bySeat.Refusal, want) || !errors.Is(byToken.Refusal, want) || bySeat.Accepted() != (want == nil) {
			t.Errorf("%s %.9s: got %+v and %+v, want %v", path, body, byToken, bySeat, want)
		}
	}
	expect("/1", "x", tooEarly)
	m.Start(0)
	r.await("the turn to open", func() bool { return m.Live().Phase == engine.Open })
	expect("/1", "good", nil)
	expect("/1", "bad", errBadAnswer)
	expect("/7", "x", misaddressed)
	r.begin("POST /1", largestBody+1)
	r.await("a refusal for size", r.refusedFor(tooLarge))
	m.End()
	expect("/1", "x", engine.ErrClosed)
	if _, sent := m.LastAnswer(1); sent {
		t.Error("blue has red's answer")
	}
	if e := exchanges(); string(e[0].Answer.Data) != "good" || !errors.Is(e[1].CauseOfFault(), endedEarly) {
		t.Errorf("got %+v", e)
	}
}

func TestByHandOnlyTheOrganiserOrTheirCountdownSetsAStart(t *testing.T) {
	r := newRig(t, unlimited)
	byHand, counted := r.seat(engine.Setting{Key: "pace", Value: "fast"}), r.seat(engine.Setting{Key: "start-in", Value: "1h"})
	r.collect(byHand, "state")
	r.collect(counted, "state")
	for _, team := range []string{"red", "blue"} {
		r.expect("reading", r.get(team, "/1"), http.StatusTooEarly)
		r.expect("answering", r.post(team, "/1", "x"), http.StatusTooEarly)
	}
	byHand.Extend(1)
	if live := byHand.Live(); live.Phase != engine.Waiting || !live.Until.IsZero() || counted.Live().Until.IsZero() {
		t.Errorf("got %+v and %+v", live, counted.Live())
	}
}

func TestAStartBeforeTheMatchLoopOutranksTheCountdown(t *testing.T) {
	r := newRig(t, unlimited)
	m := r.seat(engine.Setting{Key: "start-in", Value: "1h"})
	m.Start(0)
	r.collect(m, "state")
	r.await("the turn to open", func() bool { return m.Live().Phase == engine.Open })
}

func TestAMatchThatIsNotReadyHoldsUpNoOther(t *testing.T) {
	r := newRig(t, unlimited)
	stuck := r.seat()
	r.play("state")
	r.expect("the open match", r.post("red", "/2", "x"), http.StatusOK)
	r.expect("no match", r.get("red", "/"), http.StatusNotFound)
	stuck.update(func() {
		if !stuck.promised.IsZero() {
			t.Error("requests for others bound the waiting match to a start")
		}
	})
	r.expect("the match that is not ready", r.get("red", "/1"), http.StatusTooEarly)
}

func TestAFloodInOneMatchLeavesNoTraceInAnother(t *testing.T) {
	r := newRig(t, 1)
	r.play("state")
	calm, end := r.play("state")
	r.await("the limit", func() bool { return r.post("red", "/1", "flood") == http.StatusTooManyRequests })
	r.await("a refusal for frequency", r.refusedFor(tooFrequent))
	if _, sent := calm.LastAnswer(0); sent {
		t.Error("the other match has the answer")
	}
	r.expect("the other match", r.post("red", "/2", "calm"), http.StatusOK)
	if log := string(end()[0].Written("requests").Data); strings.Contains(log, "/1") || !strings.Contains(log, "calm") {
		t.Errorf("its log is %q", log)
	}
}
