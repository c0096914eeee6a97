package web

import (
	"fmt"
	"net/http"
	"strings"
	"time"

	"gridarena/engine"
)

const (
	largestLog = 16 << 10
	loggedBody = 1 << 10
)

// requestLog is one team's requests in one turn. A run of like ones is one line.
type requestLog struct {
	text    []byte
	cut     int64
	last    string
	repeats int
	// late says that an answer came while none was accepted.
	late bool
}

func (l *requestLog) add(line string) {
	if line == l.last {
		l.repeats++
		return
	}
	l.endRun()
	l.last = line
	if len(l.text) < largestLog {
		l.text = fmt.Appendf(l.text, "%s %s\n", time.Now().Format("15:04:05.000"), line)
	} else {
		l.cut += int64(len(line))
	}
}

func (l *requestLog) endRun() {
	if l.repeats > 0 && l.cut == 0 {
		l.text = fmt.Appendf(l.text, "    and %d more times\n", l.repeats)
	}
	l.repeats = 0
}

func (l *requestLog) take() (files []engine.File) {
	l.endRun()
	if l.text != nil {
		files = []engine.File{{Name: "requests", Data: l.text, Cut: l.cut}}
	}
	*l = requestLog{}
	return files
}

// logCall notes a request, which is addressed to this match or to none.
func (s *seat) logCall(call engine.Call, response engine.Response, addressed bool) {
	start := func(data []byte) string {
		// The token goes before the cut does, which could split it.
		text := strings.ReplaceAll(string(data[:min(len(data), loggedBody+len(s.Token))]), s.Token, hiddenToken)
		if len(data) > loggedBody {
			text = text[:min(len(text), loggedBody)] + "…"
		}
		return strings.ToValidUTF8(strings.Join(strings.Fields(text), " "), "?")
	}
	line := fmt.Sprintf("%s %s → %d", start([]byte(call.Method)), start([]byte(call.Path)), response.Status)
	if len(call.Body) > 0 {
		line += "\n    sent " + start(call.Body)
	}
	if response.Status >= http.StatusBadRequest {
		line += "\n    got " + start(response.Body)
	}
	m := s.match
	m.mutex.Lock()
	defer m.mutex.Unlock()
	refusedAnswer := addressed && call.Method == http.MethodPost && response.Status >= http.StatusBadRequest
	if refusedAnswer && m.phaseNow() == engine.Paused {
		s.log.late = true
	}
	s.log.add(line)
}
