package web

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"

	"gridarena/assets"
	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const (
	// stallLimit is how long a client may send nothing in the middle of a request.
	stallLimit     = 10 * time.Second
	longestUpload  = 3 * time.Minute
	longestReceive = time.Minute
)

func (s *Server) handle(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Access-Control-Allow-Origin", "*")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "no-store")
	if r.Method == http.MethodOptions {
		header.Set("Access-Control-Allow-Methods", "GET, POST, OPTIONS")
		header.Set("Access-Control-Allow-Headers", "Authorization, Content-Type, Procon-Token, *")
		w.WriteHeader(http.StatusNoContent)
		return
	}
	if r.Method == http.MethodGet && s.servePage(w, r) {
		return
	}
	response := s.respond(w, r)
	header.Set("Content-Type", "application/json")
	if response.Plain {
		header.Set("Content-Type", "text/plain; charset=utf-8")
	}
	header.Set("Content-Length", strconv.Itoa(len(response.Body)))
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(longestReceive))
	w.WriteHeader(response.Status)
	_, _ = w.Write(response.Body) // a client that left needs no reply
}

func (s *Server) servePage(w http.ResponseWriter, r *http.Request) bool {
	name := r.URL.Path
	if name == "/" {
		name = "/" + s.game.Info().Name + ".html"
	}
	page, err := assets.Files.ReadFile("web" + name)
	if err != nil {
		return false
	}
	// Windows's registry may know these extensions as anything.
	kind := map[string]string{".html": "html", ".css": "css", ".js": "javascript"}[path.Ext(name)]
	w.Header().Set("Content-Type", "text/"+kind+"; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'self'; img-src data:")
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(longestReceive))
	_, _ = w.Write(page)
	return true
}

func tokenOf(r *http.Request) (token string, inQuery bool) {
	if token = cmp.Or(r.Header.Get("Procon-Token"), r.Header.Get("Authorization")); token != "" {
		return token, false
	}
	return r.URL.Query().Get("token"), true
}

func refusal(status int, word, message string) engine.Response {
	return engine.JSONResponse(status, struct {
		Status  string `json:"status"`
		Message string `json:"message"`
	}{word, message})
}

func (s *Server) respond(w http.ResponseWriter, r *http.Request) (response engine.Response) {
	token, inQuery := tokenOf(r)
	call := engine.Call{Method: r.Method, Path: strings.TrimSuffix(path.Clean(r.URL.Path), "/"), InQuery: inQuery}
	t, seats := s.find(token)
	if t == nil {
		return s.game.Serve(call)
	}
	t.seen.Store(true)
	call.Known = true
	for _, seat := range seats {
		seat.arrive(r.Context())
		call.Tables = append(call.Tables, seat)
	}
	defer func() {
		for _, seat := range seats {
			seat.logCall(call, response)
		}
	}()
	post := r.Method == http.MethodPost
	if post {
		t.uploads.Add(1)
		defer t.uploads.Add(-1)
	}
	if !t.requests.Allow() || post && (t.uploads.Load() > mostUploads || !t.posts.Allow()) {
		w.Header().Set("Retry-After", "1")
		return refusal(http.StatusTooManyRequests, "TooManyRequests", fmt.Sprintf("a team may send %d answers a second, and %d at once", s.game.Site().PostsPerSecond, mostUploads))
	}
	if post {
		var ok bool
		if call.Body, response, ok = s.readBody(w, r); !ok {
			return response
		}
	}
	return s.game.Serve(call)
}

func (s *Server) readBody(w http.ResponseWriter, r *http.Request) (body []byte, refused engine.Response, ok bool) {
	limit := s.game.Site().LargestBody
	var err error = &http.MaxBytesError{}
	if r.ContentLength <= limit {
		body, err = io.ReadAll(patientReader{http.MaxBytesReader(w, r.Body, limit), http.NewResponseController(w), time.Now()})
	}
	if _, large := errors.AsType[*http.MaxBytesError](err); large {
		return nil, refusal(http.StatusRequestEntityTooLarge, "TooLarge", "the body is larger than "+textfile.Size(limit)), false
	}
	if err != nil {
		return nil, refusal(http.StatusRequestTimeout, "Incomplete", "the body did not arrive whole"), false
	}
	return body, refused, true
}

// patientReader waits as long as bytes keep coming, up to a limit.
type patientReader struct {
	body    io.Reader
	control *http.ResponseController
	began   time.Time
}

func (p patientReader) Read(buffer []byte) (int, error) {
	_ = p.control.SetReadDeadline(time.Now().Add(min(stallLimit, longestUpload-time.Since(p.began))))
	return p.body.Read(buffer)
}
