// Package thumbnail draws boards small.
package thumbnail

import (
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Board draws a board as the broadcast would, shrunk into r. Of a duel it shows one side.
func Board(f *ui.Frame, r canvas.Rect, b board.Board, at board.Moment) {
	// The board is laid out on a stage whose shorter side is this long. A duel's sides are duelGap apart.
	const stageSide, duelGap = 900, 48
	f.Deaf(func() {
		f.Shrunk(r, stageSide*r.W/min(r.W, r.H), func(stage canvas.Rect) {
			if b.Traits().Duel {
				stage.W = 2*stage.W + duelGap
			}
			b.Draw(f, stage, at)
		})
	})
}

// Map prefers a board's own small picture of its map.
func Map(f *ui.Frame, r canvas.Rect, b board.Board) {
	if thumb := b.Traits().Thumbnail; thumb != nil {
		thumb(f, r)
	} else {
		Board(f, r, b, board.Moment{Step: -1, Phase: 1})
	}
}
