package web

import (
	"errors"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// visit is one request on its way through the server.
type visit struct {
	server  *Server
	writer  http.ResponseWriter
	request *http.Request
	call    engine.Call

	// team is nil for an unknown token.
	team *team
	// seats are all of the team's, and concerned those that the request may wait for.
	seats, concerned []*seat
	allowance        *allowance
	// uploaded and unsent are the bytes that count against the allowance until the reply has left.
	uploaded, unsent int64
	// submitted says that a seat took the body as an answer, and has noted what came of it.
	submitted bool
}

func (s *Server) newVisit(w http.ResponseWriter, r *http.Request) *visit {
	v := &visit{server: s, writer: w, request: r}
	v.call = engine.Call{Method: r.Method, Path: strings.TrimSuffix(path.Clean(r.URL.Path), "/")}
	token, logsIn := v.loginToken()
	if !logsIn {
		token, v.call.InQuery = tokenOf(r)
	}
	v.team, v.seats = s.find(token)
	if v.team == nil {
		return v
	}
	v.call.Known = true
	if logsIn {
		v.call.LoginToken = token
	}
	v.route()
	return v
}

// route keeps a team's matches apart: a request touches no clock, limit or log of a match that it is not for.
func (v *visit) route() {
	v.concerned, v.allowance = v.seats, v.team.allowance
	if router, ok := v.server.game.(engine.Router); ok {
		id := router.MatchOf(v.call.Path)
		v.concerned = nil
		if i := slices.IndexFunc(v.seats, func(s *seat) bool { return s.match.id == id }); i >= 0 {
			v.concerned, v.allowance = v.seats[i:i+1], v.seats[i].allowance
		}
	}
	for _, s := range v.seats {
		v.call.Tables = append(v.call.Tables, visitedSeat{s, v})
	}
}

// witnesses are the seats that keep a note of the request. One for no match is of interest in all.
func (v *visit) witnesses() []*seat {
	if v.concerned == nil {
		return v.seats
	}
	return v.concerned
}

func (v *visit) respond() engine.Response {
	if v.team == nil {
		return v.server.game.Serve(v.call)
	}
	v.arrive()
	var response engine.Response
	if v.call.Method == http.MethodPost && v.call.LoginToken == "" {
		response = v.post()
	} else {
		response = v.get()
	}
	for _, s := range v.witnesses() {
		s.logCall(v.call, response, v.concerned != nil)
	}
	return response
}

func (v *visit) arrive() {
	v.team.heard.Store(new(time.Now()))
	for _, s := range v.seats {
		s.arrive()
	}
	// A local program is started before its match is ready, and may well ask only once.
	if len(v.seats) == 1 && v.seats[0].Program != nil {
		v.seats[0].match.awaitBegin(v.request.Context())
	}
}

func (v *visit) catchUp() {
	for _, s := range v.concerned {
		s.match.catchUp()
	}
}

func (v *visit) get() engine.Response {
	if !v.allowance.requests.Allow() {
		return v.refuse(overRate(v.server.game.Site()))
	}
	v.catchUp()
	v.allowance.composing.Lock()
	defer v.allowance.composing.Unlock()
	if v.allowance.unsent.Load() > mostUnsent {
		return v.refuse(tooMany(tooMuchAtOnce))
	}
	return v.serve()
}

func (v *visit) post() engine.Response {
	v.allowance.uploads.Add(1)
	defer v.allowance.uploads.Add(-1)
	refused := v.admitUpload()
	if refused == nil {
		refused = v.readBody()
	}
	if refused != nil {
		v.noteRefusal(refused.cause)
		return v.refuse(refused)
	}
	v.catchUp()
	response := v.serve()
	if !v.submitted {
		v.noteRefusal(v.whyNotSubmitted(response))
	}
	return response
}

func (v *visit) serve() engine.Response {
	response := v.server.game.Serve(v.call)
	v.unsent = int64(len(response.Body))
	v.allowance.unsent.Add(v.unsent)
	return response
}

// release gives back what the request held.
func (v *visit) release() {
	if v.team != nil {
		v.allowance.unsent.Add(-v.unsent)
		v.allowance.uploading.Add(-v.uploaded)
		v.server.uploading.Add(-v.uploaded)
	}
}

func (v *visit) admitUpload() *refusal {
	a, site := v.allowance, v.server.game.Site()
	switch {
	case !a.requests.Allow(), a.uploads.Load() > mostUploads, !a.posts.Allow():
		return overRate(site)
	case v.request.ContentLength > site.LargestBody:
		return overLimit(site)
	case a.unsent.Load() > mostUnsent:
		return tooMany(tooMuchAtOnce)
	case slices.ContainsFunc(v.concerned, (*seat).outOfRoom):
		return tooMany(tooMuchSaved)
	}
	return nil
}

func (v *visit) readBody() *refusal {
	site := v.server.game.Site()
	body, err := io.ReadAll(upload{v, http.MaxBytesReader(v.writer, v.request.Body, site.LargestBody), time.Now()})
	_, large := errors.AsType[*http.MaxBytesError](err)
	switch {
	case large:
		return overLimit(site)
	case errors.Is(err, tooMuchAtOnce):
		return tooMany(tooMuchAtOnce)
	case err != nil:
		return &refusal{http.StatusRequestTimeout, "Incomplete", incomplete}
	}
	v.call.Body = body
	return nil
}

// whyNotSubmitted explains a POST that the game answered without handing it to a match.
func (v *visit) whyNotSubmitted(response engine.Response) error {
	phases := make([]engine.Phase, 0, len(v.seats))
	for _, s := range v.witnesses() {
		phases = append(phases, s.match.currentPhase())
	}
	switch {
	case len(phases) == 0:
		return noMatch
	case v.concerned == nil, response.Status == http.StatusUnauthorized, slices.Contains(phases, engine.Open):
		return misaddressed.New(problem.Excerpt(v.call.Path), response.Status)
	case slices.Contains(phases, engine.Waiting):
		return tooEarly
	}
	return engine.ErrClosed
}

func (v *visit) noteRefusal(cause error) {
	answer := Answer{At: time.Now(), Refusal: cause}
	v.team.last.set(answer)
	for _, s := range v.witnesses() {
		s.last.set(answer)
	}
}

// refusal is the server's own no, which is the same in every game.
type refusal struct {
	status int
	word   string
	cause  error
}

func tooMany(cause error) *refusal {
	return &refusal{http.StatusTooManyRequests, "TooManyRequests", cause}
}

func overRate(site engine.Site) *refusal {
	return tooMany(tooFrequent.New(site.PostsPerSecond, mostUploads))
}

func overLimit(site engine.Site) *refusal {
	return &refusal{http.StatusRequestEntityTooLarge, "TooLarge", tooLarge.New(problem.Bytes(site.LargestBody))}
}

func (v *visit) refuse(r *refusal) engine.Response {
	if r.status == http.StatusTooManyRequests {
		v.writer.Header().Set("Retry-After", "1")
	}
	return engine.JSONResponse(r.status, struct {
		Status  string `json:"status"`
		Message string `json:"message"`
	}{r.word, r.cause.Error()})
}

// visitedSeat is a seat as one request sees it. It implements engine.WebSeat.
type visitedSeat struct {
	seat  *seat
	visit *visit
}

func (t visitedSeat) View() engine.WebSeatView {
	concerned := slices.Contains(t.visit.concerned, t.seat)
	view, ask := t.seat.view(concerned)
	if concerned && t.visit.call.Method == http.MethodGet {
		view.Given = ask.Whole().Given
	}
	return view
}

func (t visitedSeat) Submit(body []byte) (engine.Receipt, int, error) {
	t.visit.submitted = true
	return t.seat.submit(body)
}

// upload reads a body as long as bytes keep coming, and as long as there is memory for them.
type upload struct {
	visit *visit
	body  io.Reader
	began time.Time
}

func (u upload) Read(buffer []byte) (int, error) {
	v := u.visit
	patience := min(stallLimit, longestUpload-time.Since(u.began))
	_ = http.NewResponseController(v.writer).SetReadDeadline(time.Now().Add(patience))
	n, err := u.body.Read(buffer)
	v.uploaded += int64(n)
	byTeam := v.allowance.uploading.Add(int64(n))
	byAll := v.server.uploading.Add(int64(n))
	overOwn := byTeam > v.server.game.Site().LargestBody+ordinaryBytes
	overShared := byTeam > ordinaryBytes && byAll > sharedBytes
	if overOwn || overShared {
		return n, tooMuchAtOnce
	}
	return n, err
}
