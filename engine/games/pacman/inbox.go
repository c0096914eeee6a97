package pacman

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const (
	// mostComplaints bounds a frame's messages other than CACHED, and longestEcho what one repeats.
	mostComplaints = 16
	longestEcho    = 80
)

// inbox sorts a program's lines by the tick that they answer.
type inbox struct {
	answers [Ticks + 1][]Direction
	// latest is the last tick that has an answer.
	latest int
}

// receive returns the messages for the next frame, and the first line that was no answer, in words.
func (in *inbox) receive(lines *engine.File, now int) (messages []string, complaint string) {
	if lines == nil {
		return nil, ""
	}
	complaints := 0
	complain := func(word, subject, why string) {
		if complaints++; complaints <= mostComplaints {
			messages, complaint = append(messages, word+" "+subject), cmp.Or(complaint, why)
		}
	}
	for line := range bytes.Lines(lines.Data) {
		a, ok := readAnswer(line)
		switch {
		case !ok && (complaints >= mostComplaints || cleanLine(line) == ""):
		case !ok:
			complain("UNRECOGNIZABLE", echo(cleanLine(line)), fmt.Sprintf(`wrote %s, which is not "G T P D"`, textfile.Excerpt(cleanLine(line))))
		case a.game != gameID:
			complain("MISMATCH", strconv.Itoa(a.game), fmt.Sprintf("answered for game %d, but this is game %d", a.game, gameID))
		case a.tick >= Ticks:
			complain("OVER", strconv.Itoa(a.tick), "")
		case in.answers[a.tick] != nil:
			complain("DUPLICATE", strconv.Itoa(a.tick), "")
		default:
			in.answers[a.tick], in.latest = a.directions, max(in.latest, a.tick)
			if a.tick < now {
				complain("MISSED", strconv.Itoa(a.tick), "")
			} else if a.tick > now {
				messages = append(messages, "CACHED "+strconv.Itoa(a.tick))
			}
		}
	}
	return messages, complaint
}

// echo keeps a frame ASCII, and its messages apart.
func echo(line string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' || r == '\'' {
			return '?'
		}
		return r
	}, line[:min(len(line), longestEcho)])
}
