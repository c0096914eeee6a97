package games

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/gametest"
	"gridarena/engine/internal/textfile"
	"gridarena/maps"
)

func FuzzMap(f *testing.F) {
	for i, game := range All() {
		f.Add(uint8(i), slices.MinFunc(maps.Of(game.Info().Name), func(a, b engine.Map) int { return len(a.Text) - len(b.Text) }).Text)
	}
	f.Fuzz(func(t *testing.T, number uint8, text string) {
		game, m := All()[int(number)%len(All())], engine.Map{Name: "m", Text: textfile.Decode([]byte(text))}
		if _, err := game.CheckMap(m, nil); err != nil {
			if _, named := errors.AsType[*engine.InputError](err); !named {
				t.Fatalf("the error names no file: %v", err)
			}
			return
		}
		state := gametest.Start(t, game, engine.Setup{Map: m, Names: slices.Repeat([]string{"a"}, game.Info().MinSeats)})
		for turn := 0; turn < 3 && !state.Over(); turn++ {
			gametest.Step(t, state, engine.Turn{}.RepliesTo(state.Asks())...)
		}
	})
}

// FuzzAnswer gives every seat the same answer, in the first turn and after a legal one.
func FuzzAnswer(f *testing.F) {
	for i, answer := range []string{"3 4", "1 2 3", "1 1 0 <\n1 2 0 ^v", `{"actions":[{"agentID":1,"type":"move","dx":1,"dy":0}]}`, `{"n":1,"ops":[{"p":25,"x":-1,"y":0,"s":2}]}`} {
		f.Add(uint8(i), answer)
	}
	f.Fuzz(func(t *testing.T, number uint8, answer string) {
		game := All()[int(number)%len(All())]
		all := maps.Of(game.Info().Name)
		for _, legalFirst := range []bool{false, true} {
			state := gametest.Start(t, game, engine.Setup{Map: all[min(len(all)-1, 1)], Names: slices.Repeat([]string{"a"}, game.Info().MinSeats)})
			for turn := 0; turn < 3 && !state.Over(); turn++ {
				var replies []engine.Reply
				for _, ask := range state.Asks() {
					replies = append(replies, gametest.Say(ask.Seat, answer))
					if legalFirst && turn == 0 {
						replies[len(replies)-1].Answer.Data, _ = game.Info().Builtins[0].New(1, nil).Answer(ask)
					}
				}
				if outcome := gametest.Step(t, state, replies...); state.Adopt(outcome.Frame) != nil {
					t.Fatalf("the rules refuse their own frame %s", outcome.Frame)
				}
			}
		}
	})
}

func FuzzLog(f *testing.F) {
	f.Add(`{"0":{"frequency":2,"map":{"grid":["...","...","..."]},"powerups":[],"players":{"0":{"position":{"x":-1,"y":-1},"alive":true},"1":{"position":{"x":-1,"y":-1},"alive":true}}},` +
		`"1":{"frequency":2,"map":{"grid":["A..","...","..B"]},"powerups":[{"x":1,"y":1,"type":"G"}],"players":{"0":{"position":{"x":0,"y":0},"alive":true},"1":{"position":{"x":2,"y":2},"alive":true}}}}`)
	f.Add(`{"width":2,"height":2,"points":[[1,2],[3,4]],"tiled":[[1,1],[0,2]],"teams":[{"teamID":1,"agents":[{"agentID":1,"x":2,"y":1}]},{"teamID":2,"agents":[{"agentID":2,"x":2,"y":2}]}],` +
		`"actions":[{"agentID":1,"type":"move","dx":1,"dy":0,"apply":1,"turn":1}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, game := range All() {
			if importer, ok := game.(engine.Importer); ok {
				if record, report, err := importer.Import("log.json", text); err == nil && report.Turns < len(record.Turns) {
					t.Fatalf("%d turns, of which %d were checked", len(record.Turns), report.Turns)
				}
			}
		}
	})
}

func TestEveryMapComesBackFromTheEditor(t *testing.T) {
	for _, game := range All() {
		sketcher := game.(engine.Sketcher)
		for _, m := range maps.Of(game.Info().Name) {
			before, err := sketcher.Sketch(m)
			after, againErr := sketcher.Sketch(engine.Map{Text: sketcher.Compose(before)})
			if err != nil || againErr != nil || !reflect.DeepEqual(before, after) {
				t.Errorf("%s: %v, %v, or another sketch", m.Name, err, againErr)
			}
		}
	}
}
