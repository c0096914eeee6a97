package tiles

import (
	"bytes"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"gridarena/engine"
)

// Site implements engine.WebGame.
func (Game) Site() engine.Site {
	return engine.Site{Port: 8081, LargestBody: 64 << 10, PostsPerSecond: 100, NamesMatches: true}
}

// MatchOf implements engine.Router.
func (Game) MatchOf(path string) int {
	name := strings.TrimSuffix(strings.TrimPrefix(path, "/matches/"), "/action")
	id, err := strconv.Atoi(name)
	if err != nil || strconv.Itoa(id) != name {
		return 0
	}
	return id
}

type protocol struct {
	*Field
	options
}

// Protocol implements engine.WebGame.
func (Game) Protocol(setup engine.Setup, limit time.Duration) (engine.Protocol, error) {
	field, _, err := ReadField(setup.Map)
	if err != nil {
		return nil, err
	}
	o, err := optionsOf(setup.Settings, field, limit)
	return protocol{field, o}, err
}

func (p protocol) Timing() engine.Timing {
	return engine.Timing{Open: p.open, Pause: p.pause + p.gap, Scheduled: true}
}

// Accept replaces the action of each agent that the body names, and keeps the rest.
func (p protocol) Accept(seat int, earlier *engine.File, body []byte) ([]byte, engine.Figures, error) {
	var standing []Action
	if earlier != nil {
		standing, _ = p.readActions(earlier.Data, seat) // it was accepted
	}
	sent, err := p.readActions(body, seat)
	for _, a := range sent {
		// Whole, the unknown types of many requests would add up to more than an answer may hold.
		const longestType = 64
		if letters := []rune(a.Type); len(letters) > longestType {
			a.Type = Kind(letters[:longestType])
		}
		standing = slices.DeleteFunc(standing, func(old Action) bool { return old.AgentID == a.AgentID })
		standing = append(standing, a)
	}
	return FormatActions(standing), nil, err
}

func (p protocol) clock(t time.Time) int64 {
	if p.dialect == vietnamese {
		return t.UnixMilli()
	}
	return t.Unix()
}

func status(code int, word string) engine.Response {
	return engine.Response{Status: code, Body: fmt.Appendf(nil, `{"status":%q}`, word)}
}

func untimely(start int64, word string) engine.Response {
	return engine.Response{Status: http.StatusBadRequest, Body: fmt.Appendf(nil, `{"startAtUnixTime":%d,"status":%q}`, start, word)}
}

// Serve implements engine.WebGame.
func (g Game) Serve(call engine.Call) engine.Response {
	views := make([]engine.WebSeatView, len(call.Tables))
	onlyVietnamese := call.InQuery || call.LoginToken != ""
	for i, seat := range call.Tables {
		views[i] = seat.View()
		if onlyVietnamese && views[i].Protocol.(protocol).dialect != vietnamese {
			call.Known = false
		}
	}
	rest, inMatch := strings.CutPrefix(call.Path, "/matches/")
	id, acts := strings.CutSuffix(rest, "/action")
	isRoute := call.Path == "/ping" || call.Path == "/matches" || inMatch && !strings.Contains(id, "/")
	method := http.MethodGet
	if acts {
		method = http.MethodPost
	}
	switch {
	case !call.Known:
		return status(http.StatusUnauthorized, "InvalidToken")
	case call.LoginToken != "":
		return loggedIn(call.LoginToken)
	case !isRoute:
		return status(http.StatusNotFound, "NotFound")
	case call.Method != method:
		return status(http.StatusMethodNotAllowed, "MethodNotAllowed")
	case call.Path == "/ping":
		return status(http.StatusOK, "OK")
	case call.Path == "/matches":
		return listMatches(views)
	}
	named := g.MatchOf(call.Path)
	i := slices.IndexFunc(views, func(v engine.WebSeatView) bool { return v.ID == named })
	if i < 0 {
		return untimely(0, "InvalidMatches")
	}
	p := views[i].Protocol.(protocol)
	start := p.clock(views[i].Start)
	switch {
	case views[i].Phase == engine.Waiting:
		return untimely(start, "TooEarly")
	case acts:
		return p.act(call.Tables[i], call.Body, start)
	}
	if len(views[i].Given) == 0 { // it was closed before it began
		return untimely(0, "InvalidMatches")
	}
	const key = `"startedAtUnixTime":`
	state := bytes.Replace(views[i].Given[0].Data, []byte(key+"0"), fmt.Append(nil, key, start), 1)
	return engine.Response{Status: http.StatusOK, Body: state}
}

func listMatches(views []engine.WebSeatView) engine.Response {
	type listed struct {
		ID             int    `json:"id"`
		IntervalMillis int64  `json:"intervalMillis"`
		MatchTo        string `json:"matchTo"`
		TeamID         int    `json:"teamID"`
		TurnMillis     int64  `json:"turnMillis"`
		Turns          int    `json:"turns"`
	}
	list := []listed{}
	for _, v := range views {
		p := v.Protocol.(protocol)
		list = append(list, listed{v.ID, p.pause.Milliseconds(), v.Names[1-v.Seat], p.TeamIDs[v.Seat], p.open.Milliseconds(), p.turns})
	}
	return engine.JSONResponse(http.StatusOK, list)
}

func (p protocol) act(seat engine.WebSeat, body []byte, start int64) engine.Response {
	receipt, turn, err := seat.Submit(body)
	switch {
	case errors.Is(err, engine.ErrClosed):
		return untimely(start, "UnacceptableTime")
	case errors.Is(err, engine.ErrUnsaved):
		return status(http.StatusInternalServerError, "NotSaved")
	case errors.Is(err, foreignAgent):
		return status(http.StatusBadRequest, "InvalidAgent")
	case err != nil:
		return status(http.StatusBadRequest, "MalformedJSON")
	}
	type accepted struct {
		Action
		Turn int `json:"turn"`
	}
	reply := struct {
		Actions []accepted `json:"actions"`
	}{[]accepted{}}
	sent, _ := p.readActions(body, receipt.Seat) // it was accepted
	for _, a := range sent {
		reply.Actions = append(reply.Actions, accepted{a, turn + 1})
	}
	if p.dialect == vietnamese {
		return engine.JSONResponse(http.StatusOK, reply)
	}
	return engine.JSONResponse(http.StatusCreated, reply)
}
