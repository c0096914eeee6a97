package robots

import (
	"strings"
	"testing"

	"gridarena/engine"
)

func TestAnswersAsProgramsWriteThem(t *testing.T) {
	for _, text := range []string{
		"5 12", "5 12\n", "5 12\r\n", " \t5\n\n12 ", "\xEF\xBB\xBF5 12", "5 12 going right", "5 12\x00\x00", "+5 012", "5\u00a012", "5 12.",
		"\xFF\xFE5\x00 \x001\x002\x00", "\xFE\xFF\x005\x00 \x001\x002", "5\x00 \x001\x002\x00",
	} {
		if got, err := readAnswer([]byte(text)); err != nil || got != (Cell{5, 12}) {
			t.Errorf("%q gave %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", " \n", "5", "512", "five 12", "5,12", "5.0 12.0", "5 12.5", "\x80\x81"} {
		if got, err := readAnswer([]byte(text)); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestRulings(t *testing.T) {
	answer := func(text string) *engine.File { return &engine.File{Data: []byte(text)} }
	tests := []struct {
		reply   engine.Reply
		verdict engine.Verdict
		detail  string
	}{
		{engine.Reply{Answer: answer("1 0")}, engine.OK, ""},
		{engine.Reply{Answer: answer("1 0"), Fault: engine.Crash, Cause: "exit code 3"}, engine.OK, ""},
		{engine.Reply{Answer: answer("1"), Fault: engine.Crash, Cause: "exit code 3"}, engine.Crash, "exit code 3, so the robot stayed"},
		{engine.Reply{Fault: engine.Timeout, Cause: "too slow"}, engine.Timeout, "too slow, so the robot stayed"},
		{engine.Reply{Answer: answer("up")}, engine.Unreadable, `MOVE.OUT holds "up"`},
		{engine.Reply{Answer: answer("0 1")}, engine.Illegal, "(0, 1) is a wall, so the robot stayed"},
		{engine.Reply{Answer: answer("2 0")}, engine.Illegal, "(2, 0) is out of reach"},
		{engine.Reply{Answer: answer("99999999999999999999999 0")}, engine.Illegal, "is off the map"},
	}
	for _, test := range tests {
		m := match{sketchPosition("A#. ... ...", at(0, 0))}
		if _, got := m.judge(test.reply); got.Verdict != test.verdict || !strings.Contains(got.Detail, test.detail) {
			t.Errorf("got %+v, want %s with %q", got, test.verdict, test.detail)
		}
	}
}
