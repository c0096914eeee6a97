package diecut

import (
	"cmp"
	"encoding/json"
	"time"

	"gridarena/engine"
	"gridarena/engine/games/internal/common"
)

// Team is how one seat's last answer did.
type Team struct {
	// Sent counts its accepted answers, and is 0 if it has none.
	Sent       int           `json:"sent"`
	Ops        int           `json:"ops"`
	Mismatches int           `json:"mismatches"`
	At         time.Duration `json:"atNanos"`
	Rank       int           `json:"rank"`
}

// Frame is a match's one turn. The cuts are in the seats' answers.
type Frame struct {
	Teams []Team `json:"teams"`
}

// ReadFrame decodes a recorded frame, and refuses one that does not fit the seats.
func ReadFrame(data json.RawMessage, seats int) (Frame, error) {
	f, err := common.DecodeFrame[Frame](data)
	if err != nil {
		return f, err
	}
	if len(f.Teams) != seats {
		return f, frameTeams.New(len(f.Teams), seats)
	}
	return f, nil
}

// match implements engine.State.
type match struct {
	Frame
	problem            *Problem
	vietnamese, played bool
}

func (m *match) Asks() []engine.Ask {
	given := []engine.File{{Name: "problem.json", Data: m.problem.document().encode()}}
	asks := make([]engine.Ask, len(m.Teams))
	for seat := range asks {
		asks[seat] = engine.Ask{Seat: seat, Given: given, AnswerName: answerName}
	}
	return asks
}

func (m *match) Play(replies []engine.Reply) (engine.Outcome, error) {
	rulings := make([]engine.Ruling, len(replies))
	for i, reply := range replies {
		m.Teams[reply.Seat], rulings[i] = m.judge(reply)
	}
	m.played = true
	for seat, standing := range m.Standings() {
		m.Teams[seat].Rank = standing.Rank
	}
	frame, err := json.Marshal(m.Frame)
	return engine.Outcome{Rulings: rulings, Frame: frame}, err
}

func (m *match) judge(reply engine.Reply) (Team, engine.Ruling) {
	none := Team{Mismatches: len(m.problem.Start.Cells)}
	if reply.Answer == nil {
		return none, reply.Refuse(nil)
	}
	ops, err := m.problem.ReadAnswer(reply.Answer.Data)
	if err != nil {
		return none, reply.Refuse(err)
	}
	mismatches := m.problem.after(ops).Mismatches(m.problem.Goal)
	return Team{Sent: max(reply.Sent, 1), Ops: len(ops), Mismatches: mismatches, At: reply.At}, engine.Ruling{Verdict: engine.OK}
}

func (m *match) Adopt(data json.RawMessage) error {
	frame, err := ReadFrame(data, len(m.Teams))
	if err == nil {
		m.Frame = frame
	}
	return err
}

func (m *match) Over() bool { return m.played }

// Tenths is the Vietnamese hosts' score, times ten.
func (t Team) Tenths(pieces int) int { return 10*(pieces-t.Mismatches) - 3*t.Ops - 10*max(t.Sent-1, 0) }

func (m *match) Standings() []engine.Standing {
	pieces := len(m.problem.Start.Cells)
	standings := make([]engine.Standing, len(m.Teams))
	for seat, t := range m.Teams {
		standings[seat].Figures = engine.Figures{"ops": t.Ops, "mismatches": t.Mismatches}
		if m.played {
			standings[seat].Score = pieces - t.Mismatches
		}
		if m.vietnamese {
			standings[seat].Figures["finalTenths"] = t.Tenths(pieces)
		}
	}
	return engine.Rank(standings, func(i, j int) int {
		a, b := m.Teams[i], m.Teams[j]
		merit := cmp.Or(cmp.Compare(a.Mismatches, b.Mismatches), cmp.Compare(a.Ops, b.Ops))
		if m.vietnamese {
			merit = cmp.Compare(b.Tenths(pieces), a.Tenths(pieces))
		}
		answered := cmp.Compare(min(b.Sent, 1), min(a.Sent, 1))
		return cmp.Or(answered, merit, cmp.Compare(a.At, b.At))
	})
}
