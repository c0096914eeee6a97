package show

import (
	"gridarena/engine"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// troubleAt words the seat's latest fault, which lingers for a few steps so that it can be read.
func (s *Show) troubleAt(f *ui.Frame, m moment, seat int) string {
	const lingers = 6
	// Beside the result, a slip in one of many turns would look like a disputed win.
	isResult := m.result > 0 && len(s.record.Turns) > 1
	for i := m.Step; i >= 0 && i > m.Step-lingers; i-- {
		for _, e := range s.record.Turns[s.board.Step(i).Turn].Exchanges {
			if e.Seat != seat || isResult && e.Verdict == engine.Illegal {
				continue
			}
			if text := Trouble(e); text != "" {
				return f.T(text)
			}
		}
	}
	return ""
}

var (
	verdictWords = map[engine.Verdict]string{
		engine.Timeout:    words.Key("Ran out of time"),
		engine.Memory:     words.Key("Ran out of memory"),
		engine.Crash:      words.Key("Crashed"),
		engine.NoAnswer:   words.Key("Gave no answer"),
		engine.Unreadable: words.Key("Unreadable answer"),
		engine.Illegal:    words.Key("Illegal move"),
	}
	noteWords = map[engine.NoteKind]string{
		engine.StdoutFlood: words.Key("Flooded stdout"),
		engine.StderrFlood: words.Key("Flooded stderr"),
		engine.ChildLeft:   words.Key("Left a process running"),
		engine.InputUnread: words.Key("Does not read its input"),
	}
)

// Trouble names an exchange's fault or note in English, or is empty.
func Trouble(e engine.Exchange) string {
	if e.Verdict == engine.OK && len(e.Notes) > 0 {
		return noteWords[e.Notes[0].Kind]
	}
	return verdictWords[e.Verdict]
}
