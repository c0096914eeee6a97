package match

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
)

// hosted is a match of remote teams, whose tokens are their names, that is being played.
type hosted struct {
	*Match
	t      testing.TB
	url    string
	path   string
	result chan engine.Result
}

func serve(t testing.TB, gameName string) (engine.Game, *Server) {
	game, _ := games.Find(gameName)
	server, err := Listen(game, anyPort)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(server.Close)
	return game, server
}

func host(t testing.TB, game engine.Game, server *Server, mapName string, names []string, recorder Recorder, pairs ...string) *hosted {
	t.Helper()
	config := Config{Game: game, Server: server, TimeLimit: time.Hour}
	var settingsErr, mapErr, err error
	config.Settings, settingsErr = engine.ParseSettings(append([]string{"start-in=manual", "linger=1h"}, pairs...), game.Info().Options)
	config.Map, _, mapErr = games.LoadMap(game, mapName, 0, nil)
	for _, name := range names {
		config.Entrants = append(config.Entrants, &Entrant{Player: engine.Player{Name: name, Bot: RemoteBot}, Token: "token-" + name})
	}
	h := &hosted{t: t, url: server.LocalURL(), path: filepath.Join(t.TempDir(), "match.jsonl"), result: make(chan engine.Result, 1)}
	h.Match, err = Open(t.Context(), config)
	if errors.Join(settingsErr, mapErr, err) != nil {
		t.Fatal(settingsErr, mapErr, err)
	}
	file, err := replay.Create(h.path, h.Header())
	if err != nil {
		t.Fatal(err)
	}
	go func() {
		defer file.Close()
		result, _ := h.Play(t.Context(), file, cmp.Or[Recorder](recorder, replay.NewFeed(engine.Record{})))
		h.result <- result
	}()
	t.Cleanup(func() { <-h.result; h.Close() })
	return h
}

// call returns the status and the body, as in "200 {}".
func (h *hosted) call(team, request, body string) string {
	method, path, _ := strings.Cut(request, " ")
	r, _ := http.NewRequest(method, h.url+path, strings.NewReader(body))
	if team != "" {
		r.Header.Set("Authorization", "token-"+team)
	}
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		return err.Error()
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	return fmt.Sprintf("%d %s", response.StatusCode, text)
}

// expect takes N in want for any number, and … for anything.
func (h *hosted) expect(team, request, body, want string) {
	h.t.Helper()
	pattern := strings.NewReplacer(":N", `:\d+`, "…", ".*").Replace(regexp.QuoteMeta(want))
	if got := h.call(team, request, body); !regexp.MustCompile("^" + pattern + "$").MatchString(got) {
		h.t.Errorf("%s: got %.400s\nwant %s", request, got, want)
	}
}

func (h *hosted) await(phase engine.Phase, turn int) {
	h.t.Helper()
	for giveUp := time.Now().Add(30 * time.Second); h.Hosted().Live().Phase != phase || h.Hosted().Live().Turn != turn; time.Sleep(time.Millisecond) {
		if time.Now().After(giveUp) {
			h.t.Fatalf("waited in vain for phase %d of turn %d", phase, turn)
		}
	}
}

var duel = []string{"red", "blue"}

func stay(agent int) string {
	return fmt.Sprintf(`{"actions":[{"agentID":%d,"type":"stay","dx":0,"dy":0,"turn":9}]}`, agent)
}

func TestTheTilesWire(t *testing.T) {
	game, server := serve(t, "tiles")
	h := host(t, game, server, "a-pond", duel, nil, "turns=2", "pace=fast", "turn-ms=60000")
	h.expect("", "GET /ping", "", `401 {"status":"InvalidToken"}`)
	h.expect("", "GET /ping?token=token-red", "", `401 {"status":"InvalidToken"}`)
	h.expect("red", "GET /ping", "", `200 {"status":"OK"}`)
	h.expect("blue", "GET /matches", "", `200 [{"id":1,"intervalMillis":1000,"matchTo":"red","teamID":2,"turnMillis":60000,"turns":2}]`)
	h.expect("red", "GET /matches/2", "", `400 {"startAtUnixTime":0,"status":"InvalidMatches"}`)
	h.expect("red", "POST /matches/1/action", stay(1), `400 {"startAtUnixTime":N,"status":"TooEarly"}`)
	h.expect("", "OPTIONS /matches/1/action", "", "204 ")
	h.Hosted().Start(0)
	h.await(engine.Open, 0)
	h.expect("red", "POST /matches/1/action", "{", `400 {"status":"MalformedJSON"}`)
	h.expect("red", "POST /matches/1/action", stay(4), `400 {"status":"InvalidAgent"}`)
	h.expect("red", "POST /matches/1/action", strings.Repeat(" ", 65<<10), `413 …`)
	h.expect("red", "POST /matches/1/action", `{"actions":[{"agentID":1,"type":"move","dx":0,"dy":0}]}`, `201 {"actions":[{"agentID":1,"dx":0,"dy":0,"type":"move","turn":1}]}`)
	h.expect("red", "POST /matches/1/action", stay(2), `201 …`)
	h.expect("blue", "GET /matches/1", "", `200 {"actions":[],"height":10,"points":[[…]],"startedAtUnixTime":N,"teams":[{"agents":[{"agentID":1,"x":N,"y":N},…],"areaPoint":0,"teamID":1,"tilePoint":N},…],"tiled":[[…]],"turn":0,"width":10}`)
	h.expect("blue", "POST /matches/1/action", stay(4), `201 …`)
	h.await(engine.Open, 1)
	h.expect("blue", "GET /matches/1", "", `200 {"actions":[{"agentID":1,"dx":0,"dy":0,"type":"move","apply":-1,"turn":1},{"agentID":2,"dx":0,"dy":0,"type":"stay","apply":1,"turn":1},{"agentID":3,"dx":0,"dy":0,"type":"stay","apply":-1,"turn":1},…"turn":1,"width":10}`)
	h.call("red", "POST /matches/1/action", stay(1))
	h.call("blue", "POST /matches/1/action", stay(4))
	h.await(engine.Over, 1)
	h.expect("red", "GET /matches/1", "", `200 …"turn":2,"width":10}`)
	h.expect("red", "POST /matches/1/action", stay(1), `400 {"startAtUnixTime":N,"status":"UnacceptableTime"}`)
	if text, _ := os.ReadFile(h.path); bytes.Contains(text, []byte("token-")) || !bytes.Contains(text, []byte("InvalidAgent")) {
		t.Error("the replay holds a token, or lacks the requests")
	}
}

func TestDialectsShareOnePort(t *testing.T) {
	game, server := serve(t, "tiles")
	practice := host(t, game, server, "a-pond", duel, nil, "dialect=practice")
	vietnamese := host(t, game, server, "a-pond", []string{"green", "white"}, nil, "dialect=vn", "pace=fast")
	host(t, game, server, "b-garden", duel, nil)
	for _, h := range []*hosted{practice, vietnamese} {
		h.Hosted().Start(0)
		h.await(engine.Open, 0)
	}
	practice.expect("red", "GET /matches", "", `200 [{"id":1,…},{"id":3,…}]`)
	practice.expect("red", "GET /matches/1", "", `200 {"actions":[],…"turn":1,"width":10}`)
	practice.expect("green", "GET /matches/1", "", `400 …InvalidMatches…`)
	vietnamese.expect("green", "POST /matches/2/action", stay(1), `200 …`)
	vietnamese.expect("", "POST /matches/2/action?token=token-white", stay(4), `200 …`)
	vietnamese.await(engine.Open, 1)
	if got := vietnamese.call("green", "GET /matches/2", ""); strings.Contains(got, `"apply":-1`) || !regexp.MustCompile(`"startedAtUnixTime":\d{13},`).MatchString(got) {
		t.Errorf("got %s", got)
	}
	if _, err := Listen(game, strings.TrimPrefix(server.LocalURL(), "http://")); err == nil || !strings.Contains(err.Error(), "already in use") {
		t.Errorf("a second server on the port: %v", err)
	}
}

func TestTheOldStateStandsThroughTheInterval(t *testing.T) {
	game, server := serve(t, "tiles")
	h := host(t, game, server, "a-pond", duel, nil, "turn-ms=1", "interval-ms=600000")
	h.Hosted().Start(0)
	h.await(engine.Paused, 0)
	h.expect("red", "GET /matches/1", "", `200 {"actions":[],…"turn":0,"width":10}`)
	h.expect("red", "POST /matches/1/action", stay(1), `400 {"startAtUnixTime":N,"status":"UnacceptableTime"}`)
}

func TestACountdownSetsTheStartThatTeamsAreTold(t *testing.T) {
	for _, name := range []string{"tiles", "diecut"} {
		game, server := serve(t, name)
		before := time.Now()
		h := host(t, game, server, "", duel, nil, "start-in=1h")
		for h.Hosted().Live().Until.IsZero() {
			time.Sleep(time.Millisecond)
		}
		if start := h.Hosted().Live().Until; start.Before(before.Add(time.Hour)) || start.After(time.Now().Add(time.Hour+time.Second)) {
			t.Errorf("%s starts at %v", name, start)
		} else if name == "tiles" {
			h.expect("red", "GET /matches/1", "", fmt.Sprintf(`400 {"startAtUnixTime":%d,"status":"TooEarly"}`, start.Unix()))
		}
		h.Hosted().Start(10 * time.Millisecond)
		h.await(engine.Open, 0)
	}
}

const oneCut = `{"n":1,"ops":[{"p":22,"x":0,"y":0,"s":0}]}`

func TestBothDieCuttingWires(t *testing.T) {
	game, server := serve(t, "diecut")
	h := host(t, game, server, "robot", duel, nil, "pace=fast")
	h.expect("", "GET /problem", "", "401 InvalidToken")
	h.expect("red", "GET /problem", "", "403 AccessTimeError")
	h.expect("red", "POST /answer", "{", "403 AccessTimeError")
	h.Hosted().Start(0)
	h.await(engine.Open, 0)
	h.expect("", "GET /problem?token=token-red", "", `200 {"startsAt":N,"board":{"width":32,"height":32,"start":["…"],"goal":["…"]},"general":{"n":4,"patterns":[{"p":25,"width":N,"height":N,"cells":["…"]}]}}`)
	h.expect("red", "POST /answer", `{"n":0,"ops":[]}`, `200 {"revision":N}`)
	h.expect("red", "GET /question/1", "", `200 {"id":1,"name":"Question 1","question_data":"{\"board\":{\"width\":32,\"height\":32,\"start\":[[…","match_id":1,"match":{…"is_active":true…}`)
	h.expect("red", "POST /answer", `{"question_id":7,"answer_data":`+oneCut+`}`, `404 {"message":…}`)
	h.expect("red", "POST /answer", `{"question_id": 1, "answer_data":`+oneCut+`}`, `200 {"id":101,…`)
	h.expect("red", "POST /answer", strings.Replace(oneCut, "22", "99", 1), `400 …op 1 (ops[0]) uses die 99…`)
	h.expect("red", "GET /answer/101", "", `200 {"id":101,…\"step_count\":1,\"step_factor\":-0.3,\"step_penalty\":-0.3,\"resubmission_count\":1,…\"status\":\"done\"}"…`)
	h.expect("blue", "GET /answer/101", "", `404 {"message":…}`)

	// What was acknowledged is in the replay already, with no turn after it.
	r, err := replay.Open(h.path)
	if err != nil || !r.Recovered || string(r.Turns[0].Exchanges[0].Answer.Data) != oneCut {
		t.Fatalf("got %+v, %v", r, err)
	}
	file := filepath.Join(t.TempDir(), "blue.json")
	if err := errors.Join(os.WriteFile(file, []byte("\ufeff"+oneCut), 0o600), h.Hosted().HandIn(1, file)); err != nil {
		t.Fatal(err)
	}
	h.await(engine.Over, 0)
	h.expect("red", "GET /problem", "", "403 AccessTimeError")
	r, err = replay.Open(h.path)
	if err != nil || r.Result.Players[0].Rank != 1 || r.Result.Players[1].Rank != 2 {
		t.Errorf("the earlier of two like answers should win: %+v, %v", r.Result, err)
	}
}

func TestOneBadClientHoldsNoOtherUp(t *testing.T) {
	game, server := serve(t, "diecut")
	h := host(t, game, server, "robot", duel, nil)
	h.Hosted().Start(0)
	h.await(engine.Open, 0)
	for _, start := range []string{"POST /ans", "POST /answer HTTP/1.1\r\nHost: a\r\nProcon-Token: token-red\r\nContent-Length: 999\r\n\r\n{"} {
		conn, err := net.Dial("tcp", strings.TrimPrefix(h.url, "http://"))
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
		fmt.Fprint(conn, start)
	}
	limited := false
	for i := 0; i < 500 && !limited; i++ {
		limited = strings.HasPrefix(h.call("red", "POST /answer", "{"), "429 ")
	}
	if h.expect("blue", "POST /answer", oneCut, `200 {"revision":N}`); !limited {
		t.Error("a flood was never limited")
	}
}

type closings struct {
	late []time.Duration
	open time.Duration
	due  time.Time
}

func (c *closings) Turn(engine.Turn) error {
	c.late, c.due = append(c.late, time.Since(c.due)), c.due.Add(c.open)
	return nil
}

func (*closings) End(engine.Result) error { return nil }

// poll has 64 clients each ask 20 times a second for a while, and returns the 99th percentile.
func poll(b *testing.B, url string, length time.Duration) time.Duration {
	times := make([][]time.Duration, 64)
	var clients sync.WaitGroup
	for i := range times {
		clients.Go(func() {
			client := http.Client{Transport: &http.Transport{}}
			defer client.CloseIdleConnections()
			time.Sleep(time.Duration(i) * 50 * time.Millisecond / 64)
			for end, ticks := time.Now().Add(length), time.Tick(50*time.Millisecond); time.Now().Before(end); <-ticks {
				r, _ := http.NewRequest(http.MethodGet, url, nil)
				r.Header.Set("Authorization", "token-"+duel[i%2])
				began := time.Now()
				response, err := client.Do(r)
				if err != nil || response.StatusCode != http.StatusOK {
					b.Error(response, err)
					return
				}
				_, _ = io.Copy(io.Discard, response.Body)
				_ = response.Body.Close()
				times[i] = append(times[i], time.Since(began))
			}
		})
	}
	clients.Wait()
	all := slices.Sorted(slices.Values(slices.Concat(times...)))
	return all[len(all)*99/100]
}

// BenchmarkPolling plays 60 turns of the largest field. The baseline serves its last state and does nothing else.
func BenchmarkPolling(b *testing.B) {
	for b.Loop() {
		game, server := serve(b, "tiles")
		clock := &closings{open: 100 * time.Millisecond}
		h := host(b, game, server, "f-citadel", duel, clock, "turn-ms=80", "interval-ms=20")
		h.Hosted().Start(0)
		clock.due = h.Hosted().Live().Until.Add(80 * time.Millisecond)
		h.await(engine.Open, 0)
		p99 := poll(b, h.url+"/matches/1", 6*time.Second)
		h.await(engine.Over, 59)
		state := h.call("red", "GET /matches/1", "")
		bare := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, state) }))
		b.ReportMetric(poll(b, bare.URL, 3*time.Second).Seconds()*1000, "baseline-p99-ms")
		bare.Close()
		b.ReportMetric(p99.Seconds()*1000, "p99-ms")
		b.ReportMetric(slices.Max(clock.late).Seconds()*1000, "latest-close-ms")
		b.ReportMetric(0, "ns/op")
	}
}
