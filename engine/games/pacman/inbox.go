package pacman

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/problem"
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
	// misdirected is a fresh answer that names a tick which it cannot be late for, or nil.
	misdirected *int
}

// receive returns the messages for the next frame, and the first line that was no answer, as a problem.
func (in *inbox) receive(lines *engine.File, now int) (messages []string, complaint error) {
	in.misdirected = nil
	if lines == nil {
		return nil, nil
	}
	complaints := 0
	complain := func(word, subject string, why error) {
		complaints++
		if complaints <= mostComplaints {
			messages = append(messages, word+" "+subject)
			complaint = cmp.Or(complaint, why)
		}
	}
	for line := range bytes.Lines(lines.Data) {
		a, ok := readAnswer(line)
		ours := ok && a.game == gameID
		if ours && (a.tick > now || in.answers[a.tick] != nil) {
			in.misdirected = &a.tick
		}
		switch {
		case !ok && (complaints >= mostComplaints || cleanLine(line) == ""):
		case !ok:
			complain("UNRECOGNIZABLE", echo(cleanLine(line)), notAnswer.New(problem.Excerpt(cleanLine(line))))
		case a.game != gameID:
			complain("MISMATCH", strconv.Itoa(a.game), otherGame.New(a.game, gameID))
		case a.tick >= Ticks:
			complain("OVER", strconv.Itoa(a.tick), nil)
		case in.answers[a.tick] != nil:
			complain("DUPLICATE", strconv.Itoa(a.tick), nil)
		default:
			in.answers[a.tick] = a.directions
			in.latest = max(in.latest, a.tick)
			if a.tick < now {
				complain("MISSED", strconv.Itoa(a.tick), nil)
			} else if a.tick > now {
				messages = append(messages, "CACHED "+strconv.Itoa(a.tick))
			}
		}
	}
	return messages, complaint
}

// StrayLine returns the first line of a program's output that is no answer, or "".
func (Game) StrayLine(output []byte) string {
	for line := range bytes.Lines(output) {
		_, isAnswer := readAnswer(line)
		if !isAnswer && cleanLine(line) != "" {
			return cleanLine(line)
		}
	}
	return ""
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
