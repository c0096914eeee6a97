package thumbnail

import (
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func TestAThumbnailFillsItsPlaceAndKeepsToIt(t *testing.T) {
	place := canvas.Rect{X: 200, Y: 200, W: 300, H: 300}
	empty := boardtest.Draw(func(*ui.Frame) {})
	for _, game := range games.Names() {
		r, err := replay.Open("sample:" + game)
		if err != nil {
			t.Fatal(err)
		}
		b := boardtest.Load[board.Board](t, boards.New, r.Record)
		ofMap := boardtest.Draw(func(f *ui.Frame) { Map(f, place, b) })
		ofEnd := boardtest.Draw(func(f *ui.Frame) { Board(f, place, b, board.At(float64(b.Steps()), b.Steps())) })
		for _, picture := range []boardtest.Picture{ofMap, ofEnd} {
			const leastPixels = 4000
			inside := picture.Differences(empty, place.Inset(-ui.Stroke))
			outside := picture.Differences(empty, place.Inset(-100)) - inside
			if inside < leastPixels || outside > 0 {
				t.Errorf("%s: %d pixels inside, and %d outside", game, inside, outside)
			}
		}
		if ofMap.Differences(ofEnd, place) == 0 {
			t.Errorf("%s: the end looks like the map", game)
		}
	}
}
