// Package boardtest plays matches for the tests of boards, and reads what was drawn.
package boardtest

import (
	"image"
	"math"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

type recorder struct{ engine.Record }

func (r *recorder) Turn(turn engine.Turn) error {
	r.Turns = append(r.Turns, turn)
	return nil
}

func (r *recorder) End(result engine.Result) error {
	r.Result = &result
	return nil
}

// Play plays a match of built-in bots on a built-in map, or on the seed's for an empty name.
func Play(t testing.TB, gameName, mapName string, seed int64, bots ...string) engine.Record {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	game, err := games.Find(gameName)
	check(err)
	config := match.Config{Game: game, Seed: seed}
	config.Map, _, err = games.LoadMap(game, mapName, seed, nil)
	check(err)
	var specs []string
	for _, bot := range bots {
		specs = append(specs, "builtin:"+bot)
	}
	config.Entrants, err = match.PrepareRoster(t.Context(), game, specs)
	check(err)
	m, err := match.Open(t.Context(), config)
	check(err)
	defer m.Close()
	played := &recorder{engine.Record{Header: m.Header()}}
	_, err = m.Play(t.Context(), played)
	check(err)
	return played.Record
}

// Load returns a board of its own type B, with all of a record's turns.
func Load[B board.Board](t testing.TB, newBoard func(engine.Header, words.Language) (board.Board, error), record engine.Record) B {
	t.Helper()
	b, err := newBoard(record.Header, words.English)
	if err != nil {
		t.Fatal(err)
	}
	for _, turn := range record.Turns {
		if err := b.Add(turn); err != nil {
			t.Fatal(err)
		}
	}
	return b.(B)
}

// A picture is drawn at half the size of the units.
const scale = 0.5

// NewFrame returns a dark English frame that has been started.
func NewFrame() *ui.Frame {
	f := &ui.Frame{Theme: ui.Dark, Language: words.English}
	f.Start(canvas.UnitsWide*scale, canvas.UnitsHigh*scale)
	return f
}

// Picture is what was drawn, read in units.
type Picture struct{ pixels *image.RGBA }

// Draw paints one frame.
func Draw(draw func(f *ui.Frame)) Picture {
	f := NewFrame()
	draw(f)
	return Picture{f.Rasterize()}
}

// DrawBoard paints a moment of a board on a stage.
func DrawBoard(b board.Board, stage canvas.Rect, at board.Moment) Picture {
	return Draw(func(f *ui.Frame) { b.Draw(f, stage, at) })
}

// At returns the colour at a point.
func (p Picture) At(at canvas.Point) canvas.Color {
	c := p.pixels.RGBAAt(int(at.X*scale), int(at.Y*scale))
	return canvas.Hex(uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B))
}

// Count returns how many pixels in r have all but exactly the colour.
func (p Picture) Count(r canvas.Rect, color canvas.Color) int {
	const tolerance = 0.06
	count := 0
	for y := r.Y; y < r.Bottom(); y += 1 / scale {
		for x := r.X; x < r.Right(); x += 1 / scale {
			if Distance(p.At(canvas.Pt(x, y)), color) < tolerance {
				count++
			}
		}
	}
	return count
}

// Differences returns how many pixels in r are not those of the other picture.
func (p Picture) Differences(other Picture, r canvas.Rect) int {
	count := 0
	for y := r.Y; y < r.Bottom(); y += 1 / scale {
		for x := r.X; x < r.Right(); x += 1 / scale {
			if at := canvas.Pt(x, y); p.At(at) != other.At(at) {
				count++
			}
		}
	}
	return count
}

// Distance is the sum of the channels' differences.
func Distance(a, b canvas.Color) float64 {
	return math.Abs(float64(a.R-b.R)) + math.Abs(float64(a.G-b.G)) + math.Abs(float64(a.B-b.B))
}
