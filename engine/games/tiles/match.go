package tiles

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"gridarena/engine"
)

const stateName, briefName, answerName = "state.json", "match.json", "answer.json"

// match implements engine.State and engine.Parter.
type match struct {
	position
	options
	played  int
	history []entry
}

func (m *match) Parting() engine.File {
	turn := m.played
	if m.dialect == practice {
		turn++
	}
	return engine.File{Name: stateName, Data: m.document(m.history, turn).encode()}
}

func (m *match) Asks() []engine.Ask {
	state, asks := m.Parting(), make([]engine.Ask, 2)
	for seat := range asks {
		brief := engine.File{Name: briefName, Data: fmt.Appendf(nil, `{"teamID":%d,"turns":%d}`, m.TeamIDs[seat], m.turns)}
		asks[seat] = engine.Ask{Seat: seat, Given: []engine.File{state, brief}, AnswerName: answerName}
	}
	return asks
}

func (m *match) Play(replies []engine.Reply) (engine.Outcome, error) {
	var sent []Action
	rulings := make([]engine.Ruling, len(replies))
	for i, reply := range replies {
		rulings[i] = reply.Failure("")
		if reply.Answer != nil {
			actions, err := m.readActions(reply.Answer.Data, reply.Seat)
			if sent, rulings[i] = append(sent, actions...), (engine.Ruling{Verdict: engine.OK}); err != nil {
				rulings[i] = reply.Failure(err.Error())
			}
		}
		if rulings[i].Verdict != engine.OK {
			rulings[i].Detail += ", so its agents stayed"
		}
	}
	deeds, faults := m.play(sent, m.options)
	for i, fault := range faults {
		if ruling := &rulings[m.Agents[i].Seat]; fault != "" {
			ruling.Verdict, ruling.Detail = engine.Illegal, strings.TrimPrefix(fmt.Sprintf("%s; agent %d %s", ruling.Detail, m.Agents[i].ID, fault), "; ")
		}
	}
	m.played++
	m.history = appendHistory(m.history, deeds, m.played)
	frame := m.frame(deeds)
	frame.Left = m.turns - m.played
	data, err := json.Marshal(frame)
	return engine.Outcome{Rulings: rulings, Frame: data}, err
}

func (m *match) Adopt(data json.RawMessage) error {
	frame, err := ReadFrame(data, m.Field)
	if err != nil {
		return err
	}
	m.agents, m.tiles = frame.Agents, [2]cellSet{}
	for y, row := range frame.Tiles {
		for x, mark := range row {
			if mark != '.' {
				m.tiles[mark-'A'].set(Place{x + 1, y + 1})
			}
		}
	}
	m.history = appendHistory(m.history[:max(len(m.history)-len(frame.Deeds), 0)], frame.Deeds, m.played)
	return nil
}

func (m *match) Over() bool { return m.played >= m.turns }

// Standings breaks a tie by tile points, as the rule book does.
func (m *match) Standings() []engine.Standing {
	scores := [2]Score{m.score(0), m.score(1)}
	standings := make([]engine.Standing, 2)
	for seat, s := range scores {
		standings[seat] = engine.Standing{Score: s.Total(), Figures: engine.Figures{"tilePoint": s.Tile, "areaPoint": s.Area}}
	}
	return engine.Rank(standings, func(a, b int) int {
		return cmp.Or(cmp.Compare(scores[b].Total(), scores[a].Total()), cmp.Compare(scores[b].Tile, scores[a].Tile))
	})
}
