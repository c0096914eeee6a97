package engine

import (
	"encoding/json"
	"time"
)

// Record is a match as far as it was played.
type Record struct {
	Header Header
	Turns  []Turn
	// Result is nil when the match was cut off.
	Result *Result
}

// Header says who played what.
type Header struct {
	Game     string   `json:"game"`
	Seed     int64    `json:"seed"`
	Players  []Player `json:"players"`
	Settings Settings `json:"settings,omitempty"`

	TimeLimit   time.Duration `json:"timeLimitNanos,omitempty"`
	MemoryLimit int64         `json:"memoryLimit,omitempty"`
	Started     time.Time     `json:"started,omitzero"`

	Map Map `json:"map"`
}

// Setup returns what the rules need to start the match.
func (h Header) Setup() Setup {
	names := make([]string, len(h.Players))
	for seat, p := range h.Players {
		names[seat] = p.Name
	}
	return Setup{Map: h.Map, Seed: h.Seed, Names: names, Settings: h.Settings}
}

// Player is the entrant in one seat.
type Player struct {
	Name string `json:"name"`
	// Bot is a built-in bot's name or a program's file name, never a path.
	Bot    string `json:"bot,omitempty"`
	SHA256 string `json:"sha256,omitempty"`
}

// Turn is one turn as it happened. Turns are numbered from 0.
type Turn struct {
	Number    int             `json:"turn"`
	Scores    []int           `json:"scores"`
	Exchanges []Exchange      `json:"seats"`
	Frame     json.RawMessage `json:"frame"`
}

// Replies returns what the rules were given in this turn.
func (t Turn) Replies() []Reply {
	replies := make([]Reply, len(t.Exchanges))
	for i, e := range t.Exchanges {
		replies[i] = e.Reply
	}
	return replies
}

// Report lists where a record departs from the rules.
type Report struct {
	Turns       int          `json:"turns"`
	Differences []Difference `json:"differences"`
}

// Difference is all that differs in one turn.
type Difference struct {
	Turn   int    `json:"turn"`
	Detail string `json:"detail"`
}
