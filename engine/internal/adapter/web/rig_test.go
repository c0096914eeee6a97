package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"gridarena/engine"
)

const largestBody = 2 * ordinaryBytes

var errBadAnswer = errors.New("a bad answer")

// echo is a game whose path is a match's number. It takes any answer but "bad", and panics at "panic".
type echo struct {
	engine.Game
	postsPerSecond int
}

func (echo) Info() engine.Info { return engine.Info{Name: "echo"} }

func (g echo) Site() engine.Site {
	return engine.Site{LargestBody: largestBody, PostsPerSecond: g.postsPerSecond, NamesMatches: true}
}

func (g echo) Protocol(engine.Setup, time.Duration) (engine.Protocol, error) { return g, nil }

func (echo) Timing() engine.Timing { return engine.Timing{Open: time.Hour} }

func (echo) Accept(_ int, _ *engine.File, body []byte) ([]byte, engine.Figures, error) {
	switch string(body) {
	case "bad":
		return nil, nil, errBadAnswer
	case "panic":
		panic("a fault in the game")
	}
	return body, engine.Figures{"bytes": len(body)}, nil
}

func (echo) MatchOf(path string) int {
	id, _ := strconv.Atoi(strings.TrimPrefix(path, "/"))
	return id
}

func (g echo) Serve(call engine.Call) engine.Response {
	if !call.Known {
		return engine.Response{Status: http.StatusUnauthorized}
	}
	for _, table := range call.Tables {
		view := table.View()
		switch {
		case view.ID != g.MatchOf(call.Path):
		case view.Phase == engine.Waiting:
			return engine.Response{Status: http.StatusTooEarly}
		case call.Method == http.MethodGet:
			return engine.Response{Status: http.StatusOK, Body: view.Given[0].Data}
		default:
			if _, _, err := table.Submit(call.Body); err != nil {
				return engine.Response{Status: http.StatusBadRequest}
			}
			return engine.Response{Status: http.StatusOK}
		}
	}
	return engine.Response{Status: http.StatusNotFound}
}

// rig is a server on loopback. A team's token is its name.
type rig struct {
	*Server
	t      *testing.T
	client *http.Client
	// saved counts the bytes of the answers that were recorded.
	saved atomic.Int64
}

func newRig(t *testing.T, postsPerSecond int) *rig {
	server, err := Listen(echo{postsPerSecond: postsPerSecond}, "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(server.Close)
	return &rig{Server: server, t: t, client: &http.Client{Transport: &http.Transport{}, Timeout: time.Minute}}
}

const unlimited = 1_000_000

// seat opens a match of the teams red and blue, which the match loop has not taken over.
func (r *rig) seat(settings ...engine.Setting) *HostedMatch {
	guests := []Guest{{Name: "red", Token: "red"}, {Name: "blue", Token: "blue"}}
	m, err := Open(r.t.Context(), Plan{Game: r.game, Protocol: echo{}, Server: r.Server, Guests: guests, Settings: settings, ByHand: true})
	if err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(m.Close)
	return m
}

// collect stands in for the match loop. Its result waits for the turn's exchanges.
func (r *rig) collect(m *HostedMatch, state string) func() []engine.Exchange {
	m.Begin(0, func(receipt engine.Receipt) error {
		r.saved.Add(int64(len(receipt.Answer.Data)))
		return nil
	})
	given := []engine.File{{Data: []byte(state)}}
	done := make(chan []engine.Exchange, 1)
	go func() {
		defer close(done)
		exchanges, err := m.Collect(r.t.Context(), 0, []engine.Ask{{Seat: 0, Given: given}, {Seat: 1, Given: given}})
		if err != nil && !errors.Is(err, context.Canceled) {
			r.t.Error(err)
		}
		done <- exchanges
	}()
	r.t.Cleanup(func() { <-done })
	return func() []engine.Exchange { return <-done }
}

// play returns a match whose turn is open, and a way to end it.
func (r *rig) play(state string) (*HostedMatch, func() []engine.Exchange) {
	m := r.seat()
	exchanges := r.collect(m, state)
	m.Start(0)
	r.await("the turn to open", func() bool { return m.Live().Phase == engine.Open })
	return m, func() []engine.Exchange {
		m.End()
		return exchanges()
	}
}

func (r *rig) await(what string, done func() bool) {
	r.t.Helper()
	for giveUp := time.Now().Add(time.Minute); !done(); time.Sleep(time.Millisecond) {
		if time.Now().After(giveUp) {
			r.t.Fatal("waited in vain for " + what)
		}
	}
}

// call returns the status, or 0 for no reply.
func (r *rig) call(team, method, url, body string) int {
	request, _ := http.NewRequestWithContext(r.t.Context(), method, url, strings.NewReader(body))
	request.Header.Set("Authorization", team)
	response, err := r.client.Do(request)
	if err != nil {
		return 0
	}
	defer response.Body.Close()
	_, _ = io.Copy(io.Discard, response.Body)
	return response.StatusCode
}

func (r *rig) get(team, path string) int { return r.call(team, http.MethodGet, r.LocalURL()+path, "") }

func (r *rig) post(team, path, body string) int {
	return r.call(team, http.MethodPost, r.LocalURL()+path, body)
}

func (r *rig) expect(what string, got, want int) {
	r.t.Helper()
	if got != want {
		r.t.Errorf("%s: status %d, want %d", what, got, want)
	}
}

// begin sends the head of a request from red, and leaves the body and the reply to the caller.
func (r *rig) begin(request string, length int) net.Conn {
	conn, err := net.Dial("tcp", strings.TrimPrefix(r.LocalURL(), "http://"))
	if err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(func() { _ = conn.Close() })
	fmt.Fprintf(conn, "%s HTTP/1.1\r\nHost: arena\r\nAuthorization: red\r\nContent-Length: %d\r\n\r\n", request, length)
	return conn
}

// refusedFor reports whether the last answer from red was refused for the cause.
func (r *rig) refusedFor(cause error) func() bool {
	return func() bool {
		answer, _ := r.LastAnswer("red")
		return errors.Is(answer.Refusal, cause)
	}
}
