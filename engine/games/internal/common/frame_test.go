package common

import (
	"encoding/json"
	"errors"
	"testing"
)

type frame struct {
	Dots int `json:"dots"`
}

func TestAFrameNeedsItsNumbers(t *testing.T) {
	for text, want := range map[string]error{`{"dots":0}`: nil, `{}`: badFrame, `{"dots":null}`: badFrame, `{"dots"`: badFrame} {
		if _, err := DecodeFrame[frame]([]byte(text)); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", text, err, want)
		}
	}
}

func TestReadBothKeepsTheOrderAndFailsForEither(t *testing.T) {
	one, two, bad := json.RawMessage(`{"dots":1}`), json.RawMessage(`{"dots":2}`), json.RawMessage(`{}`)
	got, want, err := ReadBoth(one, two, DecodeFrame[frame])
	if got.Dots != 1 || want.Dots != 2 || err != nil {
		t.Errorf("got %v, %v, %v", got, want, err)
	}
	for _, pair := range [][2]json.RawMessage{{bad, two}, {one, bad}} {
		if _, _, err := ReadBoth(pair[0], pair[1], DecodeFrame[frame]); !errors.Is(err, badFrame) {
			t.Errorf("%s: got %v", pair, err)
		}
	}
}
