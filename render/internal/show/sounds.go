package show

import (
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/sound"
)

var tunes = [...]sound.Tune{board.Plain: sound.Tick, board.Notable: sound.Chime, board.Big: sound.Hurrah}

// SoundBetween returns what is heard as play moves from one position to another.
func (s *Show) SoundBetween(before, now float64) (tune sound.Tune, heard bool) {
	// The fanfare waits this much of the result card.
	const fanfareDelay = 0.15
	fanfare := float64(s.board.Steps()) + fanfareDelay
	switch {
	case before < 0 && now >= 0:
		return sound.Start, true
	case before <= fanfare && now > fanfare:
		return sound.Fanfare, true
	}
	weight, heard := s.Heard(before, now)
	return tunes[weight], heard
}
