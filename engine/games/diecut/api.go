package diecut

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"sync"
	"time"

	"gridarena/engine"
)

// Site implements engine.WebGame.
func (Game) Site() engine.Site {
	return engine.Site{Port: 3000, LargestBody: 128 << 20, PostsPerSecond: 10}
}

type protocol struct {
	*Problem
	length time.Duration
	// question is the problem with its rows as arrays of numbers.
	question func() string
	// number is the question's in the Vietnamese API, or 0 for the match's own.
	number int
}

// Protocol implements engine.WebGame.
func (Game) Protocol(setup engine.Setup, limit time.Duration) (engine.Protocol, error) {
	problem, err := ReadProblem(setup.Map)
	if err != nil {
		return nil, err
	}
	if limit == 0 || limit == defaultDuration {
		limit = cmp.Or(problem.duration, defaultDuration)
	}
	length, err := setup.Settings.Duration("duration", limit)
	p := protocol{Problem: problem, length: length, question: sync.OnceValue(problem.withNumberRows)}
	if _, numbered := setup.Settings.Find("question"); numbered && err == nil {
		p.number, err = setup.Settings.Int("question", 0, 1, highestQuestion)
	}
	return p, err
}

func (p protocol) Timing() engine.Timing { return engine.Timing{Open: p.length} }

func (p protocol) Accept(_ int, _ *engine.File, body []byte) ([]byte, engine.Figures, error) {
	ops, err := p.ReadAnswer(body)
	if err != nil {
		return nil, nil, err
	}
	return FormatAnswer(ops), engine.Figures{"ops": len(ops), "mismatches": p.after(ops).Mismatches(p.Goal)}, nil
}

func plain(status int, text string) engine.Response {
	return engine.Response{Status: status, Body: []byte(text), Plain: true}
}

var questionID = regexp.MustCompile(`^\s*:\s*"?(\d+)`)

// Serve implements engine.WebGame. It speaks the Japanese API and the Vietnamese one.
func (Game) Serve(call engine.Call) engine.Response {
	route, id, _ := strings.Cut(strings.TrimPrefix(call.Path, "/"), "/")
	id = cmp.Or(questionIn(call.Body), id)
	if id != "" && route != "problem" {
		return serveVietnamese(call, route, id)
	}
	request := call.Method + " " + call.Path
	switch {
	case !call.Known:
		return plain(http.StatusUnauthorized, "InvalidToken")
	case request != "GET /problem" && request != "POST /answer":
		return plain(http.StatusNotFound, "NotFound")
	}
	for _, seat := range call.Tables {
		view := seat.View()
		if view.Phase != engine.Open {
			continue
		}
		if call.Method == http.MethodGet {
			return serveProblem(view)
		}
		return takeAnswer(seat, view, call.Body)
	}
	return plain(statusOf(engine.ErrClosed))
}

// questionIn returns the question that a Vietnamese answer names, "?" if that is no number, and ""
// for any other body.
func questionIn(body []byte) string {
	const longestID = 64
	_, after, wrapped := bytes.Cut(body, []byte(`"question_id"`))
	if !wrapped {
		return ""
	}
	if found := questionID.FindSubmatch(after[:min(len(after), longestID)]); found != nil {
		return string(found[1])
	}
	return "?"
}

func serveProblem(view engine.WebSeatView) engine.Response {
	opening := fmt.Appendf(nil, `{"startsAt":%d,`, view.Start.Unix())
	members := view.Given[0].Data[len("{"):]
	return engine.Response{Status: http.StatusOK, Body: append(opening, members...)}
}

func takeAnswer(seat engine.WebSeat, view engine.WebSeatView, body []byte) engine.Response {
	receipt, _, err := seat.Submit(body)
	if err != nil {
		return plain(statusOf(err))
	}
	revision := view.Start.Add(receipt.At).UnixMicro()
	return engine.Response{Status: http.StatusOK, Body: fmt.Appendf(nil, `{"revision":%d}`, revision)}
}

func statusOf(err error) (status int, text string) {
	switch {
	case errors.Is(err, engine.ErrClosed):
		return http.StatusForbidden, "AccessTimeError"
	case errors.Is(err, engine.ErrUnsaved):
		return http.StatusInternalServerError, err.Error()
	}
	return http.StatusBadRequest, err.Error()
}
