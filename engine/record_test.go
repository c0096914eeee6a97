package engine

import (
	"encoding/json"
	"reflect"
	"testing"
)

func recordOfTwo() Record {
	exchange := func(seat int) Exchange {
		return Exchange{
			Reply: Reply{Seat: seat, Answer: &File{Name: "answer"}},
			Given: []File{{Name: "input"}}, Wrote: []File{{Name: "stderr"}},
		}
	}
	return Record{Turns: []Turn{{Exchanges: []Exchange{exchange(0), exchange(1)}}}}
}

func TestASharedRecordKeepsOnlyItsOwnSeatsFiles(t *testing.T) {
	whole := recordOfTwo()
	for name, c := range map[string]struct {
		record Record
		keeps  [2]bool
	}{
		"public":              {whole.ForPublic(), [2]bool{false, false}},
		"for seat 1":          {whole.ForSeat(1), [2]bool{false, true}},
		"passed on to seat 0": {whole.ForSeat(1).ForSeat(0), [2]bool{false, false}},
	} {
		for seat, e := range c.record.Turns[0].Exchanges {
			keeps := e.Given != nil || e.Wrote != nil
			if keeps != c.keeps[seat] || keeps == c.record.Header.LeavesOut(seat) || e.Answer == nil {
				t.Errorf("%s: seat %d has %+v", name, seat, e)
			}
		}
	}
	if !reflect.DeepEqual(whole, recordOfTwo()) {
		t.Error("the whole record has changed")
	}
}

func TestAKeptFileStandsUntilItIsWrittenAgainOrRemoved(t *testing.T) {
	var record Record
	for number, wrote := range [][]File{{{Name: "kept", Data: []byte("first")}}, nil, {{Name: "kept", Removed: true}}} {
		record.Turns = append(record.Turns, Turn{Number: number, Exchanges: []Exchange{{Wrote: wrote}}})
	}
	for turn, stands := range []bool{false, true, true, false} {
		if kept, _ := record.KeptBefore("kept", 0, turn); (kept != nil) != stands {
			t.Errorf("before turn %d: got %v", turn, kept)
		}
	}
}

func TestAFileSurvivesAReplayByteForByte(t *testing.T) {
	for _, file := range []File{{Name: "text", Data: []byte("đỏ <\r\n"), Cut: 7}, {Name: "binary", Data: []byte{0xFF, 0}}} {
		stored, err := json.Marshal(file)
		if err != nil {
			t.Fatal(err)
		}
		var read File
		if err := json.Unmarshal(stored, &read); err != nil || !reflect.DeepEqual(read, file) {
			t.Errorf("%s comes back as %+v, %v", stored, read, err)
		}
	}
}
