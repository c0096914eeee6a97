package files

import (
	"errors"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/program/programtest"
)

func openScript(t *testing.T, script string, warmUps ...engine.Ask) *Seat {
	s, err := Open(t.Context(), programtest.Script(t, script), engine.File{Name: "KEPT"}, program.Limits{Time: time.Minute}, warmUps)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func askOf(input string) engine.Ask {
	return engine.Ask{Given: []engine.File{{Name: "IN", Data: []byte(input)}}, AnswerName: "OUT"}
}

func answerTo(t *testing.T, s *Seat, input string) (string, engine.Exchange) {
	e, err := s.Ask(t.Context(), askOf(input))
	if err != nil {
		t.Fatal(err)
	}
	if e.Answer == nil {
		return "", e
	}
	return strings.TrimSpace(string(e.Answer.Data)), e
}

func TestWhatARunLeavesDecidesItsReply(t *testing.T) {
	tests := []struct {
		script, answer string
		fault          engine.Verdict
		cause          error
		notes          int
	}{
		{script: "cp IN OUT", answer: "input"},
		{script: "cp IN out; chmod 0 out .", answer: "input"},
		{script: "cp IN OUT; exit 3", answer: "input", fault: engine.Crash, notes: 1},
		{script: ": >OUT; exit 3", fault: engine.Crash},
		{script: ":", fault: engine.NoAnswer, cause: wroteNone},
		{script: "echo thinking 3", fault: engine.NoAnswer, cause: wroteNone},
		{script: "echo 3 4", fault: engine.NoAnswer, cause: printedInstead},
		{script: "cp IN OUT.txt", fault: engine.NoAnswer, cause: wroteAnother},
		{script: "mkfifo OUT", fault: engine.Unreadable, cause: notOrdinary},
		{script: "ln -s IN OUT", fault: engine.Unreadable, cause: notOrdinary},
		{script: "truncate -s 2M OUT", fault: engine.Unreadable, cause: huge},
		{script: "cp IN OUT; truncate -s 2G sparse", fault: engine.Crash},
		{script: `cp IN OUT; rm -r "$PWD"`, fault: engine.NoAnswer, cause: wroteNone},
	}
	for _, test := range tests {
		s := openScript(t, test.script)
		for range 2 {
			answer, e := answerTo(t, s, "input")
			if answer != test.answer || e.Fault != test.fault || len(e.Notes) != test.notes || test.cause != nil && !errors.Is(e.CauseOfFault(), test.cause) {
				t.Errorf("%s: %q, %s, %s, %v", test.script, answer, e.Fault, e.Cause, e.Notes)
			}
		}
	}
}

func TestOnlyTheKeptFileReachesTheNextTurn(t *testing.T) {
	s := openScript(t, `cat IN >>KEPT; cat IN >>other; cat KEPT other >OUT
case $(cat IN) in x) truncate -s 2G sparse ;; d) rm KEPT ;; esac`, askOf("warm"))
	for _, turn := range [][2]string{{"a", "aa"}, {"b", "abb"}, {"x", ""}, {"c", "abcc"}, {"d", "abcdd"}, {"e", "ee"}} {
		if answer, e := answerTo(t, s, turn[0]); answer != turn[1] {
			t.Errorf("given %s, it answers %q: %s", turn[0], answer, e.Cause)
		}
	}
}
