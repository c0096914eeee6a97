package engine

import (
	"encoding/json"
	"net/http"
	"time"
)

// WebGame is a Game whose seats are reached over HTTP. Its State is a Parter. What it gives a seat
// is served and not recorded, since the rules can make it again.
type WebGame interface {
	Game
	Site() Site
	// Protocol returns the wire's rules for one match. The limit is the default length of a turn.
	Protocol(setup Setup, limit time.Duration) (Protocol, error)
	// Serve answers a request. It is called on many goroutines at once.
	Serve(call Call) Response
}

// WebOptions are the settings that every WebGame has.
var WebOptions = []Option{
	{
		Key: "start-in", Name: "Countdown", Help: "the countdown, such as 10s, or manual",
		Values: &Values{Unit: Seconds, Choices: []Choice{{Value: "manual", Name: "Wait for the organiser"}}},
	},
	{
		Key: "pace", Name: "A turn closes", Help: "clock, or fast to close a turn once all have answered",
		Values: &Values{Usual: "clock", Choices: []Choice{{Value: "clock", Name: "By the clock"}, {Value: "fast", Name: "Once all have answered"}}},
	},
	{
		Key: "linger", Name: "Server stays after the end", Help: "how long remote teams can still read the end, such as 3s",
		Values: &Values{Unit: Seconds},
	},
}

// Site is what a server needs to know of a game.
type Site struct {
	// Port is where the contest's clients look first.
	Port        int
	LargestBody int64
	// PostsPerSecond is for one team.
	PostsPerSecond int
	// NamesMatches says that every request for a match names it, so a team can play several at
	// once. Such a game is a Router.
	NamesMatches bool
}

// Router is a WebGame whose paths name a match.
type Router interface {
	// MatchOf returns the WebSeatView.ID that a Call.Path names, or 0 for none.
	MatchOf(path string) int
}

// LoginForm is a WebGame whose clients may post their token in a form.
type LoginForm interface {
	// Login returns the form's Call.Path, and the field that holds the token.
	Login() (path, field string)
}

// Protocol is safe for concurrent use.
type Protocol interface {
	Timing() Timing
	// Accept checks what a seat handed in, and returns the answer that then stands. Earlier is the
	// one that stood in this turn, or nil. An error is the team's fault.
	Accept(seat int, earlier *File, body []byte) (answer []byte, figures Figures, err error)
}

// Timing is a match's clock. Each turn is open for answers, and then pauses until its outcome is served.
type Timing struct {
	Open, Pause time.Duration
	// Scheduled says that clients work out the turns from a start on a whole second.
	Scheduled bool
}

// Receipt is an accepted answer.
type Receipt struct {
	Seat int `json:"seat"`
	// Sent and At are as in Reply.
	Sent    int           `json:"sent"`
	At      time.Duration `json:"atNanos"`
	Figures Figures       `json:"figures,omitempty"`
	// Answer is left out of a replay when it repeats the seat's last one.
	Answer *File `json:"answer,omitempty"`
}

// Reply returns the receipt's answer for the rules.
func (r Receipt) Reply() Reply { return Reply{Seat: r.Seat, Answer: r.Answer, Sent: r.Sent, At: r.At} }

// Call is a request whose token was looked up.
type Call struct {
	Method, Path string
	// Body is read only for a known token.
	Body []byte
	// Known says that the token is a team's, and InQuery that it came as ?token=.
	Known, InQuery bool
	// LoginToken is the known token that came in a LoginForm. Such a call has no Body.
	LoginToken string
	// Tables holds the team's seat in each of its matches.
	Tables []WebSeat
}

// Response is sent as JSON unless it is Plain or HTML.
type Response struct {
	Status int
	Body   []byte
	Plain  bool
	HTML   bool
}

// JSONResponse encodes a value, with no final line end.
func JSONResponse[T any](status int, value T) Response {
	body, err := json.Marshal(value)
	if err != nil {
		return Response{Status: http.StatusInternalServerError, Body: []byte(err.Error()), Plain: true}
	}
	return Response{Status: status, Body: body}
}

// WebSeat is one team's place in one match.
type WebSeat interface {
	View() WebSeatView
	// Submit returns once the answer is on disk, with the turn that it is for. It fails with
	// ErrClosed, ErrUnsaved, or the error of Protocol.Accept.
	Submit(body []byte) (receipt Receipt, turn int, err error)
}

// The errors of WebSeat.Submit that are not the answer's.
var (
	ErrClosed  error = closedForAnswers
	ErrUnsaved error = answerUnsaved
)

// Phase is where a match over HTTP stands.
type Phase int

// The phases. Open and Paused alternate.
const (
	Waiting Phase = iota
	Open
	Paused
	Over
)

// WebSeatView is what a team may know at a moment.
type WebSeatView struct {
	ID, Seat int
	Names    []string
	Protocol Protocol
	Phase    Phase
	// Start is when the match starts. While that is not set, it is a time that it will not start before.
	Start time.Time
	// Given is set only for a GET that concerns this match.
	Given []File
	// Receipt is the team's last in this turn, or nil.
	Receipt *Receipt
}

// Live is what the hall may know of a match over HTTP, besides its replay.
type Live struct {
	Phase Phase
	Turn  int
	// Until is the end of the countdown or of the open turn, or zero when none is set.
	Until time.Time
	Seats []LiveSeat
}

// LiveSeat is one seat of Live. Its Receipt is nil until it answers, and never holds the answer.
type LiveSeat struct {
	Connected bool
	Receipt   *Receipt
}

// Table is the first name of WebSeat.
type Table = WebSeat

// TableView is the first name of WebSeatView.
type TableView = WebSeatView
