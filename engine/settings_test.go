package engine

import (
	"errors"
	"testing"
	"time"
)

var testOptions = []Option{
	{Key: "turns", Values: &Values{Low: 1, High: 9}},
	{Key: "start", Values: &Values{Unit: Seconds, Choices: []Choice{{Value: "manual"}}}},
	{Key: "pace", Values: &Values{Choices: []Choice{{Value: "clock"}, {Value: "fast"}}}},
}

func TestSettingsAreReadAsTypedAndTheLastCounts(t *testing.T) {
	settings, err := ParseSettings([]string{"turns=2", " Turns = 3 ", "start=1.5", "pace=FAST"}, testOptions)
	if err != nil {
		t.Fatal(err)
	}
	turns, _ := settings.Int("turns", 1, 1, 9)
	start, _ := settings.Duration("start", 0)
	pace, _ := settings.Choice("pace", "clock", "fast")
	if turns != 3 || start != 1500*time.Millisecond || pace != "fast" {
		t.Errorf("got %d, %v, %s", turns, start, pace)
	}
	for pair, want := range map[string]error{"turns": notAPair, "truns=3": noSuchSetting} {
		if _, err := ParseSettings([]string{pair}, testOptions); !errors.Is(err, want) {
			t.Errorf("%s: got %v", pair, err)
		}
	}
}

func TestAnOptionRefusesWhatItNeverTakes(t *testing.T) {
	turns, start, pace := testOptions[0], testOptions[1], testOptions[2]
	for _, c := range []struct {
		option Option
		value  string
		want   error
	}{
		{turns, "9", nil}, {turns, "10", BadSetting}, {turns, "two", BadSetting},
		{start, "manual", nil}, {start, "5m", nil}, {start, "-1s", BadSetting},
		{pace, "fast", nil}, {pace, "1", BadSetting},
	} {
		if err := c.option.Check(c.value); !errors.Is(err, c.want) {
			t.Errorf("%s=%s: got %v", c.option.Key, c.value, err)
		}
	}
}

func TestLimitsAreTheContestsOwnUnlessGiven(t *testing.T) {
	info := Info{TimeLimit: time.Second, MemoryLimit: 1 << 30}
	for _, c := range []struct {
		limits  Limits
		time    time.Duration
		memory  int64
		sandbox Sandbox
		refused string
	}{
		{Limits{}, time.Second, 1 << 30, SandboxAuto, ""},
		{Limits{Time: "500 MS", Memory: "64MiB", Sandbox: " Require"}, time.Second / 2, 64 << 20, SandboxRequired, ""},
		{Limits{Time: "off", Memory: "off", Sandbox: "off"}, 0, 0, SandboxOff, ""},
		{Limits{Time: "2"}, 0, 0, "", "time_limit"},
		{Limits{Memory: "256"}, 0, 0, "", "memory_limit"},
		{Limits{Sandbox: "yes"}, 0, 0, "", "sandbox"},
	} {
		limit, memory, sandbox, err := c.limits.Parse(info)
		if limit != c.time || memory != c.memory || sandbox != c.sandbox || LimitKey(err) != c.refused {
			t.Errorf("%+v: got %v, %d, %s, %v", c.limits, limit, memory, sandbox, err)
		}
	}
}
