// Package boards lists each game's board.
package boards

import (
	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/diecut"
	"gridarena/render/internal/boards/pacman"
	"gridarena/render/internal/boards/planes"
	"gridarena/render/internal/boards/robots"
	"gridarena/render/internal/boards/tiles"
	"gridarena/render/internal/words"
)

var makers = map[string]func(engine.Header, words.Language) (board.Board, error){
	"robots": robots.New,
	"planes": planes.New,
	"pacman": pacman.New,
	"tiles":  tiles.New,
	"diecut": diecut.New,
}

// New returns the board for a match, before its first turn.
func New(header engine.Header, language words.Language) (board.Board, error) {
	maker, ok := makers[header.Game]
	if !ok {
		return nil, noBoard.New(header.Game)
	}
	return maker(header, language)
}
