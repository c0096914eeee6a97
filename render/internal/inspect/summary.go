package inspect

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/dustin/go-humanize"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// mood is how a turn went for a seat.
type mood int

const (
	neutral mood = iota
	fine
	bad
)

// summary sums up a seat's turn.
type summary struct {
	mood                mood
	text, usage, advice string
}

// summaryOf is fine only for an accepted answer of a seat that is still in the match. The exchange is
// nil if the seat was not asked.
func summaryOf(l words.Language, header engine.Header, seat int, e *engine.Exchange, before, step board.Step) summary {
	b := summary{text: l.T("Not asked in this turn")}
	if e != nil {
		b.mood = fine
		b.text, b.usage = Verdict(l, *e, header)
	}
	card := step.Seats[seat]
	switch {
	case e != nil && show.Trouble(*e) != "":
		b.mood, b.advice = bad, l.Advice(e.Problem())
		if card.Out && !strings.Contains(b.text, card.Status) {
			b.text += " · " + card.Status
		}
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

func (m mood) color(theme *ui.Theme) canvas.Color {
	switch m {
	case fine:
		return theme.Good
	case bad:
		return theme.Danger
	}
	return theme.Dim
}

// Verdict words an exchange's ruling, and what the program used.
func Verdict(l words.Language, e engine.Exchange, header engine.Header) (verdict, usage string) {
	verdict = l.T("Accepted")
	if e.Verdict != engine.OK {
		verdict = headed(l.T(show.Trouble(e)), l.Problem(e.Problem()))
	}
	for _, note := range e.Notes {
		verdict += " · " + l.Problem(note.Problem())
	}
	return verdict, usageOf(l, e, header)
}

// headed does not say a heading twice, as in "Crashed: crashed".
func headed(heading, detail string) string {
	letters := []rune(detail)
	start := min(utf8.RuneCountInString(heading), len(letters))
	if strings.EqualFold(string(letters[:start]), heading) {
		return heading + string(letters[start:])
	}
	return heading + ": " + detail
}

func usageOf(l words.Language, e engine.Exchange, header engine.Header) string {
	player := header.Players[e.Seat]
	isProgram := player.SHA256 != ""
	if !isProgram && player.Bot == match.HumanBot {
		return l.T("Played by hand") // no limit holds for a person
	}
	parts := []string{brief(e.Time)}
	if header.TimeLimit > 0 {
		parts[0] = l.F("%s of %s", brief(e.Time), brief(header.TimeLimit))
	}
	if e.Memory > 0 {
		memory := humanize.IBytes(uint64(e.Memory))
		if header.MemoryLimit > 0 {
			memory = l.F("%s of %s", memory, humanize.IBytes(uint64(header.MemoryLimit)))
		}
		parts = append(parts, memory)
	}
	game, err := games.Find(header.Game)
	exitsEachTurn := err == nil && game.Info().Link == engine.ByFiles
	if isProgram && (e.Gone || exitsEachTurn) {
		parts = append(parts, l.F("exit code %d", e.ExitCode))
	}
	return strings.Join(parts, " · ")
}

func brief(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprint(d.Milliseconds(), " ms")
	}
	return strconv.FormatFloat(math.Round(d.Seconds()*100)/100, 'f', -1, 64) + " s"
}
