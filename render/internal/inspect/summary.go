package inspect

import (
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

// mood is how a turn went for a seat.
type mood int

const (
	neutral mood = iota
	fine
	bad
)

// banner sums up a seat's turn.
type banner struct {
	mood                mood
	text, usage, advice string
}

// bannerOf is fine only for an accepted answer of a seat that is still in the match. The exchange is
// nil if the seat was not asked.
func bannerOf(l words.Language, header engine.Header, seat int, e *engine.Exchange, before, step board.Step) banner {
	b := banner{text: l.T("Not asked in this turn")}
	if e != nil {
		b.mood = fine
		b.text, b.usage = Verdict(l, *e, header)
	}
	faulty := e != nil && show.Trouble(*e) != ""
	if faulty {
		b.mood, b.advice = bad, l.Advice(e.Problem())
	}
	card := step.Seats[seat]
	switch {
	case card.Out && faulty && !strings.Contains(b.text, card.Status):
		b.text += " · " + card.Status
	case faulty:
	case card.Out:
		b.mood, b.text = bad, card.Status+" · "+b.text
		if before.Seats[seat].Out {
			b.mood = neutral
		}
	case e != nil:
		for _, caption := range step.Captions {
			if caption.Seat == seat {
				b.text += " · " + caption.Text
			}
		}
	}
	return b
}
