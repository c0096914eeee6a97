package judge

import (
	"time"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/machine"
)

// lastTurn is a match.Recorder that keeps no more than that.
type lastTurn struct{ turn engine.Turn }

func (l *lastTurn) Turn(turn engine.Turn) error {
	l.turn = turn
	return nil
}

func (l *lastTurn) End(engine.Result) error { return nil }

func (j *Judge) outcomeOf(name string, header engine.Header, last engine.Turn, result engine.Result) machine.Outcome {
	outcome := machine.Outcome{Replay: name, Map: header.Map.Name, Players: header.Players, Result: &result}
	if !j.takesOneAnswer() {
		return outcome
	}
	outcome.AnswerTimes = make([]*time.Duration, len(header.Players))
	for _, e := range last.Exchanges {
		if e.Answer != nil {
			outcome.AnswerTimes[e.Seat] = new(e.At)
		}
	}
	return outcome
}

// takesOneAnswer reports whether a match is one long turn, as in the games that are played in heats.
func (j *Judge) takesOneAnswer() bool { return j.base.Game.Info().Event.Format == engine.Heats }
