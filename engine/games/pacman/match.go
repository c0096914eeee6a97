package pacman

import (
	"encoding/json"
	"strings"

	"gridarena/engine"
)

// silentTicks is how many whole time limits of silence end the game: 4 s at the contest's 2 s.
const silentTicks = 2

// match implements engine.State and engine.Parter.
type match struct {
	Frame
	maze  *Maze
	cells []byte
	seed  int64
	team  string
	tick  int

	inbox  inbox
	silent int
	// chain is what the next ghost is worth.
	chain  int
	quests quests
}

func (m *match) Asks() []engine.Ask {
	ask := engine.Ask{Given: []engine.File{{Name: inputName, Data: m.input()}}, AnswerName: answerName}
	if tick := m.tick; m.inbox.answers[tick] == nil {
		ask.Answers = func(line []byte) bool {
			a, ok := readAnswer(line)
			return ok && a.game == gameID && a.tick == tick
		}
	}
	return []engine.Ask{ask}
}

func (m *match) Parting() engine.File { return engine.File{Name: inputName, Data: m.input()} }

func (m *match) Play(replies []engine.Reply) (engine.Outcome, error) {
	reply := replies[0]
	m.Steps = nil
	m.Pacman.Quests = strings.ToUpper(m.Pacman.Quests)
	var complaint error
	m.Messages, complaint = m.inbox.receive(reply.Answer, m.tick)
	asked := m.inbox.answers[m.tick]
	ruling := engine.Ruling{Verdict: engine.OK}
	m.silent++
	if asked != nil || reply.Answer != nil {
		m.silent = 0
	}
	if asked == nil {
		ruling = m.ruleOnSilence(reply, complaint)
	}
	if m.End == "" {
		m.playTick(asked)
	}
	m.tick++
	if m.End == "" && m.tick == Ticks {
		m.End = RanOut
	}
	frame, err := json.Marshal(m.Frame)
	return engine.Outcome{Rulings: []engine.Ruling{ruling}, Frame: frame}, err
}

func (m *match) ruleOnSilence(reply engine.Reply, complaint error) engine.Ruling {
	ruling := reply.Refuse(otherTick)
	switch {
	case reply.Gone:
	case complaint != nil:
		ruling = engine.Rule(engine.Unreadable, complaint)
	case m.inbox.misdirected != nil:
		ruling = engine.Rule(ruling.Verdict, wrongTick.New(*m.inbox.misdirected, m.tick))
	}
	switch {
	case m.inbox.latest > m.tick:
	case reply.Gone:
		m.End = Premature
	case m.silent >= silentTicks:
		m.End = Inactive
	}
	if m.End == "" {
		return ruling.So(wentOn)
	}
	return engine.Rule(ruling.Verdict, gameEnds.New(ruling.Problem(), m.End))
}

func (m *match) Adopt(data json.RawMessage) error {
	frame, err := ReadFrame(data, m.maze, len(m.Ghosts))
	if err != nil {
		return err
	}
	for _, step := range m.Steps {
		if step.Dot || step.Booster {
			m.cells[m.maze.index(step.To)] = m.maze.At(step.To)
		}
	}
	for _, step := range frame.Steps {
		if step.Dot || step.Booster {
			m.cells[m.maze.index(step.To)] = Empty
		}
	}
	m.Frame = frame
	return nil
}

func (m *match) Over() bool { return m.End != "" || m.tick >= Ticks }

func (m *match) Standings() []engine.Standing {
	standing := engine.Standing{Score: m.Pacman.Score, Rank: 1, Reason: string(m.End)}
	if m.Over() {
		won := len(questLetters) - strings.Count(m.Pacman.Quests, "X")
		standing.Figures = engine.Figures{"cleared": 0, "quests": won, "ticks": m.tick}
		if m.End == Done {
			standing.Figures["cleared"] = 1
		}
	}
	return []engine.Standing{standing}
}
