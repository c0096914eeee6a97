package tiles

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"gridarena/engine/internal/textfile"
)

// document is the state on the wire, with its keys in the contest server's order.
type document struct {
	Actions           []entry        `json:"actions"`
	Height            int            `json:"height"`
	Points            [][]int        `json:"points"`
	StartedAtUnixTime int64          `json:"startedAtUnixTime"`
	Teams             []teamDocument `json:"teams"`
	Tiled             [][]int        `json:"tiled"`
	Turn              int            `json:"turn"`
	Width             int            `json:"width"`
}

type teamDocument struct {
	Agents    []agentDocument `json:"agents"`
	AreaPoint int             `json:"areaPoint"`
	TeamID    int             `json:"teamID"`
	TilePoint int             `json:"tilePoint"`
	// MisspeltID is read only: one of the organisers' samples has it.
	MisspeltID int `json:"teamsID,omitempty"`
}

type agentDocument struct {
	AgentID int `json:"agentID"`
	Place
}

// readDocument refuses a null or a gap where a number decides the match. Scores, times and the
// offsets of an agent that stays are missing from some servers' states.
func readDocument(name, text string) (document, error) {
	type required struct {
		Actions []struct {
			AgentID int `json:"agentID"`
			sentStep
			Apply int `json:"apply"`
			Turn  int `json:"turn"`
		} `json:"actions"`
		Turn   int     `json:"turn,omitempty"`
		Points [][]int `json:"points"`
		Tiled  [][]int `json:"tiled"`
		Teams  []struct {
			Agents []agentDocument `json:"agents"`
		} `json:"teams"`
	}
	checked, err := textfile.DecodeComplete[required](name, text)
	if err != nil {
		return document{}, err
	}
	for i, action := range checked.Actions {
		if key := action.lacks(); key != "" {
			return document{}, textfile.KeyFault(name, text, "actions", lacksNumber.New(i+1, key))
		}
	}
	return textfile.DecodeJSON[document](name, text)
}

// entry is one line of the history.
type entry struct {
	Deed
	Turn int `json:"turn"`
}

func appendHistory(history []entry, deeds []Deed, turn int) []entry {
	first := len(history)
	for _, deed := range deeds {
		history = append(history, entry{deed, turn})
	}
	slices.SortFunc(history[first:], func(a, b entry) int { return cmp.Compare(a.AgentID, b.AgentID) })
	return history
}

func (p *position) document(history []entry, turn int) document {
	d := document{Actions: append([]entry{}, history...), Width: p.Width, Height: p.Height, Points: p.Points, Turn: turn}
	for y := range p.Height {
		d.Tiled = append(d.Tiled, make([]int, p.Width))
		for x := range p.Width {
			d.Tiled[y][x] = int(p.tiles[0][y]>>x&1)*p.TeamIDs[0] + int(p.tiles[1][y]>>x&1)*p.TeamIDs[1]
		}
	}
	for seat, id := range p.TeamIDs {
		score := p.score(seat)
		d.Teams = append(d.Teams, teamDocument{Agents: []agentDocument{}, TeamID: id, TilePoint: score.Tile, AreaPoint: score.Area})
	}
	for i, agent := range p.Agents {
		d.Teams[agent.Seat].Agents = append(d.Teams[agent.Seat].Agents, agentDocument{agent.ID, p.agents[i]})
	}
	return d
}

func (d document) encode() []byte {
	data, _ := json.Marshal(d) // numbers and strings always encode
	return data
}

type orders struct {
	Actions []Action `json:"actions"`
}

// FormatActions returns the body that sends the actions.
func FormatActions(actions []Action) []byte {
	data, _ := json.Marshal(orders{append([]Action{}, actions...)}) // numbers and strings always encode
	return data
}

const anySeat = -1

// sentStep and sentAction tell a number that is null or missing from a 0.
type sentStep struct {
	DX   *int `json:"dx"`
	DY   *int `json:"dy"`
	Type Kind `json:"type"`
}

type sentAction struct {
	AgentID *int `json:"agentID"`
	sentStep
}

// lacks names the missing key, if any. Only a move or a removal needs its offsets.
func (s sentStep) lacks() string {
	kind := Kind(strings.ToLower(string(s.Type)))
	aims := kind == Move || kind == Remove
	switch {
	case aims && s.DX == nil:
		return "dx"
	case aims && s.DY == nil:
		return "dy"
	}
	return ""
}

// action names the key that it lacks, if any.
func (s sentAction) action() (a Action, lacks string) {
	if s.AgentID == nil {
		return a, "agentID"
	}
	a = Action{AgentID: *s.AgentID, Type: s.Type}
	if s.DX != nil {
		a.DX = *s.DX
	}
	if s.DY != nil {
		a.DY = *s.DY
	}
	return a, s.lacks()
}

// readActions reads a body, in which every agent must be the seat's.
func (f *Field) readActions(body []byte, seat int) ([]Action, error) {
	type sentOrders struct {
		Actions []sentAction `json:"actions"`
	}
	text := textfile.Decode(body)
	o, err := textfile.DecodeJSON[sentOrders](answerName, text)
	if err != nil {
		return nil, err
	}
	if o.Actions == nil {
		return nil, textfile.KeyFault(answerName, text, "actions", noActions)
	}
	var actions []Action
	for number, sent := range o.Actions {
		a, lacks := sent.action()
		if lacks != "" {
			return nil, textfile.KeyFault(answerName, text, "actions", lacksNumber.New(number+1, lacks))
		}
		i := f.agentIndex(a.AgentID)
		obeys := i >= 0 && (seat == anySeat || f.Agents[i].Seat == seat)
		if !obeys {
			return nil, foreignAgent.New(a.AgentID)
		}
		actions = append(actions, a)
	}
	return actions, nil
}

// Transpose implements engine.Transposer.
func (Game) Transpose(answer []byte) []byte {
	o, err := textfile.DecodeJSON[orders](answerName, string(answer))
	if err != nil {
		return answer
	}
	for i, a := range o.Actions {
		o.Actions[i].DX, o.Actions[i].DY = a.DY, a.DX
	}
	return FormatActions(o.Actions)
}
