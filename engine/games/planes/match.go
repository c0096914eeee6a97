package planes

import (
	"encoding/json"
	"slices"

	"gridarena/engine"
)

// match implements engine.State.
type match struct {
	Sky
	Frame
	placed bool
	report []Action
}

func (m *match) Asks() []engine.Ask {
	if !m.placed {
		const setFactor = 5
		given := []engine.File{{Name: mapName, Data: m.draw(nil, true)}}
		return []engine.Ask{
			{Seat: 0, Role: setRole, TimeFactor: setFactor, Given: given, AnswerName: configName},
			{Seat: 1, Role: setRole, TimeFactor: setFactor, Given: given, AnswerName: configName},
		}
	}
	seat := len(m.report) % 2
	given := []engine.File{
		{Name: planeName, Data: m.draw(m.Planes[seat], true)},
		{Name: reportName, Data: formatReport(m.report)},
	}
	return []engine.Ask{{Seat: seat, Role: playRole, Given: given, AnswerName: decisionName}}
}

func (m *match) Play(replies []engine.Reply) (engine.Outcome, error) {
	var outcome engine.Outcome
	if m.placed {
		outcome.Rulings = []engine.Ruling{m.act(replies[0])}
	} else {
		outcome.Rulings = []engine.Ruling{m.place(replies[0]), m.place(replies[1])}
		m.placed = true
	}
	var err error
	outcome.Frame, err = json.Marshal(m.Frame)
	return outcome, err
}

func (m *match) lose(seat int, reason Reason) {
	if m.End == nil {
		m.End = &End{Reason: reason}
	}
	m.End.Lost[seat] = true
}

func (m *match) place(reply engine.Reply) engine.Ruling {
	var ruling engine.Ruling
	if reply.Fault == "" && reply.Answer != nil {
		m.Planes[reply.Seat], ruling = m.readPlacement(reply.Answer.Data)
	} else {
		ruling = reply.Refuse(nil)
	}
	if ruling.Verdict != engine.OK {
		ruling = ruling.So(matchLost)
		m.lose(reply.Seat, BadPlacement)
	}
	return ruling
}

func (m *match) act(reply engine.Reply) engine.Ruling {
	m.Action = &Action{Seat: reply.Seat, Kind: Invalid}
	ruling := m.carryOut(reply)
	m.report = append(m.report, *m.Action)
	switch {
	case ruling.Verdict == engine.Timeout:
		ruling = ruling.So(matchLost)
		m.lose(reply.Seat, OutOfTime)
		return ruling
	case ruling.Verdict != engine.OK:
		ruling = ruling.So(turnLost)
	}
	if reply.Seat == 1 { // the second player always gets to answer
		m.endRound()
	}
	return ruling
}

func (m *match) carryOut(reply engine.Reply) engine.Ruling {
	if reply.Fault != "" || reply.Answer == nil {
		return reply.Refuse(nil)
	}
	asked, err := readDecision(reply.Answer.Data)
	if err != nil {
		return reply.Refuse(err)
	}
	var refusal error
	if asked.Kind == Shot {
		refusal = m.shoot(asked.Target)
	} else {
		refusal = m.move(asked.Direction)
	}
	if refusal != nil {
		return engine.Rule(engine.Illegal, refusal)
	}
	m.Action.Kind = asked.Kind
	return engine.Ruling{Verdict: engine.OK}
}

func (m *match) shoot(target Cell) (refusal error) {
	m.Action.Target = target
	if !m.Contains(target) {
		return shotOffGrid.New(target, m.Height, m.Width)
	}
	plane := m.Planes[1-m.Action.Seat]
	part := slices.Index(m.Parts(*plane), target)
	if part >= 0 && !slices.Contains(plane.Wrecked, part) {
		m.Action.Hit = true
		plane.Wrecked = append(plane.Wrecked, part)
	}
	return nil
}

func (m *match) move(direction int) (refusal error) {
	if direction < 1 || direction > 4 {
		return noDirection.New(direction)
	}
	plane := m.Planes[m.Action.Seat]
	m.Action.Direction = direction
	moved := *plane
	moved.At = plane.At.Plus(Directions[direction-1])
	moved.Moved = true
	c, blocked := m.Obstacle(moved)
	switch {
	case plane.Moved:
		return movedAlready
	case blocked && m.Contains(c):
		return moveOntoForbidden.New(c)
	case blocked:
		return moveOffGrid
	}
	*plane = moved
	return nil
}

func (m *match) endRound() {
	for seat, plane := range m.Planes {
		if len(plane.Wrecked) == m.Shape.Size() {
			m.lose(seat, ShotDown)
		}
	}
	actionsEach := 2*m.Height*m.Width + 2
	if m.End == nil && len(m.report) >= 2*actionsEach {
		m.End = &End{Reason: ActionLimit, Lost: [2]bool{m.hits(0) < m.hits(1), m.hits(1) < m.hits(0)}}
	}
}

func (m *match) hits(seat int) int {
	if plane := m.Planes[1-seat]; plane != nil {
		return len(plane.Wrecked)
	}
	return 0
}

func (m *match) Adopt(data json.RawMessage) error {
	frame, err := ReadFrame(data, &m.Sky)
	if err != nil {
		return err
	}
	m.Frame = frame
	if frame.Action != nil && len(m.report) > 0 {
		m.report[len(m.report)-1] = *frame.Action
	}
	return nil
}

func (m *match) Over() bool { return m.End != nil }

func (m *match) Standings() []engine.Standing {
	standings := engine.RankByScore([]int{m.hits(0), m.hits(1)})
	for seat := range standings {
		s := &standings[seat]
		s.Figures = engine.Figures{"shots": 0}
		if m.End != nil {
			s.Rank, s.Reason = 1, string(m.End.Reason)
			if m.End.Lost[seat] && !m.End.Lost[1-seat] {
				s.Rank = 2
			}
		}
	}
	for _, action := range m.report {
		if action.Kind == Shot {
			standings[action.Seat].Figures["shots"]++
		}
	}
	return standings
}
